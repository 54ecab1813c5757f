package org.cqmohho.internal.simd;

import java.util.Arrays;

/** A bounding box for each of some {@link PointBlocks}. Allocates only when constructed. Not thread-safe. */
public final class BlockBounds {
    /** The floats in the widest vector. */
    private static final int PADDING = 2 * Box.BLOCK;

    // By objective, and then by block.
    final float[][] lows;
    final float[][] highs;

    // By block, as BlockKernels.measure leaves them.
    final float[] distances;
    final int[] aboveInOne;
    final int[] belowInOne;

    public BlockBounds(int blocks, int objectives) {
        int padded = (blocks + PADDING - 1) & -PADDING;
        lows = new float[objectives][padded];
        highs = new float[objectives][padded];
        distances = new float[padded];
        aboveInOne = new int[padded];
        belowInOne = new int[padded];
    }

    /** Shrinks a block's box to one point. */
    public void reset(int block, float[] point) {
        for (int k = 0; k < lows.length; k++) {
            lows[k][block] = point[k];
            highs[k][block] = point[k];
        }
    }

    public void include(int block, float[] point) {
        for (int k = 0; k < lows.length; k++) {
            lows[k][block] = point[k] < lows[k][block] ? point[k] : lows[k][block];
            highs[k][block] = point[k] > highs[k][block] ? point[k] : highs[k][block];
        }
    }

    /** The least {@linkplain BlockKernels key} that a scan of the block could give for the point last measured. */
    public int leastKey(int block, int covering, int covered) {
        int comparable = (~aboveInOne[block] & covering) | (~belowInOne[block] & covered);
        return (Float.floatToRawIntBits(distances[block]) & BlockKernels.DISTANCE_BITS) | comparable;
    }

    void forget(int blocks) {
        Arrays.fill(distances, 0, blocks, 0);
        Arrays.fill(aboveInOne, 0, blocks, 0);
        Arrays.fill(belowInOne, 0, blocks, 0);
    }
}
