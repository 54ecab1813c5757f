package org.cqmohho.cli.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.cqmohho.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class OptimizeCommandTest {
    private final StringWriter said = new StringWriter();

    @Test
    void noOtherCommandOverwritesTheResultsOfAModel(@TempDir Path folder) throws IOException {
        ModelFolder model = new ModelFolder(folder);
        model.optimize("--evaluations 8");
        String front = model.front();

        for (String command : new String[] {"optimize", "compare"}) {
            assertThat(run(command, "zdt1", "--out", model.result("").toString()))
                    .isEqualTo(2);
        }

        assertThat(said.toString()).contains("whose front.csv this would", "whose report.html this would");
        assertThat(model.front()).isEqualTo(front);
    }

    @Test
    void theHelpGivesThisCommandsOwnDefaults() {
        run("optimize", "--help");

        assertThat(said.toString().replaceAll("\\s+", " "))
                .contains("Default: 10,000 for a problem.json", "for a test problem. Default: 1.")
                .doesNotContain("all cores");
    }

    private int run(String... arguments) {
        return Main.run(arguments, new PrintWriter(said), new PrintWriter(said));
    }
}
