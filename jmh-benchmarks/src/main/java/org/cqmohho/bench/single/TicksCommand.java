package org.cqmohho.bench.single;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.function.DoubleSupplier;
import org.cqmohho.Front;
import org.cqmohho.Problem;
import org.cqmohho.Solver;
import org.cqmohho.bench.functions.Family;
import org.cqmohho.bench.speed.OwnFunctions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A control loop: each tick solves under a time limit, and the next starts from its front. Times are by the clock. */
@Command(name = "ticks", description = "How well a warm-started loop keeps a short time limit, and what it finds.")
public final class TicksCommand implements Callable<Integer> {
    private static final int VARIABLES = 12;
    private static final int TICKS = 4000;

    @Option(names = "--micros", description = "The time limit of a tick. Default: 100.")
    int micros = 100;

    @Option(names = "--objectives", split = ",", description = "For the rows of several objectives. Default: 2,3,8.")
    List<Integer> objectives = List.of(2, 3, 8);

    private long seed;

    @Override
    public Integer call() {
        System.out.printf("%d ticks of %d microseconds, after a warm-up.%n%n", TICKS, micros);
        System.out.println("| problem | median us | 95th | 99th | evaluations | median cost | of a (1+1) strategy |");
        System.out.println("|---|---:|---:|---:|---:|---:|---:|");
        printDrift("sphere, moving at random", 1, true);
        printDrift("rotated ellipsoid of condition 100, moving at random", 100, true);
        printDrift("the same of condition 10,000, moving smoothly", 10_000, false);
        for (int count : objectives) {
            Loop loop = new Loop(OwnFunctions.of(count), () -> {});
            System.out.printf("| %d objectives | %s | | |%n", count, loop.cells());
        }
        return 0;
    }

    private void printDrift(String name, double condition, boolean erratic) {
        Drift ours = new Drift(VARIABLES, condition, erratic);
        Loop loop = new Loop(Family.problem(VARIABLES, ours), ours::tick);
        OnePlusOne peer = new OnePlusOne(new Drift(VARIABLES, condition, erratic));
        double[] costs = new double[TICKS];
        for (int round = 0; round < 2; round++) {
            Arrays.setAll(costs, any -> peer.getAsDouble());
        }
        System.out.printf(
                "| %s | %s | %.0e | %.0e |%n", name, loop.cells(), percentile(loop.costs, 50), percentile(costs, 50));
    }

    private static double percentile(double[] values, int percent) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length * percent / 100];
    }

    /** Runs the ticks twice over, and keeps the second round. */
    private final class Loop {
        final double[] costs = new double[TICKS];
        private final double[] times = new double[TICKS];
        private final double[] evaluations = new double[TICKS];

        Loop(Problem problem, Runnable change) {
            Solver solver = Solver.builder(problem)
                    .timeLimit(Duration.ofNanos(1000L * micros))
                    .build();
            Front front = solver.newFront();
            solver.warmUp(Duration.ofSeconds(3));
            for (int tick = 0; tick < 2 * TICKS; tick++) {
                change.run();
                long start = System.nanoTime();
                solver.solveInto(++seed, front);
                times[tick % TICKS] = (System.nanoTime() - start) / 1e3;
                solver.warmStart(front);
                costs[tick % TICKS] = front.objective(0, 0);
                evaluations[tick % TICKS] = (double) front.evaluations();
            }
        }

        String cells() {
            return String.format(
                    "%.0f | %.0f | %.0f | %.0f",
                    percentile(times, 50), percentile(times, 95), percentile(times, 99), percentile(evaluations, 50));
        }
    }

    /** Rechenberg's strategy with the one-fifth rule, which keeps its point and its step from tick to tick. */
    private final class OnePlusOne implements DoubleSupplier {
        private final Drift function;
        private final SplittableRandom random = new SplittableRandom(1);
        private final double[] x = new double[VARIABLES];
        private final double[] trial = new double[VARIABLES];
        private double step = 1;

        OnePlusOne(Drift function) {
            this.function = function;
        }

        @Override
        public double getAsDouble() {
            function.tick();
            long deadline = System.nanoTime() + 1000L * micros;
            double best = function.applyAsDouble(x);
            while (System.nanoTime() < deadline) {
                for (int j = 0; j < VARIABLES; j++) {
                    trial[j] = x[j] + step * random.nextGaussian();
                }
                double value = function.applyAsDouble(trial);
                step *= value <= best ? 1.4 : 0.92;
                if (value <= best) {
                    best = value;
                    System.arraycopy(trial, 0, x, 0, VARIABLES);
                }
            }
            return best;
        }
    }
}
