package org.cqmohho.internal.algorithm.mixed;

import java.util.function.DoubleSupplier;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.Strategy;
import org.cqmohho.internal.search.Trials;
import org.cqmohho.internal.space.SeenPoints;

/** Runs the {@link SurrogateSearch} of an exact function in a solver: each iteration is one batch of its points. */
public final class SurrogateBatches implements Strategy {
    private final Search search;
    private final Trials trials;
    private final SurrogateSearch source;
    private boolean iterated;

    public SurrogateBatches(Search search, Trials trials, SeenPoints seen) {
        this.search = search;
        this.trials = trials;
        source = new SurrogateSearch(
                trials.signature(), false, new double[0], Region.WHOLE_SPACE, seen, search.kernels(), search.random());
    }

    @Override
    public DoubleSupplier reset() {
        return source.reset();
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
        for (int trial = 0; trial < search.population(); trial++) {
            source.propose(search.points(), trial);
            source.expect(trial, search.points(), trial);
        }
        return search.population();
    }

    @Override
    public void accept(int count) {
        iterated = true;
        learn(count);
    }

    private void learn(int count) {
        Points points = search.points();
        for (int trial = 0; trial < count; trial++) {
            source.learn(trial, trials, trial);
            if (!points.isHopeless(trial)) {
                points.copy(trial, search.member(trial));
            }
        }
    }
}
