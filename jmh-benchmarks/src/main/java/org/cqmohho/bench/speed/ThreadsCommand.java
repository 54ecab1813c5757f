package org.cqmohho.bench.speed;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.cqmohho.Problem;
import org.cqmohho.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What a second thread gains in one solve of a costly objective, beside what it gains on a solve of its own. */
@Command(name = "threads", description = "Two threads over one on a costly objective, beside two independent solves.")
public final class ThreadsCommand implements Runnable {
    private static final int ROUNDS = 9;
    private static final int CALIBRATION_STEPS = 10_000;

    @Option(names = "--micros", description = "The cost of an evaluation. Default: ${DEFAULT-VALUE}.")
    double micros = 100;

    @Option(names = "--evaluations", description = "Default: ${DEFAULT-VALUE}.")
    int evaluations = 5000;

    @Override
    public void run() {
        Solver.Builder builder = Solver.builder(costlyProblem()).evaluations(evaluations);
        ProblemSolves alone = new ProblemSolves(builder);
        ProblemSolves beside = new ProblemSolves(builder);
        ExecutorService executor = Executors.newSingleThreadExecutor();
        ProblemSolves shared = new ProblemSolves(builder.executor(executor, 2));
        double[] gains = new double[ROUNDS];
        double[] ceilings = new double[ROUNDS];
        try {
            // The first pass warms up, and is overwritten.
            for (int round = 0; round < 2 * ROUNDS; round++) {
                double one = nanosOf(alone::getAsDouble);
                gains[round % ROUNDS] = one / nanosOf(shared::getAsDouble);
                ceilings[round % ROUNDS] = 2
                        * one
                        / nanosOf(() -> {
                            CompletableFuture<Double> other =
                                    CompletableFuture.supplyAsync(beside::getAsDouble, executor);
                            alone.getAsDouble();
                            other.join();
                        });
            }
        } finally {
            executor.shutdown();
        }
        double gain = Meter.median(gains);
        double ceiling = Meter.median(ceilings);
        System.out.println(
                "| objective | two threads over one | two independent solves | share |\n|---|---:|---:|---:|");
        System.out.printf(
                "| %.0f microseconds | %.2fx | %.2fx | %.0f%% |%n", micros, gain, ceiling, 100 * gain / ceiling);
    }

    /** Its cost is arithmetic: waiting on the clock would make threads that share a core look perfect. */
    private Problem costlyProblem() {
        Meter meter = new Meter();
        double[] input = {0.5};
        meter.measure(() -> churn(input[0], CALIBRATION_STEPS), 300_000_000);
        double nanos = meter.measure(() -> churn(input[0], CALIBRATION_STEPS), 100_000_000)
                .nanos();
        int steps = (int) (CALIBRATION_STEPS * micros * 1000 / nanos);
        return Problem.of(new double[3], new double[] {1, 1, 1}, 2, (x, f) -> {
            f[0] = x[0];
            f[1] = churn(x[1], steps) - Math.sqrt(x[0]) + x[2];
        });
    }

    private static double churn(double x, int steps) {
        double value = x;
        for (int step = 0; step < steps; step++) {
            value = Math.sqrt(value + x);
        }
        return value;
    }

    private static double nanosOf(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (double) (System.nanoTime() - start);
    }
}
