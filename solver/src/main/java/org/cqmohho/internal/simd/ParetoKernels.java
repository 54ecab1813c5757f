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

    /** Whether any of the points covers this one. */
    boolean anyCovers(ObjectiveColumns points, double[] f, int at);

    /** The last of the points that this one covers, or -1. */
    int lastCovered(ObjectiveColumns points, double[] f, int at);

    /** The greatest rank among the points that cover this one, or -1. */
    double deepestCovering(ObjectiveColumns points, double[] ranks, double[] f, int at);

    /**
     * Writes each point's squared distance from this one, with objective k multiplied by {@code scales[k]}, and returns
     * their {@link #leastAt}. There must be a point.
     */
    int nearest(ObjectiveColumns points, double[] scales, double[] f, int at, double[] distances);

    /**
     * The place of the least of 1 to 2^20 values, none negative, whose padding is +Infinity or NaN. Of values that agree
     * in their leading 32 bits of mantissa, the first counts as least: the other bits carry the place through the scan.
     */
    int leastAt(double[] values, int count);
}
