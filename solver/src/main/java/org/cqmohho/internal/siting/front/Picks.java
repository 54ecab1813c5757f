package org.cqmohho.internal.siting.front;

/**
 * Finds the named plans among points whose goal k is at {@code points[stride * i + k]}. Of equally good ones, every pick
 * takes the first. Allocates only when constructed.
 */
public final class Picks {
    /** Sending less lowers most goals, so a balanced plan must send this share of the most that any plan sends. */
    private static final double LEAST_SHARE_SENT = 0.9;

    private final double[] points;
    private final double[] sent;
    private final int stride;
    private final int goals;
    private final double[] least;
    private final double[] range;
    private int size;

    public Picks(double[] points, int stride, int goals) {
        this.points = points;
        this.sent = new double[points.length / stride];
        this.stride = stride;
        this.goals = goals;
        least = new double[goals];
        range = new double[goals];
    }

    /** Notes the quantity that a plan sends. Plans that all send the whole demand need not say. */
    public void sends(int plan, double quantity) {
        sent[plan] = quantity;
    }

    /** Looks at the first {@code count} points. */
    public void measure(int count) {
        size = count;
        for (int goal = 0; goal < goals; goal++) {
            double most = Double.NEGATIVE_INFINITY;
            least[goal] = Double.POSITIVE_INFINITY;
            for (int plan = 0; plan < size; plan++) {
                least[goal] = Math.min(least[goal], points[stride * plan + goal]);
                most = Math.max(most, points[stride * plan + goal]);
            }
            range[goal] = most - least[goal];
        }
    }

    /** The plan with the least figure in a column, which need not be a goal's. */
    public int least(int column) {
        int best = 0;
        for (int plan = 1; plan < size; plan++) {
            best = points[stride * plan + column] < points[stride * best + column] ? plan : best;
        }
        return best;
    }

    /** The plan with the least weighted sum. The weights come one by one, so that callers need no array. */
    public int weighted(double first, double second, double third, double fourth) {
        int best = 0;
        double leastValue = Double.POSITIVE_INFINITY;
        for (int plan = 0; plan < size; plan++) {
            double value = first * scaled(plan, 0)
                    + second * scaled(plan, 1)
                    + third * scaled(plan, 2)
                    + fourth * scaled(plan, 3);
            if (value < leastValue) {
                leastValue = value;
                best = plan;
            }
        }
        return best;
    }

    public int balanced() {
        double mostSent = 0;
        for (int plan = 0; plan < size; plan++) {
            mostSent = Math.max(mostSent, sent[plan]);
        }
        int best = 0;
        double leastSquare = Double.POSITIVE_INFINITY;
        for (int plan = 0; plan < size; plan++) {
            double square = 0;
            for (int goal = 0; goal < goals; goal++) {
                square += scaled(plan, goal) * scaled(plan, goal);
            }
            if (square < leastSquare && sent[plan] >= LEAST_SHARE_SENT * mostSent) {
                leastSquare = square;
                best = plan;
            }
        }
        return best;
    }

    public int loneliest() {
        int best = -1;
        double greatest = -1;
        for (int plan = 0; plan < size; plan++) {
            double crowding = 0;
            for (int goal = 0; goal < goals; goal++) {
                crowding += gapAround(plan, goal);
            }
            if (crowding > greatest && crowding < Double.POSITIVE_INFINITY) {
                greatest = crowding;
                best = plan;
            }
        }
        return best < 0 || size < 3 ? balanced() : best;
    }

    /** The scaled distance between a plan's two neighbours in one goal's order; infinite at either end. */
    private double gapAround(int plan, int goal) {
        double own = scaled(plan, goal);
        double below = Double.NEGATIVE_INFINITY;
        double above = Double.POSITIVE_INFINITY;
        for (int other = 0; other < size; other++) {
            double value = scaled(other, goal);
            if (value < own || (value == own && other < plan)) {
                below = Math.max(below, value);
            } else if (other != plan) {
                above = Math.min(above, value);
            }
        }
        return range[goal] > 0 ? above - below : 0;
    }

    private double scaled(int plan, int goal) {
        return goal < goals && range[goal] > 0 ? (points[stride * plan + goal] - least[goal]) / range[goal] : 0;
    }
}
