package org.cqmohho.internal.algorithm.hawks;

import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.simd.Draws;
import org.cqmohho.internal.simd.MoveKernels;
import org.cqmohho.internal.simd.Twins;

/**
 * A quantum observation of all variables at once, each in a narrow well on either the center or a mate. It keeps the
 * search moving where there are too many variables to mend one at a time.
 */
final class JointObservation implements Move {
    private static final double SHARE_OF_DISTANCE = 0.1;

    private final Twins<MoveKernels> moves;
    private final Draws laplace;

    JointObservation(Search search) {
        moves = search.moves();
        laplace = search.noise().rareLaplace();
    }

    @Override
    public void make(int trial, MatingPool pool) {
        int center = pool.center();
        moves.get().scatter(trial, center, pool.mateBesides(center), SHARE_OF_DISTANCE * laplace.next(), pool.random());
    }
}
