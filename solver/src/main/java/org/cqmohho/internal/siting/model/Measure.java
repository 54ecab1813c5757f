package org.cqmohho.internal.siting.model;

/**
 * How the search reads one measure of a plan.
 *
 * @param isSum whether its terms add up, or else the greatest counts
 * @param limit the most that a feasible plan may have, tolerance included; infinite if there is none
 * @param linkColumn the measure whose link terms it has: itself, another, or {@link #NO_COLUMN} if all are 0
 */
public record Measure(boolean isSum, double limit, int linkColumn) {
    public static final int NO_COLUMN = -1;
}
