package org.cqmohho.internal.algorithm.mixed;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;

/**
 * Standardises an output for regression: linear over the bulk of its values and logarithmic beyond, so that a few huge
 * penalties do not drown the rest. Allocates nothing.
 */
final class Warp {
    /** How far the linear part reaches from the median, in interquartile ranges. */
    private static final double REACH = 2;

    private static final double LARGEST = 1e150;

    private double median;
    private double scale;
    private double mean;

    /** Replaces values by their warped ones, whose mean is 0. */
    void fit(double[] values, int count, double[] scratch) {
        for (int at = 0; at < count; at++) {
            values[at] = Math.max(-LARGEST, Math.min(LARGEST, values[at]));
            scratch[at] = values[at];
        }
        DoubleArrays.quickSort(scratch, 0, count);
        median = scratch[count / 2];
        double spread = REACH * (scratch[3 * count / 4] - scratch[count / 4]);
        scale = Math.max(1 / LARGEST, spread > 0 ? spread : scratch[count - 1] - scratch[0]);
        mean = 0;
        for (int at = 0; at < count; at++) {
            double linear = (values[at] - median) / scale;
            values[at] = Math.abs(linear) <= 1 ? linear : Math.copySign(1 + StrictMath.log(Math.abs(linear)), linear);
            mean += values[at] / count;
        }
        for (int at = 0; at < count; at++) {
            values[at] -= mean;
        }
    }

    double undo(double warped) {
        double value = warped + mean;
        double linear = Math.abs(value) <= 1 ? value : Math.copySign(StrictMath.exp(Math.abs(value) - 1), value);
        return median + scale * linear;
    }
}
