package org.cqmohho.internal.search;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.space.Space;

/** The caller's starting points, kept from solve to solve. */
public final class WarmStart {
    private final Box box;
    private final int capacity;
    private final double[] x;
    private int size;

    WarmStart(Box box, int capacity) {
        this.box = box;
        this.capacity = capacity;
        x = new double[capacity * box.variables()];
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
        for (int at = 0; at < count * variables; at++) {
            x[at] = space.coordinate(at % variables, space.bounds().clamp(at % variables, points[at]));
        }
        size = count;
    }

    int size() {
        return size;
    }

    void copyTo(int point, Points points, int row) {
        points.writeVariables(row, x, point * box.variables());
    }
}
