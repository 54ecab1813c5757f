package org.cqmohho.indicators;

import java.util.Arrays;

/**
 * The best known front of a problem, with the scaling under which other fronts are scored against it.
 *
 * <p>To normalise is to map each objective so that the reference spans 0 to 1. An objective in which the reference
 * does not vary is divided by the size of its one value instead, or by 1 where that is 0. Hypervolume is always taken
 * on normalised values, up to 1.1 in each objective, so that the ends of a front count too.
 *
 * <p>Immutable and thread-safe. Every method allocates scratch space.
 */
public final class ReferenceFront {
    private static final double CORNER = 1.1;

    private final double[] ideal;
    private final double[] range;
    private final boolean normalisesDistances;
    private final double[][] targets;

    private ReferenceFront(double[][] points, boolean normalisesDistances) {
        int objectives = PointChecks.objectivesOf("reference", points);
        ideal = new double[objectives];
        range = new double[objectives];
        for (int k = 0; k < objectives; k++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (double[] point : points) {
                least = Math.min(least, point[k]);
                most = Math.max(most, point[k]);
            }
            double size = least == 0 ? 1 : Math.abs(least);
            ideal[k] = least;
            range[k] = most > least ? most - least : size;
        }
        this.normalisesDistances = normalisesDistances;
        targets = normalisesDistances ? normalise(points) : PointChecks.copy(points);
    }

    /**
     * A reference that measures distances in the objectives' own units, as papers on test problems do.
     *
     * @param points the best known front, as {@code double[point][objective]}; copied
     * @return the reference
     */
    public static ReferenceFront of(double[][] points) {
        return new ReferenceFront(points, false);
    }

    /**
     * A reference that measures distances on normalised values, for objectives whose units differ.
     *
     * @param points the best known front, as {@code double[point][objective]}; copied
     * @return the reference
     */
    public static ReferenceFront normalised(double[][] points) {
        return new ReferenceFront(points, true);
    }

    /**
     * Scores by {@link Indicators#gd}.
     *
     * @param front the points to score
     * @return the generational distance
     */
    public double gd(double[][] front) {
        return Indicators.gd(scaled(front), targets);
    }

    /**
     * Scores by {@link Indicators#igd}.
     *
     * @param front the points to score
     * @return the inverted generational distance
     */
    public double igd(double[][] front) {
        return Indicators.igd(scaled(front), targets);
    }

    /**
     * Scores by {@link Indicators#igdPlus}.
     *
     * @param front the points to score
     * @return IGD+
     */
    public double igdPlus(double[][] front) {
        return Indicators.igdPlus(scaled(front), targets);
    }

    /**
     * Scores by {@link Indicators#spacing}.
     *
     * @param front the points to score
     * @return the spacing
     */
    public double spacing(double[][] front) {
        return Indicators.spacing(scaled(front));
    }

    /**
     * Scores by {@link Indicators#hypervolume}, on normalised values and up to 1.1 in each objective.
     *
     * @param front the points to score
     * @return the hypervolume
     */
    public double hypervolume(double[][] front) {
        double[] corner = new double[ideal.length];
        Arrays.fill(corner, CORNER);
        return Indicators.hypervolume(normalise(front), corner);
    }

    private double[][] scaled(double[][] front) {
        return normalisesDistances ? normalise(front) : front;
    }

    private double[][] normalise(double[][] front) {
        PointChecks.check("front", front, ideal.length);
        double[][] normalised = new double[front.length][ideal.length];
        for (int i = 0; i < front.length; i++) {
            for (int k = 0; k < ideal.length; k++) {
                normalised[i][k] = (front[i][k] - ideal[k]) / range[k];
            }
        }
        return normalised;
    }
}
