package org.cqmohho.internal.algorithm.baselines;

import java.util.function.DoubleSupplier;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.Strategy;
import org.cqmohho.internal.simd.MoveKernels;

/** MOGWO (Mirjalili et al., 2016): each wolf moves to the mean of its steps around three leaders from the archive. */
public final class GreyWolves implements Strategy {
    private static final int LEADERS = 3;

    private final Search search;
    private final DoubleSupplier unit;
    private final LeaderGrid grid;
    private final int[] leaders = new int[LEADERS];
    private boolean iterated;

    public GreyWolves(Search search) {
        this.search = search;
        unit = search.random()::nextDouble;
        grid = new LeaderGrid(search.archive(), search.points());
    }

    @Override
    public DoubleSupplier reset() {
        return unit;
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
        MoveKernels moves = search.moves().get();
        double reach = 2 * (1 - search.budget().schedule());
        int fallback = search.leastInfeasible();
        grid.rebuild();
        for (int wolf = 0; wolf < search.population(); wolf++) {
            grid.draw(leaders, fallback, search.random());
            moves.zero(wolf);
            for (int leader : leaders) {
                moves.encircle(
                        wolf, leader, search.member(wolf), reach, search.noise().uniform());
            }
            moves.clamp(wolf);
        }
        return search.population();
    }

    @Override
    public void accept(int trials) {
        iterated = true;
        for (int wolf = 0; wolf < search.population(); wolf++) {
            if (!search.points().isHopeless(wolf)) {
                search.points().copy(wolf, search.member(wolf));
            }
        }
    }
}
