package org.cqmohho.internal.algorithm.hawks;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.search.Search;

/**
 * The hawks of a search with one objective, the best first: by violation, and then by the objective. A newcomer goes
 * before its equals, so that the search drifts across plateaus. The rows of the second population are used too.
 */
final class Standings {
    /** The best has moved if it has gained this share of all that it has gained since the start. */
    private static final double LEAST_PROGRESS = 1e-10;

    private final Points points;
    private final int firstRow;

    /** The hawks in order, counted from the population's first row. */
    private final int[] hawks;

    private int capacity;
    private int size;
    private double first;
    private double markedValue;
    private double markedViolation;

    Standings(Search search) {
        points = search.points();
        firstRow = search.member(0);
        hawks = new int[2 * search.population()];
    }

    /** Forgets all hawks, and from now on keeps so many, or as many as there are rows. */
    void clear(int wanted) {
        capacity = Math.min(hawks.length, wanted);
        size = 0;
        markedViolation = Double.POSITIVE_INFINITY;
    }

    int size() {
        return size;
    }

    int capacity() {
        return capacity;
    }

    /** Nobody else may change the array. */
    int[] hawks() {
        return hawks;
    }

    int row(int place) {
        return firstRow + hawks[place];
    }

    /** The difference in the objective between the best and the middle hawk, were all feasible. */
    double spread() {
        return Math.abs(points.objective(row(size / 2), 0) - points.objective(row(0), 0));
    }

    /** Keeps a copy of a row in place of the worst hawk unless that is better, and returns its place or -1. */
    int offer(int offered) {
        if (size == capacity && isBetter(row(size - 1), offered)) {
            return -1;
        }
        int hawk = size < capacity ? size++ : hawks[size - 1];
        points.copy(offered, firstRow + hawk);
        int place = size - 1;
        for (; place > 0 && !isBetter(row(place - 1), offered); place--) {
            hawks[place] = hawks[place - 1];
        }
        hawks[place] = hawk;
        return place;
    }

    /** Whether the best hawk has moved since this last said so. */
    boolean takeProgress() {
        double value = points.objective(row(0), 0);
        double violation = points.violation(row(0));
        boolean moved = violation < markedViolation * (1 - LEAST_PROGRESS)
                || (violation <= markedViolation && value < markedValue - LEAST_PROGRESS * Math.abs(first - value));
        if (moved) {
            first = markedViolation > 0 ? value : first;
            markedValue = value;
            markedViolation = violation;
        }
        return moved;
    }

    boolean isBetter(int row, int other) {
        return points.violation(row) != points.violation(other)
                ? points.violation(row) < points.violation(other)
                : points.objective(row, 0) < points.objective(other, 0);
    }
}
