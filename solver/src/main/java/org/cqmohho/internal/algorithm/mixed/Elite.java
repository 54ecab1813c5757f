package org.cqmohho.internal.algorithm.mixed;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.pareto.Ranking;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.simd.ParetoKernels;
import org.cqmohho.internal.simd.Twins;

/**
 * The best points since the last restart, in order of rank and then of crowding, from which parents and mates are
 * drawn. Of two equals the newer comes first, so that the search drifts across plateaus.
 *
 * <p>It uses the first {@link #rowsFor} rows of the samples. Allocates only when constructed.
 */
final class Elite {
    static final int CAPACITY = 128;

    /** Parents come from the non-dominated points, or while those are few from this many of the best. */
    private static final int LEAST_LEADERS = 20;

    private static final int MATES_PER_LEADER = 3;
    private static final int NEIGHBOUR_DRAWS = 6;

    private final Samples samples;
    private final Points points;
    private final Ranking ranking;
    private final RandomStream random;
    private final IntComparator bestFirst = this::compare;
    private final int[] order;
    private final double[] extents;

    /** Sorting copies the members from one half of the rows to the other. */
    private int firstRow;

    private int size;
    private int nonDominated;
    private int breadth = 1;

    Elite(Samples samples, int batch, Twins<ParetoKernels> kernels, RandomStream random) {
        this.samples = samples;
        this.random = random;
        points = samples.points();
        order = new int[CAPACITY + batch];
        ranking = new Ranking(points, order.length, kernels);
        extents = new double[samples.objectives()];
    }

    static int rowsFor(int batch) {
        return 2 * (CAPACITY + batch);
    }

    /** Forgets all members. From now on parents come from {@code breadth} times as many of the best. */
    void clear(int breadth) {
        this.breadth = breadth;
        size = 0;
        nonDominated = 0;
    }

    /** Adds a copy of a row, at most a batch of them before the next {@link #sort}. */
    void add(int row) {
        samples.copy(row, firstRow + size++);
    }

    void sort() {
        if (size == 0) {
            return;
        }
        ranking.rank(firstRow, size);
        for (int place = 0; place < size; place++) {
            order[place] = ranking.rowAt(place);
        }
        IntArrays.quickSort(order, 0, size, bestFirst);
        size = Math.min(size, CAPACITY);
        firstRow = order.length - firstRow;
        nonDominated = 0;
        for (int place = 0; place < size; place++) {
            samples.copy(order[place], firstRow + place);
            nonDominated += ranking.rankOf(order[place]) == 0 ? 1 : 0;
        }
        measureExtents();
    }

    /** Drops the last member until so many are left, so that those of a front are evenly spread. */
    void thinTo(int most) {
        while (size > most) {
            size--;
            sort();
        }
    }

    int size() {
        return size;
    }

    int row(int place) {
        return firstRow + place;
    }

    /** How many of the first members are feasible and non-dominated. */
    int frontSize() {
        return size > 0 && points.isFeasible(firstRow) ? nonDominated : 0;
    }

    /** The range of an objective among the leaders; never 0. */
    double extent(int objective) {
        return extents[objective];
    }

    /** The better of two leaders. */
    int parent() {
        return row(Math.min(random.nextInt(leaders()), random.nextInt(leaders())));
    }

    /** The member of the front, which must not be empty, that is best in an objective. */
    int bestIn(int objective) {
        int best = row(0);
        for (int place = 1; place < frontSize(); place++) {
            best = points.objective(row(place), objective) < points.objective(best, objective) ? row(place) : best;
        }
        return best;
    }

    int mate() {
        return row(random.nextInt(Math.min(size, MATES_PER_LEADER * leaders())));
    }

    int anyMember() {
        return row(random.nextInt(size));
    }

    /** A mate that makes much the same trade-off as a row; with one objective, any mate. */
    int neighbour(int row) {
        int nearest = mate();
        double least = Double.POSITIVE_INFINITY;
        for (int draw = 0; draw < NEIGHBOUR_DRAWS && extents.length > 1; draw++) {
            int mate = mate();
            double distance = 0;
            for (int objective = 0; objective < extents.length; objective++) {
                double gap = points.objective(row, objective) - points.objective(mate, objective);
                distance += Math.abs(gap) / extents[objective];
            }
            if (mate != row && distance < least) {
                least = distance;
                nearest = mate;
            }
        }
        return nearest;
    }

    private int leaders() {
        return Math.min(size, Math.max(nonDominated, LEAST_LEADERS * breadth));
    }

    private void measureExtents() {
        for (int objective = 0; objective < extents.length; objective++) {
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (int place = 0; place < leaders(); place++) {
                least = Math.min(least, points.objective(row(place), objective));
                greatest = Math.max(greatest, points.objective(row(place), objective));
            }
            double extent = Math.min(greatest - least, Double.MAX_VALUE);
            extents[objective] = extent > 0 ? extent : least == 0 ? 1 : Math.abs(least);
        }
    }

    private int compare(int row, int other) {
        if (ranking.rankOf(row) != ranking.rankOf(other)) {
            return Integer.compare(ranking.rankOf(row), ranking.rankOf(other));
        }
        int byRoom = extents.length == 1 ? 0 : Double.compare(ranking.crowdingOf(other), ranking.crowdingOf(row));
        return byRoom != 0 ? byRoom : Long.compare(samples.serial(other), samples.serial(row));
    }
}
