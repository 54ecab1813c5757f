package org.cqmohho.siting;

import java.util.ArrayList;
import java.util.List;
import org.cqmohho.fuzzy.Fuzzy;

/**
 * An open center, and what a plan asks of it. Immutable and thread-safe.
 *
 * @param index the center's number in the case
 * @param center the center
 * @param sites the numbers of its sites, ascending
 * @param load their summed demand
 */
public record Depot(int index, Center center, List<Integer> sites, Fuzzy load) {
    /** Returns a plan's open centers, in the order of the case. */
    public static List<Depot> allOf(SitingCase sitingCase, Plan plan) {
        List<List<Integer>> sitesOf = new ArrayList<>();
        for (int center = 0; center < sitingCase.centers().size(); center++) {
            sitesOf.add(new ArrayList<>());
        }
        for (int site = 0; site < sitingCase.sites().size(); site++) {
            if (plan.centerOf(site) != Plan.UNSERVED) {
                sitesOf.get(plan.centerOf(site)).add(site);
            }
        }
        List<Depot> depots = new ArrayList<>();
        for (int center : plan.open()) {
            Fuzzy load = Fuzzy.ZERO;
            for (int site : sitesOf.get(center)) {
                load = load.plus(sitingCase.sites().get(site).demand());
            }
            depots.add(new Depot(center, sitingCase.centers().get(center), sitesOf.get(center), load));
        }
        return depots;
    }

    /** Returns load over capacity where the rule makes that greatest, or 0 without a capacity. */
    public double fullness(CapacityRule rule) {
        Fuzzy capacity = center.capacity().orElse(null);
        if (capacity == null) {
            return 0;
        }
        if (rule == CapacityRule.WORST_CASE) {
            return share(load.high(), capacity.low());
        }
        return Math.max(
                share(load.likely(), capacity.likely()),
                Math.max(share(load.low(), capacity.low()), share(load.high(), capacity.high())));
    }

    /** Returns whether the center could send {@code total} in all. */
    public boolean holds(Fuzzy total, CapacityRule rule) {
        Fuzzy capacity = center.capacity().orElse(null);
        return capacity == null || rule.overflow(total, capacity) == 0;
    }

    private static double share(double used, double room) {
        return used == 0 ? 0 : used / room;
    }
}
