package org.cqmohho.cli.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.cqmohho.cli.Main;
import org.cqmohho.cli.optimize.ModelFolder.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
@DisabledOnOs(OS.WINDOWS)
class ResumeTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/optimize-format-1");

    @TempDir
    Path folder;

    private ModelFolder model;

    @BeforeEach
    void writeTheModel() throws IOException {
        model = new ModelFolder(folder.resolve("my model"));
    }

    @Test
    void aKilledRunLeavesNoProgramAndResumesToTheUnbrokenFront() throws Exception {
        String flags = "--evaluations 80 --seed 5";
        String body = "if [ $a -gt 37 ]; then exit 1; fi; answer";
        int fatal = 20 + new Random(1).nextInt(50);
        model.forEachPoint("if [ ! -e killed ] && [ $(wc -l <calls) -ge " + fatal + " ]; then touch killed;"
                + " sleep 100 & echo $! >>pids; echo $$ >>pids; kill -9 $PPID; wait; fi; " + body);
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(model.arguments("optimize", flags + " --threads 2"));

        assertThat(new ProcessBuilder(command).start().waitFor()).isEqualTo(137);
        while (model.noted("pids").stream().anyMatch(ModelFolder::isRunning)) {
            Thread.sleep(10);
        }
        assertThat(model.optimize("--resume --threads 1").exit()).isZero();

        ModelFolder unbroken = new ModelFolder(folder.resolve("unbroken")).forEachPoint(body);
        unbroken.optimize(flags + " --threads 2");
        assertThat(model.front()).isEqualTo(unbroken.front());
        assertThat(model.log()).hasSize(80);
        assertThat(model.noted("calls")).hasSizeBetween(81, 82).hasSameElementsAs(unbroken.noted("calls"));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 1", "25, 1"})
    void aCutLastLineCostsThatPointAlone(int bytesLost, int evaluatedAgain) throws IOException {
        model.optimize("--evaluations 40");
        String front = model.front();
        byte[] log = Files.readAllBytes(model.result("evaluations.csv"));
        Files.write(model.result("evaluations.csv"), Arrays.copyOf(log, log.length - bytesLost));

        assertThat(model.optimize("--resume").exit()).isZero();

        assertThat(model.front()).isEqualTo(front);
        assertThat(model.log()).hasSize(40);
        assertThat(model.noted("calls")).hasSize(40 + evaluatedAgain);
    }

    @Test
    void aLargerBudgetEndsAsOneLongRunDoesAndOnlyAppends() throws IOException {
        ModelFolder unbroken = new ModelFolder(folder.resolve("unbroken"));
        unbroken.optimize("--evaluations 70");
        model.optimize("--evaluations 37");
        String before = Files.readString(model.result("evaluations.csv"));

        model.optimize("--resume --evaluations 70");

        assertThat(model.front()).isEqualTo(unbroken.front());
        assertThat(model.noted("calls")).isEqualTo(unbroken.noted("calls"));
        assertThat(Files.readString(model.result("evaluations.csv"))).startsWith(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mohho", "cq-mohho-paper"})
    void aSearchThatIsPacedByItsBudgetGoesOnWithoutRepeats(String algorithm) throws IOException {
        model.optimize("--evaluations 45 --population 10 --algorithm " + algorithm);

        assertThat(model.optimize("--resume --evaluations 120").exit()).isZero();

        assertThat(model.noted("calls")).hasSize(120).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "max": 40  | "max": 41       | --resume          | it had ("a": 0 to 40) where this has ("a": 0 to 41)
            "maximize" | "_maximize"     | --resume          | another problem
            "model.sh" | "model.sh", "2" | --resume          | "command" was [sh, model.sh]
            "a"        | "a"             | --resume --seed 2 | started with no --seed
            "a"        | "a"             | --seed 1          | never overwritten
            """)
    void anotherRunIsRefusedAndTheLogKept(String from, String to, String flags, String message) throws IOException {
        model.optimize("--evaluations 3");
        List<String> log = model.log();

        Reply reply = model.problem(ModelFolder.PROBLEM.replace(from, to)).optimize(flags);

        assertThat(reply.exit()).isEqualTo(2);
        assertThat(reply.err()).contains(message);
        assertThat(model.log()).isEqualTo(log);
    }

    @ParameterizedTest
    @CsvSource({"'\n2,', '\nx,', line 3", "'\n2,', '\n1,', there twice", "v1-, v2-, a later cqmohho"})
    void damageElsewhereIsNamed(String from, String to, String message) throws IOException {
        model.optimize("--evaluations 3");
        Path log = model.result("evaluations.csv");
        Files.writeString(log, Files.readString(log).replace(from, to));

        assertThat(model.optimize("--resume").err()).contains(message);
    }

    /** Without run.json the search asks for other points than the log holds, as a later release's may. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLogOfFormatOneOpensWhole(boolean withRunFile) throws IOException {
        model.problem(Files.readString(FORMAT_1.resolve("problem.json")));
        Files.createDirectories(model.result(""));
        for (String name : withRunFile ? List.of("evaluations.csv", "run.json") : List.of("evaluations.csv")) {
            Files.copy(FORMAT_1.resolve(name), model.result(name));
        }

        Reply reply = model.optimize(withRunFile ? "--resume" : "--resume --evaluations 1");

        assertThat(reply.out()).as(reply.err()).contains("after 20 evaluations");
        assertThat(model.noted("calls")).isEmpty();
        assertThat(model.front()).isEqualTo(Files.readString(FORMAT_1.resolve("front.csv")));
    }
}
