package org.cqmohho.internal.algorithm.mixed;

import org.cqmohho.internal.pareto.Points;

/**
 * Tells when the elite has stopped improving, so that the rest of the budget is better spent on a fresh start.
 *
 * <p>It keeps a copy of the front as it stood at the last improvement, and a new point improves on that if it gets past
 * it by a margin. Allocates only when constructed.
 */
final class Restarts {
    /** Evaluations without improvement: a fixed number, and more for each variable and each point of the front. */
    private static final int PATIENCE = 300;

    private static final int PATIENCE_PER_VARIABLE = 15;
    private static final int PATIENCE_PER_POINT = 200;

    // The margin, as a share of how far an objective has come since the start. Cheap evaluations buy more digits.
    private static final double COSTLY_MARGIN = 1e-5;
    private static final double CHEAP_MARGIN = 1e-10;

    private static final int GREATEST_BREADTH = 8;

    private final Points points;
    private final Elite elite;
    private final int objectives;
    private final int variables;
    private final double margin;
    private final double[] front;
    private final double[] first;
    private int frontSize;
    private double violation;
    private long improvedAt;
    private int breadth;

    Restarts(Samples samples, Elite elite, int variables, boolean costly) {
        margin = costly ? COSTLY_MARGIN : CHEAP_MARGIN;
        this.elite = elite;
        this.variables = variables;
        points = samples.points();
        objectives = samples.objectives();
        front = new double[Elite.CAPACITY * objectives];
        first = new double[objectives];
    }

    void reset() {
        breadth = 1;
        begin();
    }

    /** Looks at the sorted elite after so many evaluations. If it has stagnated, empties it and returns true. */
    boolean restartIfStuck(long evaluations) {
        if (elite.size() == 0 || hasImproved()) {
            remember(evaluations);
            return false;
        }
        long patience = (long) breadth * (PATIENCE + PATIENCE_PER_VARIABLE * variables)
                + (objectives > 1 ? PATIENCE_PER_POINT * frontSize : 0);
        if (evaluations - improvedAt < patience) {
            return false;
        }
        breadth = Math.min(GREATEST_BREADTH, 2 * breadth);
        begin();
        return true;
    }

    private void begin() {
        elite.clear(breadth);
        frontSize = 0;
        violation = Double.POSITIVE_INFINITY;
    }

    private boolean hasImproved() {
        for (int place = 0; place < elite.frontSize(); place++) {
            if (!isCovered(elite.row(place))) {
                return true;
            }
        }
        return points.violation(elite.row(0)) < violation * (1 - margin);
    }

    private boolean isCovered(int row) {
        for (int member = 0; member < frontSize; member++) {
            boolean covers = true;
            for (int objective = 0; objective < objectives && covers; objective++) {
                double value = points.objective(row, objective);
                covers = front[member * objectives + objective] <= value + margin * Math.abs(first[objective] - value);
            }
            if (covers) {
                return true;
            }
        }
        return false;
    }

    private void remember(long evaluations) {
        improvedAt = evaluations;
        boolean firstFront = frontSize == 0;
        frontSize = elite.frontSize();
        for (int at = 0; at < frontSize * objectives; at++) {
            front[at] = points.objective(elite.row(at / objectives), at % objectives);
        }
        if (firstFront) {
            System.arraycopy(front, 0, first, 0, objectives);
        }
        violation = elite.size() == 0 ? Double.POSITIVE_INFINITY : points.violation(elite.row(0));
    }
}
