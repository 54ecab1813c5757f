package org.cqmohho.cli.tasks;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cqmohho.cli.result.ScoredPlan;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.SitingFront;

/** A plan that is no worse than the user's on any goal, and better on at least one. */
public record BetterPlan(List<Goal> goals, ScoredPlan theirs, ScoredPlan better) {
    /** Returns the plan whose smallest saving is greatest, so one that wins on all where there is one. */
    static Optional<BetterPlan> among(SitingFront front, ScoredPlan theirs) {
        return IntStream.range(0, front.size())
                .mapToObj(index -> new BetterPlan(front.goals(), theirs, ScoredPlan.of(front, index)))
                .filter(rival ->
                        rival.savings().getMin() >= 0 && rival.savings().getMax() > 0)
                .max(Comparator.comparingDouble(
                                (BetterPlan rival) -> rival.savings().getMin())
                        .thenComparingDouble(rival -> rival.savings().getSum()));
    }

    public boolean winsOnEveryGoal() {
        return savings().getMin() > 0;
    }

    /** Returns the share of the user's cost that it saves. */
    public double saving(Goal goal) {
        return better.costs().savingOver(theirs.costs(), goal);
    }

    private DoubleSummaryStatistics savings() {
        return goals.stream().mapToDouble(this::saving).summaryStatistics();
    }
}
