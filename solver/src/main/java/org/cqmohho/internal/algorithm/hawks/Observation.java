package org.cqmohho.internal.algorithm.hawks;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.simd.Noise;

/**
 * The paper's quantum step: a hawk is observed L times in a delta well between itself and the prey. An observation
 * that dominates the hawk or enters the archive replaces it. Observations wait until they fill a batch.
 */
final class Observation {
    private final Search search;
    private final Points points;
    private final int observations;
    private final int[] observed;
    private int waiting;
    private int made;

    Observation(Search search, int observations) {
        this.search = search;
        this.observations = observations;
        points = search.points();
        observed = new int[search.population()];
    }

    void reset() {
        waiting = 0;
        made = 0;
    }

    /** The well narrows from 1 to 0.5 of the hawk's distance from the mean as {@code schedule} goes from 0 to 1. */
    static double width(double schedule) {
        return 1 - schedule / 2;
    }

    /** Observes a hawk. If the batch fills first this returns false, and goes on when it is called again. */
    boolean observe(int hawk, int prey, int mean, double schedule) {
        int row = search.member(hawk);
        double width = width(schedule);
        Noise noise = search.noise();
        while (made < observations) {
            search.moves().get().observe(waiting, row, prey, mean, width, noise.uniform(), noise.laplace());
            observed[waiting++] = row;
            made++;
            if (waiting == observed.length) {
                return false;
            }
        }
        made = 0;
        return true;
    }

    int waiting() {
        return waiting;
    }

    /** Takes in the waiting observations, once they are evaluated. */
    void settle() {
        for (int trial = 0; trial < waiting; trial++) {
            if (search.wasAdmitted(trial) || points.dominates(trial, observed[trial])) {
                points.copy(trial, observed[trial]);
            }
        }
        waiting = 0;
    }
}
