package org.cqmohho.internal.simd;

import java.util.Arrays;
import org.cqmohho.internal.random.RandomStream;

/** The plain twin of {@link VectorMoveKernels}. */
final class ScalarMoveKernels implements MoveKernels {
    private final double[] x;
    private final Box box;
    private final int stride;
    private final int variables;

    ScalarMoveKernels(double[] x, Box box) {
        this.x = x;
        this.box = box;
        stride = box.stride();
        variables = box.variables();
    }

    @Override
    public void mean(int to, int first, int count) {
        for (int j = 0; j < variables; j++) {
            double sum = 0;
            for (int row = first; row < first + count; row++) {
                sum += get(row, j);
            }
            put(to, j, sum / count);
        }
    }

    @Override
    public void mix(int to, int one, int other, RandomStream coins) {
        long bits = 0;
        for (int j = 0; j < variables; j++) {
            bits = j % Long.SIZE == 0 ? coins.nextLong() : bits >>> 1;
            x[to * stride + j] = get(one + (other - one) * (int) (bits & 1), j);
        }
    }

    @Override
    public void scatter(int to, int one, int other, double weight, RandomStream coins) {
        long bits = 0;
        long signs = 0;
        for (int j = 0; j < variables; j++) {
            bits = j % Long.SIZE == 0 ? coins.nextLong() : bits >>> 1;
            signs = j % Long.SIZE == 0 ? coins.nextLong() : signs >>> 1;
            long step = Double.doubleToRawLongBits((get(one, j) - get(other, j)) * weight);
            put(to, j, get(one + (other - one) * (int) (bits & 1), j) + Double.longBitsToDouble(step ^ (signs << 63)));
        }
    }

    @Override
    public void sidestep(int to, int from, double weight, int head, int tail, RandomStream coins) {
        long bits = 0;
        for (int j = 0; j < variables; j++) {
            bits = j % Long.SIZE == 0 ? coins.nextLong() : bits >>> 1;
            long step = Double.doubleToRawLongBits((get(head, j) - get(tail, j)) * weight);
            putWithin(to, from, j, get(from, j) + Double.longBitsToDouble(step & -(bits & 1)));
        }
    }

    @Override
    public void surround(int to, int from, int second, int third, int fourth, double weight, int head, int tail) {
        for (int j = 0; j < variables; j++) {
            double sum = (get(from, j) + get(second, j)) + (get(third, j) + get(fourth, j));
            putWithin(to, from, j, sum * 0.25 + (get(head, j) - get(tail, j)) * weight);
        }
    }

    @Override
    public void blend(int to, int from, int toward, Draws shares) {
        int share = shares.take(stride);
        for (int j = 0; j < variables; j++) {
            put(to, j, get(from, j) + (get(toward, j) - get(from, j)) * shares.values[share + j]);
        }
    }

    @Override
    public void cross(int child, int sibling, int parent, int mate, Draws shares) {
        int share = shares.take(stride);
        for (int j = 0; j < variables; j++) {
            double shift = (get(mate, j) - get(parent, j)) * shares.values[share + j];
            put(child, j, get(parent, j) + shift);
            put(sibling, j, get(mate, j) - shift);
        }
    }

    @Override
    public void siege(int to, int prey, int hawk, double recoil, double energy, double jump, double reach) {
        for (int j = 0; j < variables; j++) {
            double gap = Math.abs(get(prey, j) * jump - get(hawk, j) * reach);
            put(to, j, get(prey, j) - get(hawk, j) * recoil - gap * energy);
        }
    }

    @Override
    public void perch(int to, int prey, int mean, double r3, double r4) {
        for (int j = 0; j < variables; j++) {
            put(to, j, get(prey, j) - get(mean, j) - (box.lower(j) + box.width(j) * r4) * r3);
        }
    }

    @Override
    public void dive(int to, int from, double scale, Draws shares, Draws steps) {
        int share = shares.take(stride);
        int step = steps.take(stride);
        for (int j = 0; j < variables; j++) {
            put(to, j, get(from, j) + shares.values[share + j] * scale * steps.values[step + j]);
        }
    }

    @Override
    public void observe(int to, int hawk, int prey, int mean, double width, Draws shares, Draws jumps) {
        int share = shares.take(stride);
        int jump = jumps.take(stride);
        for (int j = 0; j < variables; j++) {
            double center = get(hawk, j) + (get(prey, j) - get(hawk, j)) * shares.values[share + j];
            put(to, j, center + Math.abs(get(mean, j) - get(hawk, j)) * width * jumps.values[jump + j]);
        }
    }

    @Override
    public void encircle(int to, int leader, int wolf, double a, Draws uniform) {
        int first = uniform.take(2 * stride);
        for (int j = 0; j < variables; j++) {
            double stir = (uniform.values[first + j] * 2 - 1) * a;
            double gap = Math.abs(uniform.values[first + stride + j] * 2 * get(leader, j) - get(wolf, j));
            x[to * stride + j] += (get(leader, j) - stir * gap) * (1.0 / 3);
        }
    }

    @Override
    public void zero(int row) {
        Arrays.fill(x, row * stride, (row + 1) * stride, 0);
    }

    @Override
    public void clamp(int row) {
        for (int j = 0; j < variables; j++) {
            put(row, j, get(row, j));
        }
    }

    private double get(int row, int variable) {
        return x[row * stride + variable];
    }

    private void putWithin(int row, int from, int variable, double value) {
        double clamped = box.clamp(variable, value);
        x[row * stride + variable] = clamped == value ? value : (clamped + get(from, variable)) * 0.5;
    }

    private void put(int row, int variable, double value) {
        x[row * stride + variable] = box.clamp(variable, value);
    }
}
