package org.cqmohho.internal.algorithm.hawks;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.search.Search;

/**
 * Decides which hawks an evaluated trial replaces. It is offered to the hawk whose direction it serves best and to a
 * few of that one's neighbours, and to the hawk that made it if none of those takes it or that one is infeasible.
 */
final class Replacement {
    /** The gain of a step that has no size in the objectives, such as one toward feasibility. */
    private static final double NOMINAL_GAIN = 0.01;

    private static final double GREATEST_GAIN = 1;
    private static final double GAIN_OF_ADMISSION = 3e-4;
    private static final int HAWKS_PER_EXTRA_OFFER = 40;
    private static final int MOST_EXTRA_OFFERS = 8;

    private final Search search;
    private final Points points;
    private final ReferenceRays directions;
    private final boolean directed;
    private final int extraOffers;

    /** Each hawk's shortfall in its own direction; infinite while it is infeasible. */
    private final double[] shortfalls;

    private final int[] closestHawks;

    Replacement(Search search, ReferenceRays directions, boolean directed) {
        this.search = search;
        this.directions = directions;
        this.directed = directed;
        points = search.points();
        extraOffers = Math.min(MOST_EXTRA_OFFERS, search.population() / HAWKS_PER_EXTRA_OFFER);
        closestHawks = new int[search.population()];
        shortfalls = new double[search.population()];
    }

    /** Call this after evaluating a batch, and before offering its trials. */
    void prepare(int trials) {
        directions.rescale();
        for (int hawk = 0; hawk < shortfalls.length; hawk++) {
            int row = search.member(hawk);
            directions.lookAt(row);
            shortfalls[hawk] = points.isFeasible(row) ? directions.shortfall(hawk) : Double.POSITIVE_INFINITY;
        }
        // In a loop of their own these overlap. Between the offers' mispredicted jumps, each would be waited for.
        for (int trial = 0; trial < trials; trial++) {
            if (directed && points.isFeasible(trial)) {
                directions.lookAt(trial);
                closestHawks[trial] = directions.closestHawk();
            }
        }
    }

    /** Offers a trial that the hawk {@code maker} made, and returns what the search has gained by it. */
    double offer(int trial, int maker) {
        boolean admitted = search.wasAdmitted(trial);
        if (directed && points.isFeasible(trial)) {
            return offerByDirection(trial, maker) + (admitted ? GAIN_OF_ADMISSION : 0);
        }
        if (admitted || points.dominates(trial, search.member(maker))) {
            points.copy(trial, search.member(maker));
            return NOMINAL_GAIN;
        }
        return 0;
    }

    private double offerByDirection(int trial, int maker) {
        directions.lookAt(trial);
        int closest = closestHawks[trial];
        double gain = offerTo(closest, trial);
        if (gain == 0 || !points.isFeasible(search.member(maker))) {
            gain += offerTo(maker, trial);
        }
        for (int offer = 0; offer < extraOffers; offer++) {
            gain += offerTo(directions.neighbour(closest, search.random().nextInt(directions.neighbours())), trial);
        }
        return gain < GREATEST_GAIN ? gain : GREATEST_GAIN;
    }

    private double offerTo(int hawk, int trial) {
        double shortfall = directions.shortfall(hawk);
        double before = shortfalls[hawk];
        if (!(shortfall < before)) {
            return 0;
        }
        points.copy(trial, search.member(hawk));
        shortfalls[hawk] = shortfall;
        return before == Double.POSITIVE_INFINITY ? NOMINAL_GAIN : before - shortfall;
    }
}
