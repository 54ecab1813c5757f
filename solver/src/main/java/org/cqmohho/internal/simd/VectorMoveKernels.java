package org.cqmohho.internal.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.cqmohho.internal.simd.Lanes.DOUBLES;
import static org.cqmohho.internal.simd.Lanes.LANES;
import static org.cqmohho.internal.simd.Lanes.LONGS;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.cqmohho.internal.random.RandomStream;

/**
 * The vector twin of {@link ScalarMoveKernels}. No vector crosses a call, as one not inlined would be
 * allocated. So the hottest moves write out their own clamping, and the others leave it to a second pass.
 */
final class VectorMoveKernels implements MoveKernels {
    private final double[] x;
    private final double[] lower;
    private final double[] upper;
    private final int stride;
    private final long[] singleBits = new long[Long.SIZE];

    private VectorMoveKernels(double[] x, Box box) {
        this.x = x;
        lower = box.lower;
        upper = box.upper;
        stride = box.stride();
        Arrays.setAll(singleBits, bit -> 1L << bit);
    }

    static MoveKernels create(double[] x, Box box) {
        return new VectorMoveKernels(x, box);
    }

    @Override
    public void mean(int to, int first, int count) {
        for (int j = 0; j < stride; j += LANES) {
            DoubleVector sum = broadcast(DOUBLES, 0.0);
            for (int row = first; row < first + count; row++) {
                sum = fromArray(DOUBLES, x, row * stride + j).add(sum);
            }
            broadcast(DOUBLES, 0.0).add(sum).div((double) count).intoArray(x, to * stride + j);
        }
        clamp(to);
    }

    @Override
    public void mix(int to, int one, int other, RandomStream coins) {
        for (int j = 0; j < stride; j += Long.SIZE) {
            mix(
                    to * stride + j,
                    one * stride + j,
                    other * stride + j,
                    Math.min(Long.SIZE, stride - j),
                    coins.nextLong());
        }
    }

    private void mix(int to, int one, int other, int length, long coins) {
        for (int j = 0; j < length; j += LANES) {
            LongVector heads = LongVector.fromArray(LONGS, singleBits, j).and(coins);
            LongVector kept = fromArray(DOUBLES, x, one + j).reinterpretAsLongs();
            LongVector taken = fromArray(DOUBLES, x, other + j).reinterpretAsLongs();
            taken.blend(kept, heads.eq(0L)).reinterpretAsDoubles().intoArray(x, to + j);
        }
    }

    @Override
    public void scatter(int to, int one, int other, double weight, RandomStream coins) {
        for (int first = 0; first < stride; first += Long.SIZE) {
            scatter(to, one, other, weight, first, coins.nextLong(), coins.nextLong());
        }
    }

    private void scatter(int to, int one, int other, double weight, int first, long coins, long signs) {
        int end = Math.min(stride, first + Long.SIZE);
        for (int j = first; j < end; j += LANES) {
            LongVector bits = LongVector.fromArray(LONGS, singleBits, j - first);
            DoubleVector kept = fromArray(DOUBLES, x, one * stride + j);
            DoubleVector taken = fromArray(DOUBLES, x, other * stride + j);
            LongVector start = taken.reinterpretAsLongs()
                    .blend(kept.reinterpretAsLongs(), bits.and(coins).eq(0L));
            LongVector step = kept.sub(taken).mul(weight).reinterpretAsLongs();
            step = step.lanewise(XOR, Long.MIN_VALUE)
                    .blend(step, bits.and(signs).eq(0L));
            DoubleVector value = start.reinterpretAsDoubles().add(step.reinterpretAsDoubles());
            DoubleVector low = fromArray(DOUBLES, lower, j);
            DoubleVector high = fromArray(DOUBLES, upper, j);
            value.blend(low, value.lt(low)).blend(high, high.lt(value)).intoArray(x, to * stride + j);
        }
    }

    @Override
    public void sidestep(int to, int from, double weight, int head, int tail, RandomStream coins) {
        for (int first = 0; first < stride; first += Long.SIZE) {
            sidestep(to, from, weight, head, tail, first, coins.nextLong());
        }
    }

    private void sidestep(int to, int from, double weight, int head, int tail, int first, long coins) {
        int end = Math.min(stride, first + Long.SIZE);
        for (int j = first; j < end; j += LANES) {
            LongVector heads =
                    LongVector.fromArray(LONGS, singleBits, j - first).and(coins);
            DoubleVector gap = fromArray(DOUBLES, x, head * stride + j).sub(fromArray(DOUBLES, x, tail * stride + j));
            LongVector step = gap.mul(weight).reinterpretAsLongs().blend(0L, heads.eq(0L));
            DoubleVector start = fromArray(DOUBLES, x, from * stride + j);
            DoubleVector value = start.add(step.reinterpretAsDoubles());
            DoubleVector low = fromArray(DOUBLES, lower, j);
            DoubleVector high = fromArray(DOUBLES, upper, j);
            DoubleVector raised = value.blend(low.add(start).mul(0.5), value.lt(low));
            raised.blend(high.add(start).mul(0.5), high.lt(value)).intoArray(x, to * stride + j);
        }
    }

    @Override
    public void surround(int to, int from, int second, int third, int fourth, double weight, int head, int tail) {
        for (int j = 0; j < stride; j += LANES) {
            DoubleVector start = fromArray(DOUBLES, x, from * stride + j);
            DoubleVector pair = start.add(fromArray(DOUBLES, x, second * stride + j));
            DoubleVector rest =
                    fromArray(DOUBLES, x, third * stride + j).add(fromArray(DOUBLES, x, fourth * stride + j));
            DoubleVector gap = fromArray(DOUBLES, x, head * stride + j).sub(fromArray(DOUBLES, x, tail * stride + j));
            DoubleVector value = pair.add(rest).mul(0.25).add(gap.mul(weight));
            DoubleVector low = fromArray(DOUBLES, lower, j);
            DoubleVector high = fromArray(DOUBLES, upper, j);
            DoubleVector raised = value.blend(low.add(start).mul(0.5), value.lt(low));
            raised.blend(high.add(start).mul(0.5), high.lt(value)).intoArray(x, to * stride + j);
        }
    }

    @Override
    public void blend(int to, int from, int toward, Draws shares) {
        int share = shares.take(stride);
        for (int j = 0; j < stride; j += LANES) {
            DoubleVector start = fromArray(DOUBLES, x, from * stride + j);
            DoubleVector gap = fromArray(DOUBLES, x, toward * stride + j).sub(start);
            start.add(gap.mul(fromArray(DOUBLES, shares.values, share + j))).intoArray(x, to * stride + j);
        }
        clamp(to);
    }

    @Override
    public void cross(int child, int sibling, int parent, int mate, Draws shares) {
        int share = shares.take(stride);
        for (int j = 0; j < stride; j += LANES) {
            DoubleVector one = fromArray(DOUBLES, x, parent * stride + j);
            DoubleVector other = fromArray(DOUBLES, x, mate * stride + j);
            DoubleVector shift = other.sub(one).mul(fromArray(DOUBLES, shares.values, share + j));
            DoubleVector low = fromArray(DOUBLES, lower, j);
            DoubleVector high = fromArray(DOUBLES, upper, j);
            one = one.add(shift);
            other = other.sub(shift);
            one.blend(low, one.lt(low)).blend(high, high.lt(one)).intoArray(x, child * stride + j);
            other.blend(low, other.lt(low)).blend(high, high.lt(other)).intoArray(x, sibling * stride + j);
        }
    }

    @Override
    public void siege(int to, int prey, int hawk, double recoil, double energy, double jump, double reach) {
        for (int j = 0; j < stride; j += LANES) {
            DoubleVector target = fromArray(DOUBLES, x, prey * stride + j);
            DoubleVector hunter = fromArray(DOUBLES, x, hawk * stride + j);
            DoubleVector gap = target.mul(jump).sub(hunter.mul(reach)).abs();
            target.sub(hunter.mul(recoil)).sub(gap.mul(energy)).intoArray(x, to * stride + j);
        }
        clamp(to);
    }

    @Override
    public void perch(int to, int prey, int mean, double r3, double r4) {
        for (int j = 0; j < stride; j += LANES) {
            DoubleVector low = fromArray(DOUBLES, lower, j);
            DoubleVector place = low.add(fromArray(DOUBLES, upper, j).sub(low).mul(r4));
            DoubleVector gap = fromArray(DOUBLES, x, prey * stride + j).sub(fromArray(DOUBLES, x, mean * stride + j));
            gap.sub(place.mul(r3)).intoArray(x, to * stride + j);
        }
        clamp(to);
    }

    @Override
    public void dive(int to, int from, double scale, Draws shares, Draws steps) {
        int share = shares.take(stride);
        int step = steps.take(stride);
        for (int j = 0; j < stride; j += LANES) {
            DoubleVector flight = fromArray(DOUBLES, shares.values, share + j)
                    .mul(scale)
                    .mul(fromArray(DOUBLES, steps.values, step + j));
            fromArray(DOUBLES, x, from * stride + j).add(flight).intoArray(x, to * stride + j);
        }
        clamp(to);
    }

    @Override
    public void observe(int to, int hawk, int prey, int mean, double width, Draws shares, Draws jumps) {
        int share = shares.take(stride);
        int jump = jumps.take(stride);
        for (int j = 0; j < stride; j += LANES) {
            DoubleVector hunter = fromArray(DOUBLES, x, hawk * stride + j);
            DoubleVector toPrey = fromArray(DOUBLES, x, prey * stride + j).sub(hunter);
            DoubleVector center = hunter.add(toPrey.mul(fromArray(DOUBLES, shares.values, share + j)));
            DoubleVector well =
                    fromArray(DOUBLES, x, mean * stride + j).sub(hunter).abs().mul(width);
            center.add(well.mul(fromArray(DOUBLES, jumps.values, jump + j))).intoArray(x, to * stride + j);
        }
        clamp(to);
    }

    @Override
    public void encircle(int to, int leader, int wolf, double a, Draws uniform) {
        int first = uniform.take(2 * stride);
        for (int j = 0; j < stride; j += LANES) {
            DoubleVector lead = fromArray(DOUBLES, x, leader * stride + j);
            DoubleVector stir = fromArray(DOUBLES, uniform.values, first + j)
                    .mul(2.0)
                    .sub(1.0)
                    .mul(a);
            DoubleVector aim = fromArray(DOUBLES, uniform.values, first + stride + j)
                    .mul(2.0)
                    .mul(lead);
            DoubleVector gap = aim.sub(fromArray(DOUBLES, x, wolf * stride + j)).abs();
            DoubleVector third = lead.sub(stir.mul(gap)).mul(1.0 / 3);
            fromArray(DOUBLES, x, to * stride + j).add(third).intoArray(x, to * stride + j);
        }
    }

    @Override
    public void zero(int row) {
        Arrays.fill(x, row * stride, (row + 1) * stride, 0);
    }

    @Override
    public void clamp(int row) {
        for (int j = 0; j < stride; j += LANES) {
            DoubleVector value = fromArray(DOUBLES, x, row * stride + j);
            DoubleVector low = fromArray(DOUBLES, lower, j);
            DoubleVector high = fromArray(DOUBLES, upper, j);
            DoubleVector raised = low.blend(value, value.compare(GE, low));
            raised.blend(high, high.lt(raised)).intoArray(x, row * stride + j);
        }
    }
}
