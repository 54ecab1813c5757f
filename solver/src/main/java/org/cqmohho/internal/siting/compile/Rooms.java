package org.cqmohho.internal.siting.compile;

import static org.cqmohho.internal.siting.model.FlatModel.TOLERANCE_FACTOR;
import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.figures.CapacityRows;
import org.cqmohho.internal.siting.model.Places;
import org.cqmohho.siting.SitingCase;

/** What a case's centers hold and its demands take up, in the rows of its capacity rule. Immutable. */
final class Rooms {
    private final SitingCase sitingCase;
    private final CapacityRows rows;

    Rooms(SitingCase sitingCase) {
        this.sitingCase = sitingCase;
        rows = CapacityRows.of(sitingCase);
    }

    CapacityRows rows() {
        return rows;
    }

    /** Three for each demand. */
    double[] quantities(Needs needs) {
        double[] quantities = new double[VERTICES * needs.demands()];
        for (int demand = 0; demand < needs.demands(); demand++) {
            Fuzzy whole = needs.ofSite(demand);
            for (int row = 0; row < VERTICES; row++) {
                quantities[VERTICES * demand + row] = needs.part(demand) * rows.demand(whole, row);
            }
        }
        return quantities;
    }

    /** Three for each supply, by center and then by scenario, tolerance included. Any further supply is unlimited. */
    double[] capacities(int supplies) {
        double[] capacities = new double[VERTICES * supplies];
        Arrays.fill(capacities, Double.POSITIVE_INFINITY);
        int at = 0;
        for (int center = 0; center < sitingCase.centers().size(); center++) {
            for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
                for (int row = 0; row < VERTICES; row++) {
                    capacities[at++] = left(scenario, center, row) * TOLERANCE_FACTOR;
                }
            }
        }
        return capacities;
    }

    /** What survives of a center's capacity; infinite if it has none, unless it is destroyed. */
    double left(int scenario, int center, int row) {
        Fuzzy capacity = sitingCase.centers().get(center).capacity().orElse(null);
        double surviving = sitingCase.surviving(scenario, center);
        if (capacity == null) {
            return surviving > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        return surviving * rows.capacity(capacity, row);
    }

    /** Each center's group, numbered in the order of first use. */
    int[] groups() {
        Map<String, Integer> numbers = new HashMap<>();
        int[] groups = new int[sitingCase.centers().size()];
        for (int center = 0; center < groups.length; center++) {
            String group = sitingCase.centers().get(center).group().orElse(null);
            groups[center] = group == null ? Places.NO_GROUP : numbers.computeIfAbsent(group, name -> numbers.size());
        }
        return groups;
    }
}
