package org.cqmohho.internal.siting.master;

/** The rows {@code a · x >= floor} of a small linear program, kept both by row and by column. Allocates only when constructed. */
final class DenseRows {
    final double[][] byRow;
    final double[][] byColumn;
    final double[] floor;
    int count;

    DenseRows(int mostRows, int variables) {
        byRow = new double[mostRows][variables];
        byColumn = new double[variables][mostRows];
        floor = new double[mostRows];
    }

    /** Adds a row and returns its number. There must be room. */
    int add(double[] coefficients, double least) {
        put(count, coefficients, least);
        return count++;
    }

    /** Removes a row. The last one takes its number. */
    void remove(int row) {
        count--;
        put(row, byRow[count], floor[count]);
    }

    private void put(int row, double[] coefficients, double least) {
        System.arraycopy(coefficients, 0, byRow[row], 0, coefficients.length);
        for (int variable = 0; variable < coefficients.length; variable++) {
            byColumn[variable][row] = coefficients[variable];
        }
        floor[row] = least;
    }

    /** Adds a multiple of the first {@code length} entries of one array to another. */
    static void addTimes(double factor, double[] from, double[] to, int length) {
        if (factor != 0) {
            for (int index = 0; index < length; index++) {
                to[index] += factor * from[index];
            }
        }
    }

    /** Scales coefficients to a greatest of 1, and returns what it divided them by. */
    static double normalise(double[] coefficients) {
        double greatest = 0;
        for (double coefficient : coefficients) {
            greatest = Math.max(greatest, Math.abs(coefficient));
        }
        for (int index = 0; index < coefficients.length && greatest > 0; index++) {
            coefficients[index] /= greatest;
        }
        return greatest > 0 ? greatest : 1;
    }

    static double dot(double[] first, double[] second, int length) {
        double even = 0;
        double odd = 0;
        int index = 0;
        for (; index + 1 < length; index += 2) {
            even += first[index] * second[index];
            odd += first[index + 1] * second[index + 1];
        }
        return even + odd + (index < length ? first[index] * second[index] : 0);
    }
}
