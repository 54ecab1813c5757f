package org.cqmohho.tune;

import java.util.List;

/**
 * A point of a result. Nobody may change its arrays, and it is then thread-safe; it allocates nothing.
 *
 * @param trial a trial that measured it
 * @param objectives in their own signs
 * @param constraints their means, over the same measurements
 * @param gains over the default, for each objective; empty where the two were not both measured
 */
@SuppressWarnings("ArrayRecordComponent")
public record TunedPoint(Trial trial, List<Estimate> objectives, double[] constraints, List<Gain> gains) {
    /** Returns the values of its variables, with NaN for those that are left out. */
    public double[] x() {
        return trial.x();
    }
}
