package org.cqmohho.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cqmohho.cli.Main;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class InterruptedSolveTest {
    @Test
    @Timeout(120)
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A process cannot be asked to stop there, only killed")
    void showsProgressAndWritesTheBestFrontSoFar(@TempDir Path folder) throws IOException, InterruptedException {
        Desk desk = new Desk(folder);
        Path err = folder.resolve("err.txt");
        Process solve = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dcqmohho.terminal=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "solve",
                        "../datasets/irpinia-40x400",
                        "--time-limit=600s",
                        "--threads=1",
                        "--out=" + desk.result(""))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(err.toFile())
                .start();
        try {
            while (solve.isAlive() && !Files.readString(err).contains("Solving")) {
                Thread.sleep(50);
            }
            // The JVM treats this request like Ctrl-C.
            solve.destroy();
            assertThat(solve.waitFor()).as(Files.readString(err)).isEqualTo(130);
        } finally {
            solve.destroyForcibly();
        }
        JsonNode result = desk.json("result.json");
        assertThat(result.get("stop_reason").asText()).isEqualTo("cancelled");
        assertThat(result.get("plans")).isNotEmpty();
        assertThat(desk.lines("plan.csv")).hasSizeGreaterThan(400);
        assertThat(err).content().contains("best plans found so far");
    }
}
