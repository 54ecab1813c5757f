package org.cqmohho.internal.algorithm.hawks;

import org.cqmohho.internal.simd.MoveKernels;
import org.cqmohho.internal.simd.Twins;

/**
 * A siege that depends on neither the origin nor the axes: from the middle of the center and three mates, along the
 * difference of two more. The mean cancels their errors, and the long step restores the spread that it takes away.
 */
final class Encirclement implements Move {
    private static final double LEAST_WEIGHT = 0.6;
    private static final double GREATEST_WEIGHT = 1.1;

    private final Twins<MoveKernels> moves;

    Encirclement(Twins<MoveKernels> moves) {
        this.moves = moves;
    }

    @Override
    public void make(int trial, MatingPool pool) {
        long ends = pool.random().nextLong();
        long middle = pool.random().nextLong();
        double weight = LEAST_WEIGHT + (GREATEST_WEIGHT - LEAST_WEIGHT) * MatingPool.share(ends, 2);
        int first = pool.mate(middle, 0);
        int second = pool.mate(middle, 1);
        int third = pool.mate(middle, 2);
        moves.get()
                .surround(
                        trial,
                        pool.center(),
                        first,
                        second,
                        third,
                        weight,
                        pool.mate(ends, 0),
                        pool.otherMate(ends, 0));
    }
}
