package org.cqmohho.internal.space;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;

/**
 * The points that a search has handed out, so that it hands out none twice.
 *
 * <p>In a finite space a point's key is its exact number, so {@link #isUsedUp} is a proof. Otherwise it is a 64-bit
 * hash, whose collisions only pass a point over. After {@value #MOST} points the memory starts afresh. Allocates only
 * when constructed. Not thread-safe.
 */
public final class SeenPoints {
    private static final int MOST = 1 << 20;
    private static final int NEARBY_TRIES = 32;
    private static final int DISTANT_TRIES = 32;
    private static final double NEARBY_SHARE_OF_RANGE = 0.02;

    private final Space space;
    private final int capacity;
    private final LongOpenHashSet keys;
    private final RandomStream random;
    private final Mutation mutation;

    /** Makes room for a search of so many evaluations, each of which may be repaired into a second point. */
    public SeenPoints(Space space, long evaluations, RandomStream random) {
        this.space = space;
        this.random = random;
        capacity = (int) Math.min(Math.min(space.size(), MOST), 2 * Math.min(evaluations, MOST));
        keys = new LongOpenHashSet(capacity + 1);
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
        return keys.contains(key(points, row));
    }

    public void add(Points points, int row) {
        long key = key(points, row);
        if (keys.size() == capacity && !keys.contains(key)) {
            keys.clear();
        }
        keys.add(key);
    }

    public void remove(Points points, int row) {
        keys.remove(key(points, row));
    }

    /** Adds a row, having moved it to an unseen point if need be: a nearby one if it can. There must be one left. */
    public void claim(Points points, int row) {
        for (int tries = 0; tries < NEARBY_TRIES + DISTANT_TRIES && contains(points, row); tries++) {
            int variable = random.nextInt(space.variables());
            double share = tries < NEARBY_TRIES ? NEARBY_SHARE_OF_RANGE : 1;
            mutation.step(points, row, variable, share * space.box().width(variable));
        }
        if (contains(points, row)) {
            moveToAnyUnseen(points, row);
        }
        add(points, row);
    }

    private void moveToAnyUnseen(Points points, int row) {
        if (space.size() == Space.BOUNDLESS) {
            for (int variable = 0; variable < space.variables(); variable++) {
                points.setVariable(row, variable, space.box().at(variable, random.nextDouble()));
            }
            space.snap(points, row);
            return;
        }
        long number = Math.floorMod(random.nextLong(), space.size());
        while (keys.contains(number)) {
            number = (number + 1) % space.size();
        }
        for (int variable = space.variables() - 1; variable >= 0; variable--) {
            long levels = space.levels(variable);
            space.setValue(points, row, variable, space.bounds().lower(variable) + (double) (number % levels));
            number /= levels;
        }
    }

    private long key(Points points, int row) {
        long key = 0;
        for (int variable = 0; variable < space.variables(); variable++) {
            double value = space.value(points, row, variable);
            key = space.size() == Space.BOUNDLESS
                    ? RandomStream.hash(key + RandomStream.GAMMA + Double.doubleToLongBits(value + 0.0))
                    : key * space.levels(variable)
                            + (long) (value - space.bounds().lower(variable));
        }
        return key;
    }
}
