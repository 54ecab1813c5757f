package org.cqmohho.internal.pareto;

import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.simd.Kernels;

/**
 * The feasible, non-dominated and distinct points offered so far, at most {@link #capacity()} of them. When it
 * overflows it drops the most crowded, but not the best in an objective while there is another to drop.
 *
 * <p>It keeps copies, in {@code capacity + 1} rows of its own. Allocates only when constructed. Not thread-safe.
 */
public abstract sealed class Archive permits SortedArchive, SpreadArchive {
    final Points points;

    /** The members' rows, and after them the free ones. */
    final int[] rows;

    final int capacity;
    int size;

    Archive(Points points, int firstRow, int capacity) {
        this.points = points;
        this.capacity = capacity;
        rows = new int[capacity + 1];
        for (int slot = 0; slot <= capacity; slot++) {
            rows[slot] = firstRow + slot;
        }
    }

    public static Archive of(Points points, int firstRow, int capacity, Kernels kernels) {
        return points.objectives() == 2
                ? new SortedArchive(points, firstRow, capacity, kernels.pareto())
                : new SpreadArchive(points, firstRow, capacity, kernels);
    }

    /** Offers an evaluated row, and returns whether it is now a member. Members may change their numbers. */
    public abstract boolean offer(int row);

    /** Offers the first {@code count} rows, and writes for each 1 if it entered, or else 0. */
    public void offerAll(int count, int[] admitted) {
        for (int row = 0; row < count; row++) {
            admitted[row] = offer(row) ? 1 : 0;
        }
    }

    public abstract void clear();

    /** How much empty space surrounds a member: from 0, and most for the best in an objective. Only for comparing. */
    public abstract int room(int member);

    /** The least value of an objective among the members, of which there must be one. */
    public abstract double least(int objective);

    /** The greatest value of an objective among the members, of which there must be one. */
    public abstract double greatest(int objective);

    public final int size() {
        return size;
    }

    public final int capacity() {
        return capacity;
    }

    public final int row(int member) {
        return rows[member];
    }

    /** The less crowded of two random members. */
    public final int lonelierOfTwo(RandomStream random) {
        long bits = random.nextLong();
        int one = (int) (((bits >>> Integer.SIZE) * size) >>> Integer.SIZE);
        int other = (int) ((Integer.toUnsignedLong((int) bits) * size) >>> Integer.SIZE);
        return one + ((other - one) & ((room(one) - room(other)) >> 31));
    }
}
