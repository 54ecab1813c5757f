package org.cqmohho.bench.single;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleSupplier;
import java.util.function.LongConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cqmohho.KernelMode;
import org.cqmohho.bench.functions.Classic;
import org.cqmohho.bench.functions.Family;
import org.cqmohho.bench.peers.PagmoTimer;
import org.cqmohho.bench.speed.Meter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Times us and the quickest peer in turns, by the solving thread's processor time. A time is that of all runs over the
 * number that reached the target, so a run that fails is charged and not dropped.
 */
@Command(name = "one-speed", description = "Time to reach 1e-8 on one objective, beside the peers.")
public final class OneSpeedCommand implements Callable<Integer> {
    private static final List<Classic> FAMILIES =
            List.of(Classic.SPHERE, Classic.ROTATED_ELLIPSOID, Classic.ROSENBROCK);
    private static final List<Runner> PEERS = List.of(
            new CommonsCmaEs(false),
            new CommonsCmaEs(true),
            new MoeaDe(10, 0.1, 0.5),
            new MoeaDe(20, 0.3, 0.4),
            new MoeaDe(20, 0.95, 0.7));

    private static final int BUDGET_PER_VARIABLE = 5000;
    private static final int FUNCTIONS = 5;
    private static final int ROUNDS = 3;
    private static final long NANOS = 50_000_000;

    @Option(names = "--variables", split = ",", description = "Default: 10,30.")
    List<Integer> sizes = List.of(10, 30);

    @Option(names = "--pagmo", description = "The program built from profiles/pagmo-timer.cpp, to add pagmo's times.")
    @Nullable
    Path pagmo;

    private final Meter meter = new Meter();

    @Override
    public Integer call() {
        warmUp();
        System.out.printf("Milliseconds to reach 1e-8, warm, over %d functions.%n%n", FUNCTIONS);
        System.out.println("| function | variables | evaluations | ms | quickest JVM peer | evaluations | ms | ratio"
                + " | pagmo's quickest | ms | ratio |\n|---|---:|---:|---:|---|---:|---:|---:|---|---:|---:|");
        for (Classic family : FAMILIES) {
            for (int variables : sizes) {
                printLine(family, variables);
            }
        }
        return 0;
    }

    private void warmUp() {
        List<Runs> all = new ArrayList<>();
        FAMILIES.forEach(family -> all.add(new Runs(ours(), family, 10)));
        PEERS.forEach(peer -> all.add(new Runs(peer, Classic.SPHERE, 10)));
        DoubleSupplier round = () -> all.stream()
                .mapToDouble(runs -> meter.measure(runs, NANOS).nanos())
                .sum();
        meter.measure(round, 60 * NANOS);
        meter.awaitCompiler(round);
    }

    private void printLine(Classic family, int variables) {
        Runs ours = new Runs(ours(), family, variables);
        Runs theirs = quickest(family, variables);
        meter.awaitCompiler(ours);
        double[] nanos = meter.inTurns(List.of(ours, theirs), ROUNDS, NANOS);
        double millis = nanos[0] / ours.solved / 1e6;
        System.out.printf(
                "| %s | %d | %d | %.3f | %s | %d | %s | %s |%n",
                family.id(),
                variables,
                ours.evaluations / Math.max(1, ours.solved),
                millis,
                theirs.name,
                theirs.evaluations / Math.max(1, theirs.solved),
                cells(nanos[1] / theirs.solved / 1e6, millis),
                pagmoCells(family, variables, millis));
    }

    /** A peer is given up as soon as it has taken longer than the quickest so far did for all its runs. */
    private Runs quickest(Classic family, int variables) {
        Runs quickest = new Runs(PEERS.get(0), family, variables);
        double least = Double.POSITIVE_INFINITY;
        for (Runner peer : PEERS) {
            Runs runs = new Runs(peer, family, variables);
            double nanos = 0;
            int solved = 0;
            for (int function = 0;
                    function < FUNCTIONS && nanos < least * (solved + FUNCTIONS - function);
                    function++) {
                int number = function;
                nanos += meter.measure(() -> runs.run(number) ? 1 : 0, 1).nanos();
                solved += runs.trial.isSolved() ? 1 : 0;
            }
            if (nanos / solved < least) {
                least = nanos / solved;
                quickest = runs;
            }
        }
        return quickest;
    }

    private String pagmoCells(Classic family, int variables, double ours) {
        Path timer = pagmo;
        if (timer == null) {
            return "| |";
        }
        PagmoTimer.Timing quickest = PagmoTimer.quickest(timer, family.id(), Integer.toString(variables));
        return quickest.name() + " | " + cells(quickest.millis(), ours);
    }

    private static Runner ours() {
        return new Runner.Ours(KernelMode.AUTO.resolve());
    }

    private static String cells(double theirs, double ours) {
        return String.format("%.2f | %.1f", theirs, theirs / ours);
    }

    /** Each call runs an optimiser once on each of the same few functions. */
    private static final class Runs implements DoubleSupplier {
        final String name;
        final Trial trial;
        int solved;
        long evaluations;
        private final LongConsumer runner;
        private final List<ToDoubleFunction<double[]>> functions;

        Runs(Runner runner, Family family, int variables) {
            name = runner.name();
            trial = new Trial(variables, (long) BUDGET_PER_VARIABLE * variables);
            this.runner = runner.prepare(trial);
            functions = IntStream.range(0, FUNCTIONS)
                    .mapToObj(seed -> family.instance(variables, 1000L * variables + seed))
                    .toList();
        }

        boolean run(int function) {
            trial.begin(functions.get(function));
            runner.accept(function);
            return trial.isSolved();
        }

        @Override
        public double getAsDouble() {
            solved = 0;
            evaluations = 0;
            for (int function = 0; function < FUNCTIONS; function++) {
                solved += run(function) ? 1 : 0;
                evaluations += trial.evaluations();
            }
            return solved;
        }
    }
}
