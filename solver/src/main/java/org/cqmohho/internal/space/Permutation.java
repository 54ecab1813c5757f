package org.cqmohho.internal.space;

import org.cqmohho.internal.pareto.Points;

/**
 * The variables from {@code first} on that hold each of the items 0 to {@code size - 1} once, and the edits that keep
 * it so. A <i>place</i> counts from the first of them. Allocates nothing.
 */
public record Permutation(int first, int size) {
    public int item(Points points, int row, int place) {
        return (int) points.variable(row, first + place);
    }

    public void swap(Points points, int row, int place, int other) {
        double[] x = points.variables();
        int at = points.start(row) + first;
        double item = x[at + place];
        x[at + place] = x[at + other];
        x[at + other] = item;
    }

    /** Reverses the places from {@code from} up to {@code to}. */
    public void reverse(Points points, int row, int from, int to) {
        for (int low = from, high = to - 1; low < high; low++, high--) {
            swap(points, row, low, high);
        }
    }

    /** Lets the places from {@code from} up to {@code middle} change over with those from there up to {@code to}. */
    public void rotate(Points points, int row, int from, int middle, int to) {
        reverse(points, row, from, middle);
        reverse(points, row, middle, to);
        reverse(points, row, from, to);
    }

    /**
     * The first variable of the point at {@code x[at]} whose item has come before, or -1. It marks 64 items in a pass,
     * so that threads need no scratch space. The values must be whole, and within the bounds.
     */
    public int firstRepeat(double[] x, int at) {
        int repeat = size;
        for (int word = 0; word * Long.SIZE < size; word++) {
            long met = 0;
            for (int place = 0; place < repeat; place++) {
                int item = (int) x[at + first + place];
                long bit = item / Long.SIZE == word ? 1L << item : 0;
                repeat = (met & bit) == 0 ? repeat : place;
                met |= bit;
            }
        }
        return repeat < size ? first + repeat : -1;
    }
}
