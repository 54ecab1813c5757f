package org.cqmohho.internal.simd;

import java.util.function.Consumer;

/**
 * Random numbers of one distribution, computed a few hundred at a time and handed out singly or by the row. Allocates
 * only when constructed. Not thread-safe.
 */
public final class Draws {
    private static final int LEAST_LENGTH = 256;

    public final double[] values;
    private final Consumer<double[]> refill;
    private int next;

    /** Makes draws of which up to {@code longest} may be taken at once. */
    public Draws(int longest, Consumer<double[]> refill) {
        this.refill = refill;
        values = new double[lengthFor(longest)];
        next = values.length;
    }

    public static int lengthFor(int longest) {
        return Math.max(LEAST_LENGTH, Box.padded(longest));
    }

    public double next() {
        return values[take(1)];
    }

    /** Returns where {@code count} unused numbers start. They are valid until the next call. */
    public int take(int count) {
        if (next > values.length - count) {
            refill.accept(values);
            next = 0;
        }
        next += count;
        return next - count;
    }

    public void discard() {
        next = values.length;
    }
}
