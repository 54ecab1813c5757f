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
        for (int row = 0; row < size; row++) {
            vector[row] /= factor[row][row];
            addMultiple(vector, -vector[row], factor[row], row + 1, size);
        }
        for (int row = size - 1; row >= 0; row--) {
            vector[row] = (vector[row] - dot(factor[row], vector, row + 1, size)) / factor[row][row];
        }
    }

    static void addMultiple(double[] sum, double factor, double[] term, int from, int to) {
        for (int at = from; at < to; at++) {
            sum[at] += factor * term[at];
        }
    }

    static double dot(double[] one, double[] other, int from, int to) {
        double sum = 0;
        for (int at = from; at < to; at++) {
            sum += one[at] * other[at];
        }
        return sum;
    }

    private static void scale(double[] row, double factor, int from, int to) {
        for (int at = from; at < to; at++) {
            row[at] *= factor;
        }
    }
}
