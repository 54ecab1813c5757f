package org.cqmohho.internal.problems;

import java.util.Arrays;
import java.util.Random;
import org.cqmohho.internal.simd.FormulaKernels;

/** Fixed random orthogonal matrices. {@link Random} is specified to the bit, so they are the same on every JDK. */
final class Rotation {
    private Rotation() {}

    /**
     * Returns the rotation of this size for {@link FormulaKernels#multiply}, with its rows scaled at even steps from 1
     * to {@code stretch}.
     */
    static double[] matrix(int size, double stretch) {
        Random random = new Random(size);
        double[][] rows = new double[size][size];
        double[] matrix = new double[size * size + FormulaKernels.SLACK];
        for (int i = 0; i < size; i++) {
            double[] row = rows[i];
            Arrays.setAll(row, j -> 2 * random.nextDouble() - 1);
            for (int earlier = 0; earlier < i; earlier++) {
                double[] other = rows[earlier];
                double shared = dot(row, other);
                Arrays.setAll(row, j -> row[j] - shared * other[j]);
            }
            double length = Math.sqrt(dot(row, row));
            for (int j = 0; j < size; j++) {
                row[j] /= length;
                matrix[j * size + i] = row[j] * (1 + (stretch - 1) * i / (size - 1));
            }
        }
        return matrix;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }
}
