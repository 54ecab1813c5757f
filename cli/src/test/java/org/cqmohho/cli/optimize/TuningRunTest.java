package org.cqmohho.cli.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cqmohho.cli.optimize.ModelFolder.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class TuningRunTest {
    private static final String PROBLEM = """
            {"command": ["sh", "model.sh"], "noisy": true,
             "variables": [
               {"name": "a", "type": "integer", "min": 0, "max": 40, "default": 20},
               {"name": "b", "type": "integer", "min": 0, "max": 40, "step": 5, "default": 10},
               {"name": "gc", "choices": ["g1", "serial"], "default": "g1"},
               {"name": "pause", "min": 0.1, "max": 0.5, "step": 0.1, "default": 0.3, "when": {"gc": ["g1"]}},
               {"name": "passes", "order": ["x", "y"]}],
             "rules": ["a + b >= 12"], "equalities": {"excess": 50}, "stop": {"cost": -1},
             "minimize": ["cost"]}
            """;

    private static final String NOISY_ANSWER = """
            echo "$CQMOHHO_WORKER $line" >>lines; n=$((n + 1))
            echo "{\\"cost\\": $((100 + a * a + 3 * b + n * 7 % 11)), \\"excess\\": $((a + b - 60))}\"""";

    @TempDir
    Path folder;

    private ModelFolder model;

    @BeforeEach
    void writeTheModel() throws IOException {
        model = new ModelFolder(folder).problem(PROBLEM).forEachPoint(NOISY_ANSWER);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--threads 2", "--threads 2 --async"})
    void everyKeyWorksAndTheFinalsGoOnAfterACut(String flags) throws IOException {
        Reply reply = model.optimize("--evaluations 60 " + flags);

        assertThat(reply.out()).containsPattern("less cost than the default, between [0-9.]+% and");
        assertThat(model.front())
                .startsWith("cost,a,b,gc,pause,passes,excess,cost_low,cost_high,cost_gain,cost_gain_low,"
                        + "cost_gain_high,repeats\n");
        assertThat(model.log()).anyMatch(row -> row.startsWith("1,ok,20,10,g1,0.3,"));
        assertThat(model.noted("lines"))
                .allMatch(line ->
                        line.matches("[01] .*\"b\":[0-9]?[05],\"gc\":(\"serial\"|\"g1\",\"pause\":0.[1-5]),\"passes.*"))
                .anyMatch(line -> line.startsWith("1 "));
        String chosen = model.front().lines().toList().get(1).replaceAll("^[^,]*|].*", "");
        Path log = model.result("evaluations.csv");
        Files.write(log, Files.readAllLines(log).subList(0, 58));

        assertThat(model.optimize("--resume").exit()).isZero();

        assertThat(model.noted("lines")).hasSize(63);
        assertThat(model.front()).contains(chosen).containsPattern(",([5-9]|1[0-6])\n");
    }

    @Test
    void aDefaultThatIsNoWorseIsSaidToBeSo() throws IOException {
        model.forEachPoint("n=$((n + 1)); echo \"{\\\"cost\\\": $((100 + n * n % 17)), \\\"excess\\\": 0}\"");
        assertThat(model.optimize("--evaluations 60").out())
                .containsPattern("cannot be told from the default|No point was found with less cost");
    }

    @Test
    void rowsWithAnswersAreNotEvaluatedAgainAndOutliveTheirTable() throws IOException {
        model.problem(PROBLEM.replace("true", "false"));
        Path table = folder.resolve("old.csv");
        Files.writeString(table, """
                passes;pause;gc;b;a;cost;excess
                "[""y"",""x""]";;serial;10;2;7,5;-48
                "[""y"",""x""]";0,2;g1;10;77;1,5;27
                "[""x"",""y""]";;serial;35;3;;
                """);

        Reply reply = model.optimize("--evaluations 9 --from " + table);
        Files.delete(table);
        Reply resumed = model.optimize("--resume --evaluations 12");

        assertThat(reply.err()).contains("2 points with answers (1 outside", "1 to evaluate");
        assertThat(resumed.out()).contains("measured once", "\"noisy\": true", "less cost than the default.");
        assertThat(model.noted("calls")).hasSize(12).startsWith("20,10", "3,35");
        assertThat(model.front()).contains("\n7.5,2,10,serial,,");
    }

    @Test
    void anEarlierLogIsATableToStartFrom() throws IOException {
        model.problem(PROBLEM.replace("true", "false")).optimize("--evaluations 15");
        Path old = Files.move(model.result(""), folder.resolve("old")).resolve("evaluations.csv");

        assertThat(model.optimize("--evaluations 5 --from " + old).err()).contains("15 points with answers, and 0");

        List<String> lines = model.noted("lines");
        assertThat(lines).hasSize(20).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "noisy": true  | "noisy": "yes"  |                   | line 1: "noisy" must be true or false
            "default": 20  | "default": 41   |                   | line 3: variable 'a': "default": The default has 41
            "default": 10  | "default": 12   |                   | no value of b from 0 to 40 in steps of 5
            "default": "g1"| "default": "z"  |                   | 'z' is no value of gc
            "step": 5      | "step": 2.5     |                   | must be whole
            "step": 5      | "step": 0       |                   | must be above 0
            {"gc": ["g1"]} | {"cg": ["g1"]}  |                   | 'cg' is no variable
            {"gc": ["g1"]} | {"pause": 0.1}  |                   | goes round in a circle
            a + b >= 12    | a + b >= 81     |                   | line 8: "rules": No point was found that keeps
            a + b >= 12    | a + b >= 31     |                   | The defaults break the rule
            a + b >= 12    | a + gc >= 1     |                   | 'gc', which is no real or integer
            {"excess": 50} | {"excess": 0}   |                   | must be a number above 0
            {"excess": 50} | ["excess"]      |                   | must give each name a number
            {"cost": -1}   | {"time": -1}    |                   | 'time' is no objective
            true           | true            | --algorithm nsga2 | Only the default algorithm
            true           | true            | --from absent.csv | absent.csv
            """)
    void aFaultIsNamedBeforeAnyEvaluation(String good, String bad, String flags, String message) throws IOException {
        Reply reply = model.problem(PROBLEM.replace(good, bad)).optimize(flags == null ? "" : flags);
        assertThat(reply.err()).contains(message);
        assertThat(reply.exit()).isEqualTo(2);
        assertThat(model.noted("calls")).isEmpty();
    }
}
