package org.cqmohho.internal.algorithm.single;

import org.cqmohho.internal.pareto.Points;

/** The best of the points offered to it, by violation and then objective, kept in a row of its own. */
final class Incumbent {
    private final Points points;
    private final int row;

    Incumbent(Points points, int row) {
        this.points = points;
        this.row = row;
    }

    static boolean isBetter(double violation, double objective, double otherViolation, double otherObjective) {
        return violation < otherViolation || (violation == otherViolation && objective < otherObjective);
    }

    int row() {
        return row;
    }

    boolean exists() {
        return !points.isHopeless(row);
    }

    double objective() {
        return points.objective(row, 0);
    }

    double violation() {
        return points.violation(row);
    }

    double variable(int variable) {
        return points.variable(row, variable);
    }

    void clear() {
        points.setHopeless(row, row + 1);
    }

    /** Takes a row if it is better, and returns whether it was. */
    boolean offer(int other) {
        boolean better = beats(other, row);
        if (better) {
            points.copy(other, row);
        }
        return better;
    }

    /** Offers the best of the first rows, so that at most one is copied. */
    boolean offerBestOf(int count) {
        int best = row;
        for (int other = 0; other < count; other++) {
            best = beats(other, best) ? other : best;
        }
        return offer(best);
    }

    boolean beats(Incumbent other) {
        return beats(row, other.row);
    }

    /** How much worse its objective is than another's; 0 unless both are feasible. */
    double arrearsTo(Incumbent other) {
        return violation() + other.violation() == 0 ? objective() - other.objective() : 0;
    }

    private boolean beats(int one, int other) {
        return isBetter(
                points.violation(one), points.objective(one, 0), points.violation(other), points.objective(other, 0));
    }
}
