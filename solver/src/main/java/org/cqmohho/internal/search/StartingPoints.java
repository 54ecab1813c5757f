package org.cqmohho.internal.search;

import java.util.function.DoubleSupplier;

/**
 * Hands out the points that a search starts from, a batch at a time, and makes the first population of them. The warm
 * points come first, so that a solve that is cut short still has the answer of the one before. Scattered points then
 * fill the population's other places.
 *
 * <p>The population takes warm points evenly from all, and spreads them evenly over its places. Those for which it has
 * no room go only to the archive.
 */
final class StartingPoints {
    private static final int NO_MEMBER = -1;

    private final Search search;
    private final int population;

    /** For each trial of the batch, the place in the population that it takes. */
    private final int[] members;

    private DoubleSupplier unit = () -> 0;
    private int warmDone;
    private int scatteredDone;
    private int nextPlace;

    StartingPoints(Search search) {
        this.search = search;
        population = search.population();
        members = new int[population];
    }

    /** Begins anew. Scattered points are placed by the numbers of {@code unit}. */
    void reset(DoubleSupplier unit) {
        this.unit = unit;
        warmDone = 0;
        scatteredDone = 0;
        nextPlace = 0;
    }

    /** Writes up to {@code most} further points into the trial rows, and returns their number. */
    int place(int most) {
        WarmStart warm = search.warmStart();
        int trials = 0;
        for (; trials < most && warmDone < warm.size(); trials++) {
            int point = warm.inTurn(warmDone++);
            warm.copyTo(point, search.points(), trials);
            members[trials] = placeOf(point);
        }
        for (; trials < most && scatteredDone < population - warmMembers(); trials++, scatteredDone++) {
            while (isWarm(nextPlace)) {
                nextPlace++;
            }
            search.scatter(trials, unit);
            members[trials] = nextPlace++;
        }
        return trials;
    }

    /** Copies the batch, once evaluated, into the population. */
    void adopt(int trials) {
        for (int trial = 0; trial < trials; trial++) {
            if (members[trial] != NO_MEMBER) {
                search.points().copy(trial, search.member(members[trial]));
            }
        }
    }

    private int warmMembers() {
        return Math.min(search.warmStart().size(), population);
    }

    private boolean isWarm(int place) {
        long taken = warmMembers();
        return taken > 0 && (place + 1) * taken / population > place * taken / population;
    }

    /** Of w warm points, the population takes t: number {@code k * w / t} for each k below t. */
    private int placeOf(int point) {
        long all = search.warmStart().size();
        long taken = warmMembers();
        long number = divideUp(point * taken, all);
        return number * all / taken == point ? (int) divideUp((number + 1) * population, taken) - 1 : NO_MEMBER;
    }

    private static long divideUp(long dividend, long divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
