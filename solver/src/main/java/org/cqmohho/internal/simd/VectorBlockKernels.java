package org.cqmohho.internal.simd;

import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.MIN;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.cqmohho.internal.simd.Lanes.FLOATS;
import static org.cqmohho.internal.simd.Lanes.INTS;
import static org.cqmohho.internal.simd.PointBlocks.MEDIUM;
import static org.cqmohho.internal.simd.PointBlocks.NARROW;
import static org.cqmohho.internal.simd.PointBlocks.SLOTS;
import static org.cqmohho.internal.simd.PointBlocks.WIDE;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * The vector twin of {@link ScalarBlockKernels}. The first eight coordinates are written out: entering a loop of so few
 * steps costs more than the steps, and a vector passed to a helper would be allocated.
 */
final class VectorBlockKernels implements BlockKernels {
    private static final int LANES = FLOATS.length();

    private final int[] slots = new int[SLOTS];

    /** Zeros around one {@link #NONE}, which is slid over the slot that is to be left out. */
    private final int[] exceptions = new int[2 * SLOTS + 1];

    private VectorBlockKernels() {
        Arrays.setAll(slots, slot -> slot);
        exceptions[SLOTS - 1] = NONE;
    }

    static BlockKernels create() {
        return new VectorBlockKernels();
    }

    @Override
    public int scan(PointBlocks blocks, int block, float[] point, int covering, int covered) {
        float[] values = blocks.values;
        int width = blocks.width;
        int start = blocks.start(block);
        int size = blocks.sizes[block];
        IntVector least = IntVector.broadcast(INTS, NONE);
        for (int slot = 0; slot < size; slot += LANES) {
            int at = start + slot;
            FloatVector gap = fromArray(FLOATS, values, at).sub(point[0]);
            FloatVector sum = gap.mul(gap);
            IntVector signs = gap.reinterpretAsInts();
            IntVector greatest = signs;
            gap = fromArray(FLOATS, values, at + SLOTS).sub(point[1]);
            sum = gap.mul(gap).add(sum);
            signs = gap.reinterpretAsInts().or(signs);
            greatest = gap.reinterpretAsInts().max(greatest);
            gap = fromArray(FLOATS, values, at + 2 * SLOTS).sub(point[2]);
            sum = gap.mul(gap).add(sum);
            signs = gap.reinterpretAsInts().or(signs);
            greatest = gap.reinterpretAsInts().max(greatest);
            if (width > NARROW) {
                gap = fromArray(FLOATS, values, at + 3 * SLOTS).sub(point[3]);
                sum = gap.mul(gap).add(sum);
                signs = gap.reinterpretAsInts().or(signs);
                greatest = gap.reinterpretAsInts().max(greatest);
                gap = fromArray(FLOATS, values, at + 4 * SLOTS).sub(point[4]);
                sum = gap.mul(gap).add(sum);
                signs = gap.reinterpretAsInts().or(signs);
                greatest = gap.reinterpretAsInts().max(greatest);
            }
            if (width > MEDIUM) {
                gap = fromArray(FLOATS, values, at + 5 * SLOTS).sub(point[5]);
                sum = gap.mul(gap).add(sum);
                signs = gap.reinterpretAsInts().or(signs);
                greatest = gap.reinterpretAsInts().max(greatest);
                gap = fromArray(FLOATS, values, at + 6 * SLOTS).sub(point[6]);
                sum = gap.mul(gap).add(sum);
                signs = gap.reinterpretAsInts().or(signs);
                greatest = gap.reinterpretAsInts().max(greatest);
                gap = fromArray(FLOATS, values, at + 7 * SLOTS).sub(point[7]);
                sum = gap.mul(gap).add(sum);
                signs = gap.reinterpretAsInts().or(signs);
                greatest = gap.reinterpretAsInts().max(greatest);
            }
            for (int k = WIDE; k < width; k++) {
                gap = fromArray(FLOATS, values, at + k * SLOTS).sub(point[k]);
                sum = gap.mul(gap).add(sum);
                signs = gap.reinterpretAsInts().or(signs);
                greatest = gap.reinterpretAsInts().max(greatest);
            }
            IntVector covers = IntVector.broadcast(INTS, -1).add(greatest).and(covering);
            IntVector isCovered = IntVector.broadcast(INTS, -1).lanewise(XOR, signs).and(covered);
            least = IntVector.broadcast(INTS, DISTANCE_BITS)
                    .and(FloatVector.broadcast(FLOATS, 0f).add(sum).reinterpretAsInts())
                    .or(IntVector.fromArray(INTS, slots, slot))
                    .or(covers.or(isCovered))
                    .min(least);
        }
        return IntVector.broadcast(INTS, NONE).min(least).reduceLanes(MIN);
    }

    @Override
    public int nearest(PointBlocks blocks, int block, float[] point, int except) {
        float[] values = blocks.values;
        int width = blocks.width;
        int start = blocks.start(block);
        int size = blocks.sizes[block];
        IntVector least = IntVector.broadcast(INTS, NONE);
        for (int slot = 0; slot < size; slot += LANES) {
            int at = start + slot;
            FloatVector gap = fromArray(FLOATS, values, at).sub(point[0]);
            FloatVector sum = gap.mul(gap);
            gap = fromArray(FLOATS, values, at + SLOTS).sub(point[1]);
            sum = gap.mul(gap).add(sum);
            gap = fromArray(FLOATS, values, at + 2 * SLOTS).sub(point[2]);
            sum = gap.mul(gap).add(sum);
            if (width > NARROW) {
                gap = fromArray(FLOATS, values, at + 3 * SLOTS).sub(point[3]);
                sum = gap.mul(gap).add(sum);
                gap = fromArray(FLOATS, values, at + 4 * SLOTS).sub(point[4]);
                sum = gap.mul(gap).add(sum);
            }
            if (width > MEDIUM) {
                gap = fromArray(FLOATS, values, at + 5 * SLOTS).sub(point[5]);
                sum = gap.mul(gap).add(sum);
                gap = fromArray(FLOATS, values, at + 6 * SLOTS).sub(point[6]);
                sum = gap.mul(gap).add(sum);
                gap = fromArray(FLOATS, values, at + 7 * SLOTS).sub(point[7]);
                sum = gap.mul(gap).add(sum);
            }
            for (int k = WIDE; k < width; k++) {
                gap = fromArray(FLOATS, values, at + k * SLOTS).sub(point[k]);
                sum = gap.mul(gap).add(sum);
            }
            least = IntVector.broadcast(INTS, DISTANCE_BITS)
                    .and(FloatVector.broadcast(FLOATS, 0f).add(sum).reinterpretAsInts())
                    .or(IntVector.fromArray(INTS, slots, slot))
                    .or(IntVector.fromArray(INTS, exceptions, SLOTS - 1 - except + slot))
                    .min(least);
        }
        return IntVector.broadcast(INTS, NONE).min(least).reduceLanes(MIN);
    }

    @Override
    public int closestRay(PointBlocks weights, int block, float[] point, int[] bars, int improved) {
        float[] values = weights.values;
        int width = weights.width;
        int start = weights.start(block);
        int size = weights.sizes[block];
        IntVector least = IntVector.broadcast(INTS, NONE);
        for (int slot = 0; slot < size; slot += LANES) {
            int at = start + slot;
            IntVector greatest = fromArray(FLOATS, values, at).mul(point[0]).reinterpretAsInts();
            greatest = fromArray(FLOATS, values, at + SLOTS).mul(point[1]).reinterpretAsInts().max(greatest);
            greatest = fromArray(FLOATS, values, at + 2 * SLOTS).mul(point[2]).reinterpretAsInts().max(greatest);
            if (width > NARROW) {
                greatest = fromArray(FLOATS, values, at + 3 * SLOTS).mul(point[3]).reinterpretAsInts().max(greatest);
                greatest = fromArray(FLOATS, values, at + 4 * SLOTS).mul(point[4]).reinterpretAsInts().max(greatest);
            }
            if (width > MEDIUM) {
                greatest = fromArray(FLOATS, values, at + 5 * SLOTS).mul(point[5]).reinterpretAsInts().max(greatest);
                greatest = fromArray(FLOATS, values, at + 6 * SLOTS).mul(point[6]).reinterpretAsInts().max(greatest);
                greatest = fromArray(FLOATS, values, at + 7 * SLOTS).mul(point[7]).reinterpretAsInts().max(greatest);
            }
            for (int k = WIDE; k < width; k++) {
                greatest = fromArray(FLOATS, values, at + k * SLOTS).mul(point[k]).reinterpretAsInts().max(greatest);
            }
            IntVector product = IntVector.broadcast(INTS, 0).or(greatest);
            IntVector sign = product.sub(IntVector.fromArray(INTS, bars, block * SLOTS + slot)).and(improved);
            least = product.and(DISTANCE_BITS)
                    .or(IntVector.fromArray(INTS, slots, slot))
                    .or(sign)
                    .min(least);
        }
        return IntVector.broadcast(INTS, NONE).min(least).reduceLanes(MIN);
    }

    @Override
    public void measure(BlockBounds bounds, int count, float[] point) {
        for (int block = 0; block < count; block += LANES) {
            FloatVector sum = FloatVector.broadcast(FLOATS, 0f);
            IntVector above = IntVector.broadcast(INTS, 0);
            IntVector below = IntVector.broadcast(INTS, 0);
            for (int k = 0; k < bounds.lows.length; k++) {
                IntVector overLow = FloatVector.broadcast(FLOATS, point[k])
                        .sub(fromArray(FLOATS, bounds.lows[k], block))
                        .reinterpretAsInts();
                IntVector underHigh =
                        fromArray(FLOATS, bounds.highs[k], block).sub(point[k]).reinterpretAsInts();
                FloatVector gap = overLow.min(0).or(underHigh.min(0)).reinterpretAsFloats();
                sum = gap.mul(gap).add(sum);
                above = overLow.or(above);
                below = underHigh.or(below);
            }
            FloatVector.broadcast(FLOATS, 0f).add(sum).intoArray(bounds.distances, block);
            IntVector.broadcast(INTS, 0).or(above).intoArray(bounds.aboveInOne, block);
            IntVector.broadcast(INTS, 0).or(below).intoArray(bounds.belowInOne, block);
        }
    }
}
