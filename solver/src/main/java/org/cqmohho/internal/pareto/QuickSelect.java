package org.cqmohho.internal.pareto;

/** Finds the n-th greatest of some numbers in linear time, without a branch that depends on them. */
public final class QuickSelect {
    private final double[] greater;
    private final double[] smaller;

    public QuickSelect(int capacity) {
        greater = new double[capacity];
        smaller = new double[capacity];
    }

    /** The n-th greatest, from 1, of the first {@code count} values. None may be NaN or have its sign bit set. */
    public double greatest(double[] values, int count, int n) {
        double[] left = values;
        while (true) {
            double pivot = left[count / 2];
            long pivotBits = Double.doubleToRawLongBits(pivot);
            int above = 0;
            int below = 0;
            for (int index = 0; index < count; index++) {
                double value = left[index];
                long gap = Double.doubleToRawLongBits(value) - pivotBits;
                greater[above] = value;
                smaller[below] = value;
                above += (int) (-gap >>> 63);
                below += (int) (gap >>> 63);
            }
            if (n <= above) {
                left = greater;
                count = above;
            } else if (n > count - below) {
                left = smaller;
                n -= count - below;
                count = below;
            } else {
                return pivot;
            }
        }
    }
}
