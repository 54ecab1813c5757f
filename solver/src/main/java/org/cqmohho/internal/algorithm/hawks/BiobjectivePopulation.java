package org.cqmohho.internal.algorithm.hawks;

import static org.cqmohho.internal.algorithm.hawks.ReferenceRays.AUGMENTATION;

import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Search;

/**
 * The population for two objectives, whose rays are in order, so that the closest is found by a division. A trial is
 * offered to that hawk, or if it refuses, to its maker. Once taken, it is offered to a few neighbours too.
 */
final class BiobjectivePopulation extends RayPopulation {
    private static final int HAWKS_PER_EXTRA_OFFER = 40;
    private static final int MOST_EXTRA_OFFERS = 8;

    private final RandomStream random;
    private final int extraOffers;

    /** For each hawk, side by side: the weights of both objectives, and its shortfall. */
    private final double[] standings;

    private double first;
    private double second;
    private double scaledFirst;
    private double sum;

    BiobjectivePopulation(Search search, ReferenceRays rays, int firstRow) {
        super(search, rays, firstRow);
        random = search.random();
        extraOffers = Math.min(MOST_EXTRA_OFFERS, hawks / HAWKS_PER_EXTRA_OFFER);
        standings = new double[3 * hawks];
        for (int hawk = 0; hawk < hawks; hawk++) {
            standings[3 * hawk] = rays.weight(hawk, 0);
            standings[3 * hawk + 1] = rays.weight(hawk, 1);
        }
    }

    @Override
    void lookAt(int row) {
        double x = (points.objective(row, 0) - origin[0]) * scales[0];
        double y = (points.objective(row, 1) - origin[1]) * scales[1];
        scaledFirst = x;
        sum = x + y;
        first = x + AUGMENTATION * sum;
        second = y + AUGMENTATION * sum;
    }

    @Override
    int closestHawk() {
        return Math.max(0, Math.min(hawks - 1, (int) (scaledFirst / sum * (hawks - 1) + 0.5)));
    }

    @Override
    void assign(int hawk, boolean tolerated) {
        standings[3 * hawk + 2] = tolerated ? shortfall(hawk) : Double.POSITIVE_INFINITY;
    }

    @Override
    double improve(int trial, int maker) {
        int closest = closestHawk();
        double gain = offerTo(closest, trial);
        if (gain == 0 || standings[3 * maker + 2] == Double.POSITIVE_INFINITY) {
            gain += offerTo(maker, trial);
        }
        return gain == 0 ? 0 : gain + offerToNeighbours(closest, trial);
    }

    private double offerToNeighbours(int closest, int trial) {
        double gain = 0;
        long bytes = random.nextLong();
        for (int offer = 0; offer < extraOffers; offer++, bytes >>>= Byte.SIZE) {
            gain += offerTo(rays.neighbour(closest, ((int) (bytes & 0xff) * rays.neighbours()) >>> Byte.SIZE), trial);
        }
        return gain;
    }

    @Override
    double offerTo(int hawk, int trial) {
        double shortfall = shortfall(hawk);
        double before = standings[3 * hawk + 2];
        if (!(shortfall < before)) {
            return 0;
        }
        standings[3 * hawk + 2] = shortfall;
        return replace(hawk, trial, before, shortfall);
    }

    /** The greater of two, but for rounding, with neither a branch nor the cost of {@link Math#max}'s care for NaN. */
    private double shortfall(int hawk) {
        double one = first * standings[3 * hawk];
        double other = second * standings[3 * hawk + 1];
        return 0.5 * (one + other + Math.abs(one - other));
    }
}
