package org.cqmohho.internal.siting.assign;

/**
 * The inverse of a sparse matrix in product form: a sequence of elementary matrices, each of which differs from the
 * identity in one column or one row. Allocates only when constructed.
 */
final class EtaFile {
    // Matrix k has its pivot, and the entries from starts[k] up to starts[k + 1].
    private final int[] pivots;
    private final double[] divisors;
    private final boolean[] transposed;
    private final int[] starts;
    private final int[] indices;
    private final double[] entries;
    private int count;
    private int end;

    EtaFile(int mostMatrices, int mostEntries) {
        pivots = new int[mostMatrices];
        divisors = new double[mostMatrices];
        transposed = new boolean[mostMatrices];
        starts = new int[mostMatrices + 1];
        indices = new int[mostEntries];
        entries = new double[mostEntries];
    }

    void clear() {
        count = 0;
        end = 0;
    }

    int count() {
        return count;
    }

    int entries() {
        return end;
    }

    boolean hasRoom(int matrices, int moreEntries) {
        return count + matrices <= pivots.length && end + moreEntries <= entries.length;
    }

    /** Adds an entry to the matrix that the next {@link #close} completes. */
    void add(int index, double entry) {
        indices[end] = index;
        entries[end++] = entry;
    }

    /**
     * Completes the matrix that divides a vector's pivot element and takes each entry times that off its own element, or
     * else the transpose of that matrix.
     */
    void close(int pivot, double divisor, boolean transpose) {
        pivots[count] = pivot;
        divisors[count] = divisor;
        transposed[count] = transpose;
        starts[++count] = end;
    }

    /** Appends the matrices of another file, last first. */
    void appendReversed(EtaFile other) {
        for (int matrix = other.count - 1; matrix >= 0; matrix--) {
            for (int at = other.starts[matrix]; at < other.starts[matrix + 1]; at++) {
                add(other.indices[at], other.entries[at]);
            }
            close(other.pivots[matrix], other.divisors[matrix], other.transposed[matrix]);
        }
    }

    /** Multiplies a column vector by the matrices from this one on (FTRAN). */
    void forward(double[] vector, int first) {
        for (int matrix = first; matrix < count; matrix++) {
            if (transposed[matrix]) {
                gather(matrix, vector);
            } else if (vector[pivots[matrix]] != 0) {
                scatter(matrix, vector);
            }
        }
    }

    /** Multiplies a row vector by the inverse (BTRAN). */
    void backward(double[] vector) {
        for (int matrix = count - 1; matrix >= 0; matrix--) {
            if (transposed[matrix]) {
                scatter(matrix, vector);
            } else {
                gather(matrix, vector);
            }
        }
    }

    private void scatter(int matrix, double[] vector) {
        double pivot = vector[pivots[matrix]] / divisors[matrix];
        vector[pivots[matrix]] = pivot;
        for (int at = starts[matrix]; at < starts[matrix + 1]; at++) {
            vector[indices[at]] -= entries[at] * pivot;
        }
    }

    private void gather(int matrix, double[] vector) {
        double sum = vector[pivots[matrix]];
        for (int at = starts[matrix]; at < starts[matrix + 1]; at++) {
            sum -= entries[at] * vector[indices[at]];
        }
        vector[pivots[matrix]] = sum == 0 ? 0 : sum / divisors[matrix];
    }
}
