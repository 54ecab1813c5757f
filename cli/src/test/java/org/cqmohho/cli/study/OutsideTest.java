package org.cqmohho.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.cqmohho.Optimizer;
import org.cqmohho.Problem;
import org.cqmohho.SolverSettings;
import org.cqmohho.cli.report.planner.Browser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Algorithms, problems and fronts that are the user's own. */
@Timeout(120)
class OutsideTest {
    private static final String OWN = OutsideTest.class.getName() + "$";

    @TempDir
    Path folder;

    /** Its gain is 1000 + x, but x above 50 is infeasible. */
    static final class Ramp implements Supplier<Problem> {
        @Override
        public Problem get() {
            return Problem.builder()
                    .integer("x", 0, 100)
                    .maximize("gain")
                    .constraint("excess")
                    .function((x, f, g) -> {
                        f[0] = 1000 + x[0];
                        g[0] = x[0] - 50;
                    })
                    .build();
        }
    }

    /** Tries 1, 2, 3 and so on, and would never stop by itself. */
    static final class Counter implements Optimizer {
        @Override
        public void search(Problem problem, SolverSettings settings, long seed) {
            for (double x = 1; ; x++) {
                problem.evaluate(new double[] {x + 0.2}, new double[1], new double[1]);
            }
        }
    }

    static final class Idler implements Optimizer {
        @Override
        public void search(Problem problem, SolverSettings settings, long seed) {}
    }

    static final class Crasher implements Optimizer {
        @Override
        public void search(Problem problem, SolverSettings settings, long seed) {
            throw new IllegalStateException("singular matrix");
        }
    }

    @Test
    void theExamplesCompileAndTheWinnerIsTestedAgainstTheRunnerUp() throws IOException {
        Shell answer = compare("../examples/compare/Truss.java --algorithms ../examples/compare/RandomSearch.java,nsga2"
                + " --runs 5 --evaluations 2000 --warm-up off --kernels scalar");

        assertThat(answer.out())
                .contains("nsga2 has the best median IGD, ahead of RandomSearch: the lead is significant (p = 0.0079)");
        assertThat(column("evaluations")).containsOnly("2000");
        assertThat(column("points")).allMatch(points -> Integer.parseInt(points) <= 100);
    }

    @Test
    void anAlgorithmIsHeldToItsBudgetAndTimedToAnObjectiveInItsOwnSign() throws IOException {
        Shell answer = compare("@Ramp --algorithms @Counter --runs 2 --vary evaluations=4,70 --quality 1006");

        assertThat(column("evaluations")).containsExactly("4", "4", "70", "70");
        assertThat(column("best")).containsExactly("1004.0", "1004.0", "1050.0", "1050.0");
        assertThat(column("evaluations_to_reach")).containsExactly("Infinity", "Infinity", "6", "6");
        assertThat(answer.out())
                .contains("time to reach gain 1006", "too few runs to tell", "Higher is better for gain")
                .doesNotContain("IGD");

        Browser browser = Browser.shared();
        browser.open(result("report.html"));
        assertThat(browser.findAll(".speeds svg")).hasSize(3);
        assertThat(browser.texts(".curves .title")).contains("gain").doesNotContain("hypervolume", "none");
        assertThat(browser.consoleProblems()).isEmpty();
    }

    @Test
    void frontsFromAFileAreScoredAgainstAGivenReferenceAndTimedByTheirCourse() throws IOException {
        Path reference = Files.writeString(folder.resolve("best.txt"), "0 1\n1 0\n");
        Path fronts = Files.writeString(folder.resolve("theirs.csv"), """
                run,evaluations,seconds,f1,f2
                7,50,2.5,0,1
                7,10,0.5,0,3
                7,50,2.5,1,0.5
                8,50,3,,
                """);

        Shell answer = compare(
                "zdt1 --algorithms nsga2 --runs 1 --evaluations 50 --quality 0.3",
                "--fronts",
                fronts,
                "--reference",
                reference);

        assertThat(answer.exit()).as(answer.err()).isZero();
        assertThat(column("algorithm")).containsExactly("nsga2", "theirs", "theirs");
        assertThat(column("seed")).endsWith("7", "8");
        assertThat(column("igd")).endsWith("0.25", "Infinity");
        assertThat(column("seconds_to_reach")).endsWith("2.5", "");
    }

    @Test
    void anEarlierStudyComesBackWithItsScoresAndTimes() throws IOException {
        String study = "zdt1 @Ramp --algorithms nsga2 --runs 2 --evaluations 30";
        compare(study);
        List<String> seconds = column("seconds");
        Path earlier = Files.move(result(""), folder.resolve("earlier"));

        compare(study, "--fronts", earlier);

        assertThat(column("algorithm").subList(0, 4)).containsExactly("nsga2", "nsga2", "nsga2 (file)", "nsga2 (file)");
        assertThat(column("seconds").subList(2, 4)).isEqualTo(seconds.subList(0, 2));
        assertThat(column("igd").subList(2, 4)).isEqualTo(column("igd").subList(0, 2));
        assertThat(column("best").subList(6, 8)).isEqualTo(column("best").subList(4, 6));
    }

    @Test
    void aStudyOfTheFirstReleaseResumes() throws IOException {
        Files.createDirectory(result(""));
        try (InputStream journal = getClass().getResourceAsStream("/study-1.0.0/runs.journal")) {
            Files.copy(Objects.requireNonNull(journal), result("runs.journal"));
        }

        Shell answer = Shell.run(
                "compare zdt1 --algorithms nsga2 --runs 2 --evaluations 20 --population 10 --out", result(""));

        assertThat(answer.err()).contains("1 of 2 runs are already done", "earlier release");
        assertThat(column("igd").get(0)).isEqualTo("2.732542570041257");
        assertThat(column("seconds_to_reach").get(0)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            @Ramp --algorithms @Counter --evaluations 200 |                            | evaluated x at 101.2
            @Ramp --algorithms @Counter --iterations 2    |                            | count the iterations
            @Ramp --algorithms @Idler                     |                            | evaluated no point
            @Ramp --algorithms @Crasher                   |                            | singular matrix
            @Ramp --algorithms @Ramp                      |                            | must implement org.cqmohho.Optimizer
            @Counter                                      |                            | must implement Supplier
            zdt1 --algorithms Missing.java                |                            | no file Missing.java
            zdt1 --quality -1                             |                            | an IGD, from 0
            zdt1 --fronts                                 | f1,f2,f3;1,2,3             | found 3 objective columns
            zdt1 --fronts                                 | f1,f2;1,2;3,oops           | 'oops'
            zdt1 --fronts                                 | target,f1,f2;zdt2,1,2      | has no new run on 'zdt1'
            zdt1 zdt2 --fronts                            | f1,f2;1,2                  | needs a column 'target'
            zdt1 zdt2 --fronts                            | target,f1,f2;zdt2,1,2      | no run of points on zdt1
            @Ramp --fronts                                | seed,f1;1,-1040            | in their own signs, under 'gain'
            zdt1 zdt2 --reference                         | f1,f2;1,2                  | TARGET=FILE
            """)
    void aFaultIsNamedWithItsMend(String line, String rows, String message) throws IOException {
        Shell answer = rows == null
                ? compare(line)
                : compare(line, Files.writeString(folder.resolve("points.csv"), rows.replace(';', '\n')));

        assertThat(answer.exit()).isEqualTo(2);
        assertThat(answer.err()).contains(message);
    }

    /** In a line, @ stands before the name of a class above. */
    private Shell compare(String line, Object... more) {
        return Shell.run("compare --out=" + result("") + " --classpath=../examples " + line.replace("@", OWN), more);
    }

    private Path result(String name) {
        return folder.resolve("out").resolve(name);
    }

    private List<String> column(String name) throws IOException {
        return CompareCommandTest.column(Files.readAllLines(result("runs.csv")), name);
    }
}
