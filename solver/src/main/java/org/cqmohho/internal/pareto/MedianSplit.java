package org.cqmohho.internal.pareto;

import org.cqmohho.internal.simd.PointBlocks;

/**
 * Deals rows into equal, compact groups, as a k-d tree does: again and again across their widest objective. Allocates
 * only when constructed. Not thread-safe.
 */
final class MedianSplit {
    /** So many rows are enough to tell the widest objective. */
    private static final int SAMPLE = 32;

    private final Extent extent;
    private final int objectives;
    private final int[] order;
    private final int[] upper;
    private final double[] keys;
    private final QuickSelect select;
    private int count;
    private int groups;

    MedianSplit(Extent extent, int objectives, int capacity) {
        this.extent = extent;
        this.objectives = objectives;
        order = new int[capacity];
        upper = new int[capacity];
        keys = new double[capacity];
        select = new QuickSelect(capacity);
    }

    /** Where a group starts in the {@link #order}. */
    static int start(int group, int groups, int count) {
        return (int) ((long) group * count / groups);
    }

    /** Returns the first {@code count} rows group after group, in an array that the next call overwrites. */
    int[] order(int[] rows, int count, int groups) {
        this.count = count;
        this.groups = groups;
        System.arraycopy(rows, 0, order, 0, count);
        split(0, groups);
        return order;
    }

    private void split(int firstGroup, int endGroup) {
        if (endGroup - firstGroup > 1) {
            int middle = (firstGroup + endGroup) >>> 1;
            partition(start(firstGroup, groups, count), start(middle, groups, count), start(endGroup, groups, count));
            split(firstGroup, middle);
            split(middle, endGroup);
        }
    }

    private void partition(int from, int middle, int to) {
        int objective = widestObjective(from, to);
        for (int at = from; at < to; at++) {
            keys[at - from] = (double) extent.map(order[at], objective) + PointBlocks.LIMIT;
        }
        // Rows that tie at the border may land on either side: the boxes are measured, not derived from it.
        double border = select.greatest(keys, to - from, to - middle);
        int lower = from;
        int uppers = 0;
        for (int at = from; at < to; at++) {
            int isLower = (int) (Double.doubleToRawLongBits(keys[at - from] - border) >>> 63);
            upper[uppers] = order[at];
            order[lower] = order[at];
            lower += isLower;
            uppers += 1 - isLower;
        }
        System.arraycopy(upper, 0, order, lower, uppers);
    }

    private int widestObjective(int from, int to) {
        int widest = 0;
        float greatestWidth = 0;
        for (int objective = 0; objective < objectives; objective++) {
            float low = Float.POSITIVE_INFINITY;
            float high = Float.NEGATIVE_INFINITY;
            for (int at = from; at < to; at += 1 + (to - from) / SAMPLE) {
                float value = extent.map(order[at], objective);
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
            if (high - low > greatestWidth) {
                greatestWidth = high - low;
                widest = objective;
            }
        }
        return widest;
    }
}
