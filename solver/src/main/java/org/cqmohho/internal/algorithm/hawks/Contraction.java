package org.cqmohho.internal.algorithm.hawks;

import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.simd.Draws;
import org.cqmohho.internal.simd.MoveKernels;
import org.cqmohho.internal.simd.Twins;

/**
 * Moves all variables together, toward or away from their lower bounds or their upper ones, as in the problem
 * reformulation of He et al. (2019). Among hundreds of variables, differences between mates are mostly noise, and what
 * the variables have in common would take all the budget to find one at a time.
 */
final class Contraction implements Move {
    /** With fewer variables the other moves get there, and this one only draws the population into a corner. */
    static final int LEAST_VARIABLES = 51;

    private static final double LONG_STEP = 0.3;
    private static final double SHORT_STEP = 0.06;

    private final Twins<MoveKernels> moves;
    private final Draws laplace;

    Contraction(Search search) {
        moves = search.moves();
        laplace = search.noise().rareLaplace();
    }

    @Override
    public void make(int trial, MatingPool pool) {
        double weight = (pool.random().nextBoolean() ? LONG_STEP : SHORT_STEP) * laplace.next();
        moves.get().contract(trial, pool.center(), weight, pool.random().nextBoolean());
    }
}
