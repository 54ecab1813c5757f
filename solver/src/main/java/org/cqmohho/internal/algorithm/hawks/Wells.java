package org.cqmohho.internal.algorithm.hawks;

import static org.cqmohho.internal.simd.Branchless.isBelow;

import java.util.Arrays;

/**
 * The delta wells in which a {@link SparseObservation} may find its variable, all equally likely.
 *
 * <p>A <i>narrow</i> well is about as wide as the distance to a mate, and so closes as the search converges. A wide one
 * keeps a fixed share of the variable's range, so that a local optimum can still be left. A <i>remembered</i> one lies
 * a step away that has lately gained much, in any variable. Local optima tend to be spaced alike, and a blind jump
 * seldom lands near enough to the bottom of the next to be kept.
 */
final class Wells {
    static final int BITS = 5;

    private static final int COUNT = 1 << BITS;
    private static final int NARROW = COUNT / 2;
    private static final int FIRST_REMEMBERED = COUNT - 10;

    // In shares of the range.
    private static final double[] WIDE_WIDTHS = {0.08, 0.08, 0.08, 0.5};
    private static final double SHORTEST_REMEMBERED = 0.02;

    /** A remembered well is this share of its step wide, so that the step is refined as it is used. */
    private static final double JITTER = 0.01;

    private static final double MEMORY = 0.7;

    private final boolean remembering;

    // By well. Offsets and widths are shares of the range.
    private final double[] narrowness = new double[COUNT];
    private final double[] offsets = new double[COUNT];
    private final double[] widths = new double[COUNT];

    /** By trial: the length of its step, if that came from a well that is not narrow. */
    private final double[] steps;

    private int oldest;
    private double gains;
    private double successes;
    private double usualGain;

    Wells(int trials, boolean remembering) {
        this.remembering = remembering;
        steps = new double[trials];
        Arrays.fill(narrowness, 0, NARROW, 1);
    }

    void reset() {
        for (int well = NARROW; well < COUNT; well++) {
            offsets[well] = 0;
            widths[well] = WIDE_WIDTHS[well % WIDE_WIDTHS.length];
        }
        oldest = FIRST_REMEMBERED;
        gains = 0;
        successes = 0;
    }

    /** The step to a place in a well. {@code side} is 1 or -1, and {@code laplace} the place in a well of width 1. */
    double step(int well, double narrowWidth, double range, double side, double laplace) {
        return laplace * (narrowness[well] * narrowWidth + widths[well] * range) + side * offsets[well] * range;
    }

    /** Notes the share of its range by which a trial's variable has moved. */
    void note(int trial, int well, double share) {
        steps[trial] = (1 - narrowness[well]) * Math.abs(share);
    }

    void learn(int trial, double gain) {
        gains += gain;
        successes += (double) (-Double.doubleToRawLongBits(gain) >>> 63);
        if ((isBelow(usualGain, gain) & isBelow(SHORTEST_REMEMBERED, steps[trial])) != 0 && remembering) {
            offsets[oldest] = steps[trial];
            widths[oldest] = JITTER * steps[trial];
            oldest = oldest + 1 < COUNT ? oldest + 1 : FIRST_REMEMBERED;
        }
    }

    void beginBatch() {
        usualGain = successes > 0 ? gains / successes : 0;
        gains *= MEMORY;
        successes *= MEMORY;
        Arrays.fill(steps, 0);
    }
}
