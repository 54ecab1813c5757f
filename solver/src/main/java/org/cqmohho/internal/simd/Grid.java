package org.cqmohho.internal.simd;

import org.cqmohho.internal.random.RandomStream;

/** Which variables of a row are rounded to whole numbers, and the bounds that hold afterwards. Immutable. */
public final class Grid {
    /** A small whole number has its bits at the top of a double, where a product would lose most of them. */
    static final int FOLD = 40;

    final Box bounds;

    /** Adding one of these and taking it away again rounds a whole variable, and leaves any other as it is. */
    final double[] rounders;

    /** A row's hash is the sum of its folded bits times these, which wraps around and so is the same in any order. */
    final long[] multipliers;

    public Grid(Box bounds, boolean[] rounded) {
        this.bounds = bounds;
        rounders = new double[bounds.stride()];
        multipliers = new long[bounds.stride()];
        for (int variable = 0; variable < rounded.length; variable++) {
            rounders[variable] = rounded[variable] ? Polynomials.ROUNDER : 0;
            multipliers[variable] = RandomStream.hash((variable + 1) * RandomStream.GAMMA) | 1;
        }
    }
}
