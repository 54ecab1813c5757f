package org.cqmohho.cli.tasks;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cqmohho.cli.result.Costs;
import org.cqmohho.cli.result.ScoredPlan;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.BestDeliveries;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Layout;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;

/**
 * What the user's own centers could do with their own stock, if it lay elsewhere among them.
 *
 * @param gain empty where no way was found to meet more need, or as much with a better goal
 * @param isProved whether no other way of placing the stock does better still
 */
public record Restocking(Optional<BetterPlan> gain, boolean isProved) {
    /** A smaller saving is within what the search tolerates, and worth no lorry. */
    private static final double LEAST_SAVING = 5e-4;

    /** Takes a feasible plan that holds stock. */
    static Restocking of(SitingCase sitingCase, Plan plan, Assessment assessment, SearchRequest search) {
        Question question = sitingCase.question();
        BestDeliveries best = search.bestDeliveries(
                sitingCase.withQuestion(question.limit(Goal.STOCK, assessment.value(Goal.STOCK))),
                Layout.of(plan.open()));
        List<Goal> goals = Stream.concat(
                        question.allowsShortage() ? Stream.of(Goal.UNMET) : Stream.empty(), question.goals().stream())
                .distinct()
                .toList();
        BetterPlan moved = new BetterPlan(
                goals,
                new ScoredPlan(plan, Costs.of(goals, assessment::value)),
                new ScoredPlan(best.plan(), Costs.of(goals, best.assessment()::value)));
        double firstSaving = goals.stream()
                .mapToDouble(moved::saving)
                .filter(saving -> Math.abs(saving) >= LEAST_SAVING)
                .findFirst()
                .orElse(0);
        boolean isFeasible = best.assessment().isFeasible();
        return new Restocking(
                isFeasible && firstSaving > 0 ? Optional.of(moved) : Optional.empty(), isFeasible && best.isProved());
    }
}
