package org.cqmohho.internal.pareto;

import static org.cqmohho.internal.pareto.SortedArchive.roomOf;

import java.util.Arrays;

/**
 * Refuses most of a batch for a {@link SortedArchive}, as that stands before the batch. All trials take each step of
 * the binary search together, and the verdict is arithmetic, so no trial waits for another and no jump is mispredicted.
 * Allocates only when constructed.
 */
final class StairScreen {
    /** A batch is screened in pieces of this size. */
    static final int PIECE = 128;

    private final Points points;
    private final double[] first;
    private final double[] second;
    private final int[] places = new int[PIECE];

    StairScreen(Points points, double[] first, double[] second) {
        this.points = points;
        this.first = first;
        this.second = second;
    }

    /**
     * Lists those of {@code count} rows from {@code from} on that may enter a staircase of at least four members.
     *
     * @param floor a lower bound of the members' rooms, or -1 if the archive is not full
     */
    int keep(int from, int count, int size, int floor, int[] kept) {
        findPlaces(from, count, size);
        double[] f = points.f;
        int found = 0;
        for (int at = 0; at < count; at++) {
            int row = from + at;
            double x = f[2 * row];
            double y = f[2 * row + 1];
            // The member at or before it covers it if that is no higher. The first member may lie after it.
            int before = places[at];
            long covered = ~bits(x - first[before]) & ~bits(y - second[before]);
            int place = Math.max(2, Math.min(size - 2, before + 1));
            int own = roomOf((first[place] - x) * (second[place - 1] - y));
            int left = roomOf((x - first[place - 1]) * (second[place - 2] - second[place - 1]));
            int right = roomOf((first[place + 1] - first[place]) * (y - second[place]));
            long inStep = bits(first[place - 1] - x) & bits(x - first[place]) & bits(second[place] - y);
            long crowded = inStep & ~((long) Math.min(floor, Math.min(left, right)) - own);
            kept[found] = row;
            found += (int) (~(covered | crowded | -bits(points.violation(row))) >>> 63);
        }
        return found;
    }

    /** For each row the last member that is not after it in the first objective, or else 0. */
    private void findPlaces(int from, int count, int size) {
        double[] f = points.f;
        Arrays.fill(places, 0, count, 0);
        for (int length = size; length > 1; ) {
            int half = length >>> 1;
            length -= half;
            for (int at = 0; at < count; at++) {
                int place = places[at];
                places[at] = place + (half & ~(int) (bits(f[2 * (from + at)] - first[place + half]) >> 63));
            }
        }
    }

    private static long bits(double value) {
        return Double.doubleToRawLongBits(value);
    }
}
