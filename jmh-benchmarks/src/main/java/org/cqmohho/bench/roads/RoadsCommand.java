package org.cqmohho.bench.roads;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bench roads}: whole commands, each in a process of its own, as a user runs them. */
@Command(
        name = "roads",
        description = "Time commands on roads: generated networks of two sizes, or a real extract against a small case."
                + " Exits 1 if a target is missed.")
public final class RoadsCommand implements Callable<Integer> {
    private static final int CENTERS = 100;
    private static final int SITES = 5000;
    private static final int ROUNDS = 5;
    private static final double MOST_GROWTH = 15;
    private static final double MOST_UNCACHED = 10;
    private static final double MOST_CACHED = 5;

    @Option(names = "--sections", paramLabel = "N", description = "Of the larger network. Default: 1000000.")
    int sections = 1_000_000;

    @Option(names = "--heap", paramLabel = "SIZE", description = "For the generated networks. Default: 2g.")
    String heap = "2g";

    @Option(names = "--solve", description = "Also solve on the larger network, from the cache, searching for 5 s.")
    boolean solve;

    @Option(
            names = "--extract",
            paramLabel = "FILE",
            description = "Instead, solve the case in this extract's folder, and compare with maras-9x20.")
    @Nullable
    Path extract;

    @Option(names = "--launcher", paramLabel = "FILE", description = "Default: ./cqmohho.")
    String launcher = "./cqmohho";

    private Path work = Path.of("");

    @Override
    public Integer call() throws IOException, InterruptedException {
        work = Files.createTempDirectory("cqmohho-bench");
        try {
            // This builds the jar and its class archive.
            seconds("", "--version");
            return (extract == null ? compareSizes() : compareWithSmallCase(extract)) ? 0 : 1;
        } finally {
            delete(work);
        }
    }

    private boolean compareSizes() throws IOException, InterruptedException {
        String options = "-Xmx" + heap;
        String folder = work.resolve("case").toString();
        double[] times = new double[2];
        for (int size = 0; size < times.length; size++) {
            GridCity city = new GridCity(size == 0 ? sections / 10 : sections);
            city.write(Path.of(folder), CENTERS, SITES);
            times[size] = seconds(options, "links", folder, "--out", output("links.csv"));
            System.out.printf("links on %,d sections, %s: %.1f s%n", city.sections(), options, times[size]);
        }
        if (solve) {
            double time = seconds(options, "solve", folder, "--time-limit", "5s", "--out", output("results"));
            System.out.printf(
                    "solve from the cache: %.1f s, with a report of %.1f MB%n",
                    time, Files.size(work.resolve("results/report.html")) / 1e6);
        }
        return meets("ten times the network", times[1] / times[0], MOST_GROWTH);
    }

    private boolean compareWithSmallCase(Path file) throws IOException, InterruptedException {
        String folder = String.valueOf(file.toAbsolutePath().getParent());
        String[] onRoads = {"solve", folder, "--roads", file.toString(), "--out", output("results")};
        double[] small = new double[ROUNDS];
        double[] uncached = new double[ROUNDS];
        double[] cached = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            small[round] = seconds("", "solve", "datasets/maras-9x20", "--out", output("small"));
            uncached[round] = seconds("", onRoads);
            cached[round] = seconds("", onRoads);
            delete(work.resolve("cache/roads"));
        }
        double unit = median(small);
        System.out.printf(
                "medians of %d: maras-9x20 %.2f s, on roads %.2f s, from the cache %.2f s%n",
                ROUNDS, unit, median(uncached), median(cached));
        boolean uncachedMeets = meets("on roads", median(uncached) / unit, MOST_UNCACHED);
        return meets("from the cache", median(cached) / unit, MOST_CACHED) && uncachedMeets;
    }

    private static boolean meets(String what, double ratio, double most) {
        System.out.printf("%s: %.1f times the time, against a target of at most %.0f%n", what, ratio, most);
        return ratio <= most;
    }

    private double seconds(String javaOptions, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(launcher));
        command.addAll(List.of(arguments));
        Path log = work.resolve("log");
        ProcessBuilder process =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        process.environment().put("CQMOHHO_CACHE", output("cache"));
        process.environment().put("JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        if (process.start().waitFor() != 0) {
            throw new IllegalStateException(String.join(" ", command) + " failed:\n" + Files.readString(log));
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private String output(String name) {
        return work.resolve(name).toString();
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
