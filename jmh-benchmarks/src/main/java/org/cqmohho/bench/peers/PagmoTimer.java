package org.cqmohho.bench.peers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Runs the program built from {@code profiles/pagmo-timer.cpp}. */
public final class PagmoTimer {
    /** An algorithm and its time. */
    public record Timing(String name, double millis) {}

    private PagmoTimer() {}

    /** The quickest of the algorithms that the program times with these arguments. */
    public static Timing quickest(Path timer, String... arguments) {
        return outputOf(timer, arguments)
                .lines()
                .map(line -> line.split(" ", -1))
                .map(words -> new Timing(words[0], Double.parseDouble(words[1])))
                .min(Comparator.comparingDouble(Timing::millis))
                .orElse(new Timing("none", Double.POSITIVE_INFINITY));
    }

    private static String outputOf(Path timer, String[] arguments) {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, timer.toAbsolutePath().toString());
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException(timer + " failed with exit code " + process.exitValue());
            }
            return output;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
