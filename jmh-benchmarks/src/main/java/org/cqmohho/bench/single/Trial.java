package org.cqmohho.bench.single;

import java.util.function.ToDoubleFunction;

/** One run on one function. It counts the evaluations, and stops a peer that has met the target or spent the budget. */
final class Trial implements ToDoubleFunction<double[]> {
    static final double TARGET = 1e-8;

    /** Thrown through a peer, which has no other way to stop between two evaluations. */
    static final class Over extends RuntimeException {
        private static final long serialVersionUID = 1;

        Over() {
            super(null, null, false, false);
        }
    }

    private static final int TARGETS = 11;

    final int variables;
    private final long budget;
    private ToDoubleFunction<double[]> function = x -> 0;
    private long evaluations;
    private double best;

    Trial(int variables, long budget) {
        this.variables = variables;
        this.budget = budget;
    }

    void begin(ToDoubleFunction<double[]> function) {
        this.function = function;
        evaluations = 0;
        best = Double.POSITIVE_INFINITY;
    }

    @Override
    public double applyAsDouble(double[] x) {
        double value = function.applyAsDouble(x);
        evaluations++;
        best = value < best ? value : best;
        return value;
    }

    /** Evaluates for a peer. */
    double evaluateOrStop(double[] x) {
        double value = applyAsDouble(x);
        if (isSolved() || evaluations >= budget) {
            throw new Over();
        }
        return value;
    }

    boolean isSolved() {
        return best <= TARGET;
    }

    long budget() {
        return budget;
    }

    long evaluations() {
        return evaluations;
    }

    /** The share of the targets 100, 10 ... 1e-8 that are met. */
    double share() {
        int met = 0;
        while (met < TARGETS && best <= Math.pow(10, 2 - met)) {
            met++;
        }
        return (double) met / TARGETS;
    }
}
