package org.cqmohho.internal.siting.model;

/**
 * How the search reads one measure of a plan.
 *
 * @param kind how its terms make its value
 * @param limit the most that a feasible plan may have, tolerance included; infinite if there is none
 * @param linkColumn the measure whose link terms it has: itself, another, or {@link #NO_COLUMN} if all are 0
 */
public record Measure(Kind kind, double limit, int linkColumn) {
    public static final int NO_COLUMN = -1;

    /**
     * The terms of {@link #WORST} and {@link #STOCK} add up to a lower bound on their value. So any bound may treat them as
     * sums, and the {@link Scorer} gives the truth.
     */
    public enum Kind {
        /** Its terms add up. Those of links are already weighted by their scenario's probability. */
        SUM,
        /** The greatest term counts. */
        GREATEST,
        /** It has the terms of a sum, but only the worst scenario's links count, and those in full. */
        WORST,
        /** What the centers hold. A link's term is the stock that its delivery needs, weighted by its probability. */
        STOCK
    }

    public Measure(boolean isSum, double limit, int linkColumn) {
        this(isSum ? Kind.SUM : Kind.GREATEST, limit, linkColumn);
    }

    public boolean isSum() {
        return kind != Kind.GREATEST;
    }
}
