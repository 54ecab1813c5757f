package org.cqmohho.indicators;

import java.util.Arrays;

/**
 * Quality indicators on objective values as they are: nothing here scales them or drops dominated points.
 *
 * <p>A front is a {@code double[point][objective]} of finite values, all minimised; anything else is refused with an
 * {@link IllegalArgumentException}. The methods allocate scratch space, leave their arguments unchanged and are
 * thread-safe.
 */
public final class Indicators {
    private Indicators() {}

    /**
     * Generational distance: the mean Euclidean distance from a point of the front to the nearest reference point.
     *
     * @param front the points to score
     * @param reference the best known front; not empty
     * @return the distance, lower being better; infinite for an empty front
     */
    public static double gd(double[][] front, double[][] reference) {
        PointChecks.check("front", front, PointChecks.objectivesOf("reference", reference));
        return NearestPoints.meanDistance(front, reference);
    }

    /**
     * Inverted generational distance: the mean Euclidean distance from a reference point to the front's nearest.
     *
     * @param front the points to score
     * @param reference the best known front; not empty
     * @return the distance, lower being better; infinite for an empty front
     */
    public static double igd(double[][] front, double[][] reference) {
        PointChecks.check("front", front, PointChecks.objectivesOf("reference", reference));
        return NearestPoints.meanDistance(reference, front);
    }

    /**
     * IGD+ (Ishibuchi et al. 2015): IGD that counts only the objectives in which the front's point is the worse.
     *
     * @param front the points to score
     * @param reference the best known front; not empty
     * @return the distance, lower being better; infinite for an empty front
     */
    public static double igdPlus(double[][] front, double[][] reference) {
        PointChecks.check("front", front, PointChecks.objectivesOf("reference", reference));
        double sum = 0;
        for (double[] target : reference) {
            double nearest = Double.POSITIVE_INFINITY;
            for (double[] point : front) {
                nearest = Math.min(nearest, squaredShortfall(point, target));
            }
            sum += Math.sqrt(nearest);
        }
        return sum / reference.length;
    }

    /**
     * The exact volume that the front dominates, up to a corner. It takes O(n log n) comparisons for two and three
     * objectives; beyond, the time can grow exponentially with their number.
     *
     * @param front the points to score; one that is not below the corner in every objective adds nothing
     * @param corner the worst value of each objective that still counts
     * @return the volume, higher being better; 0 for an empty front
     */
    public static double hypervolume(double[][] front, double[] corner) {
        PointChecks.check("front", front, PointChecks.objectivesOf("corner", new double[][] {corner}));
        return Hypervolume.of(front, corner);
    }

    /**
     * Schott's spacing: the sample standard deviation of each point's Manhattan distance to its nearest neighbour.
     *
     * @param front the points to score
     * @return the deviation; 0 for an even spread, or for fewer than two points
     */
    public static double spacing(double[][] front) {
        if (front.length > 0) {
            PointChecks.objectivesOf("front", front);
        }
        if (front.length < 2) {
            return 0;
        }
        double[] gaps = new double[front.length];
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        for (int i = 0; i < front.length; i++) {
            for (int j = 0; j < i; j++) {
                double gap = manhattan(front[i], front[j]);
                gaps[i] = Math.min(gaps[i], gap);
                gaps[j] = Math.min(gaps[j], gap);
            }
        }
        double mean = Arrays.stream(gaps).sum() / gaps.length;
        double squares =
                Arrays.stream(gaps).map(gap -> (gap - mean) * (gap - mean)).sum();
        return Math.sqrt(squares / (gaps.length - 1));
    }

    /**
     * The points that no other dominates, each once, in lexicographic order. Use it to merge runs into a reference.
     *
     * @param points any points
     * @return copies of the non-dominated ones
     */
    public static double[][] nonDominated(double[][] points) {
        if (points.length == 0) {
            return new double[0][];
        }
        return PointChecks.copy(NonDominated.of(points, PointChecks.objectivesOf("front", points)));
    }

    private static double squaredShortfall(double[] point, double[] target) {
        double sum = 0;
        for (int k = 0; k < point.length; k++) {
            double shortfall = Math.max(point[k] - target[k], 0);
            sum += shortfall * shortfall;
        }
        return sum;
    }

    private static double manhattan(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += Math.abs(a[k] - b[k]);
        }
        return sum;
    }
}
