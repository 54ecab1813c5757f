package org.cqmohho.internal.siting.model;

import org.jspecify.annotations.Nullable;

/**
 * What a {@link FlatModel} is built from: centers to open, their supplies, and the demands to assign to those.
 *
 * <p>A plain case has one supply for each center and one demand for each of its places. A plan with several sets of
 * deliveries has one of each in every set, and no link between sets. Where a demand may go short, it has a link to the
 * shortage: the last supply, which belongs to no center and never runs out.
 */
public interface ModelSource {
    int centers();

    int supplies();

    int demands();

    /** The center whose opening makes a supply available, ascending; {@link OpenSet#NONE} for the shortage. */
    int centerOf(int supply);

    Measures measures();

    /** A demand's quantity at vertex 0, 1 or 2. */
    double quantity(int demand, int vertex);

    /** What may be loaded on a supply at a vertex, tolerance included; infinite if unlimited. */
    double capacity(int supply, int vertex);

    /** What an open center adds to a measure. */
    double centerTerm(int center, int measure);

    boolean isRequired(int center);

    boolean isExcluded(int center);

    int minOpen();

    int maxOpen();

    /** Lists the supplies whose links to a demand matter, ascending, and returns how many there are. */
    int suppliers(int demand, int[] supplies);

    /** Each demand's place in space, as three figures in a row; empty unless every demand has one. */
    double[] demandPoints();

    /** A figure that grows with the distance from a supply of {@link #suppliers}. */
    double farness(int supply, int demand);

    /** Writes what a supply from {@link #suppliers} adds to each measure by serving the demand whole. */
    void linkTerms(int supply, int demand, double[] terms);

    /** Of the centers of one group at most one opens. Groups are numbered from 0 without gaps. */
    default int groupOf(int center) {
        return Places.NO_GROUP;
    }

    /** The rows of a measure that counts the open centers in reach of each site; else null. It has no other terms. */
    default @Nullable Coverage coverage(int measure) {
        return null;
    }

    default boolean hasFuzzyQuantity() {
        for (int demand = 0; demand < demands(); demand++) {
            if (quantity(demand, 0) != quantity(demand, 2)) {
                return true;
            }
        }
        return false;
    }

    default int scenarios() {
        return 1;
    }

    /** No supply has links in two scenarios, but the shortage. */
    default int scenarioOf(int demand) {
        return 0;
    }

    /** The part of what its site needs that a demand stands for. */
    default double part(int demand) {
        return 1;
    }

    /** Above 0. They add up to 1, and {@link #linkTerms} has already weighted the sums by them. */
    default double probability(int scenario) {
        return 1;
    }

    /** Whether a center holds stock, and pays for it: the least from which its deliveries can be made in every scenario. */
    default boolean holdsStock() {
        return false;
    }

    /** The part of its center's stock that a supply can send; above 0. */
    default double surviving(int supply) {
        return 1;
    }

    /** What a unit of stock at a center adds to a measure. */
    default double stockTerm(int center, int measure) {
        return 0;
    }

    /**
     * Whether to keep a sum as a factor of each demand, in place of a term of each link. That needs its term on every
     * link from a center to be the distance times {@link #perKm}.
     */
    default boolean isPerKm(int measure) {
        return false;
    }

    /** What a demand adds for each km to a measure that {@link #isPerKm}. */
    default double perKm(int demand, int measure) {
        return 0;
    }
}
