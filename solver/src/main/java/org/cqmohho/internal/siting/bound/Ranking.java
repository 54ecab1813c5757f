package org.cqmohho.internal.siting.bound;

import it.unimi.dsi.fastutil.ints.IntArrays;

/** Quickselect among centers. Allocates nothing. */
final class Ranking {
    private Ranking() {}

    /** Moves the {@code count} of the first {@code size} centers with the least key to the front, in no order. Returns the work. */
    static long putLeastFirst(int[] centers, int size, int count, double[] keys) {
        long work = 0;
        int from = 0;
        int to = size;
        while (from < count && count < to) {
            int middle = (from + to) >>> 1;
            int pivot = centers[middle];
            IntArrays.swap(centers, middle, to - 1);
            int better = from;
            for (int index = from; index < to - 1; index++) {
                int center = centers[index];
                if (keys[center] < keys[pivot] || (keys[center] == keys[pivot] && center < pivot)) {
                    IntArrays.swap(centers, index, better++);
                }
            }
            IntArrays.swap(centers, better, to - 1);
            work += 6L * (to - from);
            from = better < count ? better + 1 : from;
            to = better < count ? to : better;
        }
        return work;
    }
}
