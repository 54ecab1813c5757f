package org.cqmohho.internal.algorithm.hawks;

import static org.cqmohho.internal.simd.Branchless.choose;
import static org.cqmohho.internal.simd.Branchless.isBelow;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Draws;
import org.cqmohho.internal.simd.MoveKernels;
import org.cqmohho.internal.simd.Twins;
import org.cqmohho.internal.space.Space;

/**
 * A quantum observation of one variable of the pool's center, in one of the {@link Wells}. In collaboration, the center
 * first takes half its variables from a mate.
 */
final class SparseObservation implements Move {
    private static final double SHARE_OF_DISTANCE = 0.8;
    private static final double SHARE_WHERE_MATES_AGREE = 0.005;

    private final Points points;
    private final Box box;
    private final Twins<MoveKernels> moves;
    private final Draws laplace;
    private final Space space;
    private final WholeMoves whole;
    private final Wells wells;
    private final boolean real;
    private final boolean collaborating;

    SparseObservation(Search search, Space space, WholeMoves whole, Wells wells, boolean collaborating) {
        this.space = space;
        this.whole = whole;
        real = !space.hasWholeVariables();
        this.wells = wells;
        this.collaborating = collaborating;
        points = search.points();
        box = search.box();
        moves = search.moves();
        laplace = search.noise().rareLaplace();
    }

    @Override
    public void make(int trial, MatingPool pool) {
        long mates = pool.random().nextLong();
        int center = pool.center();
        int donor = collaborating ? pool.mate(mates, 0) : center;
        moves.get().mix(trial, center, donor, pool.random());

        long bits = pool.random().nextLong();
        int variable = (int) (((bits >>> Integer.SIZE) * box.variables()) >>> Integer.SIZE);
        int well = (int) bits & ((1 << Wells.BITS) - 1);
        double side = 1 - (((int) bits >>> Wells.BITS) & 2);
        double range = box.width(variable);
        double distance = Math.abs(points.variable(center, variable) - points.variable(pool.mate(mates, 1), variable));
        double narrow = choose(isBelow(0, distance), SHARE_OF_DISTANCE * distance, SHARE_WHERE_MATES_AGREE * range);
        double step = wells.step(well, narrow, range, side, laplace.next());
        if (real) {
            wells.note(trial, well, points.shiftVariable(trial, variable, step) / range);
            return;
        }
        whole.mixPermutations(trial, center, donor, pool.random());
        double before = points.variable(trial, variable);
        whole.shift(trial, variable, step);
        if (space.isNumber(variable)) {
            wells.note(trial, well, (points.variable(trial, variable) - before) / range);
        }
    }
}
