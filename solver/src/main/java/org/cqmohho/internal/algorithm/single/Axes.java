package org.cqmohho.internal.algorithm.single;

import java.util.Arrays;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Twins;
import org.cqmohho.internal.simd.WellKernels;

/**
 * The shape of a well: the matrix that turns a round draw into a step. It begins as one scale for each variable, and
 * may become a full matrix. That is updated by multiplication, as in Beyer and Sendhoff (2017), Simplify your
 * covariance matrix adaptation evolution strategy, so it is never decomposed.
 */
final class Axes {
    /** With more variables a full matrix learns too slowly to repay its time and memory. */
    static final int MOST_FULL = 256;

    /** No generation shrinks an axis by more. */
    private static final double LEAST_KEPT = 0.5;

    private final Twins<WellKernels> kernels;
    private final int variables;
    private final int stride;
    private final double[] scales;
    private final double[] matrix;
    private final double[] ones;
    private final double[] squares;
    private final double[] kept;
    private boolean full;

    Axes(Box box, Twins<WellKernels> kernels) {
        this.kernels = kernels;
        variables = box.variables();
        stride = box.stride();
        scales = new double[stride];
        matrix = new double[variables <= MOST_FULL ? stride * stride : 0];
        ones = new double[stride];
        Arrays.fill(ones, 1);
        squares = new double[stride];
        kept = new double[stride];
    }

    void reset(double[] scales) {
        System.arraycopy(scales, 0, this.scales, 0, stride);
        full = false;
    }

    boolean isFull() {
        return full;
    }

    /** From now on learns how the variables depend on each other, if they are not too many. */
    void becomeFull() {
        if (!full && matrix.length > 0) {
            full = true;
            Arrays.fill(matrix, 0);
            for (int variable = 0; variable < variables; variable++) {
                matrix[variable * stride + variable] = scales[variable];
            }
        }
    }

    void apply(double[] draws, int rows, double[] steps) {
        if (full) {
            kernels.get().transform(draws, rows, matrix, steps);
        } else {
            kernels.get().stretch(draws, rows, scales, steps);
        }
    }

    /**
     * Multiplies the matrix by {@code 1 + sum of weight * (draw * draw' - 1)}, where the weights add up to {@code
     * total}. Each axis's own length learns {@code 1 + haste} times as fast, as there are far fewer lengths than angles.
     */
    void learn(double[] draws, double[] steps, double[] weights, int rows, double total, double haste) {
        WellKernels twin = kernels.get();
        twin.sumSquares(draws, weights, rows, squares);
        double base = full ? 1 - total : 1;
        double gain = full ? haste : 1;
        for (int axis = 0; axis < variables; axis++) {
            double factor = base + gain * (squares[axis] - total);
            kept[axis] = factor < LEAST_KEPT ? LEAST_KEPT : factor;
        }
        if (full) {
            twin.reshape(matrix, kept, draws, steps, weights, rows);
        } else {
            twin.stretch(scales, 1, kept, scales);
        }
    }

    /** The variance of each variable's steps. Valid until the next call of any method. */
    double[] variances() {
        kernels.get().sumSquares(full ? matrix : scales, ones, full ? variables : 1, squares);
        return squares;
    }

    /** Multiplies the steps of one variable. */
    void scale(int variable, double factor) {
        scales[variable] *= factor;
        for (int axis = 0; full && axis < variables; axis++) {
            matrix[axis * stride + variable] *= factor;
        }
    }

    /** The numbers that {@link #save} writes at most. */
    int savedLength() {
        return 1 + Math.max(stride, matrix.length);
    }

    void save(double[] into, int at) {
        double[] entries = full ? matrix : scales;
        into[at] = full ? 1 : 0;
        System.arraycopy(entries, 0, into, at + 1, entries.length);
    }

    void load(double[] from, int at) {
        full = from[at] != 0;
        double[] entries = full ? matrix : scales;
        System.arraycopy(from, at + 1, entries, 0, entries.length);
    }
}
