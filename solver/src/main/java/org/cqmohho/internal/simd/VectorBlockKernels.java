package org.cqmohho.internal.simd;

import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.MIN;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.cqmohho.internal.simd.Lanes.FLOATS;
import static org.cqmohho.internal.simd.Lanes.INTS;
import static org.cqmohho.internal.simd.PointBlocks.NARROW;
import static org.cqmohho.internal.simd.PointBlocks.SLOTS;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * The vector twin of {@link ScalarBlockKernels}. A scan takes three coordinates in a pass, since entering a loop over so
 * few costs more than its steps. More would be too many for C2, as {@link VectorNoiseKernels} tells. For the same reason
 * the long passes must stay above the 325 bytes of code up to which C2 inlines.
 */
final class VectorBlockKernels implements BlockKernels {
    private static final int LANES = FLOATS.length();

    /** Each slot's number, or {@link #NONE} while it is left out. */
    private final int[] slots = new int[SLOTS];

    // By slot, over the coordinates so far: the sum of the squared gaps, the OR of their bits, and their greatest bits.
    // The first half of each is what no coordinate gives.
    private final float[] sums = new float[2 * SLOTS];
    private final int[] signs = new int[2 * SLOTS];
    private final int[] greatest = new int[2 * SLOTS];

    private VectorBlockKernels() {
        Arrays.setAll(slots, slot -> slot);
    }

    static BlockKernels create() {
        return new VectorBlockKernels();
    }

    @Override
    public int scan(PointBlocks blocks, int block, float[] point, int covering, int covered) {
        int start = blocks.start(block);
        int size = blocks.sizes[block];
        if (blocks.width == NARROW) {
            return scanThree(blocks.values, start, size, point, covering, covered);
        }
        int last = blocks.width - 2;
        for (int k = 0; k < last; k += NARROW) {
            addThree(blocks.values, start + k * SLOTS, size, point, k, k == 0 ? 0 : SLOTS);
        }
        return finishWithTwo(blocks.values, start + last * SLOTS, size, point, last, covering, covered);
    }

    @Override
    public int nearest(PointBlocks blocks, int block, float[] point, int except) {
        if (except < 0) {
            return scan(blocks, block, point, IGNORED, IGNORED);
        }
        slots[except] = NONE;
        int key = scan(blocks, block, point, IGNORED, IGNORED);
        slots[except] = except;
        return key;
    }

    private int scanThree(float[] values, int start, int size, float[] point, int covering, int covered) {
        FloatVector ownFirst = FloatVector.broadcast(FLOATS, point[0]);
        FloatVector ownSecond = FloatVector.broadcast(FLOATS, point[1]);
        FloatVector ownThird = FloatVector.broadcast(FLOATS, point[2]);
        IntVector ifCovering = IntVector.broadcast(INTS, covering);
        IntVector ifCovered = IntVector.broadcast(INTS, covered);
        IntVector distanceBits = IntVector.broadcast(INTS, DISTANCE_BITS);
        IntVector ones = IntVector.broadcast(INTS, -1);
        IntVector none = IntVector.broadcast(INTS, NONE);
        IntVector least = none;
        for (int slot = 0; slot < size; slot += LANES) {
            FloatVector first = fromArray(FLOATS, values, start + slot).sub(ownFirst);
            FloatVector second = fromArray(FLOATS, values, start + slot + SLOTS).sub(ownSecond);
            FloatVector third =
                    fromArray(FLOATS, values, start + slot + 2 * SLOTS).sub(ownThird);
            IntVector firstBits = first.reinterpretAsInts();
            IntVector secondBits = second.reinterpretAsInts();
            IntVector thirdBits = third.reinterpretAsInts();
            FloatVector sum = first.mul(first).add(second.mul(second)).add(third.mul(third));
            IntVector covers =
                    firstBits.max(secondBits).max(thirdBits).add(ones).and(ifCovering);
            IntVector isCovered =
                    firstBits.or(secondBits).or(thirdBits).lanewise(XOR, ones).and(ifCovered);
            IntVector key = sum.reinterpretAsInts().and(distanceBits).or(IntVector.fromArray(INTS, slots, slot));
            least = key.or(covers.or(isCovered)).min(least);
        }
        return none.min(least).reduceLanes(MIN);
    }

    private void addThree(float[] values, int start, int size, float[] point, int k, int from) {
        FloatVector ownFirst = FloatVector.broadcast(FLOATS, point[k]);
        FloatVector ownSecond = FloatVector.broadcast(FLOATS, point[k + 1]);
        FloatVector ownThird = FloatVector.broadcast(FLOATS, point[k + 2]);
        for (int slot = 0; slot < size; slot += LANES) {
            FloatVector first = fromArray(FLOATS, values, start + slot).sub(ownFirst);
            FloatVector second = fromArray(FLOATS, values, start + slot + SLOTS).sub(ownSecond);
            FloatVector third =
                    fromArray(FLOATS, values, start + slot + 2 * SLOTS).sub(ownThird);
            IntVector firstBits = first.reinterpretAsInts();
            IntVector secondBits = second.reinterpretAsInts();
            IntVector thirdBits = third.reinterpretAsInts();
            FloatVector firstSquare = first.mul(first);
            FloatVector secondSquare = second.mul(second);
            FloatVector thirdSquare = third.mul(third);
            IntVector any = firstBits.or(secondBits).or(thirdBits);
            IntVector most = firstBits.max(secondBits).max(thirdBits);
            FloatVector sum = fromArray(FLOATS, sums, from + slot);
            IntVector anyBefore = IntVector.fromArray(INTS, signs, from + slot);
            IntVector mostBefore = IntVector.fromArray(INTS, greatest, from + slot);
            sum = sum.add(firstSquare).add(secondSquare);
            sum.add(thirdSquare).intoArray(sums, SLOTS + slot);
            anyBefore.or(any).intoArray(signs, SLOTS + slot);
            mostBefore.max(most).intoArray(greatest, SLOTS + slot);
        }
    }

    private int finishWithTwo(float[] values, int start, int size, float[] point, int k, int covering, int covered) {
        FloatVector ownFirst = FloatVector.broadcast(FLOATS, point[k]);
        FloatVector ownSecond = FloatVector.broadcast(FLOATS, point[k + 1]);
        IntVector ifCovering = IntVector.broadcast(INTS, covering);
        IntVector ifCovered = IntVector.broadcast(INTS, covered);
        IntVector distanceBits = IntVector.broadcast(INTS, DISTANCE_BITS);
        IntVector ones = IntVector.broadcast(INTS, -1);
        IntVector none = IntVector.broadcast(INTS, NONE);
        IntVector least = none;
        for (int slot = 0; slot < size; slot += LANES) {
            FloatVector first = fromArray(FLOATS, values, start + slot).sub(ownFirst);
            FloatVector second = fromArray(FLOATS, values, start + slot + SLOTS).sub(ownSecond);
            IntVector firstBits = first.reinterpretAsInts();
            IntVector secondBits = second.reinterpretAsInts();
            FloatVector sum =
                    fromArray(FLOATS, sums, SLOTS + slot).add(first.mul(first)).add(second.mul(second));
            IntVector any =
                    IntVector.fromArray(INTS, signs, SLOTS + slot).or(firstBits).or(secondBits);
            IntVector most = IntVector.fromArray(INTS, greatest, SLOTS + slot)
                    .max(firstBits)
                    .max(secondBits);
            IntVector comparable =
                    most.add(ones).and(ifCovering).or(any.lanewise(XOR, ones).and(ifCovered));
            IntVector key = sum.reinterpretAsInts().and(distanceBits).or(IntVector.fromArray(INTS, slots, slot));
            least = key.or(comparable).min(least);
        }
        return none.min(least).reduceLanes(MIN);
    }

    @Override
    public int closestRay(PointBlocks weights, int block, float[] point, int[] bars, int improved) {
        float[] values = weights.values;
        int start = weights.start(block);
        FloatVector ownFirst = FloatVector.broadcast(FLOATS, point[0]);
        FloatVector ownSecond = FloatVector.broadcast(FLOATS, point[1]);
        FloatVector ownThird = FloatVector.broadcast(FLOATS, point[2]);
        IntVector none = IntVector.broadcast(INTS, NONE);
        IntVector least = none;
        for (int k = weights.width - NARROW; k > 0; k -= NARROW) {
            keepGreatestOfThree(
                    values, start + k * SLOTS, weights.sizes[block], point, k, k == weights.width - NARROW ? 0 : SLOTS);
        }
        int from = weights.width == NARROW ? 0 : SLOTS;
        for (int slot = 0; slot < weights.sizes[block]; slot += LANES) {
            IntVector product = IntVector.fromArray(INTS, greatest, from + slot)
                    .max(fromArray(FLOATS, values, start + slot).mul(ownFirst).reinterpretAsInts())
                    .max(fromArray(FLOATS, values, start + slot + SLOTS)
                            .mul(ownSecond)
                            .reinterpretAsInts())
                    .max(fromArray(FLOATS, values, start + slot + 2 * SLOTS)
                            .mul(ownThird)
                            .reinterpretAsInts());
            IntVector sign = product.sub(IntVector.fromArray(INTS, bars, block * SLOTS + slot))
                    .and(improved);
            least = product.and(DISTANCE_BITS)
                    .or(IntVector.fromArray(INTS, slots, slot))
                    .or(sign)
                    .min(least);
        }
        return none.min(least).reduceLanes(MIN);
    }

    /** Passes may overlap, since a coordinate that is seen twice changes no maximum. */
    private void keepGreatestOfThree(float[] values, int start, int size, float[] point, int k, int from) {
        for (int slot = 0; slot < size; slot += LANES) {
            IntVector.fromArray(INTS, greatest, from + slot)
                    .max(fromArray(FLOATS, values, start + slot).mul(point[k]).reinterpretAsInts())
                    .max(fromArray(FLOATS, values, start + slot + SLOTS)
                            .mul(point[k + 1])
                            .reinterpretAsInts())
                    .max(fromArray(FLOATS, values, start + slot + 2 * SLOTS)
                            .mul(point[k + 2])
                            .reinterpretAsInts())
                    .intoArray(greatest, SLOTS + slot);
        }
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
