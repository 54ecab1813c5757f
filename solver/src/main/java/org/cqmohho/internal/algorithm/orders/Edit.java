package org.cqmohho.internal.algorithm.orders;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.space.Permutation;

/** A small change to the places from {@code from} up to {@code to} of a permutation. Mutable, so that none allocates. */
public final class Edit {
    /** What is done to those places. */
    public enum Kind {
        /** They are reversed, which keeps all neighbours but two: the 2-opt move. */
        REVERSAL,
        /** Those before {@code middle} change over with the rest, which mostly moves one to three items elsewhere. */
        INSERTION,
        /** The first and the last swap their items, and all others keep their places. */
        SWAP
    }

    private static final int DRAW_BITS = 20;
    private static final int DRAW = (1 << DRAW_BITS) - 1;

    /** How many items an insertion moves; 0 for any number. */
    private static final int[] LENGTHS = {1, 1, 1, 1, 2, 2, 3, 0};

    Kind kind = Kind.SWAP;
    int from;
    int middle;
    int to;

    /** Becomes the edit that a random number stands for, in a permutation of at least two items. */
    void draw(Kind kind, int size, long bits) {
        this.kind = kind;
        int one = pick(bits, size);
        int other = pick(bits >>> DRAW_BITS, size - 1);
        other += (one - 1 - other) >>> 31;
        from = Math.min(one, other);
        to = Math.max(one, other) + 1;
        int length = LENGTHS[(int) (bits >>> 61)];
        int any = 1 + pick(bits >>> (2 * DRAW_BITS), to - from - 1);
        length = Math.min(length | (any & ((length - 1) >> 31)), to - from - 1);
        // The items come from the end that was drawn first. All this is arithmetic, as the jumps would be random.
        middle = to - length + ((from + 2 * length - to) & ((one - other) >> 31));
    }

    void apply(Permutation permutation, Points points, int row) {
        switch (kind) {
            case REVERSAL -> permutation.reverse(points, row, from, to);
            case INSERTION -> permutation.rotate(points, row, from, middle, to);
            case SWAP -> permutation.swap(points, row, from, to - 1);
        }
    }

    private static int pick(long bits, int bound) {
        return (int) (((bits & DRAW) * bound) >>> DRAW_BITS);
    }
}
