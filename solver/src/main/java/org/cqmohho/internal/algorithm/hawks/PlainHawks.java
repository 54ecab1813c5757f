package org.cqmohho.internal.algorithm.hawks;

import org.cqmohho.internal.pareto.Archive;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.Strategy;

/**
 * MOHHO: the printed moves in one flock, without chaos or observation. Each hawk draws its own prey from the archive,
 * which serves it far better than one prey for all.
 */
public final class PlainHawks implements Strategy {
    private final Search search;
    private final Start start;
    private final Subpopulation flock;
    private final Attack attack;

    public PlainHawks(Search search) {
        this.search = search;
        start = new Start(search, false);
        flock = Subpopulation.divide(search, false)[0];
        attack = new Attack(search);
    }

    @Override
    public void start() {
        flock.random().seed(search.random().nextLong());
        start.populate();
    }

    @Override
    public void iterate() {
        double schedule = search.budget().schedule();
        Archive archive = search.archive();
        int fallback = search.leastInfeasible();
        flock.updateMean(search);
        for (int hawk = 0; hawk < flock.size(); hawk++) {
            int prey = archive.size() == 0 ? fallback : archive.row(archive.lonelierOfTwo(flock.random()));
            attack.aim(
                    hawk, flock, prey, PrintedMoves.escapeEnergy(flock.random().nextSigned(), schedule));
        }
        attack.strike();
    }
}
