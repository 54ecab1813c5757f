package org.cqmohho.internal.algorithm.hawks;

import org.cqmohho.internal.search.Search;

/** Decides who is offered an evaluated trial: which of the hawks, and whether the scouts. */
final class Replacement {
    private static final double GAIN_OF_ADMISSION = 3e-4;

    private final Search search;
    private final RayPopulation hawks;
    private final Scouts scouts;
    private final boolean directed;

    /**
     * Whether what the archive refuses is offered to its maker alone. With three or more objectives that saves a scan
     * of all rays, and loses nothing as long as the archive has a place for each hawk.
     */
    private final boolean screened;

    Replacement(Search search, ReferenceRays rays, Scouts scouts, boolean directed) {
        this.search = search;
        this.scouts = scouts;
        this.directed = directed;
        hawks = RayPopulation.of(search, rays, search.member(0));
        screened = search.points().objectives() > 2 && search.archive().capacity() >= search.population();
    }

    /** Call this once the first population is in place. */
    void start() {
        hawks.restart(0);
    }

    /** Call this after evaluating a batch, and before offering its trials. */
    void prepare(int trials, double schedule) {
        if (directed) {
            hawks.prepare(trials);
            scouts.prepare(trials, schedule);
        }
    }

    /** Offers a trial that no hawk made, and returns what the hawks have gained by it. */
    double offerUnasked(int trial) {
        int anyone = search.random().nextInt(search.population());
        return directed ? hawks.offer(trial, anyone) : hawks.offerByDominance(trial, anyone, search.wasAdmitted(trial));
    }

    /** Offers a trial, and returns what the population of its maker has gained by it. */
    double offer(int trial, int maker, boolean byScout) {
        boolean admitted = search.wasAdmitted(trial);
        if (!directed) {
            return hawks.offerByDominance(trial, maker, admitted);
        }
        double gain = 0;
        if (!byScout || !scouts.areApart() || admitted) {
            gain = screened && !admitted ? hawks.offerToMaker(trial, maker) : hawks.offer(trial, maker);
            scouts.recordGainOfHawks(gain);
        }
        double gainOfScouts = scouts.offer(trial, maker, byScout);
        return byScout ? gainOfScouts : gain + (admitted ? GAIN_OF_ADMISSION : 0);
    }
}
