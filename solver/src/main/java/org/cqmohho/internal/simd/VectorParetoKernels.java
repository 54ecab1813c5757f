package org.cqmohho.internal.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MIN;
import static org.cqmohho.internal.simd.Lanes.DOUBLES;
import static org.cqmohho.internal.simd.Lanes.INTS;
import static org.cqmohho.internal.simd.Lanes.LANES;
import static org.cqmohho.internal.simd.Lanes.LONGS;
import static org.cqmohho.internal.simd.PointBlocks.SLOTS;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;

/**
 * The vector twin of {@link ScalarParetoKernels}.
 *
 * <p>JDK 17 allocates a vector that crosses a call, a mask that crosses an iteration, and at times a vector that
 * crosses an iteration and is then the receiver of an operation. So such vectors are only arguments here. Three
 * objectives are written out, to spare most problems an inner loop.
 */
final class VectorParetoKernels implements ParetoKernels {
    /** Up to this many values, counting them all is quicker than a binary search, whose steps wait for each other. */
    private static final int FEW = 16 * LANES;

    private final long[] spilled = new long[LANES];
    private final int[] slots = new int[SLOTS];

    private VectorParetoKernels() {
        Arrays.setAll(slots, slot -> slot);
    }

    /** Returns the interface, so that verifying the caller does not load this class. */
    static ParetoKernels create() {
        return new VectorParetoKernels();
    }

    @Override
    public int countBelow(double[] values, int count, double x) {
        int from = 0;
        int length = count;
        while (length > FEW) {
            int half = (length >>> 1) & -LANES;
            from += half & (int) (ScalarParetoKernels.bitsOfGap(values[from + half - 1], x) >> 63);
            length -= half;
        }
        LongVector below = LongVector.broadcast(LONGS, 0L);
        for (int index = from; index < from + length; index += LANES) {
            below = fromArray(DOUBLES, values, index)
                    .sub(x)
                    .reinterpretAsLongs()
                    .lanewise(LSHR, 63)
                    .add(below);
        }
        return from + (int) LongVector.broadcast(LONGS, 0L).add(below).reduceLanes(ADD);
    }

    @Override
    public double deepestCovering(ObjectiveColumns points, double[] ranks, double[] f, int at) {
        double[] values = points.values;
        int stride = points.stride;
        int last = points.objectives - 1;
        DoubleVector first = broadcast(DOUBLES, f[at]);
        DoubleVector second = broadcast(DOUBLES, f[at + 1]);
        DoubleVector third = broadcast(DOUBLES, f[at + last]);
        DoubleVector none = broadcast(DOUBLES, -1.0);
        DoubleVector deepest = none;
        for (int point = 0; point < points.size(); point += LANES) {
            VectorMask<Double> covers = fromArray(DOUBLES, values, point)
                    .compare(LE, first)
                    .and(fromArray(DOUBLES, values, stride + point).compare(LE, second))
                    .and(fromArray(DOUBLES, values, last * stride + point).compare(LE, third));
            DoubleVector rank = none.blend(fromArray(DOUBLES, ranks, point), covers);
            for (int k = 2; k < last; k++) {
                rank = none.blend(
                        rank, fromArray(DOUBLES, values, k * stride + point).compare(LE, f[at + k]));
            }
            DoubleVector found = broadcast(DOUBLES, 0.0).add(rank);
            deepest = found.blend(deepest, found.lt(deepest));
        }
        // Ranks are not negative, so their bits order as they do, with -1 below all.
        broadcast(DOUBLES, 0.0).add(deepest).reinterpretAsLongs().intoArray(spilled, 0);
        long bits = spilled[0];
        for (int lane = 1; lane < LANES; lane++) {
            bits = Math.max(bits, spilled[lane]);
        }
        return Double.longBitsToDouble(bits);
    }

    @Override
    public int leastAt(int[] values, int count) {
        int place = 0;
        for (int first = 0; first < count; first += SLOTS) {
            int found = first + leastInBlock(values, first, Math.min(SLOTS, count - first));
            place = first == 0 || values[found] < values[place] ? found : place;
        }
        return place;
    }

    private int leastInBlock(int[] values, int first, int count) {
        IntVector least = IntVector.broadcast(INTS, Integer.MAX_VALUE);
        for (int slot = 0; slot < count; slot += INTS.length()) {
            least = IntVector.fromArray(INTS, values, first + slot)
                    .or(IntVector.fromArray(INTS, slots, slot))
                    .min(least);
        }
        return IntVector.broadcast(INTS, Integer.MAX_VALUE).min(least).reduceLanes(MIN) & (SLOTS - 1);
    }
}
