package org.cqmohho.bench.speed;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * The costs that the guard compares with, and by how many times they may be exceeded. Costs depend on the vectors'
 * width, the JDK and the processor's design, so a file is named for all three, and is strict only for its own.
 */
record Baseline(Path file, Properties costs, double margin, boolean isOwn) {
    /** Far enough above the noise, and far enough below 2 that the noise cannot hide a twofold slowdown. */
    static final double STRICT_MARGIN = 1.5;

    /** What another machine's costs can still show, for vectors that are at least as wide. */
    static final double BORROWED_MARGIN = 3.5;

    private static final String SUFFIX = ".properties";

    /** What costs are measured on. */
    record Machine(int bits, int jdk, String processor) {
        static Machine withVectorsOf(int bits) throws IOException {
            Path info = Path.of("/proc/cpuinfo");
            List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
            String processor = value(lines, "vendor_id").orElse(System.getProperty("os.arch", "unknown"))
                    + value(lines, "cpu family").map(family -> "-" + family).orElse("")
                    + value(lines, "model\t").map(model -> "-" + model).orElse("");
            return new Machine(bits, Runtime.version().feature(), processor);
        }

        String fileName() {
            return bits + "-bit-jdk" + jdk + "-" + processor + SUFFIX;
        }

        private static Optional<String> value(List<String> lines, String key) {
            return lines.stream()
                    .filter(line -> line.startsWith(key))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst();
        }
    }

    /** The machine's own baseline from either folder, or else the nearest in width of those that are shared. */
    static Baseline find(Machine machine, Path shared, Path local) throws IOException {
        for (Path folder : List.of(shared, local)) {
            if (Files.exists(folder.resolve(machine.fileName()))) {
                return read(folder.resolve(machine.fileName()), STRICT_MARGIN, true);
            }
        }
        try (Stream<Path> files = Files.list(shared)) {
            Path nearest = files.filter(file -> file.toString().endsWith(SUFFIX))
                    .sorted()
                    .min(Comparator.comparingInt(file -> Math.abs(bitsOf(file) - machine.bits())))
                    .orElseThrow(() -> new IOException(shared + " holds no baseline: run with --record"));
            return read(nearest, BORROWED_MARGIN * Math.max(1, bitsOf(nearest) / machine.bits()), false);
        }
    }

    static Baseline read(Path file, double margin, boolean isOwn) throws IOException {
        Properties costs = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            costs.load(reader);
        }
        return new Baseline(file, costs, margin, isOwn);
    }

    static void write(Path folder, Machine machine, Map<String, Double> costs) throws IOException {
        List<String> lines = new ArrayList<>(List.of("# Costs in calls of the guard's reference loop."));
        costs.forEach((work, cost) -> lines.add(String.format(Locale.ROOT, "%s = %.2f", work, cost)));
        Files.write(Files.createDirectories(folder).resolve(machine.fileName()), lines);
    }

    /**
     * The geometric middle of a work's least and greatest cost. The JIT compiles some loops in either of two ways, and
     * from there the margin both allows the slower and catches the faster at twice its cost.
     */
    static double middleCost(List<Baseline> runs, String work) {
        DoubleSummaryStatistics costs =
                runs.stream().mapToDouble(run -> run.costOf(work)).summaryStatistics();
        return Math.sqrt(costs.getMin() * costs.getMax());
    }

    /** NaN for work that it does not list. */
    double costOf(String work) {
        return Double.parseDouble(costs.getProperty(work, "NaN"));
    }

    private static int bitsOf(Path file) {
        return Integer.parseInt(file.getFileName().toString().split("-", -1)[0]);
    }
}
