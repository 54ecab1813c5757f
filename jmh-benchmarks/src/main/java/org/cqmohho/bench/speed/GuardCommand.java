package org.cqmohho.bench.speed;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.cqmohho.Algorithm;
import org.cqmohho.KernelMode;
import org.cqmohho.Solver;
import org.cqmohho.TestProblems;
import org.cqmohho.internal.simd.Kernels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Fails if a hot loop or a whole solve has become much slower than its baseline, or allocates. */
@Command(
        name = "guard",
        description = "Compares the hot loops' costs with their baseline, and fails on any allocation.")
public final class GuardCommand implements Callable<Integer> {
    private static final int SHORT_SECONDS = 80;
    private static final int LONG_SECONDS = 170;
    private static final int SHORT_ROUNDS = 2 * Probe.ROUNDS;
    private static final int LONG_ROUNDS = 8 * Probe.ROUNDS;

    @Option(names = "--short", description = "Stop as soon as everything passes, and after 80 s at most.")
    boolean brief;

    @Option(names = "--baseline", description = "Default: ${DEFAULT-VALUE}.")
    Path baselineFile = Path.of("profiles", "baseline.properties");

    @Option(names = "--margin", description = "How many times its baseline a cost may be. Default: ${DEFAULT-VALUE}.")
    double margin = 2;

    @Option(names = "--record", description = "Raise the baseline to the costs measured, and add those it lacks.")
    boolean record;

    private final Properties baseline = new Properties();

    @Override
    public Integer call() throws IOException {
        if (!record || Files.exists(baselineFile)) {
            try (Reader reader = Files.newBufferedReader(baselineFile)) {
                baseline.load(reader);
            }
        }
        List<Probe> probes = probes();
        measure(probes);
        if (record) {
            record(probes);
        }
        System.out.println(
                KernelMode.describeSupport() + ", JDK " + Runtime.version().feature());
        System.out.println("\n| work | cost | baseline | bytes | |\n|---|---:|---:|---:|---|");
        for (Probe probe : probes) {
            System.out.printf(
                    "| %s | %.1f | %.1f | %d | %s |%n",
                    probe.name(), probe.cost(), baselineOf(probe), probe.bytes(), verdict(probe));
        }
        return probes.stream().allMatch(this::passes) ? 0 : 1;
    }

    private static List<Probe> probes() {
        List<Probe> probes = new ArrayList<>();
        for (Kernels kernels : List.of(Kernels.scalar(), Kernels.vector())) {
            String twin = kernels.isVector() ? "vector." : "scalar.";
            HotLoops loops = new HotLoops(kernels);
            probes.add(new Probe(twin + "observation", loops::observation));
            probes.add(new Probe(twin + "levy-flight", loops::levyFlight));
            probes.add(new Probe(twin + "siege", loops::siege));
            probes.add(new Probe(twin + "evaluation", loops::evaluation));
            probes.add(new Probe(twin + "site-evaluation", loops::siteEvaluation));
            probes.add(new Probe(twin + "dominance", loops::dominance));
            probes.add(new Probe(twin + "archive-of-two", loops::archiveOfTwo));
            probes.add(new Probe(twin + "archive-of-three", loops::archiveOfThree));
        }
        for (Algorithm algorithm : Algorithm.values()) {
            for (String problem : List.of("shifted-zdt4", "dtlz2")) {
                Solver.Builder builder = Solver.builder(TestProblems.named(problem))
                        .algorithm(algorithm)
                        .kernels(KernelMode.VECTOR)
                        .evaluations(4000);
                probes.add(new Probe("solve." + algorithm.id() + "." + problem, new Solves(builder)));
            }
        }
        CaseSolves irpinia = new CaseSolves(
                Path.of("datasets", "irpinia-40x400"),
                builder -> builder.kernels(KernelMode.VECTOR).evaluations(1));
        probes.add(new Probe("solve.cq-mohho.irpinia-40x400", irpinia));
        return probes;
    }

    /** After the least number of rounds, only what fails goes on: it may not have been compiled yet. */
    private void measure(List<Probe> probes) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(brief ? SHORT_SECONDS : LONG_SECONDS);
        Meter meter = new Meter();
        List<Probe> open = new ArrayList<>(probes);
        for (int round = 1; !open.isEmpty() && System.nanoTime() - deadline < 0; round++) {
            open.forEach(probe -> probe.measure(meter));
            if (round >= (brief ? SHORT_ROUNDS : LONG_ROUNDS)) {
                open.removeIf(probe -> record ? probe.bytes() == 0 : passes(probe));
            }
        }
    }

    private void record(List<Probe> probes) throws IOException {
        List<String> lines = new ArrayList<>(List.of("# Costs in calls of the guard's reference loop. See README.md."));
        for (Probe probe : probes) {
            double cost = baselineOf(probe) > probe.cost() ? baselineOf(probe) : probe.cost();
            baseline.setProperty(probe.name(), String.format("%.1f", cost));
            lines.add(probe.name() + " = " + baseline.getProperty(probe.name()));
        }
        Files.write(baselineFile, lines);
    }

    private double baselineOf(Probe probe) {
        return Double.parseDouble(baseline.getProperty(probe.name(), "NaN"));
    }

    private boolean passes(Probe probe) {
        return verdict(probe).equals("ok");
    }

    private String verdict(Probe probe) {
        if (probe.bytes() > 0) {
            return "ALLOCATES";
        }
        if (Double.isNaN(baselineOf(probe))) {
            return "NO BASELINE: run with --record";
        }
        return probe.cost() <= margin * baselineOf(probe) ? "ok" : "TOO SLOW";
    }
}
