package org.cqmohho.internal.simd;

import static java.lang.Float.floatToRawIntBits;
import static org.cqmohho.internal.simd.PointBlocks.NARROW;
import static org.cqmohho.internal.simd.PointBlocks.SLOTS;

/** The plain twin of {@link VectorBlockKernels}. It leaves a point as soon as that cannot have the least key. */
final class ScalarBlockKernels implements BlockKernels {
    @Override
    public int scan(PointBlocks blocks, int block, float[] point, int covering, int covered) {
        float[] values = blocks.values;
        int start = blocks.start(block);
        int least = NONE;
        for (int slot = 0; slot < blocks.sizes[block]; slot++) {
            float first = values[start + slot] - point[0];
            float second = values[start + slot + SLOTS] - point[1];
            float third = values[start + slot + 2 * SLOTS] - point[2];
            float sum = first * first + second * second + third * third;
            int signs = floatToRawIntBits(first) | floatToRawIntBits(second) | floatToRawIntBits(third);
            int greatest =
                    Math.max(Math.max(floatToRawIntBits(first), floatToRawIntBits(second)), floatToRawIntBits(third));
            if (blocks.width > NARROW && key(sum, signs, greatest, covering, covered) < least) {
                for (int k = NARROW; k < blocks.width; k++) {
                    float gap = values[start + slot + k * SLOTS] - point[k];
                    sum += gap * gap;
                    signs |= floatToRawIntBits(gap);
                    greatest = Math.max(greatest, floatToRawIntBits(gap));
                }
            }
            least = Math.min(least, key(sum, signs, greatest, covering, covered) | slot);
        }
        return least;
    }

    @Override
    public int nearest(PointBlocks blocks, int block, float[] point, int except) {
        float[] values = blocks.values;
        int start = blocks.start(block);
        int least = NONE;
        for (int slot = 0; slot < blocks.sizes[block]; slot++) {
            float first = values[start + slot] - point[0];
            float second = values[start + slot + SLOTS] - point[1];
            float third = values[start + slot + 2 * SLOTS] - point[2];
            float sum = first * first + second * second + third * third;
            if (floatToRawIntBits(sum) < least && slot != except) {
                for (int k = NARROW; k < blocks.width; k++) {
                    float gap = values[start + slot + k * SLOTS] - point[k];
                    sum += gap * gap;
                }
                least = Math.min(least, (floatToRawIntBits(sum) & DISTANCE_BITS) | slot);
            }
        }
        return least;
    }

    @Override
    public int closestRay(PointBlocks weights, int block, float[] point, int[] bars, int improved) {
        int least = NONE;
        for (int slot = 0; slot < weights.sizes[block]; slot++) {
            int product = weights.greatestProduct(block, slot, point);
            int sign = (product - bars[block * SLOTS + slot]) & improved;
            least = Math.min(least, (product & DISTANCE_BITS) | slot | sign);
        }
        return least;
    }

    @Override
    public void measure(BlockBounds bounds, int count, float[] point) {
        bounds.forget(count);
        for (int k = 0; k < bounds.lows.length; k++) {
            for (int block = 0; block < count; block++) {
                int overLow = floatToRawIntBits(point[k] - bounds.lows[k][block]);
                int underHigh = floatToRawIntBits(bounds.highs[k][block] - point[k]);
                float gap = Float.intBitsToFloat((overLow & (overLow >> 31)) | (underHigh & (underHigh >> 31)));
                bounds.distances[block] += gap * gap;
                bounds.aboveInOne[block] |= overLow;
                bounds.belowInOne[block] |= underHigh;
            }
        }
    }

    /** No gap is positive if the greatest of their bits is not, and none is negative if no sign is set. */
    private static int key(float sum, int signs, int greatest, int covering, int covered) {
        return (floatToRawIntBits(sum) & DISTANCE_BITS) | ((greatest - 1) & covering) | (~signs & covered);
    }
}
