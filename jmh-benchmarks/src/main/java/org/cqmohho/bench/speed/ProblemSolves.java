package org.cqmohho.bench.speed;

import java.time.Duration;
import java.util.function.DoubleSupplier;
import org.cqmohho.Front;
import org.cqmohho.Solver;

/** Solves into one front, with the next seed each time. */
public final class ProblemSolves implements DoubleSupplier {
    private final Solver solver;
    private final Front front;
    private long seed;

    public ProblemSolves(Solver.Builder builder) {
        solver = builder.build();
        front = solver.newFront();
    }

    public void warmUp(Duration duration) {
        solver.warmUp(duration);
    }

    @Override
    public double getAsDouble() {
        return solver.solveInto(++seed, front).size();
    }
}
