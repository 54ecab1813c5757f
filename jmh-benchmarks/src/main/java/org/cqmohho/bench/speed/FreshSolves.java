package org.cqmohho.bench.speed;

import java.util.concurrent.TimeUnit;
import org.cqmohho.Solver;

/**
 * Prints the nanoseconds of a solve with default settings, in a JVM of its own. The arguments are the objectives and the
 * seconds of solving before the clock starts. With 0 it times the very first, from making the problem on.
 */
public final class FreshSolves {
    private FreshSolves() {}

    public static void main(String[] args) {
        long warmUp = TimeUnit.SECONDS.toNanos(Integer.parseInt(args[1]));
        long start = System.nanoTime();
        ProblemSolves solves = new ProblemSolves(
                Solver.builder(OwnFunctions.of(Integer.parseInt(args[0]))).evaluations(20_000));
        solves.getAsDouble();
        long nanos = System.nanoTime() - start;
        if (warmUp > 0) {
            Meter meter = new Meter();
            meter.measure(solves, warmUp);
            nanos = (long) meter.measure(solves, warmUp / 4).nanos();
        }
        System.out.println(nanos);
    }
}
