package org.cqmohho.siting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cqmohho.fuzzy.Fuzzy;

/**
 * An open center, and what a plan asks of it. Immutable and thread-safe.
 *
 * @param index the center's number in the case
 * @param center the center
 * @param deliveries what it sends, by ascending site
 * @param load their summed demand
 * @param fullness load over capacity where the case's rule makes that greatest, or 0 without a capacity
 */
public record Depot(int index, Center center, List<Plan.Share> deliveries, Fuzzy load, double fullness) {
    /** Copies the list. */
    public Depot {
        deliveries = List.copyOf(deliveries);
    }

    /** Returns a plan's open centers, in the order of the case. Allocates in proportion to the sites. */
    public static List<Depot> allOf(SitingCase sitingCase, Plan plan) {
        Map<Integer, List<Plan.Share>> sentBy = new HashMap<>();
        for (Plan.Share sent : plan.deliveries()) {
            sentBy.computeIfAbsent(sent.center(), center -> new ArrayList<>()).add(sent);
        }
        List<Depot> depots = new ArrayList<>();
        for (int index : plan.open()) {
            List<Plan.Share> deliveries = sentBy.getOrDefault(index, List.of());
            Fuzzy load = Fuzzy.ZERO;
            for (Plan.Share sent : deliveries) {
                load = load.plus(sitingCase.sites().get(sent.site()).demand().times(sent.share()));
            }
            Center center = sitingCase.centers().get(index);
            depots.add(new Depot(
                    index, center, deliveries, load, sitingCase.capacityRows().fullness(load, center)));
        }
        return List.copyOf(depots);
    }

    /** Returns whether any demands and capacity within their triangles make it overflow. */
    public boolean canOverflow() {
        return center.capacity()
                .filter(capacity -> CapacityRule.WORST_CASE.overflow(load, capacity) > 0)
                .isPresent();
    }
}
