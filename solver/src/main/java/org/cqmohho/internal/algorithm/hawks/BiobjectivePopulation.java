package org.cqmohho.internal.algorithm.hawks;

import static org.cqmohho.internal.algorithm.hawks.ReferenceRays.AUGMENTATION;
import static org.cqmohho.internal.simd.Branchless.choose;
import static org.cqmohho.internal.simd.Branchless.isBelow;

import java.util.Arrays;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Search;

/**
 * The population for two objectives, whose rays are in order, so that the closest is found by a division. A trial is
 * offered to that hawk, or if it refuses, to its maker. Once taken, it is offered to a few neighbours too.
 *
 * <p>Whether a trial is taken is as good as random, so a batch goes through passes that do not jump on it. The first
 * drops the trials that neither hawk would take, the second settles who ends with which, and the last copies those.
 */
final class BiobjectivePopulation extends RayPopulation {
    private static final int HAWKS_PER_EXTRA_OFFER = 40;
    private static final int MOST_EXTRA_OFFERS = 8;
    private static final int NOBODY = -1;

    private final RandomStream random;
    private final int extraOffers;

    /** For each hawk, side by side: the weights of both objectives, and its shortfall. */
    private final double[] standings;

    /** By hawk: the trial that it has taken in this batch. */
    private final int[] taken;

    // The trials that the first pass has left, and of each its closest hawk and its two augmented objectives.
    private final int[] hopeful;
    private final int[] closest;
    private final double[] augmented;

    // The row that is looked at.
    private double first;
    private double second;
    private double share;

    BiobjectivePopulation(Search search, ReferenceRays rays, int firstRow) {
        super(search, rays, firstRow);
        random = search.random();
        extraOffers = Math.min(MOST_EXTRA_OFFERS, hawks / HAWKS_PER_EXTRA_OFFER);
        standings = new double[3 * hawks];
        for (int hawk = 0; hawk < hawks; hawk++) {
            standings[3 * hawk] = rays.weight(hawk, 0);
            standings[3 * hawk + 1] = rays.weight(hawk, 1);
        }
        taken = new int[hawks];
        Arrays.fill(taken, NOBODY);
        hopeful = new int[hawks + 1];
        closest = new int[hawks];
        augmented = new double[2 * hawks];
    }

    @Override
    void lookAt(int row) {
        double x = (points.objective(row, 0) - origin[0]) * scales[0];
        double y = (points.objective(row, 1) - origin[1]) * scales[1];
        first = x + AUGMENTATION * (x + y);
        second = y + AUGMENTATION * (x + y);
        share = x / (x + y);
    }

    @Override
    int closestHawk() {
        return Math.max(0, Math.min(hawks - 1, (int) (share * (hawks - 1) + 0.5)));
    }

    @Override
    void assign(int hawk, boolean tolerated) {
        double shortfall = shortfall(hawk, first, second);
        standings[3 * hawk + 2] = tolerated && !Double.isNaN(shortfall) ? shortfall : Double.POSITIVE_INFINITY;
    }

    @Override
    void improveAll(Offers offers) {
        int count = keepHopeful(offers);
        for (int at = 0; at < count; at++) {
            int trial = hopeful[at];
            offers.gains[trial] = capped(settle(trial, offers.makers[trial], at));
        }
        int takers = 0;
        for (int hawk = 0; hawk < hawks; hawk++) {
            hopeful[takers] = hawk;
            takers += ~taken[hawk] >>> 31;
        }
        for (int at = 0; at < takers; at++) {
            points.copy(taken[hopeful[at]], row(hopeful[at]));
            taken[hopeful[at]] = NOBODY;
        }
    }

    @Override
    double offerTo(int hawk, int trial) {
        double shortfall = shortfall(hawk, first, second);
        double before = standings[3 * hawk + 2];
        if (!(shortfall < before)) {
            return 0;
        }
        standings[3 * hawk + 2] = shortfall;
        return replace(hawk, trial, before, shortfall);
    }

    /** A hawk's shortfall only falls during a batch, so a trial that is dropped here would be refused later too. */
    private int keepHopeful(Offers offers) {
        int count = 0;
        for (int at = 0; at < offers.count; at++) {
            int trial = offers.trials[at];
            lookAt(trial);
            int near = closestHawk();
            hopeful[count] = trial;
            closest[count] = near;
            augmented[2 * count] = first;
            augmented[2 * count + 1] = second;
            count -= (int) (wouldTake(near) | wouldTake(offers.makers[trial]));
        }
        return count;
    }

    private long wouldTake(int hawk) {
        return isLess(shortfall(hawk, first, second), standings[3 * hawk + 2]);
    }

    private double settle(int trial, int maker, int at) {
        double x = augmented[2 * at];
        double y = augmented[2 * at + 1];
        double gain = give(closest[at], trial, x, y, -1);
        gain += give(maker, trial, x, y, ~isBelow(0, gain) | isBelow(Double.MAX_VALUE, standings[3 * maker + 2]));
        long spreading = isBelow(0, gain);
        long bytes = random.nextLong();
        for (int offer = 0; offer < extraOffers; offer++, bytes >>>= Byte.SIZE) {
            int neighbour = rays.neighbour(closest[at], ((int) (bytes & 0xff) * rays.neighbours()) >>> Byte.SIZE);
            gain += give(neighbour, trial, x, y, spreading);
        }
        return gain;
    }

    /** Notes that a hawk takes a trial, if the mask allows it and the trial is the better, and returns the gain. */
    private double give(int hawk, int trial, double x, double y, long allowed) {
        double shortfall = shortfall(hawk, x, y);
        double before = standings[3 * hawk + 2];
        long takes = isLess(shortfall, before) & allowed;
        standings[3 * hawk + 2] = choose(takes, shortfall, before);
        taken[hawk] ^= (taken[hawk] ^ trial) & (int) takes;
        return choose(takes, choose(isBelow(Double.MAX_VALUE, before), NOMINAL_GAIN, before - shortfall), 0);
    }

    /**
     * All ones if a shortfall is below a hawk's. Neither is negative, so their bits order as they do, and one that has
     * overflowed into NaN is above all others once its sign is dropped.
     */
    private static long isLess(double shortfall, double standing) {
        return ((Double.doubleToRawLongBits(shortfall) & Long.MAX_VALUE) - Double.doubleToRawLongBits(standing)) >> 63;
    }

    /** The greater of two, but for rounding, with neither a branch nor the cost of {@link Math#max}'s care for NaN. */
    private double shortfall(int hawk, double x, double y) {
        double one = x * standings[3 * hawk];
        double other = y * standings[3 * hawk + 1];
        return 0.5 * (one + other + Math.abs(one - other));
    }
}
