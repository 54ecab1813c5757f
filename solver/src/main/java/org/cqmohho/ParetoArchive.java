package org.cqmohho;

import java.util.Arrays;
import org.cqmohho.internal.pareto.Archive;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Kernels;

/**
 * The non-dominated points among those offered, all objectives minimised. When it is full it drops the most crowded,
 * just as the archive of a {@link Solver} does.
 *
 * <p>Only the constructor and {@link #points()} allocate. Not thread-safe.
 */
public final class ParetoArchive {
    private static final int MOST_VALUES = 1 << 28;

    private final int objectives;
    private final Points rows;
    private final Archive archive;

    /** The kernel takes two objectives or more, so a lone one has a 0 beside it. */
    private final double[] offered;

    /**
     * Starts empty.
     *
     * @throws IllegalArgumentException unless both are at least 1, and their product is below 2<sup>28</sup>
     */
    public ParetoArchive(int objectives, int capacity) {
        if (objectives < 1 || capacity < 1 || (long) objectives * capacity >= MOST_VALUES) {
            throw new IllegalArgumentException(
                    "No archive holds " + capacity + " points of " + objectives + " objectives");
        }
        this.objectives = objectives;
        offered = new double[Math.max(2, objectives)];
        rows = new Points(capacity + 2, new Box(new double[1], new double[] {1}), offered.length);
        archive = Archive.of(rows, 1, capacity, Kernels.scalar());
        archive.clear();
    }

    /**
     * Offers a point, which is copied. One with a value that is not finite never enters.
     *
     * @return whether it has entered
     */
    public boolean offer(double[] point) {
        if (point.length != objectives) {
            throw new IllegalArgumentException("A point has " + objectives + " objectives, not " + point.length);
        }
        System.arraycopy(point, 0, offered, 0, objectives);
        rows.setResult(0, offered, 0, 0);
        return archive.offer(0);
    }

    /** Returns copies of the members, as {@code double[point][objective]}, in lexicographic order. */
    public double[][] points() {
        double[][] points = new double[archive.size()][objectives];
        for (int member = 0; member < points.length; member++) {
            int row = archive.row(member);
            Arrays.setAll(points[member], objective -> rows.objective(row, objective));
        }
        Arrays.sort(points, Arrays::compare);
        return points;
    }
}
