package org.cqmohho.internal.algorithm.hawks;

/** Some trials of a batch on their way to one population, and what it has gained by each. Reused, and so mutable. */
final class Offers {
    /** The first {@link #count} are offered. The population may reorder or drop them. */
    final int[] trials;

    // By trial.
    final int[] makers;
    final double[] gains;

    int count;

    Offers(int[] makers) {
        this.makers = makers;
        trials = new int[makers.length + 1];
        gains = new double[makers.length];
    }

    /** Adds a trial if {@code wanted} is 1 and not if it is 0, without a jump. Either way it has gained nothing yet. */
    void add(int trial, int wanted) {
        gains[trial] = 0;
        trials[count] = trial;
        count += wanted;
    }
}
