package org.cqmohho.internal.algorithm.hawks;

import java.util.function.DoubleSupplier;
import org.cqmohho.internal.pareto.Archive;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.Strategy;

/**
 * MOHHO: the printed moves in one subpopulation, without chaos or observation. Each hawk draws its own prey from the archive,
 * which serves it far better than one prey for all.
 */
public final class PlainHawks implements Strategy {
    /** The batches of one iteration, in their order. */
    private enum Stage {
        MOVES,
        DIVES,
        END
    }

    private final Search search;
    private final Start start;
    private final Subpopulation subpopulation;
    private final Attack attack;
    private Stage stage = Stage.MOVES;
    private int dives;

    public PlainHawks(Search search) {
        this.search = search;
        start = new Start(search, false);
        subpopulation = Subpopulation.divide(search, false)[0];
        attack = new Attack(search);
    }

    @Override
    public DoubleSupplier reset() {
        subpopulation.random().seed(search.random().nextLong());
        return start.restart();
    }

    @Override
    public void start() {
        stage = Stage.MOVES;
    }

    @Override
    public int propose() {
        if (stage == Stage.END) {
            stage = Stage.MOVES;
            return END_OF_ITERATION;
        }
        return stage == Stage.MOVES ? aim() : dives;
    }

    @Override
    public void accept(int trials) {
        if (stage == Stage.MOVES) {
            dives = attack.strike();
            stage = Stage.DIVES;
        } else {
            attack.land(trials);
            stage = Stage.END;
        }
    }

    private int aim() {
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
        return search.population();
    }
}
