package org.cqmohho.cli.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cqmohho.cli.optimize.ModelFolder.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a program does, the run ends with a true result or a cause. */
@Timeout(60)
@DisabledOnOs(OS.WINDOWS)
@Tag("slow")
class UnrulyProgramTest {
    @TempDir
    Path folder;

    private ModelFolder model;

    @BeforeEach
    void writeTheModel() throws IOException {
        model = new ModelFolder(folder.resolve("my model"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            exit 7                                           | exit code 7
            exit 0                                           | exit code 0
            echo '{"cost": 1, "gian": 2}'                    | no key 'gain', only 'cost', 'gian'
            echo '{"cost": NaN, "gain": 2, "excess": 0}'     | 'cost' is NaN
            echo '{"cost": 1, "gain": -inf, "excess": 0}'    | not a finite number
            echo '{"cost": 1, "gain": 2, "excess": "0"}'     | 'excess' is
            """)
    void aFailureCostsItsPointAlone(String fault, String cause) throws IOException {
        model.forEachPoint("if [ $a -gt 35 ]; then " + fault + "; else answer; fi");

        assertThat(model.optimize("--evaluations 16 --threads 2").exit()).isZero();

        assertThat(model.log()).hasSize(16).anyMatch(row -> row.contains(cause));
        for (String row : model.log()) {
            assertThat(row.contains(",failed,")).isEqualTo(Integer.parseInt(row.split(",", -1)[2]) > 35);
        }
    }

    @Test
    void aProgramThatHangsIsKilledWithItsChildren() throws IOException {
        model.timeout("1s").forEachPoint("if [ $a -gt 35 ]; then sleep 100 & echo $! >>pids; wait; fi; answer");

        assertThat(model.optimize("--evaluations 16 --threads 4").exit()).isZero();

        assertThat(model.log()).anyMatch(row -> row.contains("no answer within the timeout of 1 s"));
        assertThat(model.noted("pids")).isNotEmpty().noneMatch(ModelFolder::isRunning);
    }

    @Test
    void aTimeLimitEndsEvenAnEvaluationWithoutATimeout() throws IOException {
        model.forEachPoint("n=$((n + 1)); if [ $n = 4 ]; then echo $$ >>pids; exec sleep 100; fi; answer");

        Reply reply = model.optimize("--time-limit 1s");

        assertThat(reply.out()).contains("after 3 evaluations: the time limit");
        assertThat(model.noted("pids")).isNotEmpty().noneMatch(ModelFolder::isRunning);
    }

    @Test
    void rubbishAndFloodsGoToABoundedLogAndChangeNothing() throws IOException {
        ModelFolder tidy = new ModelFolder(folder.resolve("tidy"));
        model.script("""
                head -c 3000000 /dev/zero; echo
                while read -r line; do parse; printf 'step 1\\r[1, 2]\\n{oops}\\n\\377\\n'; echo warning >&2; answer; done
                """);

        model.optimize("--evaluations 20");
        tidy.optimize("--evaluations 20");

        assertThat(model.front()).isEqualTo(tidy.front());
        assertThat(Files.readString(model.result("program.log")))
                .contains("[20] {oops}", "warning", "too long")
                .hasSizeLessThan(10_000);
    }

    @Test
    void aProgramMayAnswerOnceAndEnd() throws IOException {
        model.script("read -r line; parse; answer");

        assertThat(model.optimize("--evaluations 8").exit()).isZero();

        assertThat(model.log()).hasSize(8).noneMatch(row -> row.contains("failed"));
    }

    @Test
    void aBrokenProgramStopsTheRunWithItsLastWordsAndLeavesNoLog() throws IOException {
        model.script("echo 'No module named numpy' >&2; exit 1");

        Reply reply = model.optimize("");

        assertThat(reply.exit()).isEqualTo(2);
        assertThat(reply.err()).contains("all of the first 32 points", "exit code 1", "No module named numpy");
        assertThat(model.result("evaluations.csv")).doesNotExist();
    }

    @Test
    void aProgramThatDoesNotFlushIsToldSo() throws IOException {
        model.timeout("200ms").script("answers=$(while read -r line; do parse; answer; done); echo \"$answers\"");

        Reply reply = model.optimize("--threads 2");

        assertThat(reply.exit()).isEqualTo(2);
        assertThat(reply.err()).contains("forgotten to flush");
    }

    @Test
    void twoAnswersToOnePointStopTheRun() throws IOException {
        Reply reply = model.forEachPoint("answer; answer").optimize("");

        assertThat(reply.exit()).isEqualTo(2);
        assertThat(reply.err()).contains("more JSON objects than it got points");
    }

    @Test
    void valuesReachTheProgramAsJsonAndStayTextInTheFiles() throws IOException {
        model.problem("""
                {"command": ["sh", "model.sh"], "minimise": "seconds", "variables": [
                  {"name": "@c", "choices": ["=1+1", "$(touch x)\\n\\"", -1.50, null, [1, 2], "\u00e9"]},
                  {"name": "on", "type": "boolean"}, {"name": "r", "min": 2, "max": 2}]}
                """).script("""
                while read -r line; do printf '%s\\n' "$line" >>calls; n=$((n + 1))
                  case $line in *=1+1*true*) s=0;; *) s=1;; esac
                  echo "{\\"seconds\\": $s, \\"note\\": \\"+cmd\\", \\"k$n\\": 1, \\"r\\": 2}"
                done
                """);

        assertThat(model.optimize("").out()).contains("12 evaluations: that is every point there is");

        String front = model.front();
        assertThat(model.noted("calls"))
                .doesNotHaveDuplicates()
                .contains("{\"@c\":\"$(touch x)\\n\\\"\",\"on\":false,\"r\":2.0}")
                .contains("{\"@c\":-1.50,\"on\":true,\"r\":2.0}", "{\"@c\":\"\\u00E9\",\"on\":true,\"r\":2.0}");
        assertThat(front).matches("\ufeffseconds,'@c,on,r,k\\d+,note\n0,'=1\\+1,true,2.0,1,'\\+cmd\n");
        assertThat(Files.readString(model.result("evaluations.csv")))
                .startsWith("\ufeffevaluation,status,'@c,on,r,seconds,note,k1,_seconds,failure,other,problem\n");
        assertThat(model.optimize("--resume").exit()).isZero();
        assertThat(model.front()).isEqualTo(front);
        assertThat(model.noted("calls")).hasSize(12);
    }

    @Test
    void whereNothingIsFeasibleTheNearestPointIsNamed() throws IOException {
        model.problem(ModelFolder.PROBLEM.replace("\"min\": 0", "\"min\": 38"));

        Reply reply = model.optimize("");

        assertThat(reply.exit()).isEqualTo(3);
        assertThat(reply.out()).containsPattern("a +38\\s+b +38");
        assertThat(reply.err()).contains("no point is feasible", "breaks excess by 16");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"maximize\": [\"gain\"], ", ""})
    void algorithmsAreComparedOnAProgram(String second) throws IOException {
        model.problem(ModelFolder.PROBLEM.replace("\"maximize\": [\"gain\"], ", second));

        Reply reply = model.run("compare", "--runs 2 --evaluations 20 --algorithms cq-mohho,nsga2");

        assertThat(reply.exit()).as(reply.err()).isZero();
        assertThat(Files.readAllLines(model.result("runs.csv"))).hasSize(5);
        assertThat(model.noted("calls")).hasSize(80);
    }
}
