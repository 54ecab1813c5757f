package org.cqmohho.internal.siting;

import org.cqmohho.internal.siting.model.FlatModel;

/** Pushes one goal down for as long as it is not proved, whatever that does to the others. Allocates only when constructed. */
final class Descent implements PortfolioMember {
    private final SearchState state;
    private final CappedSearch search;
    private final int goal;
    private final double claim;
    private boolean started;

    Descent(FlatModel model, SearchState state, int goal) {
        this.state = state;
        this.goal = goal;
        search = new CappedSearch(model, state);
        claim = FULL_CLAIM / model.measures().goals();
    }

    @Override
    public void reset() {
        started = false;
    }

    @Override
    public double prepare() {
        double best = state.archive().leastSeen(goal);
        if (state.isLeast(goal, best)) {
            return 0;
        }
        if (!started || best < search.reached()) {
            started = true;
            search.clear();
            search.push(goal, best);
            search.start();
        }
        return search.isDone() ? 0 : claim;
    }

    @Override
    public void run(Workspace workspace, long work, long seed) {
        search.run(workspace, work, seed);
    }

    @Override
    public void collect() {
        search.collect();
    }
}
