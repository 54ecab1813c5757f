package org.cqmohho.internal.siting.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cqmohho.siting.Layout;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/** Takes plans apart, and puts them together again. */
final class Plans {
    private Plans() {}

    static List<List<Plan.Share>> deliveriesOf(Plan plan) {
        return IntStream.range(0, plan.scenarioCount())
                .mapToObj(plan::deliveries)
                .toList();
    }

    /** The same deliveries with one more center open, which holds nothing. */
    static Plan alsoOpening(Plan plan, int center) {
        int[] open = IntStream.concat(Arrays.stream(plan.open()), IntStream.of(center))
                .sorted()
                .toArray();
        Plan wider = Plan.ofScenarios(open, plan.siteCount(), deliveriesOf(plan));
        return plan.hasStock()
                ? wider.withStocks(Arrays.stream(open).mapToDouble(plan::stock).toArray())
                : wider;
    }

    /** Some of a plan's centers. Where the question holds stock they have the plan's, or else the least that it needs. */
    static Layout layoutOf(SitingCase sitingCase, Plan plan, int[] open) {
        if (!sitingCase.question().holdsStock()) {
            return Layout.of(open);
        }
        return Layout.of(open)
                .withStocks(Arrays.stream(open)
                        .mapToDouble(plan.hasStock() ? plan::stock : sitingCase.assess(plan)::stock)
                        .toArray());
    }
}
