package org.cqmohho.internal.algorithm.mixed;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;

/**
 * Standardises an output for regression: linear over the bulk of its values and logarithmic beyond, so that a few huge
 * penalties do not drown the rest. Allocates nothing.
 */
final class Warp {
    /**
     * What an output is. Far from all samples an objective is expected to be as bad as the worst of them, which keeps
     * the search from spending its budget on the corners of the box.
     */
    enum Kind {
        EQUALITY(0, 0),
        CONSTRAINT(2, 0),
        LONE_OBJECTIVE(0.5, 1),
        TRADED_OBJECTIVE(2, 1),
        /** Where most variables are switches or choices, every point is a corner. */
        COARSE_TRADED_OBJECTIVE(2, 0),
        /** Its logarithm is taken first if all values have one sign, since the noise of a time grows with the time. */
        NOISY_OBJECTIVE(2, 0.5);

        /** How far the linear part reaches from the median, in interquartile ranges; 0 for no end. */
        final double reach;

        /** Where 0 lies, from the mean at 0 to the greatest value at 1. */
        final double pessimism;

        Kind(double reach, double pessimism) {
            this.reach = reach;
            this.pessimism = pessimism;
        }
    }

    private static final double LARGEST = 1e150;

    private final Kind kind;

    /** The sign of all values if their logarithms are taken, and else 0. */
    private double sign;

    private double median;
    private double scale;
    private double origin;

    Warp(Kind kind) {
        this.kind = kind;
    }

    /** Replaces values by their warped ones. */
    void fit(double[] values, int count, double[] scratch) {
        sign = kind == Kind.NOISY_OBJECTIVE ? Math.signum(values[0]) : 0;
        for (int at = 0; at < count; at++) {
            sign = sign * values[at] > 0 ? sign : 0;
        }
        for (int at = 0; at < count; at++) {
            double value = Math.max(-LARGEST, Math.min(LARGEST, values[at]));
            values[at] = sign == 0 ? value : sign * StrictMath.log(sign * value);
            scratch[at] = values[at];
        }
        DoubleArrays.quickSort(scratch, 0, count);
        median = scratch[count / 2];
        double spread = kind.reach * (scratch[3 * count / 4] - scratch[count / 4]);
        scale = Math.max(1 / LARGEST, spread > 0 ? spread : scratch[count - 1] - scratch[0]);
        origin = 0;
        for (int at = 0; at < count; at++) {
            double linear = (values[at] - median) / scale;
            values[at] = isLinear(linear) ? linear : Math.copySign(1 + StrictMath.log(Math.abs(linear)), linear);
            origin += values[at] / count;
        }
        double worst = origin;
        for (int at = 0; at < count; at++) {
            worst = Math.max(worst, values[at]);
        }
        origin += kind.pessimism * (worst - origin);
        for (int at = 0; at < count; at++) {
            values[at] -= origin;
        }
    }

    double undo(double warped) {
        double value = warped + origin;
        double linear = isLinear(value) ? value : Math.copySign(StrictMath.exp(Math.abs(value) - 1), value);
        double plain = median + scale * linear;
        return Math.max(-LARGEST, Math.min(LARGEST, sign == 0 ? plain : sign * StrictMath.exp(sign * plain)));
    }

    /** The units of the output in one warped unit, where the warp is straight. */
    double scale() {
        return scale;
    }

    private boolean isLinear(double value) {
        return kind.reach == 0 || Math.abs(value) <= 1;
    }
}
