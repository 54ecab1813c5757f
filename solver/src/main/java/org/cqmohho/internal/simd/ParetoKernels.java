package org.cqmohho.internal.simd;

/**
 * Scans of one point against many. A point <i>covers</i> another if it is no worse in any objective. The point's
 * objectives start at {@code f[at]}, no objective is infinite or negative zero, and an array with a value for each point is padded to whole blocks.
 *
 * <p>Both twins give the same bits, and allocate nothing. Not thread-safe.
 */
public interface ParetoKernels {
    /** How many of {@code count} rising values are below x. Their padding is +Infinity. */
    int countBelow(double[] values, int count, double x);

    /** The greatest rank among the points that cover this one, or -1. */
    double deepestCovering(ObjectiveColumns points, double[] ranks, double[] f, int at);

    /**
     * The place of the first least of {@code count} values, at least one. All are multiples of {@link PointBlocks#SLOTS},
     * so that their low bits can carry a place through the scan, and are padded to such a multiple with great ones.
     */
    int leastAt(int[] values, int count);
}
