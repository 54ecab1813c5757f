package org.cqmohho.cli.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cqmohho.Algorithm;
import org.cqmohho.Solver;
import org.cqmohho.TestProblems;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.planning.Desk;
import org.cqmohho.cli.report.planner.Browser;
import org.cqmohho.indicators.ReferenceFront;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
@Tag("slow")
class CompareCommandTest {
    private static final String SMALL = "zdt1 --algorithms nsga2,mohho --evaluations 300 --kernels scalar";

    @TempDir
    Path folder;

    @Test
    void eachRowIsTheLibrarysRunWithThatSeed() throws IOException {
        assertThat(compare(SMALL + " --runs 3 --seed 7").exit()).isZero();
        double[][] front = Solver.builder(TestProblems.named("zdt1"))
                .algorithm(Algorithm.MOHHO)
                .evaluations(300)
                .build()
                .solve(8)
                .objectives();
        assertThat(column("seed")).containsExactly("7", "8", "9", "7", "8", "9");
        assertThat(column("evaluations")).containsOnly("300");
        assertThat(Double.parseDouble(column("igd").get(4)))
                .isEqualTo(
                        ReferenceFront.of(TestProblems.referenceFront("zdt1")).igd(front));
    }

    @Test
    void runsCsvKeepsTheColumnsOfFormatOne() throws IOException {
        List<String> released;
        try (InputStream file = getClass().getResourceAsStream("/format-1/runs.csv")) {
            released = new String(file.readAllBytes(), UTF_8).lines().toList();
        }
        compare(SMALL + " --runs 2 --vary mutation-index=5,20");
        List<String> today = Files.readAllLines(result("runs.csv"));
        assertThat(today.get(0)).startsWith(released.get(0));
        for (String name : List.of("target", "algorithm", "seed", "evaluations", "variant")) {
            assertThat(column(today, name)).isEqualTo(column(released, name));
        }
    }

    @Test
    void aStudyCutShortResumesToTheSameFronts() throws IOException {
        compare(SMALL + " --runs 4 --threads 1");
        String whole = Files.readString(result("fronts.csv"));
        byte[] journal = Files.readAllBytes(result("runs.journal"));
        Files.write(result("runs.journal"), Arrays.copyOf(journal, journal.length - 10));
        assertThat(compare(SMALL + " --runs 4 --threads 2").err()).contains("7 of 8 runs are already done");
        assertThat(result("fronts.csv")).hasContent(whole);
        assertThat(compare(SMALL + " --runs 5").err()).contains("8 of 10 runs");
        assertThat(compare(SMALL + " --runs 5 --restart").err()).doesNotContain("Resuming");
    }

    @Test
    void runsOfOtherSettingsOrAnEditedCaseAreNotReused() throws IOException {
        Desk desk = Desk.withSmallCase(Files.createDirectory(folder.resolve("case")));
        String line = "--algorithms nsga2 --runs 1 --evaluations 50";
        compare(line, desk.folder());
        assertThat(column("igd")).containsExactly("0.0");
        assertThat(column("points")).containsExactly("2");
        assertThat(compare(line, desk.folder()).err()).contains("Resuming");
        assertThat(compare(line + " --exclude A", desk.folder()).err()).doesNotContain("Resuming");
        desk.write("sites.csv", "id,demand\na,4\nb,5\nc,7\n");
        assertThat(compare(line, desk.folder()).err()).doesNotContain("Resuming");
    }

    @Test
    void takesACaseAsLooseFilesAndAtEqualTime() throws IOException {
        Desk.withSmallCase(folder);
        Shell answer = Shell.run(
                "compare --algorithms nsga2 --runs 2 --time-limit 50ms",
                "--out",
                result(""),
                "--centers",
                folder.resolve("centers.csv"),
                "--sites",
                folder.resolve("sites.csv"),
                "--links",
                folder.resolve("links.csv"));
        assertThat(answer.out()).contains("equal time (0.05 s)");
        assertThat(column("seed")).containsExactly("1", "2");
    }

    @Test
    void variesEveryCombinationOfTheSettingsThatMatter() throws IOException {
        compare("shifted-zdt1 --algorithms cq-mohho-paper,mohho --runs 1 --iterations 5 --population 10"
                + " --vary observations=0,12 --vary chaos=on,OFF");
        assertThat(column("variant"))
                .containsExactly(
                        "observations=0 chaos=on",
                        "observations=0 chaos=off",
                        "observations=12 chaos=on",
                        "observations=12 chaos=off",
                        "");
        assertThat(column("iterations")).containsOnly("5");
        assertThat(column("igd")).doesNotHaveDuplicates();
        assertThat(Long.parseLong(column("evaluations").get(2)))
                .isGreaterThan(Long.parseLong(column("evaluations").get(0)));
    }

    @Test
    void theOverviewAveragesTheRatiosOfAllProblems() throws IOException {
        Shell answer = compare("all --algorithms nsga2 --runs 1 --kernels scalar --vary evaluations=300,600");
        double[] igd = column("igd").stream().mapToDouble(Double::parseDouble).toArray();
        assertThat(igd).hasSize(2 * TestProblems.names().size());
        double logRatio = IntStream.range(0, igd.length / 2)
                .mapToDouble(target -> Math.log(igd[2 * target + 1] / igd[2 * target]))
                .filter(Double::isFinite)
                .average()
                .orElseThrow();
        assertThat(answer.out()).containsPattern(" / 0 +" + Figures.rounded(Math.exp(logRatio), 3) + "\n");
    }

    @Test
    void marksAClearWinnerInEveryFormat() throws IOException {
        Shell answer = compare("shifted-zdt1 --algorithms nsga2 --runs 6 --vary evaluations=100,2000");
        assertThat(answer.out()).containsPattern("evaluations=2000 +[0-9.]+ \\+ +[0-9.]+ \\+");
        // Six runs that all beat six others: 2 of the 924 orders are as extreme.
        assertThat(result("summary.md")).content().contains("| 0.0022 (1.00) + |");
        assertThat(result("summary.tex")).content().contains("& 0.0022 (1.00) $+$ &");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    zdt9                                    | shifted-zdt1
                    zdt1 --algorithms nsga3                 | mogwo
                    --runs 3                                | name what to compare on
                    zdt1 --runs 0                           | --runs must be at least 1
                    zdt1 --vary speeed=1                    | observations
                    zdt1 --vary observations                | has no values
                    zdt1 --vary observations=1,x            | 'x'
                    zdt1 --vary population=0                | '0'
                    zdt1 --vary archive=5 --vary archive=6  | twice
                    zdt1 --vary chaos=on --algorithms nsga2 | changes none
                    zdt1 --vary local-search=on,off         | only site selection
                    tanaka --variables 3                    | always has 2
                    """)
    void refusesBadArgumentsBeforeWritingAnything(String line, String message) {
        Shell answer = compare(line);
        assertThat(answer.exit()).isEqualTo(2);
        assertThat(answer.err()).contains(message);
        assertThat(result("")).doesNotExist();
    }

    @Test
    void theReportDrawsOfflineAndKeepsANameAsText() throws IOException {
        Path awkward = Desk.withSmallCase(Files.createDirectory(folder.resolve("a&b_$1")))
                .folder();
        compare(SMALL + " --runs 2", awkward);
        assertThat(result("summary.tex")).content().contains("a\\&b\\_\\$1");
        Browser browser = Browser.shared();
        browser.open(result("report.html"));
        assertThat(browser.texts("h2")).containsExactly("All targets", "zdt1", "a&b_$1");
        assertThat(browser.findAll("#target-0 .curves svg")).hasSize(3);
        assertThat(browser.findAll("#target-1 svg.rotatable")).hasSize(3);
        assertThat(browser.consoleProblems()).isEmpty();
        assertThat(browser.requests()).hasSize(1);
    }

    @Test
    void comparesOnOneGoalAndOnFour(@TempDir Path caseFolder) throws IOException {
        Desk desk = Desk.withSmallCase(caseFolder);
        String study = "--algorithms cq-mohho,nsga2 --runs 2 --evaluations 50 --goals ";
        assertThat(compare(study + "travel", caseFolder).out()).containsPattern("(?s)Algorithm +travel.* 20\\.0+\\s");
        assertThat(compare(study + "travel,opening,centers,farthest", caseFolder)
                        .exit())
                .isZero();
        assertThat(Files.readAllLines(result("fronts.csv")))
                .anyMatch(row -> row.endsWith(",f4"))
                .anyMatch(row -> row.endsWith(",75.0,10.0,1.0,5.0"));

        desk.solve("--goals", "centers,farthest");
        Shell scored =
                Shell.run("indicators --corner 3,6", desk.result("front.csv"), "--reference", desk.result("front.csv"));
        // The points are (1, 5) and (2, 2).
        assertThat(scored.figure("Hypervolume")).isEqualTo(5);
    }

    private Shell compare(String line, Path target) {
        return Shell.run("compare " + line, target, "--out", result(""));
    }

    private Shell compare(String line) {
        return Shell.run("compare " + line, "--out", result(""));
    }

    private Path result(String name) {
        return folder.resolve("out").resolve(name);
    }

    private List<String> column(String name) throws IOException {
        return column(Files.readAllLines(result("runs.csv")), name);
    }

    static List<String> column(List<String> lines, String name) {
        int column = List.of(lines.get(0).split(",")).indexOf(name);
        return lines.stream().skip(1).map(line -> line.split(",", -1)[column]).toList();
    }
}
