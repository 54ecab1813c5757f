package org.cqmohho.siting;

import java.util.List;

/**
 * The feasible plan that differs least from a given one: it moves least, then opens and closes the fewest centers, and
 * then does best on the goals. Immutable and thread-safe.
 *
 * @param plan the feasible plan
 * @param assessment its figures
 * @param moved the crisp quantity that no longer comes from a center that served its site
 * @param opened the centers that only this plan opens, ascending
 * @param closed the centers of the case that only the given plan opens, ascending
 * @param isProved whether no feasible plan moves less
 */
public record Mend(
        Plan plan, Assessment assessment, double moved, List<Integer> opened, List<Integer> closed, boolean isProved) {
    /** Copies the lists. */
    public Mend {
        opened = List.copyOf(opened);
        closed = List.copyOf(closed);
    }
}
