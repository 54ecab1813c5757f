package org.cqmohho.internal.space;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.simd.Kernels;

/**
 * The points that a search has handed out, so that it hands out none twice. Every method rounds the row that it is
 * given.
 *
 * <p>In a small space a point's key is its exact number, so {@link #isUsedUp} is a proof. Otherwise it is a hash, whose
 * collisions only pass a point over. A memory that is full starts afresh. Allocates only when constructed. Not
 * thread-safe.
 */
public final class SeenPoints {
    /** The memory for a costly function, or for a space that it can hold. */
    private static final int LONG_MEMORY = 1 << 20;

    /** Otherwise a repeat after so many points is cheaper than the misses of the cache in a larger table. */
    private static final int SHORT_MEMORY = 1 << 17;

    /** Beyond this size, a random point is all but sure to be new. */
    private static final long MOST_NUMBERED = 16L * LONG_MEMORY;

    private static final int PIECE = 128;
    private static final int NEARBY_TRIES = 32;
    private static final int DISTANT_TRIES = 32;
    private static final double NEARBY_SHARE_OF_RANGE = 0.02;

    private final Space space;
    private final boolean numbered;
    private final int capacity;
    private final KeySet keys;
    private final RandomStream random;
    private final long[] piece = new long[PIECE];
    private final Rounding rounding;
    private final Mutation mutation;

    /** Makes room for a search of so many evaluations, each of which may be repaired into a second point. */
    public SeenPoints(Space space, long evaluations, boolean costly, Kernels kernels, RandomStream random) {
        this.space = space;
        this.random = random;
        numbered = space.size() <= MOST_NUMBERED;
        int most = costly || space.size() <= LONG_MEMORY ? LONG_MEMORY : SHORT_MEMORY;
        capacity = (int) Math.min(Math.min(space.size(), most), 2 * Math.min(evaluations, most));
        keys = new KeySet(capacity);
        rounding = new Rounding(space, kernels);
        mutation = new Mutation(space, random);
    }

    public void clear() {
        keys.clear();
    }

    /** Whether every point of the space has been seen. */
    public boolean isUsedUp() {
        return keys.size() == space.size();
    }

    public boolean contains(Points points, int row) {
        return contains(key(points, row));
    }

    public boolean contains(long key) {
        return keys.contains(key);
    }

    /** Returns whether the row is new. */
    public boolean add(Points points, int row) {
        return add(key(points, row));
    }

    private boolean add(long key) {
        if (keys.size() == capacity && !keys.contains(key)) {
            keys.clear();
        }
        return keys.add(key);
    }

    public void remove(Points points, int row) {
        keys.remove(key(points, row));
    }

    /**
     * Makes each of the first rows, which may lie anywhere in the box, a point of the space and adds it, having moved it to
     * an unseen point if need be: a nearby one if it can. Returns how many it has done before the space was used up.
     */
    public int claim(Points points, int rows) {
        for (int first = 0; first < rows; first += piece.length) {
            int count = Math.min(piece.length, rows - first);
            for (int at = 0; at < count; at++) {
                rounding.rank(points, first + at);
                piece[at] = key(points, first + at);
            }
            keys.prefetch(piece, count);
            for (int at = 0; at < count; at++) {
                if (isUsedUp()) {
                    return first + at;
                }
                if (!add(piece[at])) {
                    claimAnother(points, first + at);
                }
            }
        }
        return rows;
    }

    private void claimAnother(Points points, int row) {
        for (int tries = 0; tries < NEARBY_TRIES + DISTANT_TRIES; tries++) {
            int variable = random.nextInt(space.variables());
            double share = tries < NEARBY_TRIES ? NEARBY_SHARE_OF_RANGE : 1;
            mutation.step(points, row, variable, share * space.box().width(variable));
            if (add(points, row)) {
                return;
            }
        }
        if (numbered) {
            claimByNumber(points, row);
        } else {
            claimAtRandom(points, row);
        }
    }

    private void claimByNumber(Points points, int row) {
        long number = Math.floorMod(random.nextLong(), space.size());
        while (keys.contains(keyOf(number))) {
            number = (number + 1) % space.size();
        }
        space.setPoint(points, row, number);
        add(points, row);
    }

    /** It may give up: a real variable's range may hold only a few doubles. */
    private void claimAtRandom(Points points, int row) {
        for (int tries = 0; tries < DISTANT_TRIES; tries++) {
            for (int variable = 0; variable < space.variables(); variable++) {
                points.setVariable(row, variable, space.box().at(variable, random.nextDouble()));
            }
            rounding.rank(points, row);
            if (add(points, row)) {
                return;
            }
        }
    }

    /** A number that tells a point from all others, or all but certainly does. */
    public long key(Points points, int row) {
        long hash = rounding.round(points, row);
        return numbered ? keyOf(space.numberOf(points, row)) : RandomStream.hash(hash);
    }

    /** An odd multiplier mixes the numbers, and keeps them distinct. */
    private static long keyOf(long number) {
        return (number * RandomStream.GAMMA) << KeySet.GENERATION_BITS;
    }
}
