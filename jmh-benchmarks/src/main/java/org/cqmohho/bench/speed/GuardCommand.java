package org.cqmohho.bench.speed;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.cqmohho.Algorithm;
import org.cqmohho.KernelMode;
import org.cqmohho.Problem;
import org.cqmohho.Solver;
import org.cqmohho.TestProblems;
import org.cqmohho.bench.functions.Classic;
import org.cqmohho.bench.functions.Family;
import org.cqmohho.bench.kinds.OrderProblems;
import org.cqmohho.bench.kinds.WholeProblems;
import org.cqmohho.bench.kinds.WideProblems;
import org.cqmohho.bench.speed.Baseline.Machine;
import org.cqmohho.internal.simd.Kernels;
import org.cqmohho.internal.simd.VectorSupport;
import org.jspecify.annotations.Nullable;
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
    private static final int LONG_ROUNDS = 6 * Probe.ROUNDS;

    /** For work that is too slow, but does not allocate as uncompiled vector code would. */
    private static final int FURTHER_ROUNDS = 8 * Probe.ROUNDS;

    private static final int RECORDED_RUNS = 6;

    private static final Path SHARED = Path.of("profiles", "baselines");
    private static final Path LOCAL = Path.of("jmh-benchmarks", "target", "baselines");

    @Option(names = "--short", description = "Stop as soon as everything passes, and after 80 s of work at most.")
    boolean brief;

    @Option(names = "--baseline", description = "A file of costs to compare with, instead of this machine's.")
    @Nullable
    Path baselineFile;

    @Option(names = "--margin", description = "How many times its baseline a cost may be, instead of the usual.")
    @Nullable
    Double margin;

    @Option(names = "--record", description = "Measure this machine's baseline anew, into profiles/baselines.")
    boolean record;

    @Option(names = "--costs-into", hidden = true, description = "Only measure, into this folder: one run of --record.")
    @Nullable
    Path costsFolder;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Machine machine = Machine.withVectorsOf(VectorSupport.bits());
        List<Probe> probes = probes();
        if (costsFolder != null) {
            measure(probes, SHORT_ROUNDS, probe -> probe.bytes() == 0);
            Baseline.write(costsFolder, machine, byName(probes, Probe::cost));
            return 0;
        }
        if (record) {
            List<Baseline> runs = measureInFreshJvms(machine);
            Baseline.write(SHARED, machine, byName(probes, probe -> Baseline.middleCost(runs, probe.name())));
        }
        Baseline baseline = baselineFile == null
                ? Baseline.find(machine, SHARED, LOCAL)
                : Baseline.read(baselineFile, Baseline.STRICT_MARGIN, true);
        Predicate<Probe> passes = probe -> verdict(probe, baseline).startsWith("ok");
        measure(probes, brief ? SHORT_ROUNDS : LONG_ROUNDS, passes);
        report(probes, baseline);
        boolean passed = probes.stream().allMatch(passes);
        if (passed && !baseline.isOwn()) {
            Baseline.write(LOCAL, machine, byName(probes, Probe::cost));
            System.out.printf(
                    "%nThis machine had no baseline, so only a gross slowdown could fail. Its costs are now in%n"
                            + "%s, and later runs are held to them.%n",
                    LOCAL.resolve(machine.fileName()));
        }
        return passed ? 0 : 1;
    }

    private static List<Baseline> measureInFreshJvms(Machine machine) throws IOException, InterruptedException {
        List<Baseline> runs = new ArrayList<>();
        List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments();
        for (int run = 0; run < RECORDED_RUNS; run++) {
            FreshJvm.run(options, "org.cqmohho.bench.Bench", "guard", "--short", "--costs-into", LOCAL.toString());
            runs.add(Baseline.read(LOCAL.resolve(machine.fileName()), Baseline.STRICT_MARGIN, true));
        }
        return runs;
    }

    private static Map<String, Double> byName(List<Probe> probes, ToDoubleFunction<Probe> cost) {
        Map<String, Double> costs = new LinkedHashMap<>();
        probes.forEach(probe -> costs.put(probe.name(), cost.applyAsDouble(probe)));
        return costs;
    }

    private void report(List<Probe> probes, Baseline baseline) {
        System.out.printf(
                "%s, JDK %d%n", KernelMode.describeSupport(), Runtime.version().feature());
        System.out.printf("A cost may be %.1f times that in %s%n", marginOf(baseline), baseline.file());
        System.out.println("\n| work | cost | baseline | bytes | |\n|---|---:|---:|---:|---|");
        for (Probe probe : probes) {
            System.out.printf(
                    "| %s | %.1f | %.1f | %d | %s |%n",
                    probe.name(), probe.cost(), baseline.costOf(probe.name()), probe.bytes(), verdict(probe, baseline));
        }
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
            KernelLoops.of(kernels).forEach((name, loop) -> probes.add(new Probe(twin + name, loop)));
        }
        for (Algorithm algorithm : Algorithm.values()) {
            for (String problem : List.of("shifted-zdt4", "dtlz2")) {
                Solver.Builder builder = Solver.builder(TestProblems.named(problem))
                        .algorithm(algorithm)
                        .kernels(KernelMode.VECTOR)
                        .evaluations(4000);
                probes.add(new Probe("solve." + algorithm.id() + "." + problem, new ProblemSolves(builder)));
            }
        }
        for (int objectives : new int[] {2, 3, 8}) {
            Solver.Builder builder = Solver.builder(OwnFunctions.of(objectives))
                    .kernels(KernelMode.VECTOR)
                    .evaluations(20_000);
            probes.add(new Probe("solve.cq-mohho.own-function-" + objectives, new ProblemSolves(builder)));
        }
        for (int variables : new int[] {10, 100}) {
            Solver.Builder builder = Solver.builder(
                            Family.problem(variables, Classic.ROSENBROCK.instance(variables, 1)))
                    .kernels(KernelMode.VECTOR)
                    .evaluations(4000);
            probes.add(new Probe("solve.matrix-adaptation.rosenbrock-" + variables, new ProblemSolves(builder)));
        }
        probes.add(solves("integers", WholeProblems.steppedZdt1(30, 1), 20_000));
        probes.add(solves("switches", WholeProblems.weightAgainstWorth(100, 1), 20_000));
        probes.add(solves("tour", OrderProblems.tour(40, 1, 1), 4000));
        probes.add(solves("gradient-steps", new WideProblems.Blend(100, 30, 1).problem(0.02), 4000));
        CaseSolves irpinia = new CaseSolves(
                Path.of("datasets", "irpinia-40x400"),
                builder -> builder.kernels(KernelMode.VECTOR).evaluations(1));
        probes.add(new Probe("solve.cq-mohho.irpinia-40x400", irpinia));
        return probes;
    }

    private static Probe solves(String name, Problem problem, int evaluations) {
        Solver.Builder builder =
                Solver.builder(problem).kernels(KernelMode.VECTOR).evaluations(evaluations);
        return new Probe("solve.cq-mohho." + name, new ProblemSolves(builder));
    }

    /** After the least number of rounds, only what fails goes on: it may not have been compiled yet. */
    private void measure(List<Probe> probes, int leastRounds, Predicate<Probe> isSettled) {
        // In processor time, so that a busy machine still gets through its rounds.
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long deadline =
                threads.getCurrentThreadCpuTime() + TimeUnit.SECONDS.toNanos(brief ? SHORT_SECONDS : LONG_SECONDS);
        Meter meter = new Meter();
        List<Probe> open = new ArrayList<>(probes);
        for (int round = 1; !open.isEmpty() && threads.getCurrentThreadCpuTime() < deadline; round++) {
            open.forEach(probe -> probe.measure(meter));
            if (round >= leastRounds) {
                open.removeIf(isSettled);
            }
            if (round >= leastRounds + FURTHER_ROUNDS) {
                open.removeIf(probe -> probe.bytes() == 0);
            }
        }
    }

    private double marginOf(Baseline baseline) {
        return margin == null ? baseline.margin() : margin;
    }

    private String verdict(Probe probe, Baseline baseline) {
        if (probe.bytes() > 0) {
            return "ALLOCATES";
        }
        if (Double.isNaN(baseline.costOf(probe.name()))) {
            return "ok, but without a baseline: run with --record";
        }
        return probe.cost() <= marginOf(baseline) * baseline.costOf(probe.name()) ? "ok" : "TOO SLOW";
    }
}
