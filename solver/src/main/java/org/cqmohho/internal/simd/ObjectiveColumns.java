package org.cqmohho.internal.simd;

import java.util.Arrays;

/**
 * A list of points in objective space, laid out for scans.
 *
 * <p>Objective k of point i is at {@code values[k * stride + i]}. Unused slots hold NaN, which fails every comparison,
 * so scans need no tail. Allocates only when constructed. Not thread-safe.
 */
public final class ObjectiveColumns {
    final double[] values;
    final int stride;
    final int objectives;
    private int size;

    public ObjectiveColumns(int capacity, int objectives) {
        this.objectives = objectives;
        stride = Box.padded(capacity);
        values = new double[stride * objectives];
        Arrays.fill(values, Double.NaN);
    }

    public int size() {
        return size;
    }

    public double get(int point, int objective) {
        return values[objective * stride + point];
    }

    /** Appends the point whose objectives start at {@code f[at]}. */
    public void add(double[] f, int at) {
        for (int objective = 0; objective < objectives; objective++) {
            values[objective * stride + size] = f[at + objective];
        }
        size++;
    }

    public void clear() {
        for (int column = 0; column < values.length; column += stride) {
            Arrays.fill(values, column, column + size, Double.NaN);
        }
        size = 0;
    }
}
