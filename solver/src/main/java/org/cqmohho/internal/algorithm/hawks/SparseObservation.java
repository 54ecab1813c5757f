package org.cqmohho.internal.algorithm.hawks;

import org.cqmohho.internal.simd.Twins;
import static org.cqmohho.internal.simd.Branchless.choose;
import static org.cqmohho.internal.simd.Branchless.isBelow;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Draws;
import org.cqmohho.internal.simd.MoveKernels;

/**
 * A quantum observation of one variable, in a delta well on the pool's center. In collaboration, the center first
 * takes half its variables from a mate.
 *
 * <p>Half the wells are as wide as the distance to a mate, and so narrow as the search converges. The others keep a
 * fixed share of the variable's range, so that a local optimum can still be left.
 */
final class SparseObservation implements Move {
    private static final double[] SHARES_OF_RANGE = {0, 0, 0, 0, 0.08, 0.08, 0.08, 0.5};
    private static final double SHARE_OF_DISTANCE = 0.8;
    private static final double SHARE_WHERE_MATES_AGREE = 0.005;

    private final Points points;
    private final Box box;
    private final Twins<MoveKernels> moves;
    private final Draws laplace;
    private final boolean collaborating;

    SparseObservation(Search search, boolean collaborating) {
        this.collaborating = collaborating;
        points = search.points();
        box = search.box();
        moves = search.moves();
        laplace = search.noise().laplace();
    }

    @Override
    public void make(int trial, MatingPool pool) {
        RandomStream random = pool.random();
        int center = pool.center();
        moves.get().mix(trial, center, collaborating ? pool.mate() : center, random);
        int variable = random.nextInt(box.variables());
        double share = SHARES_OF_RANGE[random.nextInt(SHARES_OF_RANGE.length)];
        double distance = Math.abs(points.variable(center, variable) - points.variable(pool.mate(), variable));
        double range = box.width(variable);
        double narrow = choose(isBelow(0, distance), SHARE_OF_DISTANCE * distance, SHARE_WHERE_MATES_AGREE * range);
        double width = choose(isBelow(0, share), share * range, narrow);
        points.shiftVariable(trial, variable, width * laplace.next());
    }
}
