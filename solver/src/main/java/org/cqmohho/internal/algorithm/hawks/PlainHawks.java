package org.cqmohho.internal.algorithm.hawks;

import org.cqmohho.internal.pareto.Archive;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.Strategy;

/**
 * MOHHO: the printed moves in one subpopulation, without chaos or observation. Each hawk draws its own prey from the archive,
 * which serves it far better than one prey for all.
 */
public final class PlainHawks implements Strategy {
    private final Search search;
    private final Start start;
    private final Subpopulation subpopulation;
    private final Attack attack;

    public PlainHawks(Search search) {
        this.search = search;
        start = new Start(search, false);
        subpopulation = Subpopulation.divide(search, false)[0];
        attack = new Attack(search);
    }

    @Override
    public void start() {
        subpopulation.random().seed(search.random().nextLong());
        start.populate();
    }

    @Override
    public void iterate() {
        double schedule = search.budget().schedule();
        Archive archive = search.archive();
        int fallback = search.leastInfeasible();
        subpopulation.updateMean(search);
        for (int hawk = 0; hawk < subpopulation.size(); hawk++) {
            int prey = archive.size() == 0 ? fallback : archive.row(archive.lonelierOfTwo(subpopulation.random()));
            attack.aim(
                    hawk,
                    subpopulation,
                    prey,
                    PrintedMoves.escapeEnergy(subpopulation.random().nextSigned(), schedule));
        }
        attack.strike();
    }
}
