package org.cqmohho.internal.simd;

import static org.cqmohho.internal.simd.Box.BLOCK;

/** The plain twin of {@link VectorSumKernels}. Stateless, and it also takes a last row that has no padding. */
final class ScalarSumKernels implements SumKernels {
    @Override
    public void absolute(double[] x, int at, int rows, double[] centers, double[] weights, double[] sums) {
        for (int row = 0; row < rows; row++) {
            sums[row] = sum(false, x, at + row * weights.length, centers, weights);
        }
    }

    @Override
    public void rastrigin(double[] x, int at, int rows, double[] centers, double[] weights, double[] sums) {
        for (int row = 0; row < rows; row++) {
            sums[row] = sum(true, x, at + row * weights.length, centers, weights);
        }
    }

    private static double sum(boolean wavy, double[] x, int at, double[] centers, double[] weights) {
        int length = Math.min(weights.length, x.length - at);
        double total = 0;
        for (int lane = 0; lane < BLOCK; lane += 2) {
            double even = 0;
            double odd = 0;
            int j = lane;
            for (; j + 1 < length; j += BLOCK) {
                even += weights[j] * term(wavy, x[at + j] - centers[j]);
                odd += weights[j + 1] * term(wavy, x[at + j + 1] - centers[j + 1]);
            }
            if (j < length) {
                even += weights[j] * term(wavy, x[at + j] - centers[j]);
            }
            total += even + odd;
        }
        return total;
    }

    private static double term(boolean wavy, double gap) {
        return wavy ? gap * gap - (Polynomials.cosineOfTurns(gap * 2) - 1) * 10 : Math.abs(gap);
    }
}
