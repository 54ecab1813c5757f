package org.cqmohho.cli.result;

import java.util.BitSet;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/**
 * How much of the need a plan meets, and how soon. Quantities are crisp. A delivery without a link sends nothing.
 *
 * @param unitHours each quantity that is sent, times its hours
 * @param slowest the hours of the slowest delivery
 * @param sitesShort how many sites get less than their demand
 */
public record Service(double demand, double sent, double unitHours, double slowest, int sitesShort) {
    /** Shortages this near, as a share of the demand, differ by rounding alone. */
    private static final double ROUNDING = 1e-9;

    /** Returns the mean over the scenarios, with the slowest delivery of any, and the sites that go short in any. */
    public static Service of(SitingCase sitingCase, Plan plan) {
        BitSet goingShort = new BitSet();
        double demand = 0;
        double sent = 0;
        double unitHours = 0;
        double slowest = 0;
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            Service one = of(sitingCase, plan, scenario, goingShort);
            double probability = sitingCase.probability(scenario);
            demand += probability * one.demand;
            sent += probability * one.sent;
            unitHours += probability * one.unitHours;
            slowest = Math.max(slowest, one.slowest);
        }
        return new Service(demand, sent, unitHours, slowest, goingShort.cardinality());
    }

    public static Service of(SitingCase sitingCase, Plan plan, int scenario) {
        return of(sitingCase, plan, scenario, new BitSet());
    }

    private static Service of(SitingCase sitingCase, Plan plan, int scenario, BitSet goingShort) {
        int gmirK = sitingCase.settings().gmirK();
        double demand = 0;
        double sent = 0;
        double unitHours = 0;
        double slowest = 0;
        int sitesShort = 0;
        for (Supply supply : Supply.allOf(sitingCase, plan, scenario)) {
            double quantity = sitingCase.demand(scenario, supply.site()).crisp(gmirK);
            double missing = supply.missing();
            for (Plan.Share part : supply.deliveries()) {
                Delivery trip = sitingCase
                        .delivery(scenario, part.center(), part.site())
                        .orElse(null);
                if (trip == null) {
                    missing += part.share();
                } else {
                    unitHours += part.share() * quantity * trip.value(Goal.SLOWEST);
                    slowest = Math.max(slowest, trip.value(Goal.SLOWEST));
                }
            }
            demand += quantity;
            sent += quantity * Math.max(0, 1 - missing);
            if (missing > 0 && quantity > 0) {
                sitesShort++;
                goingShort.set(supply.site());
            }
        }
        return new Service(demand, sent, unitHours, slowest, sitesShort);
    }

    public double unsent() {
        return demand - sent > ROUNDING * demand ? demand - sent : 0;
    }

    /** Returns the part of the demand that is sent, which is all of none. */
    public double shareMet() {
        return demand > 0 ? sent / demand : 1;
    }

    /** Returns how long a unit that is sent is on its way, or 0 if none is. */
    public double meanHours() {
        return sent > 0 ? unitHours / sent : 0;
    }
}
