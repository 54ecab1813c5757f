package org.cqmohho.internal.simd;

/**
 * Scans of one point against {@link PointBlocks}. A point <i>covers</i> another if it is greater in no coordinate.
 *
 * <p>A scan gives each slot a <i>key</i> and returns the least, so that dominance and the nearest neighbour cost one
 * pass and one reduction. A key is the float bits of the squared distance, with the slot in place of the lowest seven,
 * and with the sign set if the slot's point is comparable in a way that was asked for. So a negative result names a
 * comparable point, and any other the nearest.
 *
 * <p>No coordinate may be NaN or negative zero. Both twins give the same bits and allocate nothing. Not thread-safe.
 */
public interface BlockKernels {
    // What to pass for a way of being comparable.
    int SOUGHT = Integer.MIN_VALUE;
    int IGNORED = 0;

    int SLOT_BITS = PointBlocks.SLOTS - 1;
    int DISTANCE_BITS = Integer.MAX_VALUE & ~SLOT_BITS;

    /** The key of no point. */
    int NONE = Integer.MAX_VALUE;

    /** The least key of a block, seeking points that are {@code covering} this one, or {@code covered} by it. */
    int scan(PointBlocks blocks, int block, float[] point, int covering, int covered);

    /** The least key of a block by distance alone, without the slot {@code except}, which may be -1. */
    int nearest(PointBlocks blocks, int block, float[] point, int except);

    /**
     * The least key of a block of weights, with {@link PointBlocks#greatestProduct} in place of the distance. If {@code
     * improved} is sought, the sign is set where that is below the slot's bar, at {@code bars[block * SLOTS + slot]}.
     * Unused slots have a bar of 0. The objectives of the point must be positive, and alike within a factor of 1e6.
     */
    int closestRay(PointBlocks weights, int block, float[] point, int[] bars, int improved);

    /** Measures the point against the first {@code count} boxes, for {@link BlockBounds#leastKey}. */
    void measure(BlockBounds bounds, int count, float[] point);
}
