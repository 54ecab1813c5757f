package org.cqmohho.internal.algorithm.single;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.search.Trials;

/** The results of one generation, and their ranks. A failed sample ranks last. */
final class Selection {
    /** The merit of a failed sample. It is finite, so that any two merits have a difference. */
    static final double FAILED = Double.MAX_VALUE;

    private final Points points;
    private final boolean constrained;
    private final Lagrangian lagrangian;
    private final double[] merits;
    private final double[] violations;
    private final double[] keys;
    private final double[] sorted;
    private final int[] ranks;
    private boolean feasibleFirst;
    private int samples;
    private int failures;

    Selection(Trials trials, int mostSamples) {
        points = trials.points();
        constrained = trials.signature().constraints() > 0;
        lagrangian = new Lagrangian(trials, mostSamples);
        merits = new double[mostSamples];
        violations = new double[mostSamples];
        keys = new double[mostSamples];
        sorted = new double[mostSamples];
        ranks = new int[mostSamples];
    }

    /** With {@code feasibleFirst}, constraints rank by Deb's rule, which asks nothing of their smoothness. */
    void begin(int samples, boolean feasibleFirst) {
        this.samples = samples;
        this.feasibleFirst = feasibleFirst;
        lagrangian.reset();
    }

    Lagrangian lagrangian() {
        return lagrangian;
    }

    /** Takes the result of a sample from a trial row. */
    void read(int sample, int row) {
        double objective = points.objective(row, 0);
        merits[sample] = objective < FAILED ? objective : FAILED;
        if (constrained) {
            violations[sample] = Math.min(FAILED, points.violation(row));
            lagrangian.read(sample, row);
        }
    }

    /** Ranks the generation, and returns the rank of each sample. */
    int[] rank() {
        rankBy(merits);
        if (constrained && feasibleFirst) {
            rankFeasibleFirst();
        } else if (constrained) {
            lagrangian.penalize(merits, samples, spread() > 0 ? spread() : 1);
            rankBy(merits);
        }
        return ranks;
    }

    /** Lets the multipliers follow the generation last ranked. */
    void adapt() {
        if (constrained && !feasibleFirst && !hasFailed()) {
            lagrangian.adapt(spread());
        }
    }

    /** Whether every sample failed. */
    boolean hasFailed() {
        return failures == samples;
    }

    boolean hasFailures() {
        return failures > 0;
    }

    double merit(int sample) {
        return merits[sample];
    }

    double best() {
        return sorted[0];
    }

    /** The median merit of the samples that have not failed. */
    double median() {
        return sorted[(samples - failures) / 2];
    }

    double spread() {
        return median() - best();
    }

    /** Whether most samples have one and the same merit. */
    boolean isFlat() {
        return sorted[0] == sorted[samples * 3 / 4];
    }

    private void rankFeasibleFirst() {
        for (int sample = 0; sample < samples; sample++) {
            keys[sample] = violations[sample] > 0 ? violations[sample] : ranks[sample] - samples;
        }
        rankBy(keys);
        // The merits that tell of progress are the objective among feasible samples, or else the violation.
        boolean anyFeasible = sorted[0] < 0;
        for (int sample = 0; anyFeasible && sample < samples; sample++) {
            sorted[ranks[sample]] = violations[sample] > 0 ? FAILED : merits[sample];
        }
        countFailures();
    }

    /** Counts, for each sample, those that beat it. That has no jump to mispredict, and so beats a sort of few. */
    private void rankBy(double[] values) {
        for (int sample = 0; sample < samples; sample++) {
            double value = values[sample];
            int rank = sample;
            for (int earlier = 0; earlier < sample; earlier++) {
                int beaten = (int) (Double.doubleToRawLongBits(value - values[earlier]) >>> (Long.SIZE - 1));
                ranks[earlier] += beaten;
                rank -= beaten;
            }
            ranks[sample] = rank;
        }
        for (int sample = 0; sample < samples; sample++) {
            sorted[ranks[sample]] = values[sample];
        }
        countFailures();
    }

    private void countFailures() {
        failures = 0;
        while (failures < samples && sorted[samples - 1 - failures] == FAILED) {
            failures++;
        }
    }
}
