package org.cqmohho.internal.simd;

/**
 * The linear algebra of an evolution strategy whose samples are {@code mean ± size * axes * draw}.
 *
 * <p>Every array holds rows of one stride, padded with zeros. A matrix has a row for each of its axes. Sums run down
 * the rows and never across lanes, so both twins give the same bits. They keep no state and allocate nothing.
 */
public interface WellKernels {
    /** Rows are computed so many at a time, so arrays have room for a multiple of it. */
    int ROWS_AT_ONCE = 4;

    /** {@code steps[row] = scales * draws[row]}, variable by variable. */
    void stretch(double[] draws, int rows, double[] scales, double[] steps);

    /** {@code steps[row] = sum of draws[row][axis] * axes[axis]}. */
    void transform(double[] draws, int rows, double[] axes, double[] steps);

    /** {@code axes[axis] = kept[axis] * axes[axis] + sum of draws[row][axis] * weights[row] * steps[row]}. */
    void reshape(double[] axes, double[] kept, double[] draws, double[] steps, double[] weights, int rows);

    /** {@code sum = sum of weights[row] * values[row]}. */
    void sum(double[] values, double[] weights, int rows, double[] sum);

    /** {@code sum = sum of weights[row] * values[row]^2}, variable by variable. */
    void sumSquares(double[] values, double[] weights, int rows, double[] sum);

    /**
     * Writes {@code count} samples, from number {@code first}, into the first rows of {@code x}, each {@linkplain Fold
     * folded} into the bounds. Samples 2k and 2k + 1 lie at {@code mean ± size * steps[k]}.
     */
    void place(double[] mean, double size, double[] steps, int first, int count, double[] x);
}
