package org.cqmohho.cli.result;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/**
 * An open center, what it holds, and its work over all scenarios.
 *
 * @param sites how many it serves in any scenario
 * @param load what it sends on average
 * @param peak the greatest crisp quantity that it sends in one scenario
 * @param chanceOfUse the probability of the scenarios in which it sends anything
 * @param slowest the hours of its slowest delivery
 */
public record OpenCenter(
        int index,
        Center center,
        OptionalDouble stock,
        int sites,
        Fuzzy load,
        double peak,
        double chanceOfUse,
        double slowest) {
    /** Returns them in the order of the case. */
    public static List<OpenCenter> allOf(SitingCase sitingCase, Plan plan) {
        Work[] work = new Work[sitingCase.centers().size()];
        for (int center : plan.open()) {
            work[center] = new Work();
        }
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            for (Plan.Share sent : plan.deliveries(scenario)) {
                work[sent.center()].add(sitingCase, scenario, sent);
            }
        }
        List<OpenCenter> all = new ArrayList<>();
        for (int center : plan.open()) {
            Work done = work[center];
            all.add(new OpenCenter(
                    center,
                    sitingCase.centers().get(center),
                    plan.hasStock() ? OptionalDouble.of(plan.stock(center)) : OptionalDouble.empty(),
                    done.sites.cardinality(),
                    done.load,
                    done.peak,
                    Math.min(1, done.chanceOfUse),
                    done.slowest));
        }
        return all;
    }

    /** Takes one center's deliveries, a scenario after another. */
    private static final class Work {
        private final BitSet sites = new BitSet();
        private Fuzzy load = Fuzzy.ZERO;
        private double peak;
        private double chanceOfUse;
        private double slowest;
        private int lastScenario = -1;
        private double sentInLast;

        void add(SitingCase sitingCase, int scenario, Plan.Share sent) {
            double probability = sitingCase.probability(scenario);
            if (scenario != lastScenario) {
                lastScenario = scenario;
                sentInLast = 0;
                chanceOfUse += probability;
            }
            Fuzzy quantity = sitingCase.demand(scenario, sent.site()).times(sent.share());
            sites.set(sent.site());
            load = load.plus(quantity.times(probability));
            sentInLast += quantity.crisp(sitingCase.settings().gmirK());
            peak = Math.max(peak, sentInLast);
            Delivery trip =
                    sitingCase.delivery(scenario, sent.center(), sent.site()).orElse(null);
            slowest = trip == null ? slowest : Math.max(slowest, trip.value(Goal.SLOWEST));
        }
    }
}
