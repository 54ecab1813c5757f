package org.cqmohho.internal.algorithm.mixed;

import java.util.Arrays;

/**
 * Factors a small positive definite matrix as UᵀU, and inverts it. Every inner loop adds a multiple of one row to
 * another, which the JVM vectorises without changing a bit. Allocates only when constructed.
 */
final class Cholesky {
    private final double[][] factor;

    /** The inverse of Uᵀ, which is lower triangular. */
    private final double[][] inverseFactor;

    private int size;

    Cholesky(int capacity) {
        factor = new double[capacity][capacity];
        inverseFactor = new double[capacity][capacity];
    }

    /** Factors a symmetric matrix with {@code ridge} added to its diagonal, unless rounding has left it indefinite. */
    boolean factor(double[][] matrix, int size, double ridge) {
        this.size = size;
        for (int row = 0; row < size; row++) {
            double[] own = factor[row];
            System.arraycopy(matrix[row], row, own, row, size - row);
            own[row] += ridge;
            for (int above = 0; above < row; above++) {
                addMultiple(own, -factor[above][row], factor[above], row, size);
            }
            if (!(own[row] > 0)) {
                return false;
            }
            scale(own, 1 / Math.sqrt(own[row]), row, size);
        }
        return true;
    }

    /** Writes the inverse's entries on and below the diagonal. */
    void invert(double[][] inverse) {
        for (int row = 0; row < size; row++) {
            double[] own = inverseFactor[row];
            Arrays.fill(own, 0, row, 0);
            own[row] = 1;
            for (int above = 0; above < row; above++) {
                addMultiple(own, -factor[above][row], inverseFactor[above], 0, above + 1);
            }
            scale(own, 1 / factor[row][row], 0, row + 1);
        }
        for (int row = 0; row < size; row++) {
            Arrays.fill(inverse[row], 0, row + 1, 0);
            for (int below = row; below < size; below++) {
                addMultiple(inverse[row], inverseFactor[below][row], inverseFactor[below], 0, row + 1);
            }
        }
    }

    /** Replaces a vector by the inverse times it. */
    void solve(double[] vector) {
        whiten(vector);
        for (int row = size - 1; row >= 0; row--) {
            vector[row] = (vector[row] - dot(factor[row], vector, row + 1, size)) / factor[row][row];
        }
    }

    /** Replaces a vector by the inverse of Uᵀ times it. Four rows go in one pass, since the rows are short. */
    void whiten(double[] vector) {
        int row = 0;
        for (; row + 4 <= size; row += 4) {
            double[] first = factor[row];
            double[] second = factor[row + 1];
            double[] third = factor[row + 2];
            double[] fourth = factor[row + 3];
            double a = vector[row] / first[row];
            double b = (vector[row + 1] - a * first[row + 1]) / second[row + 1];
            double c = (vector[row + 2] - a * first[row + 2] - b * second[row + 2]) / third[row + 2];
            double d =
                    (vector[row + 3] - a * first[row + 3] - b * second[row + 3] - c * third[row + 3]) / fourth[row + 3];
            vector[row] = a;
            vector[row + 1] = b;
            vector[row + 2] = c;
            vector[row + 3] = d;
            for (int at = row + 4; at < size; at++) {
                vector[at] -= a * first[at] + b * second[at] + c * third[at] + d * fourth[at];
            }
        }
        for (; row < size; row++) {
            vector[row] /= factor[row][row];
            addMultiple(vector, -vector[row], factor[row], row + 1, size);
        }
    }

    /** Adds a last row and column to the matrix, given as {@link #whiten} left it, unless that is indefinite. */
    boolean extend(double[] whitened, double diagonal) {
        double rest = diagonal - dot(whitened, whitened, 0, size);
        if (!(rest > 0)) {
            return false;
        }
        for (int row = 0; row < size; row++) {
            factor[row][size] = whitened[row];
        }
        factor[size][size] = Math.sqrt(rest);
        size++;
        return true;
    }

    static void addMultiple(double[] sum, double factor, double[] term, int from, int to) {
        for (int at = from; at < to; at++) {
            sum[at] += factor * term[at];
        }
    }

    static double dot(double[] one, double[] other, int from, int to) {
        double even = 0;
        double odd = 0;
        int at = from;
        for (; at + 1 < to; at += 2) {
            even += one[at] * other[at];
            odd += one[at + 1] * other[at + 1];
        }
        return at < to ? even + odd + one[at] * other[at] : even + odd;
    }

    private static void scale(double[] row, double factor, int from, int to) {
        for (int at = from; at < to; at++) {
            row[at] *= factor;
        }
    }
}
