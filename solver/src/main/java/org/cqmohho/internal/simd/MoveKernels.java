package org.cqmohho.internal.simd;

import org.cqmohho.internal.random.RandomStream;

/**
 * Moves of whole rows of variables, named by their numbers. Each writes row {@code to}, which may also be read, and
 * clamps it to the bounds. Equations are those of Zhu et al. (2025).
 *
 * <p>Both twins give the same bits and use up the same draws, of which no move may be given one twice. Allocates
 * nothing. Not thread-safe.
 */
public interface MoveKernels {
    /** The mean of {@code count} rows from {@code first} on, added in that order. */
    void mean(int to, int first, int count);

    /** Each variable from {@code one} where its coin is 0, and else from {@code other}. A coin is one random bit. */
    void mix(int to, int one, int other, RandomStream coins);

    /**
     * {@code from + coin * weight * (head - tail)}, with a coin drawn for each variable. A variable that would pass a
     * bound goes halfway there from {@code from}, so that long steps do not pile points up on the bounds.
     * {@code from} must not be {@code to}.
     */
    void sidestep(int to, int from, double weight, int head, int tail, RandomStream coins);

    /** As {@link #mix}, and then moved by {@code weight * (one - other)}, up or down by a second coin. */
    void scatter(int to, int one, int other, double weight, RandomStream coins);

    /** The mean of four rows, plus {@code weight * (head - tail)}. Bounds are met as in {@link #sidestep}. */
    void surround(int to, int from, int second, int third, int fourth, double weight, int head, int tail);

    /** {@code from + share * (toward - from)}, with a share drawn for each variable. */
    void blend(int to, int from, int toward, Draws shares);

    /** Two blends with the same shares: from each parent toward the other. The children must not be the parents. */
    void cross(int child, int sibling, int parent, int mate, Draws shares);

    /** {@code prey - recoil * hawk - energy * |jump * prey - reach * hawk|}, the form of eq. 28a and 30-33. */
    void siege(int to, int prey, int hawk, double recoil, double energy, double jump, double reach);

    /** Eq. 28b: {@code prey - mean - r3 * (lower + r4 * (upper - lower))}. */
    void perch(int to, int prey, int mean, double r3, double r4);

    /** The Z of eq. 32 and 33: {@code from + scale * share * step}, with both drawn for each variable. */
    void dive(int to, int from, double scale, Draws shares, Draws steps);

    /**
     * A quantum observation in a delta well: {@code hawk + share * (prey - hawk) + width * |mean - hawk| * jump}, with
     * share and jump drawn for each variable.
     */
    void observe(int to, int hawk, int prey, int mean, double width, Draws shares, Draws jumps);

    /**
     * Adds a third of a grey wolf's step, {@code leader - a * (2 r1 - 1) * |2 r2 * leader - wolf|}, to row {@code to},
     * with r1 and r2 drawn for each variable. Unlike the moves, it does not clamp.
     */
    void encircle(int to, int leader, int wolf, double a, Draws uniform);

    /** Sets a row to 0, whatever the bounds. */
    void zero(int row);

    void clamp(int row);
}
