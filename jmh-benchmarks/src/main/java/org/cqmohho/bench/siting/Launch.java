package org.cqmohho.bench.siting;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/**
 * A solve of a case folder through the command line.
 *
 * @param seconds its time limit, or 0 for the default budget
 */
record Launch(Path folder, int seconds, String heap) {
    /** What a solve wrote, and how long its whole process took. */
    record Outcome(SolveResult result, double seconds) {}

    /** Solves it with the launcher in a fresh JVM, and fails on a plan that breaks a constraint. */
    Outcome run(SitingCase sitingCase, long seed, Path out) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of("./cqmohho", "solve", folder.toString(), "--seed", "" + seed, "--out", out.toString()));
        if (seconds > 0) {
            command.addAll(List.of("--time-limit", seconds + "s"));
        }
        ProcessBuilder launcher = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(out.resolveSibling("errors.txt").toFile());
        launcher.environment().put("JAVA_OPTS", "-Xmx" + heap);
        long start = System.nanoTime();
        if (launcher.start().waitFor() != 0) {
            throw new IllegalStateException(
                    String.join(" ", command) + " failed: see " + out.resolveSibling("errors.txt"));
        }
        double taken = (System.nanoTime() - start) / 1e9;
        JsonNode result = new ObjectMapper().readTree(out.resolve("result.json").toFile());
        for (JsonNode plan : result.path("plans")) {
            if (!sitingCase
                    .assess(Plan.of(numbers(plan.path("open")), numbers(plan.path("assignment"))))
                    .isFeasible()) {
                throw new IllegalStateException(String.join(" ", command) + " gave an infeasible plan");
            }
        }
        return new Outcome(SolveResult.of(result), taken);
    }

    private static int[] numbers(JsonNode list) {
        return IntStream.range(0, list.size())
                .map(index -> list.path(index).asInt())
                .toArray();
    }
}
