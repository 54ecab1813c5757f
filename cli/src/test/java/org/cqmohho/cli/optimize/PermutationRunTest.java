package org.cqmohho.cli.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
@DisabledOnOs(OS.WINDOWS)
class PermutationRunTest {
    private static final String PROBLEM = """
            {"command": ["sh", "model.sh"], "minimize": ["cost"], "variables": [
              {"name": "a", "type": "integer", "min": 0, "max": 1},
              {"name": "jobs", "items": %s},
              {"name": "b", "type": "integer", "min": 0, "max": 1}]}
            """;

    /** The cost is a and b, and how far into the line the item "last" or 0 comes from its end. */
    private static final String ANSWER = """
            echo "$line" >>lines; rest=${line#*last}; rest=${rest#*[,[]0}; echo "{\\"cost\\": $((a + b + ${#rest}))}"
            """;

    @TempDir
    Path folder;

    @Test
    void theProgramGetsItsItemsInOrderAndTheResultsNameThem() throws IOException {
        ModelFolder model = model("[\"last\", \"caf\u00e9, \\\"x\\\"\", {\"n\": 2}]");
        ModelFolder.Reply reply = model.optimize("--set chaos=off");

        assertThat(model.noted("lines"))
                .hasSize(24)
                .doesNotHaveDuplicates()
                .contains("{\"a\":0,\"jobs\":[{\"n\":2},\"caf\\u00E9, \\\"x\\\"\",\"last\"],\"b\":0}");
        assertThat(model.front()).contains("cost,a,jobs,b\n", "\"\"last\"\"]\",0\n");
        assertThat(reply.out()).contains("every point there is", "The search was surrogate-ga");
        assertThat(reply.err()).contains("warning: the setting chaos does nothing");
        assertThat(model.optimize("--resume").exit()).isZero();
        assertThat(model.noted("lines")).hasSize(24);
    }

    @Test
    void aLongPermutationResumesToTheUnbrokenLogAndADamagedOneIsRefused() throws IOException {
        ModelFolder model = model("12");
        assertThat(model.optimize("--evaluations 120").out()).contains("The search was cq-mohho");
        var asked = model.noted("lines");
        Path log = model.result("evaluations.csv");
        Files.write(log, Files.readAllLines(log).subList(0, 71));

        assertThat(model.optimize("--resume").exit()).isZero();
        assertThat(model.noted("lines").subList(120, 170)).isEqualTo(asked.subList(70, 120));

        Files.writeString(log, Files.readString(log).replaceFirst("([,\\[])11([,\\]])(?=[^\"]*\",)", "$110$2"));
        assertThat(model.optimize("--resume").err()).contains("line 2", "is no value of jobs, an order of 12 items");
    }

    private ModelFolder model(String items) throws IOException {
        return new ModelFolder(folder).problem(PROBLEM.formatted(items)).forEachPoint(ANSWER);
    }
}
