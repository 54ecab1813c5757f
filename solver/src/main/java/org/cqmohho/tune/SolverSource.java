package org.cqmohho.tune;

import java.util.Arrays;
import org.cqmohho.AskAndTell;
import org.cqmohho.Solver;

/** Draws batches from any solver, which learns of the points that were measured in their place. Not thread-safe. */
final class SolverSource implements PointSource {
    private final TuningProblem problem;
    private final Solver solver;
    private final int places;
    private final double[] x;
    private final double[] f;
    private final double[] g;
    private long seed;
    private AskAndTell search;
    private int count;
    private int expected;
    private int learnt;

    SolverSource(TuningProblem problem, Solver solver, long seed) {
        this.problem = problem;
        this.solver = solver;
        this.seed = seed;
        places = solver.problem().variables();
        x = new double[solver.maxBatch() * places];
        f = new double[solver.maxBatch() * solver.problem().objectives()];
        g = new double[solver.maxBatch() * solver.problem().constraints()];
        search = solver.askAndTell(seed);
        count = search.ask(x);
    }

    @Override
    public int batch() {
        return solver.maxBatch();
    }

    @Override
    public boolean isFull() {
        return expected == count;
    }

    @Override
    public double[] propose() {
        return Arrays.copyOfRange(x, expected * places, (expected + 1) * places);
    }

    @Override
    public void expect(long number, double[] codes) {
        if (!Arrays.equals(codes, propose())) {
            search.substitute(expected, codes);
        }
        expected++;
    }

    @Override
    public void learn(Measurement measurement) {
        put(measurement.f(), f, learnt);
        put(problem.outputs().inequalities(measurement.g()), g, learnt);
        if (++learnt < count) {
            return;
        }
        search.tell(f, g);
        expected = 0;
        learnt = 0;
        count = search.ask(x);
        if (count == 0) {
            // The tuner alone says when the run ends.
            search.close();
            search = solver.askAndTell(++seed);
            count = search.ask(x);
        }
    }

    /** A solver has no use for a point outside its space. */
    @Override
    public void know(Measurement measurement, boolean allowed) {
        if (allowed) {
            expect(0, problem.domain().codes(measurement.trial().x()));
            learn(measurement);
        }
    }

    private static void put(double[] one, double[] batch, int point) {
        System.arraycopy(one, 0, batch, point * one.length, one.length);
    }
}
