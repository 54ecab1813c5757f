package org.cqmohho.tune;

/**
 * A mean and its 95% confidence interval, by Student's t. Immutable and thread-safe; it allocates nothing.
 *
 * @param low NaN where there is no interval
 * @param high likewise
 * @param repeats the number of measurements that it rests on
 */
public record Estimate(double value, double low, double high, int repeats) {
    /** Returns whether it has an interval, which takes two measurements that played no part in choosing the point. */
    public boolean hasInterval() {
        return !Double.isNaN(low);
    }
}
