package org.cqmohho.internal.algorithm.mixed;

import java.util.function.DoubleSupplier;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.Strategy;
import org.cqmohho.internal.search.Trials;
import org.cqmohho.internal.space.SeenPoints;

/**
 * The default search of a cheap function where the space or the budget is small. Each iteration is one small batch of
 * moves from the {@link Elite}.
 *
 * <p>It reads neither the budget nor the archive, so a longer run begins as a shorter one does.
 */
public final class MixedSearch implements Strategy {
    /** A start samples the space until twice as many points as variables, or so many, have not failed. */
    private static final int LONGEST_START = 48;

    private final Search search;
    private final Trials trials;
    private final int variables;
    private final Breeder breeder;
    private final Points points;
    private final LatinHypercube design;
    private final Elite elite;
    private final RecentPoints recent;
    private final Restarts restarts;
    private boolean iterated;

    public MixedSearch(Search search, Trials trials, SeenPoints seen) {
        this.search = search;
        this.trials = trials;
        variables = trials.signature().variables();
        int batch = search.population();
        breeder = new Breeder(trials.signature(), batch, Breeder.USUAL_MEMORY, seen, search.kernels(), search.random());
        points = breeder.samples().points();
        elite = breeder.elite();
        recent = breeder.recent();
        design = new LatinHypercube(variables, batch, search.random());
        restarts = new Restarts(breeder.samples(), elite, variables, false);
    }

    @Override
    public DoubleSupplier reset() {
        restarts.reset();
        recent.clear();
        return design.restart();
    }

    @Override
    public void observeStart(int count) {
        learn(count);
    }

    @Override
    public void start() {
        iterated = false;
    }

    @Override
    public int propose() {
        if (iterated) {
            iterated = false;
            return END_OF_ITERATION;
        }
        if (elite.size() < Math.min(LONGEST_START, 2 * variables)) {
            sample();
        } else {
            breed();
        }
        return search.population();
    }

    @Override
    public void accept(int count) {
        iterated = true;
        learn(count);
    }

    private void learn(int count) {
        for (int trial = 0; trial < count; trial++) {
            int row = recent.add(trials, trial);
            if (!points.isHopeless(row)) {
                elite.add(row);
                search.points().copy(trial, search.member(trial));
            }
        }
        elite.sort();
        if (restarts.restartIfStuck(recent.count())) {
            recent.clear();
        }
    }

    private void sample() {
        design.restart();
        for (int trial = 0; trial < search.population(); trial++) {
            search.scatter(trial, design);
        }
    }

    private void breed() {
        int candidate = breeder.spare(0);
        for (int trial = 0; trial < search.population(); trial++) {
            breeder.begin();
            breeder.breed(candidate);
            search.points().writeVariables(trial, points.variables(), points.start(candidate));
        }
    }
}
