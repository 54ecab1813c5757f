package org.cqmohho.siting;

/**
 * A {@link Layout} with the deliveries that leave least unmet, and then do best on the other goals in their order.
 * Immutable and thread-safe.
 *
 * @param plan has the layout's centers and stock
 * @param assessment that plan's figures; not feasible where the layout cannot keep the question's rules
 * @param isProved whether no deliveries do better, to within a millionth on each goal in turn
 */
public record BestDeliveries(Plan plan, Assessment assessment, boolean isProved) {}
