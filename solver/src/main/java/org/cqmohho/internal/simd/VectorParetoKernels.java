package org.cqmohho.internal.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.cqmohho.internal.simd.Lanes.DOUBLES;
import static org.cqmohho.internal.simd.Lanes.LANES;
import static org.cqmohho.internal.simd.Lanes.LONGS;
import static org.cqmohho.internal.simd.ScalarParetoKernels.PLACE_BITS;
import static org.cqmohho.internal.simd.ScalarParetoKernels.VALUE_BITS;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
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
    private final long[] lanes = new long[LANES];

    private VectorParetoKernels() {
        Arrays.setAll(lanes, lane -> lane);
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
    public boolean anyCovers(ObjectiveColumns points, double[] f, int at) {
        double[] values = points.values;
        int stride = points.stride;
        int last = points.objectives - 1;
        DoubleVector first = broadcast(DOUBLES, f[at]);
        DoubleVector second = broadcast(DOUBLES, f[at + 1]);
        DoubleVector third = broadcast(DOUBLES, f[at + last]);
        for (int point = 0; point < points.size(); point += LANES) {
            VectorMask<Double> covers = fromArray(DOUBLES, values, point)
                    .compare(LE, first)
                    .and(fromArray(DOUBLES, values, stride + point).compare(LE, second))
                    .and(fromArray(DOUBLES, values, last * stride + point).compare(LE, third));
            if (covers.anyTrue() && (last <= 2 || anyLaneCovers(points, point, f, at, 1))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public int lastCovered(ObjectiveColumns points, double[] f, int at) {
        int block = lastCoveredVector(points, f, at);
        int point = block < 0 ? -1 : Math.min(block + LANES, points.size()) - 1;
        while (point >= 0 && !ScalarParetoKernels.isCovered(points, point, f, at)) {
            point--;
        }
        return point;
    }

    private static int lastCoveredVector(ObjectiveColumns points, double[] f, int at) {
        double[] values = points.values;
        int stride = points.stride;
        int last = points.objectives - 1;
        DoubleVector first = broadcast(DOUBLES, f[at]);
        DoubleVector second = broadcast(DOUBLES, f[at + 1]);
        DoubleVector third = broadcast(DOUBLES, f[at + last]);
        for (int point = (points.size() - 1) & -LANES; point >= 0; point -= LANES) {
            VectorMask<Double> covered = fromArray(DOUBLES, values, point)
                    .compare(GE, first)
                    .and(fromArray(DOUBLES, values, stride + point).compare(GE, second))
                    .and(fromArray(DOUBLES, values, last * stride + point).compare(GE, third));
            if (covered.anyTrue() && (last <= 2 || anyLaneCovers(points, point, f, at, -1))) {
                return point;
            }
        }
        return -1;
    }

    /** Whether one vector of points holds one that covers this one, or with a sign of -1, one that it covers. */
    private static boolean anyLaneCovers(ObjectiveColumns points, int point, double[] f, int at, double sign) {
        DoubleVector zero = broadcast(DOUBLES, 0.0);
        DoubleVector failed = broadcast(DOUBLES, 0.0);
        for (int k = 0; k < points.objectives; k++) {
            DoubleVector excess = fromArray(DOUBLES, points.values, k * points.stride + point)
                    .sub(f[at + k])
                    .mul(sign);
            failed = broadcast(DOUBLES, 1.0).blend(failed, excess.compare(LE, zero));
        }
        return zero.eq(failed).anyTrue();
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
    public int nearest(ObjectiveColumns points, double[] scales, double[] f, int at, double[] distances) {
        int size = points.size();
        DoubleVector ownFirst = broadcast(DOUBLES, f[at]);
        DoubleVector ownSecond = broadcast(DOUBLES, f[at + 1]);
        DoubleVector firstScale = broadcast(DOUBLES, scales[0]);
        DoubleVector secondScale = broadcast(DOUBLES, scales[1]);
        for (int point = 0; point < size; point += LANES) {
            DoubleVector first =
                    fromArray(DOUBLES, points.values, point).sub(ownFirst).mul(firstScale);
            DoubleVector second = fromArray(DOUBLES, points.values, points.stride + point)
                    .sub(ownSecond)
                    .mul(secondScale);
            first.mul(first).add(second.mul(second)).intoArray(distances, point);
        }
        for (int k = 2; k < points.objectives; k++) {
            addSquares(points.values, k * points.stride, size, f[at + k], scales[k], distances);
        }
        return leastAt(distances, size);
    }

    private static void addSquares(double[] values, int column, int size, double value, double scale, double[] sums) {
        for (int point = 0; point < size; point += LANES) {
            DoubleVector gap =
                    fromArray(DOUBLES, values, column + point).sub(value).mul(scale);
            fromArray(DOUBLES, sums, point).add(gap.mul(gap)).intoArray(sums, point);
        }
    }

    @Override
    public int leastAt(double[] values, int count) {
        LongVector least = LongVector.broadcast(LONGS, Long.MAX_VALUE);
        for (int index = 0; index < count; index += LANES) {
            LongVector places = LongVector.fromArray(LONGS, lanes, 0).add((long) index);
            least = fromArray(DOUBLES, values, index)
                    .reinterpretAsLongs()
                    .and(VALUE_BITS)
                    .or(places)
                    .min(least);
        }
        // Only AVX-512 compiles reduceLanes(MIN) on longs.
        LongVector.broadcast(LONGS, 0L).or(least).intoArray(spilled, 0);
        long key = spilled[0];
        for (int lane = 1; lane < LANES; lane++) {
            key = Math.min(key, spilled[lane]);
        }
        return (int) (key & PLACE_BITS);
    }
}
