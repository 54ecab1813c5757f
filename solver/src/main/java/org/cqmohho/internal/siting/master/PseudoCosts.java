package org.cqmohho.internal.siting.master;

import java.util.Arrays;

/**
 * What closing and opening each center has added to a node's bound so far, for each unit of the change squared
 * (after Bénichou et al., 1971). Allocates only when constructed.
 */
final class PseudoCosts {
    /** The mean over all centers counts as this many observations of each. */
    private static final double PRIOR = 0.3;

    // Closings, then openings; by center, with the totals last.
    private final double[][] gains;
    private final int[][] counts;
    private final int all;

    PseudoCosts(int centers) {
        all = centers;
        gains = new double[2][centers + 1];
        counts = new int[2][centers + 1];
    }

    void clear() {
        for (int side = 0; side < gains.length; side++) {
            Arrays.fill(gains[side], 0);
            Arrays.fill(counts[side], 0);
        }
    }

    /** The change is in how far the center is open, and so negative for a closing. */
    void note(int center, double change, double gain) {
        int side = change > 0 ? 1 : 0;
        double rate = gain / Math.max(change * change, 0.01);
        gains[side][center] += rate;
        gains[side][all] += rate;
        counts[side][center]++;
        counts[side][all]++;
    }

    /** What branching on a center promises. Closing gains less, so it is what holds the bound back, and counts for more. */
    double promise(int center, double open) {
        return rate(0, center) * open * open * Math.sqrt(rate(1, center)) * (1 - open);
    }

    /** As a multiple of the mean. */
    private double rate(int side, int center) {
        double mean = gains[side][all] / counts[side][all];
        return mean > 0 ? (gains[side][center] / mean + PRIOR) / (counts[side][center] + PRIOR) : 1;
    }
}
