package org.cqmohho.internal.simd;

/**
 * Weighted sums over rows, for objective functions. The rows start at {@code x[at]} and are as long as the weights,
 * which are padded with zeros to whole {@link Box#BLOCK}s. A weight of 0 leaves a variable out, and {@code d[j]} below
 * is a variable less its center.
 *
 * <p>Term j goes to partial sum {@code j % 8}, and the eight are added in one fixed order, so both twins give the same
 * bits at any width. Allocates nothing. Not thread-safe.
 */
public interface SumKernels {
    /** The most rows in one call. */
    int MOST_ROWS = 32;

    /** For each row, the sum of {@code weights[j] * |d[j]|}. */
    void absolute(double[] x, int at, int rows, double[] centers, double[] weights, double[] sums);

    /** For each row, the sum of {@code weights[j] * (d[j]^2 + 10 * (1 - cos(4 pi d[j])))}. */
    void rastrigin(double[] x, int at, int rows, double[] centers, double[] weights, double[] sums);
}
