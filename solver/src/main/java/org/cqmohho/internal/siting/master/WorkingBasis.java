package org.cqmohho.internal.siting.master;

import java.util.Arrays;

/**
 * The rows that hold with equality, as many variables that are free of their bounds, and the inverse of the square
 * matrix that they make. Most cuts are slack and most centers closed, so it is far smaller than the program. Allocates
 * only when constructed.
 */
final class WorkingBasis {
    static final int NONE = -1;

    private final DenseRows rows;

    /** Indexed by a variable's place, then by a row's. */
    final double[][] inverse;

    final int[] variableAt;
    final int[] rowAt;
    final int[] placeOfVariable;
    final int[] placeOfRow;
    private final double[] entries;
    private final double[] column;
    int size;

    WorkingBasis(DenseRows rows) {
        this.rows = rows;
        int most = Math.min(rows.byRow.length, rows.byColumn.length);
        inverse = new double[most][most];
        variableAt = new int[most];
        rowAt = new int[most];
        placeOfVariable = new int[rows.byColumn.length];
        placeOfRow = new int[rows.byRow.length];
        entries = new double[most];
        column = new double[most];
        clear();
    }

    void clear() {
        size = 0;
        Arrays.fill(placeOfVariable, NONE);
        Arrays.fill(placeOfRow, NONE);
    }

    /** Writes the multiples of the tight rows that match these coefficients on the basic variables. */
    void express(double[] coefficients, double[] multiples) {
        Arrays.fill(multiples, 0, size, 0);
        for (int place = 0; place < size; place++) {
            DenseRows.addTimes(coefficients[variableAt[place]], inverse[place], multiples, size);
        }
    }

    /** Writes what is left of the coefficients once those multiples are taken away. */
    void reduce(double[] coefficients, double[] multiples, double[] left) {
        System.arraycopy(coefficients, 0, left, 0, left.length);
        for (int place = 0; place < size; place++) {
            DenseRows.addTimes(-multiples[place], rows.byRow[rowAt[place]], left, left.length);
        }
    }

    /** A row becomes tight and a variable basic. The multiples are the row's, and the pivot is what they leave of it. */
    void grow(int row, int variable, double[] multiples, double pivot) {
        solveColumn(variable);
        for (int place = 0; place < size; place++) {
            DenseRows.addTimes(column[place] / pivot, multiples, inverse[place], size);
            inverse[place][size] = -column[place] / pivot;
            inverse[size][place] = -multiples[place] / pivot;
        }
        inverse[size][size] = 1 / pivot;
        putRow(size, row);
        putVariable(size++, variable);
    }

    /** A row becomes tight in place of another. */
    void replaceRow(int at, int row, double[] multiples) {
        for (int place = 0; place < size; place++) {
            double entry = inverse[place][at] / multiples[at];
            DenseRows.addTimes(-entry, multiples, inverse[place], size);
            inverse[place][at] = entry;
        }
        placeOfRow[rowAt[at]] = NONE;
        putRow(at, row);
    }

    /** A variable becomes basic in place of another. */
    void replaceVariable(int at, int variable) {
        solveColumn(variable);
        for (int place = 0; place < size; place++) {
            inverse[at][place] /= column[at];
        }
        for (int place = 0; place < size; place++) {
            DenseRows.addTimes(place == at ? 0 : -column[place], inverse[at], inverse[place], size);
        }
        placeOfVariable[variableAt[at]] = NONE;
        putVariable(at, variable);
    }

    /** A variable goes to a bound, and a row becomes slack. */
    void shrink(int variablePlace, int rowPlace) {
        double[] leaving = inverse[variablePlace];
        for (int place = 0; place < size; place++) {
            double factor = place == variablePlace ? 0 : -inverse[place][rowPlace] / leaving[rowPlace];
            DenseRows.addTimes(factor, leaving, inverse[place], size);
        }
        int variable = variableAt[variablePlace];
        int row = rowAt[rowPlace];
        size--;
        inverse[variablePlace] = inverse[size];
        inverse[size] = leaving;
        for (int place = 0; place < size; place++) {
            inverse[place][rowPlace] = inverse[place][size];
        }
        putVariable(variablePlace, variableAt[size]);
        putRow(rowPlace, rowAt[size]);
        placeOfVariable[variable] = NONE;
        placeOfRow[row] = NONE;
    }

    /** Follows {@link DenseRows#remove} of a slack row. */
    void renumber(int from, int to) {
        if (placeOfRow[from] != NONE) {
            putRow(placeOfRow[from], to);
            placeOfRow[from] = NONE;
        }
    }

    /** Works the inverse out anew, by Gauss-Jordan elimination in place. Returns false if the matrix is singular. */
    boolean invert(double leastPivot) {
        for (int place = 0; place < size; place++) {
            for (int other = 0; other < size; other++) {
                inverse[place][other] = rows.byRow[rowAt[place]][variableAt[other]];
            }
        }
        for (int step = 0; step < size; step++) {
            int best = step;
            for (int place = step + 1; place < size; place++) {
                best = Math.abs(inverse[place][step]) > Math.abs(inverse[best][step]) ? place : best;
            }
            double[] pivotRow = inverse[best];
            double pivot = pivotRow[step];
            if (Math.abs(pivot) < leastPivot) {
                return false;
            }
            int row = rowAt[best];
            inverse[best] = inverse[step];
            inverse[step] = pivotRow;
            putRow(best, rowAt[step]);
            putRow(step, row);
            eliminate(step, pivot);
        }
        return true;
    }

    private void eliminate(int step, double pivot) {
        double[] pivotRow = inverse[step];
        pivotRow[step] = 1;
        for (int other = 0; other < size; other++) {
            pivotRow[other] /= pivot;
        }
        for (int place = 0; place < size; place++) {
            if (place != step) {
                double factor = inverse[place][step];
                inverse[place][step] = 0;
                DenseRows.addTimes(-factor, pivotRow, inverse[place], size);
            }
        }
    }

    private void solveColumn(int variable) {
        for (int place = 0; place < size; place++) {
            entries[place] = rows.byColumn[variable][rowAt[place]];
        }
        for (int place = 0; place < size; place++) {
            column[place] = DenseRows.dot(inverse[place], entries, size);
        }
    }

    private void putRow(int place, int row) {
        rowAt[place] = row;
        placeOfRow[row] = place;
    }

    private void putVariable(int place, int variable) {
        variableAt[place] = variable;
        placeOfVariable[variable] = place;
    }
}
