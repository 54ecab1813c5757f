package org.cqmohho.internal.siting.bound;

import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * Bounds the most profit that fits a capacity, from above, and exactly where that is cheap.
 *
 * <p>For any rate r, no packing earns more than r times the capacity plus each item's surplus of profit over r times its
 * weight. The bound is always computed in that form, so it holds however the rate was found. Allocates only when
 * constructed.
 */
final class Knapsack {
    /** Past this many undecided items a search would not end within its nodes. */
    private static final int MAX_UNDECIDED = 60;

    private final int[] ids;
    private final double[] profits;
    private final double[] weights;
    private final double[] ratios;
    private final double[] taken;
    private final long[] undecided = new long[MAX_UNDECIDED];
    private int count;
    private int undecidedCount;
    private double totalWeight;
    private double rate;
    private double leastLoss;
    private long bestFlips;
    private int nodesLeft;
    private long work;

    Knapsack(int maxItems) {
        ids = new int[maxItems];
        profits = new double[maxItems];
        weights = new double[maxItems];
        ratios = new double[maxItems];
        taken = new double[maxItems];
    }

    void clear() {
        count = 0;
        totalWeight = 0;
        work = 0;
    }

    /** Adds an item, whose profit must not be negative. */
    void add(int id, double profit, double weight) {
        ids[count] = id;
        profits[count] = profit;
        weights[count] = weight;
        ratios[count++] = profit / (weight + 1e-300);
        totalWeight += weight;
    }

    /** Returns the bound, and leaves in {@link #taken} a packing, perhaps fractional, that reaches it. */
    double solve(double capacity, int nodes) {
        int critical = totalWeight <= capacity ? count : partition(capacity);
        rate = critical == count ? 0 : ratios[critical];
        double bound = rate * capacity;
        double room = capacity;
        for (int item = 0; item < count; item++) {
            double surplus = profits[item] - rate * weights[item];
            bound += surplus > 0 ? surplus : 0;
            taken[item] = item < critical ? 1 : 0;
            room -= item < critical ? weights[item] : 0;
        }
        work += 20 + 20L * count;
        if (critical == count) {
            return bound;
        }
        if (nodes > 0 && search(critical, room, nodes)) {
            return bound - leastLoss;
        }
        taken[critical] = Math.min(1, room / (weights[critical] + 1e-300));
        return bound;
    }

    /** Quickselect by weight: puts the items that fit whole first, and returns the position of the next best. */
    private int partition(double capacity) {
        int from = 0;
        int to = count;
        double room = capacity;
        while (from < to) {
            double pivot = ratios[(from + to) >>> 1];
            int better = from;
            int worse = to;
            double betterWeight = 0;
            for (int item = from; item < worse; ) {
                if (ratios[item] > pivot) {
                    betterWeight += weights[item];
                    swap(item++, better++);
                } else if (ratios[item] < pivot) {
                    swap(item, --worse);
                } else {
                    item++;
                }
            }
            if (betterWeight > room) {
                to = better;
                continue;
            }
            room -= betterWeight;
            for (from = better; from < worse; from++) {
                if (weights[from] > room) {
                    return from;
                }
                room -= weights[from];
            }
        }
        return from;
    }

    /**
     * Looks for the whole packing that loses least against the bound. Flipping an item loses its distance from the
     * rate, and so does room left over. Returns whether that loss is proved least.
     */
    private boolean search(int critical, double room, int nodes) {
        leastLoss = rate * room;
        bestFlips = 0;
        undecidedCount = 0;
        for (int item = 0; item < count; item++) {
            if (loss(item) < leastLoss) {
                if (undecidedCount == MAX_UNDECIDED) {
                    return false;
                }
                undecided[undecidedCount++] = (long) Float.floatToRawIntBits((float) loss(item)) << 32 | item;
            }
        }
        LongArrays.quickSort(undecided, 0, undecidedCount);
        nodesLeft = nodes;
        flip(0, critical, 0, 0, room);
        work += 30L * undecidedCount + 8L * (nodes - nodesLeft);
        if (nodesLeft <= 0) {
            return false;
        }
        for (long flips = bestFlips; flips != 0; flips &= flips - 1) {
            int item = (int) undecided[Long.numberOfTrailingZeros(flips)];
            taken[item] = 1 - taken[item];
        }
        return true;
    }

    private void flip(int from, int critical, long flips, double lost, double room) {
        if (room >= 0 && lost + rate * room < leastLoss) {
            leastLoss = lost + rate * room;
            bestFlips = flips;
        }
        for (int index = from; index < undecidedCount && nodesLeft > 0; index++) {
            int item = (int) undecided[index];
            double more = lost + loss(item);
            // The order is by losses rounded to floats, so a later one may be smaller by that rounding.
            if (more * (1 - 1e-6) >= leastLoss) {
                return;
            }
            nodesLeft--;
            flip(
                    index + 1,
                    critical,
                    flips | 1L << index,
                    more,
                    item < critical ? room + weights[item] : room - weights[item]);
        }
    }

    private double loss(int item) {
        return Math.abs(profits[item] - rate * weights[item]);
    }

    private void swap(int first, int second) {
        int id = ids[first];
        ids[first] = ids[second];
        ids[second] = id;
        swap(profits, first, second);
        swap(weights, first, second);
        swap(ratios, first, second);
    }

    private static void swap(double[] values, int first, int second) {
        double value = values[first];
        values[first] = values[second];
        values[second] = value;
    }

    int count() {
        return count;
    }

    int id(int item) {
        return ids[item];
    }

    double taken(int item) {
        return taken[item];
    }

    /** The profit per weight of the first item that did not fit whole; 0 if all did. */
    double rate() {
        return rate;
    }

    long work() {
        return work;
    }
}
