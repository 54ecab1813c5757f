package org.cqmohho.cases.internal.roads.routing;

import org.cqmohho.siting.Coordinates;

/**
 * Where a place meets the roads.
 *
 * @param node of the {@link CaseGraph}, or {@link #NOWHERE}
 * @param gap the metres between the place and that node, or infinity
 */
public record Join(Coordinates place, int node, double gap) {
    static final int NOWHERE = -1;

    public boolean isOnNetwork() {
        return node != NOWHERE;
    }
}
