package org.cqmohho.internal.siting.model;

import java.util.List;

/**
 * The measures of a question, numbered from 0 with the goals first, and the numbers of those that every question has.
 *
 * @param all each measure
 * @param goals how many of them are goals
 * @param distance the sum of the deliveries' distances
 * @param centers the number of open centers
 * @param tieBreakers what decides between plans with equal goals, weightiest first; empty where the goals hold them all
 * @param moved what counts the change from a plan in force, and so comes before nearness in a tie; or {@link #NONE}
 */
public record Measures(List<Measure> all, int goals, int distance, int centers, List<Integer> tieBreakers, int moved) {
    public static final int NONE = -1;

    public Measures(List<Measure> all, int goals, int distance, int centers, List<Integer> tieBreakers) {
        this(all, goals, distance, centers, tieBreakers, NONE);
    }

    public int count() {
        return all.size();
    }

    public boolean isSum(int measure) {
        return all.get(measure).isSum();
    }

    public Measure.Kind kind(int measure) {
        return all.get(measure).kind();
    }

    public double limit(int measure) {
        return all.get(measure).limit();
    }

    /** Whether a measure decides dominance or feasibility. */
    public boolean matters(int measure) {
        return measure < goals || limit(measure) < Double.POSITIVE_INFINITY;
    }

    /**
     * Whether the front has to be searched under caps. Weights alone find only the plans on its convex hull. Those fill
     * any archive where there are three or more goals that each demand adds to, and else they can be few.
     */
    public boolean needsCaps() {
        boolean smooth = goals > 2;
        for (int goal = 0; goal < goals; goal++) {
            smooth &= isSum(goal) && all.get(goal).linkColumn() != Measure.NO_COLUMN;
        }
        return !smooth;
    }

    /** The measure to minimise where the goals leave a choice. */
    public int firstTieBreaker() {
        return tieBreakers.isEmpty() ? distance : tieBreakers.get(0);
    }
}
