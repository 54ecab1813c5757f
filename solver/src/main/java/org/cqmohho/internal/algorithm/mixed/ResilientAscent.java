package org.cqmohho.internal.algorithm.mixed;

import java.util.Arrays;

/**
 * Parameters that climb by the signs of their slopes, each with a step that grows while its sign holds: Rprop
 * (Riedmiller and Braun, 1993). No step shrinks to nothing, since the hill moves. Allocates only when constructed.
 */
final class ResilientAscent {
    private static final double FIRST_STEP = 0.3;
    private static final double LEAST_STEP = 0.1;
    private static final double GREATEST_STEP = 0.8;
    private static final double GROWTH = 1.3;
    private static final double SHRINKAGE = 0.5;

    private final double[] values;

    /** Each parameter's last step, with its sign. */
    private final double[] steps;

    ResilientAscent(int parameters) {
        values = new double[parameters];
        steps = new double[parameters];
    }

    void reset(double value) {
        Arrays.fill(values, value);
        Arrays.fill(steps, -FIRST_STEP);
    }

    double get(int parameter) {
        return values[parameter];
    }

    void set(int parameter, double value) {
        values[parameter] = value;
    }

    void climb(int parameter, double slope, double least, double greatest) {
        if (slope > 0 || slope < 0) {
            double size = Math.abs(steps[parameter]) * (slope > 0 == steps[parameter] > 0 ? GROWTH : SHRINKAGE);
            steps[parameter] = Math.copySign(Math.max(LEAST_STEP, Math.min(GREATEST_STEP, size)), slope);
            values[parameter] = Math.max(least, Math.min(greatest, values[parameter] + steps[parameter]));
        }
    }
}
