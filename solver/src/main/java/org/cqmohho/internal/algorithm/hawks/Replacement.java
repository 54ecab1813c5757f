package org.cqmohho.internal.algorithm.hawks;

import org.cqmohho.internal.search.Search;

/** Decides who is offered the evaluated trials of a batch: which of the hawks, and whether the scouts. */
final class Replacement {
    private static final double GAIN_OF_ADMISSION = 3e-4;

    /** By trial, for the caller to fill in: the hawk that made it, and 1 if it did so as a scout, else 0. */
    final int[] makers;

    final int[] byScout;

    private final Search search;
    private final RayPopulation hawks;
    private final Scouts scouts;
    private final boolean directed;
    private final Offers toHawks;
    private final Offers toScouts;

    Replacement(Search search, ReferenceRays rays, Scouts scouts, boolean directed) {
        this.search = search;
        this.scouts = scouts;
        this.directed = directed;
        hawks = RayPopulation.of(search, rays, search.member(0));
        makers = new int[search.population()];
        byScout = new int[makers.length];
        toHawks = new Offers(makers);
        toScouts = new Offers(makers);
    }

    /** Call this once the first population is in place. */
    void start() {
        hawks.restart(0);
    }

    /** Offers the trials of a hunt, and returns by trial what the population of its maker has gained by it. */
    double[] offer(int trials, double schedule) {
        if (!directed) {
            return offerByDominance(trials);
        }
        hawks.prepare(trials);
        scouts.prepare(trials, schedule);
        int apart = scouts.areApart() ? 1 : 0;
        toHawks.count = 0;
        for (int trial = 0; trial < trials; trial++) {
            toHawks.add(trial, 1 - (byScout[trial] & apart & ~admission(trial)));
        }
        int offered = toHawks.count;
        hawks.offerAll(toHawks, search.archive().capacity() >= search.population());
        double[] gains = toHawks.gains;
        double sum = 0;
        for (int trial = 0; trial < trials; trial++) {
            sum += gains[trial];
            gains[trial] += admission(trial) * GAIN_OF_ADMISSION;
        }
        scouts.recordGainOfHawks(sum, offered);
        if (scouts.areOut()) {
            offerToScouts(trials, apart, gains);
        }
        return gains;
    }

    /** Offers the hawks trials that none of them made: all, or only those that the archive took. Returns the gains. */
    double[] offerUnasked(int trials, boolean all, double schedule) {
        toHawks.count = 0;
        for (int trial = 0; trial < trials; trial++) {
            makers[trial] = search.random().nextInt(makers.length);
            toHawks.add(trial, all ? 1 : admission(trial));
        }
        if (!directed) {
            return offerByDominance(trials);
        }
        hawks.prepare(trials);
        scouts.prepare(trials, schedule);
        hawks.offerAll(toHawks, false);
        return toHawks.gains;
    }

    private void offerToScouts(int trials, int apart, double[] gains) {
        toScouts.count = 0;
        for (int trial = 0; trial < trials; trial++) {
            toScouts.add(trial, byScout[trial] | (1 - apart));
        }
        scouts.offerAll(toScouts, trials);
        for (int trial = 0; trial < trials; trial++) {
            gains[trial] = byScout[trial] * toScouts.gains[trial] + (1 - byScout[trial]) * gains[trial];
        }
    }

    private double[] offerByDominance(int trials) {
        for (int trial = 0; trial < trials; trial++) {
            toHawks.gains[trial] = hawks.offerByDominance(trial, makers[trial], search.wasAdmitted(trial));
        }
        return toHawks.gains;
    }

    private int admission(int trial) {
        return search.admissions()[trial];
    }
}
