package org.cqmohho.tune;

import java.util.Arrays;

/**
 * A trial and its values. Nobody may change its arrays, and it is then thread-safe; its methods may allocate.
 *
 * @param f the objectives, in their own signs
 * @param g the constraints, equalities included
 */
@SuppressWarnings("ArrayRecordComponent")
public record Measurement(Trial trial, double[] f, double[] g) {
    /** Returns whether a value is NaN or infinite, which marks the measurement as failed. */
    public boolean hasFailed() {
        return !(Arrays.stream(f).allMatch(Double::isFinite) && Arrays.stream(g).allMatch(Double::isFinite));
    }
}
