package org.cqmohho.internal.algorithm.hawks;

import java.util.Arrays;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.search.Search;

/**
 * Hawks that each keep the best point along their own {@linkplain ReferenceRays ray}, which starts at the best values
 * that the population was offered, in objectives scaled by its range. A point's <i>shortfall</i> is how far out along a
 * ray it lies, by the augmented Tchebycheff measure.
 *
 * <p>A point is <i>tolerated</i> if its violation is within the population's tolerance. Any such point beats any other.
 */
abstract sealed class RayPopulation permits BiobjectivePopulation, SimplexPopulation {
    /** The gain of a step that has no size in the objectives, such as one toward feasibility. */
    static final double NOMINAL_GAIN = 0.01;

    private static final double GREATEST_GAIN = 1;

    /** The scales follow the hawks this seldom, unless the origin moves. */
    private static final int BATCHES_PER_RESCALE = 4;

    final Points points;
    final ReferenceRays rays;
    final int hawks;
    final double[] origin;
    final double[] scales;

    private final int firstRow;
    private double tolerance;
    private int batchesUntilRescale;

    RayPopulation(Search search, ReferenceRays rays, int firstRow) {
        this.rays = rays;
        this.firstRow = firstRow;
        points = search.points();
        hawks = search.population();
        origin = new double[points.objectives()];
        scales = new double[points.objectives()];
    }

    static RayPopulation of(Search search, ReferenceRays rays, int firstRow) {
        return search.points().objectives() == 2
                ? new BiobjectivePopulation(search, rays, firstRow)
                : new SimplexPopulation(search, rays, firstRow);
    }

    /** Makes a row the one that the methods below speak of. Its objectives must be finite. */
    abstract void lookAt(int row);

    abstract int closestHawk();

    /** Takes the row to be this hawk's own, or with {@code tolerated} false, any tolerated point to be better. */
    abstract void assign(int hawk, boolean tolerated);

    /** Gives each of some tolerated trials to a few hawks that it improves, and notes the sum of their gains. */
    abstract void improveAll(Offers offers);

    /** Where it saves time: offers the trials that the archive has refused to their makers alone, and drops them. */
    void settleRefused(Offers offers) {}

    /** Gives a tolerated trial to one hawk if it improves it, and returns the gain. */
    abstract double offerTo(int hawk, int trial);

    final int row(int hawk) {
        return firstRow + hawk;
    }

    /** Forgets the best values seen, and starts from the points that are in the rows now. */
    final void restart(double tolerance) {
        this.tolerance = tolerance;
        Arrays.fill(origin, Double.POSITIVE_INFINITY);
        Arrays.fill(scales, 1);
        lowerOrigin(row(0), row(hawks));
        batchesUntilRescale = 0;
    }

    /** Call this after evaluating a batch, and before offering its trials. */
    final void prepare(int trials) {
        if (lowerOrigin(0, trials) || --batchesUntilRescale < 0) {
            batchesUntilRescale = BATCHES_PER_RESCALE - 1;
            rescale();
        }
    }

    /** Offers trials, and notes what the population has gained by each. See {@link #settleRefused} for the screen. */
    final void offerAll(Offers offers, boolean screened) {
        int tolerated = 0;
        for (int at = 0; at < offers.count; at++) {
            int trial = offers.trials[at];
            if (isTolerated(trial)) {
                offers.trials[tolerated++] = trial;
            } else {
                offers.gains[trial] = offerByViolation(trial, offers.makers[trial]);
            }
        }
        offers.count = tolerated;
        if (screened) {
            settleRefused(offers);
        }
        improveAll(offers);
    }

    /**
     * Offers a trial to the closest hawk alone, under another tolerance. Between {@link #prepare}s the rays stay where
     * they are, so every direction keeps its hawk while the tolerance changes.
     */
    final double offerInNiche(int trial, double tolerance) {
        if (points.isHopeless(trial)) {
            return 0;
        }
        lookAt(trial);
        int hawk = closestHawk();
        if (points.violation(trial) <= tolerance && points.violation(row(hawk)) <= tolerance) {
            return capped(offerTo(hawk, trial));
        }
        double gain = offerByViolation(trial, hawk);
        if (gain > 0) {
            assign(hawk, true);
        }
        return gain;
    }

    /** The range of an objective among the hawks. */
    final double range(int objective) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int row = row(0); row < row(hawks); row++) {
            if (!points.isHopeless(row)) {
                least = Math.min(least, points.objective(row, objective));
                greatest = Math.max(greatest, points.objective(row, objective));
            }
        }
        return greatest - least;
    }

    /** The replacement without rays: of the maker alone, by a trial that dominates it or has entered the archive. */
    final double offerByDominance(int trial, int maker, boolean admitted) {
        if (!admitted && !points.dominates(trial, row(maker))) {
            return 0;
        }
        points.copy(trial, row(maker));
        return NOMINAL_GAIN;
    }

    /** Puts a trial in a hawk's place, and returns the gain. */
    final double replace(int hawk, int trial, double before, double after) {
        points.copy(trial, row(hawk));
        return before == Double.POSITIVE_INFINITY ? NOMINAL_GAIN : before - after;
    }

    final boolean isTolerated(int row) {
        return points.violation(row) <= tolerance;
    }

    static double capped(double gain) {
        return gain < GREATEST_GAIN ? gain : GREATEST_GAIN;
    }

    private double offerByViolation(int trial, int hawk) {
        if (!(points.violation(trial) < points.violation(row(hawk)))) {
            return 0;
        }
        points.copy(trial, row(hawk));
        return NOMINAL_GAIN;
    }

    private boolean lowerOrigin(int from, int to) {
        boolean lowered = false;
        for (int objective = 0; objective < origin.length; objective++) {
            double least = origin[objective];
            for (int row = from; row < to; row++) {
                if (points.objective(row, objective) < least && isTolerated(row)) {
                    least = points.objective(row, objective);
                    lowered = true;
                }
            }
            origin[objective] = least;
        }
        return lowered;
    }

    private void rescale() {
        for (int objective = 0; objective < origin.length; objective++) {
            double greatest = origin[objective];
            for (int row = row(0); row < row(hawks); row++) {
                if (points.objective(row, objective) > greatest && isTolerated(row)) {
                    greatest = points.objective(row, objective);
                }
            }
            double range = greatest - origin[objective];
            if (range >= Double.MIN_NORMAL) {
                scales[objective] = 1 / Math.min(range, Double.MAX_VALUE);
            }
        }
        for (int hawk = 0; hawk < hawks; hawk++) {
            boolean tolerated = isTolerated(row(hawk));
            if (tolerated) {
                lookAt(row(hawk));
            }
            assign(hawk, tolerated);
        }
    }
}
