package org.cqmohho.internal.algorithm.single;

import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Polynomials;

/**
 * Nearly normal numbers, eight from one hash: each byte picks one of 256 equally likely values. A well's size changes
 * with every generation, so the grid does not show in its samples.
 */
final class NormalDraws {
    private static final int VALUES = 256;
    private static final double[] QUANTILES = quantiles();

    private final RandomStream random;
    private final int variables;
    private final int stride;

    NormalDraws(Box box, RandomStream random) {
        this.random = random;
        variables = box.variables();
        stride = box.stride();
    }

    /** Fills the first rows but for their padding, and gives the squared length of each, which is never 0. */
    void fill(double[] draws, int rows, double[] squares) {
        for (int row = 0; row < rows; row++) {
            int at = row * stride;
            int end = at + variables;
            double sum = 0;
            for (; at + Long.BYTES <= end; at += Long.BYTES) {
                long bits = random.nextLong();
                sum += putFour(draws, at, (int) bits)
                        + putFour(draws, at + Integer.BYTES, (int) (bits >>> Integer.SIZE));
            }
            for (long bits = random.nextLong(); at < end; at++, bits >>>= Byte.SIZE) {
                sum += put(draws, at, (int) bits);
            }
            squares[row] = sum;
        }
    }

    private static double putFour(double[] draws, int at, int bits) {
        return (put(draws, at, bits) + put(draws, at + 1, bits >>> Byte.SIZE))
                + (put(draws, at + 2, bits >>> (2 * Byte.SIZE)) + put(draws, at + 3, bits >>> (3 * Byte.SIZE)));
    }

    /** Returns the square. */
    private static double put(double[] draws, int at, int bits) {
        double draw = QUANTILES[bits & (VALUES - 1)];
        draws[at] = draw;
        return draw * draw;
    }

    /** The middles of equal slices of probability, by integrating dx = dp / density(x), scaled to a variance of 1. */
    private static double[] quantiles() {
        double[] values = new double[VALUES];
        double x = 0;
        double squares = 0;
        for (int slice = 0; slice < VALUES / 2; slice++) {
            double area = (slice == 0 ? 0.5 : 1) * Math.sqrt(2 * Math.PI) / VALUES;
            double halfway = x + area / 2 * Polynomials.exp(x * x / 2);
            x += area * Polynomials.exp(halfway * halfway / 2);
            values[slice] = x;
            squares += x * x;
        }
        for (int slice = 0; slice < VALUES / 2; slice++) {
            values[slice] /= Math.sqrt(2 * squares / VALUES);
            values[VALUES / 2 + slice] = -values[slice];
        }
        return values;
    }
}
