package org.cqmohho.internal.pareto;

import org.cqmohho.internal.simd.Twins;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.simd.ParetoKernels;

/**
 * The feasible, non-dominated and distinct points offered so far, at most {@link #capacity()} of them. When it
 * overflows it drops the most crowded, but not the best in an objective while there is another to drop.
 *
 * <p>It keeps copies, in {@code capacity + 1} rows of its own. Allocates only when constructed. Not thread-safe.
 */
public abstract sealed class Archive permits SortedArchive, SpreadArchive {
    final Points points;
    final Twins<ParetoKernels> kernels;

    /** The members' rows, and after them the free ones. */
    final int[] rows;

    final int capacity;
    int size;

    Archive(Points points, int firstRow, int capacity, Twins<ParetoKernels> kernels) {
        this.points = points;
        this.capacity = capacity;
        this.kernels = kernels;
        rows = new int[capacity + 1];
        for (int slot = 0; slot <= capacity; slot++) {
            rows[slot] = firstRow + slot;
        }
    }

    public static Archive of(Points points, int firstRow, int capacity, Twins<ParetoKernels> kernels) {
        return points.objectives() == 2
                ? new SortedArchive(points, firstRow, capacity, kernels)
                : new SpreadArchive(points, firstRow, capacity, kernels);
    }

    /** Offers an evaluated row, and returns whether it is now a member. Members may change their numbers. */
    public abstract boolean offer(int row);

    public abstract void clear();

    /** How much empty space surrounds a member; infinite for the best in an objective. Only for comparing members. */
    public abstract double room(int member);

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
        int one = random.nextInt(size);
        int other = random.nextInt(size);
        return room(other) > room(one) ? other : one;
    }
}
