package org.cqmohho.internal.algorithm.mixed;

import org.cqmohho.internal.search.Trials;

/** The latest evaluations, failed ones too, in a ring of the samples' rows. Allocates nothing. */
final class RecentPoints {
    private final Samples samples;
    private final int firstRow;
    private final int capacity;
    private long count;

    RecentPoints(Samples samples, int firstRow, int capacity) {
        this.capacity = capacity;
        this.samples = samples;
        this.firstRow = firstRow;
    }

    void clear() {
        count = 0;
    }

    /** Keeps an evaluated trial, and returns its row. */
    int add(Trials trials, int trial) {
        count++;
        samples.take(trials, trial, row(0), count);
        return row(0);
    }

    /** How many evaluations there have been since it was cleared, which is the serial number of the last. */
    long count() {
        return count;
    }

    int size() {
        return (int) Math.min(count, capacity);
    }

    /** The row of the evaluation that came {@code age} before the last. */
    int row(int age) {
        return firstRow + (int) ((count - 1 - age) % capacity);
    }
}
