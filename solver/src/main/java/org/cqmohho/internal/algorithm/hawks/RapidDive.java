package org.cqmohho.internal.algorithm.hawks;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Draws;
import org.cqmohho.internal.simd.MoveKernels;
import org.cqmohho.internal.simd.Twins;

/** Moves half the center's variables along the difference of two mates, and every other time one by a Levy step. */
final class RapidDive implements Move {
    private static final double LEAST_WEIGHT = 0.45;
    private static final double GREATEST_WEIGHT = 0.8;
    private static final double LEVY_SHARE_OF_RANGE = 0.08;

    private final Points points;
    private final Box box;
    private final Twins<MoveKernels> moves;
    private final Draws levy;

    RapidDive(Search search) {
        points = search.points();
        box = search.box();
        moves = search.moves();
        levy = search.noise().rareLevy();
    }

    @Override
    public void make(int trial, MatingPool pool) {
        RandomStream random = pool.random();
        long bits = random.nextLong();
        double weight = LEAST_WEIGHT + (GREATEST_WEIGHT - LEAST_WEIGHT) * MatingPool.share(bits, 2);
        moves.get().sidestep(trial, pool.center(), weight, pool.mate(bits, 0), pool.otherMate(bits, 0), random);
        int variable = random.nextInt(box.variables());
        double flight = (int) (bits >>> 63) * LEVY_SHARE_OF_RANGE * box.width(variable) * levy.next();
        points.shiftVariable(trial, variable, flight);
    }
}
