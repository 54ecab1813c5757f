package org.cqmohho.internal.search;

import org.cqmohho.internal.simd.Box;

/**
 * The sizes of a search, and how its rows are shared out: first the trials, which are the only rows ever evaluated,
 * then the population, a second one, a few spare rows, and the archive.
 */
public record Shape(Box box, int objectives, int population, int archive) {
    /** Rows that an algorithm may use for its means and prey. */
    static final int SPARE_ROWS = 8;

    private static final long MAX_ARRAY = Integer.MAX_VALUE - 16;
    private static final long MEBIBYTE = 1 << 20;

    /** Doubles' worth of bookkeeping for each row, and of random numbers for each variable, at most. */
    private static final int OVERHEAD = 16;

    int firstSpareRow() {
        return 3 * population;
    }

    int firstArchiveRow() {
        return firstSpareRow() + SPARE_ROWS;
    }

    int rows() {
        return firstArchiveRow() + archive + 1;
    }

    /** Refuses, before anything is allocated, a search that no array or this heap can hold. */
    public void requireFit(int constraints, int threads) {
        double widest = Math.max(box.stride(), Math.max(objectives, constraints));
        double rowsWithBuffers = rows() + 2.0 * archive + population + OVERHEAD;
        double bytes = Double.BYTES * rowsWithBuffers * (box.stride() + 3.0 * objectives + OVERHEAD)
                + (double) Double.BYTES * threads * (box.stride() + constraints);
        long heap = Runtime.getRuntime().maxMemory();
        if (widest * rows() > MAX_ARRAY || bytes > heap) {
            throw new IllegalArgumentException("A population of " + population + " and an archive of " + archive
                    + " with " + box.variables() + " variables need about " + (long) bytes / MEBIBYTE
                    + " MiB, in arrays of at most 16 GiB, and the heap has " + heap / MEBIBYTE
                    + " MiB. Lower them, or raise the heap with -Xmx");
        }
    }
}
