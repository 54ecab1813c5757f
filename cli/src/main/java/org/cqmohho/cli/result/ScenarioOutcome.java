package org.cqmohho.cli.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/**
 * How a plan does if one scenario comes true.
 *
 * @param id empty for a case without scenarios, which is its own
 * @param costs each of {@link #measuresOf}: what the open centers add, and what this scenario adds
 */
public record ScenarioOutcome(int scenario, String id, double probability, Service service, Costs costs) {
    /** Returns one for each scenario, in the order of the case. */
    public static List<ScenarioOutcome> allOf(SitingCase sitingCase, Plan plan, Assessment assessment) {
        List<Goal> measures = measuresOf(sitingCase);
        List<ScenarioOutcome> all = new ArrayList<>();
        for (int index = 0; index < sitingCase.scenarioCount(); index++) {
            int scenario = index;
            all.add(new ScenarioOutcome(
                    scenario,
                    Names.idOfScenario(sitingCase, scenario),
                    sitingCase.probability(scenario),
                    Service.of(sitingCase, plan, scenario),
                    Costs.of(measures, measure -> assessment.value(scenario, measure))));
        }
        return all;
    }

    /** Returns the question's measures as one scenario has them: a worst case is there just its sum. */
    public static List<Goal> measuresOf(SitingCase sitingCase) {
        return sitingCase.question().measures().stream()
                .map(Goal::base)
                .distinct()
                .toList();
    }

    /** Sorts by the quantity that is not sent, and then by how long a unit takes. */
    public static List<ScenarioOutcome> worstFirst(List<ScenarioOutcome> outcomes) {
        return outcomes.stream()
                .sorted(Comparator.comparingDouble((ScenarioOutcome outcome) -> -outcome.unsent())
                        .thenComparingDouble(outcome -> -outcome.service.meanHours()))
                .toList();
    }

    /** Returns the quantity that is not sent. */
    public double unsent() {
        return service.unsent();
    }
}
