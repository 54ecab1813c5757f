package org.cqmohho.cli.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/**
 * What one center sends one site, on average over the scenarios. Without scenarios it is a delivery.
 *
 * @param quantity counts a scenario in which nothing is sent as 0
 * @param share the part of the site's mean demand
 * @param km the mean distance of the deliveries, by their quantities
 * @param hours their mean likely time
 * @param isWithin whether each of them covers the site
 * @param scenarios how many have such a delivery
 */
public record Flow(
        int center, int site, Fuzzy quantity, double share, double km, double hours, boolean isWithin, int scenarios) {
    /** Returns the flows by site, and then by center. A delivery without a link is none. */
    public static List<Flow> allOf(SitingCase sitingCase, Plan plan) {
        List<Flow> flows = new ArrayList<>();
        if (sitingCase.scenarios().isEmpty()) {
            for (Plan.Share sent : plan.deliveries()) {
                sitingCase
                        .delivery(sent.center(), sent.site())
                        .ifPresent(trip -> flows.add(of(sitingCase, sent, trip)));
            }
            return flows;
        }
        Demand demand = new Demand(sitingCase);
        long centers = sitingCase.centers().size();
        Map<Long, Sum> sums = new TreeMap<>();
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            for (Plan.Share sent : plan.deliveries(scenario)) {
                Delivery trip = sitingCase
                        .delivery(scenario, sent.center(), sent.site())
                        .orElse(null);
                if (trip != null) {
                    double weight = sitingCase.probability(scenario) * sent.share();
                    sums.computeIfAbsent(sent.site() * centers + sent.center(), pair -> new Sum(sent, trip))
                            .add(
                                    sitingCase.demand(scenario, sent.site()).times(weight),
                                    weight * demand.of(scenario, sent.site()),
                                    trip);
                }
            }
        }
        sums.values().forEach(sum -> flows.add(sum.mean(demand)));
        return flows;
    }

    private static Flow of(SitingCase sitingCase, Plan.Share sent, Delivery trip) {
        return new Flow(
                sent.center(),
                sent.site(),
                sitingCase.sites().get(sent.site()).demand().times(sent.share()),
                sent.share(),
                trip.distance(),
                trip.hours().likely(),
                trip.isWithin(),
                1);
    }

    private static final class Sum {
        private final Plan.Share first;
        private final Delivery firstTrip;
        private Fuzzy quantity = Fuzzy.ZERO;
        private double crisp;
        private double km;
        private double hours;
        private boolean isWithin = true;
        private int scenarios;

        Sum(Plan.Share first, Delivery firstTrip) {
            this.first = first;
            this.firstTrip = firstTrip;
        }

        void add(Fuzzy sent, double crispSent, Delivery trip) {
            quantity = quantity.plus(sent);
            crisp += crispSent;
            km += crispSent * trip.distance();
            hours += crispSent * trip.hours().likely();
            isWithin &= trip.isWithin();
            scenarios++;
        }

        /** A site may be listed with a demand of 0, which weighs nothing. Its first delivery then stands for all. */
        Flow mean(Demand demand) {
            boolean weighs = crisp > 0;
            return new Flow(
                    first.center(),
                    first.site(),
                    quantity,
                    weighs ? Math.min(1, crisp / demand.of(first.site())) : 0,
                    weighs ? km / crisp : firstTrip.distance(),
                    weighs ? hours / crisp : firstTrip.hours().likely(),
                    isWithin,
                    scenarios);
        }
    }
}
