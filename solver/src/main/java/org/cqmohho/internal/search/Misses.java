package org.cqmohho.internal.search;

import java.util.Arrays;

/**
 * What a search has seen of points that are not feasible: how many failed and why, and the one that came nearest.
 * Allocates only when constructed. Not thread-safe.
 */
public final class Misses {
    /** The faults are numbered: first the variables, then the objectives, then the constraints. */
    private final long[] failuresByFault;

    /** The nearest point's values, objectives and constraints, in the same order. */
    private final double[] nearest;

    private double leastViolation = Double.POSITIVE_INFINITY;
    private long failures;

    public Misses(Signature signature) {
        nearest = new double[signature.variables() + signature.objectives() + signature.constraints()];
        failuresByFault = new long[nearest.length];
    }

    public long failures() {
        return failures;
    }

    /** The number of the variable, objective or constraint that has failed the most points. */
    public int commonestFault() {
        int commonest = 0;
        for (int fault = 1; fault < failuresByFault.length; fault++) {
            commonest = failuresByFault[fault] > failuresByFault[commonest] ? fault : commonest;
        }
        return commonest;
    }

    public long failures(int fault) {
        return failuresByFault[fault];
    }

    public boolean hasNearest() {
        return leastViolation != Double.POSITIVE_INFINITY;
    }

    /** A copy of part of the nearest point's values, objectives and constraints. */
    public double[] nearest(int from, int count) {
        return Arrays.copyOfRange(nearest, from, from + count);
    }

    public boolean fits(Misses other) {
        return nearest.length == other.nearest.length;
    }

    public void copy(Misses other) {
        if (failures > 0 || other.failures > 0) {
            System.arraycopy(other.failuresByFault, 0, failuresByFault, 0, nearest.length);
        }
        if (other.hasNearest()) {
            System.arraycopy(other.nearest, 0, nearest, 0, nearest.length);
        }
        leastViolation = other.leastViolation;
        failures = other.failures;
    }

    void clear() {
        Arrays.fill(failuresByFault, 0);
        failures = 0;
        leastViolation = Double.POSITIVE_INFINITY;
    }

    void countFailure(int fault) {
        failuresByFault[fault]++;
        failures++;
    }

    void offer(Trials trials, int row) {
        if (trials.points().violation(row) < leastViolation) {
            leastViolation = trials.points().violation(row);
            trials.readAll(row, nearest);
        }
    }
}
