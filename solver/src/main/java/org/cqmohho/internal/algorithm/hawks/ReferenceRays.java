package org.cqmohho.internal.algorithm.hawks;

import java.util.Arrays;
import org.cqmohho.internal.pareto.Archive;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.search.Search;

/**
 * A trade-off for each hawk: a ray from the best values seen, in objectives scaled by the hawks' range. Hawks with
 * nearby rays are neighbours, as in MOEA/D (Zhang and Li, 2007).
 */
abstract sealed class ReferenceRays permits BiobjectiveRays, SimplexRays {
    /** The part that all objectives play in each, so that no hawk trades much of one for a trifle of another. */
    static final double AUGMENTATION = 0.01;

    private static final int HAWKS_PER_NEIGHBOUR = 10;
    private static final int LEAST_NEIGHBOURS = 5;
    private static final int MOST_NEIGHBOURS = 20;

    final Points points;
    final int hawks;
    final double[] origin;
    final double[] scales;
    private final Search search;
    private final int neighbours;

    ReferenceRays(Search search) {
        this.search = search;
        points = search.points();
        hawks = search.population();
        origin = new double[points.objectives()];
        scales = new double[points.objectives()];
        neighbours =
                Math.min(hawks, Math.max(LEAST_NEIGHBOURS, Math.min(MOST_NEIGHBOURS, hawks / HAWKS_PER_NEIGHBOUR)));
    }

    static ReferenceRays of(Search search) {
        return search.points().objectives() == 2 ? new BiobjectiveRays(search) : new SimplexRays(search);
    }

    /** Makes a feasible row the one that {@link #closestHawk} and {@link #shortfall} speak of. */
    abstract void lookAt(int row);

    /** The hawk whose ray passes closest to the row. */
    abstract int closestHawk();

    /** How far out along a hawk's ray the row lies, by the augmented Tchebycheff measure. Less is better. */
    abstract double shortfall(int hawk);

    /** One of a hawk's {@link #neighbours()}, which include itself. */
    abstract int neighbour(int hawk, int index);

    final int neighbours() {
        return neighbours;
    }

    /** Fits origin and scales to the archive and the hawks. */
    final void rescale() {
        Archive archive = search.archive();
        if (archive.size() == 0) {
            Arrays.fill(origin, 0);
            Arrays.fill(scales, 1);
            return;
        }
        for (int objective = 0; objective < origin.length; objective++) {
            origin[objective] = archive.least(objective);
            double greatest = origin[objective];
            for (int row = search.member(0); row < search.member(hawks); row++) {
                double value = points.objective(row, objective);
                if (value > greatest && points.isFeasible(row)) {
                    greatest = value;
                }
            }
            double range = greatest > origin[objective]
                    ? greatest - origin[objective]
                    : archive.greatest(objective) - origin[objective];
            scales[objective] = range >= Double.MIN_NORMAL ? 1 / range : 1;
        }
    }

    /** What {@link #shortfall} multiplies an objective by, where it has this share of a ray. */
    static double weightFor(double share) {
        return 1 / (share + AUGMENTATION);
    }

    /** The maximum, but for rounding, with neither a branch nor the cost of {@link Math#max}'s care for NaN. */
    static double greater(double one, double other) {
        return 0.5 * (one + other + Math.abs(one - other));
    }
}
