package org.cqmohho.siting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.cqmohho.fuzzy.Fuzzy;

/**
 * An open center, and what a plan asks of it. Immutable and thread-safe.
 *
 * @param index the center's number in the case
 * @param center the center; with damage or stock, its capacity is what it has left to send
 * @param deliveries what it sends, by ascending site
 * @param load their summed demand
 * @param fullness load over capacity where the case's rule makes that greatest, or 0 without a capacity
 */
public record Depot(int index, Center center, List<Plan.Share> deliveries, Fuzzy load, double fullness) {
    /** Copies the list. */
    public Depot {
        deliveries = List.copyOf(deliveries);
    }

    /**
     * Returns a plan's open centers, in the order of the case. With scenarios each is as in the one that fills it most,
     * or else that loads it most. Allocates in proportion to the deliveries.
     */
    public static List<Depot> allOf(SitingCase sitingCase, Plan given) {
        Plan plan = stocked(sitingCase, given);
        Comparator<Depot> byStrain =
                Comparator.comparingDouble(Depot::fullness).thenComparingDouble(depot -> depot.load.likely());
        List<Depot> hardest = new ArrayList<>(allOf(sitingCase, plan, 0));
        for (int scenario = 1; scenario < sitingCase.scenarioCount(); scenario++) {
            List<Depot> there = allOf(sitingCase, plan, scenario);
            for (int at = 0; at < there.size(); at++) {
                hardest.set(at, BinaryOperator.maxBy(byStrain).apply(hardest.get(at), there.get(at)));
            }
        }
        return List.copyOf(hardest);
    }

    /** Returns a plan's open centers as they are in one scenario. */
    public static List<Depot> allOf(SitingCase sitingCase, Plan given, int scenario) {
        Plan plan = stocked(sitingCase, given);
        Map<Integer, List<Plan.Share>> sentBy = new HashMap<>();
        for (Plan.Share sent : plan.deliveries(scenario)) {
            sentBy.computeIfAbsent(sent.center(), center -> new ArrayList<>()).add(sent);
        }
        List<Depot> depots = new ArrayList<>();
        for (int index : plan.open()) {
            List<Plan.Share> deliveries = sentBy.getOrDefault(index, List.of());
            Fuzzy load = Fuzzy.ZERO;
            for (Plan.Share sent : deliveries) {
                load = load.plus(sitingCase.demand(scenario, sent.site()).times(sent.share()));
            }
            Center center = sitingCase.centers().get(index);
            center = sitingCase.question().holdsStock() ? center.withCapacity(Fuzzy.of(plan.stock(index))) : center;
            double surviving = sitingCase.surviving(scenario, index);
            if (surviving < 1 && center.capacity().isPresent()) {
                center = center.withCapacity(center.capacity().get().times(surviving));
            }
            depots.add(new Depot(
                    index, center, deliveries, load, sitingCase.capacityRows().fullness(load, center)));
        }
        return List.copyOf(depots);
    }

    /** A plan that should say what its centers hold, and does not, holds the least that will do. */
    private static Plan stocked(SitingCase sitingCase, Plan plan) {
        return plan.hasStock() || !sitingCase.question().holdsStock()
                ? plan
                : plan.withStocks(IntStream.of(plan.open())
                        .mapToDouble(sitingCase.assess(plan)::stock)
                        .toArray());
    }

    /** Returns whether any demands and capacity within their triangles make it overflow. */
    public boolean canOverflow() {
        return center.capacity()
                .filter(capacity -> CapacityRule.WORST_CASE.overflow(load, capacity) > 0)
                .isPresent();
    }
}
