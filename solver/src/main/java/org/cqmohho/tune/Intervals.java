package org.cqmohho.tune;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The 95% intervals of a mean, and of the difference and the ratio of paired means. */
final class Intervals {
    private static final double LEVEL = 0.95;

    /** Beyond this the quantile changes by less than 0.1%. */
    private static final int MOST_DEGREES = 2000;

    private Intervals() {}

    static Estimate ofMean(double[] values) {
        double mean = mean(values);
        double half = Math.sqrt(squaredQuantile(values.length) * covarianceOfMeans(values, values));
        return new Estimate(mean, mean - half, mean + half, values.length);
    }

    static Estimate withoutInterval(double[] values) {
        return new Estimate(mean(values), Double.NaN, Double.NaN, values.length);
    }

    /** Takes pairs of measurements, and 1 for an objective that is minimised or else -1. */
    static Gain gain(double[] tuned, double[] today, double sign) {
        double[] gains = new double[tuned.length];
        Arrays.setAll(gains, pair -> sign * (today[pair] - tuned[pair]) + 0.0);
        double[] sizes = Arrays.stream(today)
                .map(value -> value * Math.signum(mean(today)))
                .toArray();
        return new Gain(ofMean(gains), ratio(gains, sizes));
    }

    /** The two-sided quantile of Student's t, by bisection on the angle of its closed form. */
    static double quantile(int degrees) {
        int used = Math.min(degrees, MOST_DEGREES);
        double low = 0;
        double high = Math.PI / 2;
        for (int halving = 0; halving < 50; halving++) {
            double middle = (low + high) / 2;
            if (chanceWithin(middle, used) < LEVEL) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.sqrt(used) * StrictMath.tan(low);
    }

    static double mean(double[] values) {
        // Summing the differences from the first gives equal values back exactly.
        return values[0] + Arrays.stream(values).map(value -> value - values[0]).sum() / values.length;
    }

    /** Fieller's interval, which holds 0 just where that of the numerator does. */
    private static Optional<Estimate> ratio(double[] above, double[] below) {
        double top = mean(above);
        double bottom = mean(below);
        double squared = squaredQuantile(above.length);
        double a = bottom * bottom - squared * covarianceOfMeans(below, below);
        double b = top * bottom - squared * covarianceOfMeans(above, below);
        double c = top * top - squared * covarianceOfMeans(above, above);
        double root = Math.sqrt(Math.max(0, b * b - a * c));
        return bottom == 0 || a <= 0
                ? Optional.empty()
                : Optional.of(new Estimate(top / bottom, (b - root) / a, (b + root) / a, above.length));
    }

    private static double squaredQuantile(int count) {
        double quantile = count < 2 ? Double.NaN : quantile(count - 1);
        return quantile * quantile;
    }

    private static double covarianceOfMeans(double[] one, double[] other) {
        double first = mean(one);
        double second = mean(other);
        return IntStream.range(0, one.length)
                        .mapToDouble(at -> (one[at] - first) * (other[at] - second))
                        .sum()
                / (one.length - 1)
                / one.length;
    }

    /** The chance that |t| is below {@code sqrt(degrees) * tan(angle)}: a finite series in the angle's cosine. */
    private static double chanceWithin(double angle, int degrees) {
        double cosine = StrictMath.cos(angle);
        boolean odd = degrees % 2 == 1;
        double term = odd ? cosine : 1;
        double sum = 0;
        for (int power = odd ? 1 : 0; power <= degrees - 2; power += 2) {
            sum += term;
            term *= cosine * cosine * (power + 1) / (power + 2);
        }
        double series = StrictMath.sin(angle) * sum;
        return odd ? 2 / Math.PI * (angle + series) : series;
    }
}
