package org.cqmohho.cli.planning;

import static org.cqmohho.cli.result.Figures.brief;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cqmohho.cli.io.TextTable;
import org.cqmohho.cli.result.Figures;
import org.cqmohho.cli.result.ScoredPlan;
import org.cqmohho.siting.Objective;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingFront;

/** A plan that is no worse than the user's on any objective, and better on at least one. */
record BetterPlan(ScoredPlan theirs, ScoredPlan better) {
    private static final int MOST_NAMED = 10;

    /** Returns the plan whose smallest saving is greatest, so one that wins on all three where there is one. */
    static Optional<BetterPlan> among(SitingFront front, ScoredPlan theirs) {
        return IntStream.range(0, front.size())
                .mapToObj(index -> new BetterPlan(theirs, ScoredPlan.of(front, index)))
                .filter(rival ->
                        rival.savings().getMin() >= 0 && rival.savings().getMax() > 0)
                .max(Comparator.comparingDouble(
                                (BetterPlan rival) -> rival.savings().getMin())
                        .thenComparingDouble(rival -> rival.savings().getSum()));
    }

    void print(SitingCase sitingCase, PrintWriter out) {
        out.println(
                savings().getMin() > 0
                        ? "This feasible plan beats yours on all three objectives:"
                        : "This feasible plan beats yours, and is no worse on any objective:");
        TextTable table = new TextTable("<>>>", "objective", "yours", "better", "saves");
        for (Objective objective : Objective.values()) {
            table.add(
                    objective.id(),
                    brief(theirs.costs().get(objective)),
                    brief(better.costs().get(objective)),
                    Figures.percent(saving(objective)));
        }
        table.print(out);
        printOnlyIn(better.plan(), theirs.plan(), "It opens ", sitingCase, out);
        printOnlyIn(theirs.plan(), better.plan(), "It closes ", sitingCase, out);
        long moved = IntStream.range(0, sitingCase.sites().size())
                .filter(site -> theirs.plan().centerOf(site) != better.plan().centerOf(site))
                .count();
        out.println("It gives " + Figures.count(moved, "site") + " another center:");
        PlanPrinter.print(sitingCase, better.plan(), out);
    }

    private double saving(Objective objective) {
        return better.costs().savingOver(theirs.costs(), objective);
    }

    private DoubleSummaryStatistics savings() {
        return Arrays.stream(Objective.values()).mapToDouble(this::saving).summaryStatistics();
    }

    private static void printOnlyIn(Plan plan, Plan other, String verb, SitingCase sitingCase, PrintWriter out) {
        List<String> names = Arrays.stream(plan.open())
                .filter(center -> !other.isOpen(center))
                .mapToObj(center -> Names.of(sitingCase.centers().get(center)))
                .toList();
        if (!names.isEmpty()) {
            out.println(verb + Names.some(names, MOST_NAMED) + ".");
        }
    }
}
