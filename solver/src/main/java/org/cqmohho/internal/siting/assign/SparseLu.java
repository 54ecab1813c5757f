package org.cqmohho.internal.siting.assign;

import java.util.Arrays;

/**
 * Factors a sparse square matrix into an {@link EtaFile}. It always eliminates the row with the fewest columns left, so
 * the trees that make up most of a transportation basis cause no fill. Allocates only when constructed.
 */
final class SparseLu {
    /** A pivot may be this part of its column's largest entry. Less would keep the factors sparser but less accurate. */
    private static final double STABLE_PIVOT = 0.1;

    private static final double LEAST_PIVOT = 1e-11;
    private static final double NEGLIGIBLE = 1e-14;
    private static final int NONE = -1;

    // The matrix by columns, and which columns each row has.
    private final int[] columnStarts;
    private final int[] rows;
    private final double[] entries;
    private final int[] rowStarts;
    private final int[] columns;

    private final int[] columnsLeft;
    private final int[] singletons;
    private final int[] pivotRows;

    /** For each row that is done, the matrix that eliminated it; the greatest int for one that a unit column holds. */
    private final int[] eliminatedBy;

    private final double[] dense;
    private final EtaFile upper;
    private int size;
    private int end;
    private int singletonCount;
    private long work;

    SparseLu(int mostRows, int mostPerColumn, int mostFill) {
        columnStarts = new int[mostRows + 1];
        rows = new int[mostRows * mostPerColumn + 1];
        entries = new double[rows.length];
        rowStarts = new int[mostRows + 2];
        columns = new int[rows.length];
        columnsLeft = new int[mostRows];
        singletons = new int[mostRows + 1];
        pivotRows = new int[mostRows];
        eliminatedBy = new int[mostRows];
        dense = new double[mostRows];
        upper = new EtaFile(mostRows, mostFill);
    }

    /** Starts a matrix. Give each column its entries, and then {@link #endColumn}. */
    void clear() {
        size = 0;
        end = 0;
    }

    void add(int row, double entry) {
        rows[end] = row;
        entries[end] = entry;
        end += entry != 0 ? 1 : 0;
    }

    void endColumn() {
        columnStarts[++size] = end;
    }

    /** The element of a solution that belongs to a column: the factors put each at the row that it eliminated. */
    int positionOf(int column) {
        return pivotRows[column];
    }

    long work() {
        return work;
    }

    /** Writes the inverse, and returns false if the matrix is singular or the factors do not fit. */
    boolean factor(EtaFile inverse) {
        inverse.clear();
        upper.clear();
        work = 20L * end + 10L * size;
        int left = size - setUnitColumnsAside();
        indexRows();
        for (; left > 0; left--) {
            int row = sparsestRow();
            if (!inverse.hasRoom(1, size) || !upper.hasRoom(1, size) || !eliminate(columnOf(row), row, inverse)) {
                return false;
            }
        }
        if (!inverse.hasRoom(size + upper.count(), upper.entries())) {
            return false;
        }
        inverse.appendReversed(upper);
        for (int column = 0; column < size; column++) {
            if (eliminatedBy[pivotRows[column]] == Integer.MAX_VALUE && entries[columnStarts[column]] != 1) {
                inverse.close(pivotRows[column], entries[columnStarts[column]], false);
            }
        }
        return true;
    }

    /** A column with one entry, such as a slack, comes last and needs no elimination. Returns how many there are. */
    private int setUnitColumnsAside() {
        Arrays.fill(eliminatedBy, 0, size, NONE);
        int count = 0;
        for (int column = 0; column < size; column++) {
            int at = columnStarts[column];
            boolean unit = columnStarts[column + 1] == at + 1 && eliminatedBy[rows[at]] == NONE;
            pivotRows[column] = unit ? rows[at] : NONE;
            if (unit) {
                eliminatedBy[rows[at]] = Integer.MAX_VALUE;
                count++;
            }
        }
        return count;
    }

    /** A counting sort, in which {@code rowStarts[row + 1]} serves as the row's cursor. */
    private void indexRows() {
        Arrays.fill(rowStarts, 0, size + 2, 0);
        for (int at = 0; at < end; at++) {
            rowStarts[rows[at] + 2]++;
        }
        singletonCount = 0;
        for (int row = 0; row < size; row++) {
            columnsLeft[row] = rowStarts[row + 2];
            rowStarts[row + 2] += rowStarts[row + 1];
            singletons[singletonCount] = row;
            singletonCount += columnsLeft[row] == 1 ? 1 : 0;
        }
        for (int column = 0; column < size; column++) {
            for (int at = columnStarts[column]; at < columnStarts[column + 1]; at++) {
                columns[rowStarts[rows[at] + 1]++] = column;
            }
        }
    }

    /** A row that is not done, with the fewest columns left but at least one; or none. */
    private int sparsestRow() {
        while (singletonCount > 0) {
            int row = singletons[--singletonCount];
            if (eliminatedBy[row] == NONE && columnsLeft[row] == 1) {
                return row;
            }
        }
        int sparsest = NONE;
        for (int row = 0; row < size; row++) {
            if (eliminatedBy[row] == NONE
                    && columnsLeft[row] > 0
                    && (sparsest == NONE || columnsLeft[row] < columnsLeft[sparsest])) {
                sparsest = row;
            }
        }
        work += size;
        return sparsest;
    }

    /** A column that is left, of this row or, without one, of any. */
    private int columnOf(int row) {
        int at = row == NONE ? 0 : rowStarts[row];
        while (pivotRows[row == NONE ? at : columns[at]] != NONE) {
            at++;
        }
        return row == NONE ? at : columns[at];
    }

    private boolean eliminate(int column, int wanted, EtaFile lower) {
        int firstMatrix = Integer.MAX_VALUE;
        double largest = 0;
        for (int at = columnStarts[column]; at < columnStarts[column + 1]; at++) {
            int row = rows[at];
            dense[row] = entries[at];
            firstMatrix = eliminatedBy[row] == NONE ? firstMatrix : Math.min(firstMatrix, eliminatedBy[row]);
            largest = eliminatedBy[row] == NONE ? Math.max(largest, Math.abs(entries[at])) : largest;
            if (--columnsLeft[row] == 1) {
                singletons[singletonCount++] = row;
            }
        }
        boolean untouched = firstMatrix == Integer.MAX_VALUE;
        if (!untouched
                || wanted == NONE
                || (columnsLeft[wanted] > 0 && Math.abs(dense[wanted]) < STABLE_PIVOT * largest)) {
            lower.forward(dense, firstMatrix);
            return eliminateDense(column, lower);
        }
        for (int at = columnStarts[column]; at < columnStarts[column + 1]; at++) {
            if (rows[at] != wanted) {
                lower.add(rows[at], entries[at]);
                dense[rows[at]] = 0;
            }
        }
        finish(column, wanted, lower);
        return true;
    }

    /** Splits a column that earlier eliminations have filled into its lower and its upper part. */
    private boolean eliminateDense(int column, EtaFile lower) {
        int pivot = stablePivot();
        work += 4L * size;
        if (pivot == NONE) {
            Arrays.fill(dense, 0, size, 0);
            return false;
        }
        int upperBefore = upper.entries();
        for (int row = 0; row < size; row++) {
            if (row != pivot && dense[row] != 0) {
                boolean done = eliminatedBy[row] != NONE && eliminatedBy[row] != Integer.MAX_VALUE;
                if (Math.abs(dense[row]) > NEGLIGIBLE) {
                    (done ? upper : lower).add(row, dense[row]);
                }
                dense[row] = 0;
            }
        }
        if (upper.entries() > upperBefore) {
            upper.close(pivot, 1, false);
        }
        finish(column, pivot, lower);
        return true;
    }

    /** Of the rows that are not done and have a large enough entry, the one with the fewest columns left; or none. */
    private int stablePivot() {
        double largest = 0;
        for (int row = 0; row < size; row++) {
            largest = eliminatedBy[row] == NONE && Math.abs(dense[row]) > largest ? Math.abs(dense[row]) : largest;
        }
        int pivot = NONE;
        for (int row = 0; row < size && largest > LEAST_PIVOT; row++) {
            if (Math.abs(dense[row]) >= STABLE_PIVOT * largest
                    && eliminatedBy[row] == NONE
                    && (pivot == NONE || columnsLeft[row] < columnsLeft[pivot])) {
                pivot = row;
            }
        }
        return pivot;
    }

    private void finish(int column, int pivot, EtaFile lower) {
        pivotRows[column] = pivot;
        eliminatedBy[pivot] = lower.count();
        lower.close(pivot, dense[pivot], false);
        dense[pivot] = 0;
    }
}
