package org.cqmohho.internal.siting.master;

/**
 * The cuts in a program, which follow its lasting rows. When it is full, those that have been slack for longest go.
 * Allocates only when constructed.
 */
final class CutPool {
    /** A cut is taken only if it is broken by clearly more than the simplex method lets pass. */
    private static final double LEAST_VIOLATION = 3 * DualSimplex.TOLERANCE;

    private static final long KEPT = Long.MAX_VALUE;

    private final DualSimplex simplex;
    private final int firstCut;
    private final long[] lastTight;
    private long solves;

    CutPool(DualSimplex simplex) {
        this.simplex = simplex;
        firstCut = simplex.rows.count;

        lastTight = new long[simplex.rows.floor.length];
    }

    void clear() {
        simplex.restart();
        simplex.rows.count = firstCut;
        solves = 0;
    }

    /** Notes which cuts the last solve rested on. */
    void age() {
        solves++;
        for (int row = firstCut; row < simplex.rows.count; row++) {
            lastTight[row] = simplex.isTight(row) ? Math.max(solves, lastTight[row]) : lastTight[row];
        }
    }

    /** Keeps the cuts that the last solve rested on, in place of those kept so far, however long they are slack. */
    void keepTight() {
        for (int row = firstCut; row < simplex.rows.count; row++) {
            lastTight[row] = simplex.isTight(row) ? KEPT : Math.min(solves, lastTight[row]);
        }
    }

    /** Adds the cut {@code row · x >= floor} if a point breaks it, and returns whether it did. It scales the row. */
    boolean offer(double[] row, double floor, double[] point) {
        double violation = floor - DenseRows.dot(row, point, row.length);
        simplex.work += 3L * row.length;
        if (violation <= 0) {
            return false;
        }
        double scale = DenseRows.normalise(row);
        if (violation <= LEAST_VIOLATION * scale) {
            return false;
        }
        if (simplex.rows.count == lastTight.length) {
            dropOldest();
        }
        lastTight[simplex.rows.add(row, floor / scale)] = solves;
        simplex.work += 4L * row.length;
        return true;
    }

    /** Drops the slack cuts that are older than their mean. */
    private void dropOldest() {
        long sum = 0;
        int slack = 0;
        for (int row = firstCut; row < simplex.rows.count; row++) {
            sum += mayGo(row) ? lastTight[row] : 0;
            slack += mayGo(row) ? 1 : 0;
        }
        for (int row = simplex.rows.count - 1; row >= firstCut; row--) {
            if (mayGo(row) && lastTight[row] * slack <= sum) {
                simplex.remove(row);
                lastTight[row] = lastTight[simplex.rows.count];
            }
        }
    }

    private boolean mayGo(int row) {
        return !simplex.isTight(row) && lastTight[row] != KEPT;
    }
}
