package org.cqmohho.internal.algorithm.hawks;

import org.cqmohho.internal.simd.MoveKernels;
import org.cqmohho.internal.simd.Twins;

/** With one objective: goes on from the prey in the direction that leads to it from a mate, as along a valley. */
final class Pursuit implements Move {
    private static final double LEAST_WEIGHT = 0.3;
    private static final double GREATEST_WEIGHT = 0.9;

    private final Twins<MoveKernels> moves;

    Pursuit(Twins<MoveKernels> moves) {
        this.moves = moves;
    }

    @Override
    public void make(int trial, MatingPool pool) {
        long bits = pool.random().nextLong();
        double weight = LEAST_WEIGHT + (GREATEST_WEIGHT - LEAST_WEIGHT) * MatingPool.share(bits, 2);
        int center = pool.center();
        int head = bits < 0 ? center : pool.otherMate(bits, 0);
        moves.get().surround(trial, center, center, center, center, weight, head, pool.mate(bits, 0));
    }
}
