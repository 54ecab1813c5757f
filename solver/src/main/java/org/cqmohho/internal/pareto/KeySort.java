package org.cqmohho.internal.pareto;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;

/**
 * Sorts feasible rows by an objective. It deals them into equal buckets first, which for the evenly spread points of
 * a front leaves almost nothing to compare. Allocates only when constructed. Not thread-safe.
 */
final class KeySort {
    private static final int BUCKETS_PER_ROW = 2;
    private static final int FEW = 24;

    private final Points points;
    private final int[] buckets;
    private final int[] ends;
    private final int[] dealt;
    private final IntComparator order = this::compare;
    private int objective;

    KeySort(Points points, int capacity) {
        this.points = points;
        buckets = new int[capacity];
        ends = new int[BUCKETS_PER_ROW * capacity + 2];
        dealt = new int[capacity];
    }

    void lexicographically(int[] rows, int count) {
        byObjective(rows, count, 0);
    }

    /** Ties are in lexicographic order. */
    void byObjective(int[] rows, int count, int objective) {
        this.objective = objective;
        int fullest = deal(rows, count);
        if (fullest > FEW) {
            sortFullBuckets(rows, count);
        }
        for (int place = 1; place < count; place++) {
            int row = rows[place];
            int to = place;
            for (; to > 0 && compare(rows[to - 1], row) > 0; to--) {
                rows[to] = rows[to - 1];
            }
            rows[to] = row;
        }
    }

    /** Keeps the insertion sort from taking quadratic time where the keys are bunched. */
    private void sortFullBuckets(int[] rows, int count) {
        for (int bucket = 0, from = 0; from < count; from = ends[bucket++]) {
            if (ends[bucket] - from > FEW) {
                IntArrays.quickSort(rows, from, ends[bucket], order);
            }
        }
    }

    /** Leaves in {@code ends} where each bucket ends, and returns the count of the fullest. */
    private int deal(int[] rows, int count) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int place = 0; place < count; place++) {
            double key = points.objective(rows[place], objective);
            least = key < least ? key : least;
            greatest = key > greatest ? key : greatest;
        }
        int last = BUCKETS_PER_ROW * count;
        double scale = Double.isFinite(greatest - least) ? last / (greatest - least) : 0;
        int fullest = 0;
        Arrays.fill(ends, 0, last + 2, 0);
        for (int place = 0; place < count; place++) {
            dealt[place] = rows[place];
            // Rises with the key even where the scale is 0 or infinite, since NaN becomes bucket 0.
            buckets[place] = Math.min(last, (int) ((points.objective(rows[place], objective) - least) * scale));
            fullest = Math.max(fullest, ++ends[buckets[place] + 1]);
        }
        for (int bucket = 1, total = 0; bucket <= last; bucket++) {
            total += ends[bucket];
            ends[bucket] = total;
        }
        for (int index = 0; index < count; index++) {
            rows[ends[buckets[index]]++] = dealt[index];
        }
        return fullest;
    }

    private int compare(int row, int other) {
        double gap = points.objective(row, objective) - points.objective(other, objective);
        return gap == 0 ? points.compareObjectives(row, other) : (int) (Double.doubleToRawLongBits(gap) >> 63) | 1;
    }
}
