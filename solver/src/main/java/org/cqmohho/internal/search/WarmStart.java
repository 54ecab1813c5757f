package org.cqmohho.internal.search;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.space.Space;

/** The caller's starting points, and what the search that found them has learnt, kept from solve to solve. */
public final class WarmStart {
    private static final double[] NOTHING = {};

    private final Box box;
    private final int capacity;
    private final double[] x;
    private final int[] turns;
    private double[] memory = NOTHING;
    private boolean remembers;
    private int size;

    WarmStart(Box box, int capacity) {
        this.box = box;
        this.capacity = capacity;
        x = new double[capacity * box.variables()];
        turns = new int[capacity];
    }

    /** Another of the same sizes, without points. */
    public WarmStart emptyTwin() {
        WarmStart twin = new WarmStart(box, capacity);
        twin.reserveMemory(memory.length);
        return twin;
    }

    /** Makes room for a {@linkplain Strategy#exportMemory strategy's memory}. */
    void reserveMemory(int length) {
        memory = new double[length];
    }

    /** Replaces the points by these values, moved into the bounds. Bad input leaves the earlier ones. */
    public void set(int count, double[] points, Space space) {
        if (count < 0 || count > capacity) {
            throw new IllegalArgumentException("A warm start takes 0 to " + capacity
                    + " points, the greater of population and archive, not " + count);
        }
        int variables = box.variables();
        if (points.length < count * variables) {
            throw new IllegalArgumentException(count + " points of " + variables + " variables need "
                    + count * variables + " numbers, not " + points.length);
        }
        for (int at = 0; at < count * variables; at++) {
            if (Double.isNaN(points[at])) {
                throw new IllegalArgumentException(
                        "Variable " + at % variables + " of starting point " + at / variables + " is NaN");
            }
        }
        for (int at = 0; at < count * variables; at += variables) {
            for (int variable = 0; variable < variables; variable++) {
                x[at + variable] = space.coordinate(variable, space.bounds().clamp(variable, points[at + variable]));
            }
        }
        size = count;
        remembers = false;
        orderTurns();
    }

    /** Adds to the points what a search has learnt, unless that is of another kind or size of search. */
    public void remember(double[] learnt) {
        remembers = learnt.length == memory.length;
        if (remembers) {
            System.arraycopy(learnt, 0, memory, 0, memory.length);
        }
    }

    /** What came with the points; empty if nothing did. */
    public double[] memory() {
        return remembers ? memory : NOTHING;
    }

    public int size() {
        return size;
    }

    /** The point to evaluate in this turn: the first, the last, and then ever finer between them. */
    int inTurn(int turn) {
        return turns[turn];
    }

    void copyTo(int point, Points points, int row) {
        points.writeVariables(row, x, point * box.variables());
    }

    /** A front is sorted, so however few of its points a short solve gets to, they span it. */
    private void orderTurns() {
        int turn = 0;
        turns[turn++] = 0;
        if (size > 1) {
            turns[turn++] = size - 1;
        }
        for (int gap = Integer.highestOneBit(size); gap > 0; gap /= 2) {
            for (int point = gap; point < size - 1; point += 2 * gap) {
                turns[turn++] = point;
            }
        }
    }
}
