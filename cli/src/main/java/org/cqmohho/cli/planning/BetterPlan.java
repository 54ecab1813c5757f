package org.cqmohho.cli.planning;

import static org.cqmohho.cases.internal.text.Figures.brief;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.io.TextTable;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.QuestionWords;
import org.cqmohho.cli.result.ScoredPlan;
import org.cqmohho.cli.result.Supply;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingFront;

/** A plan that is no worse than the user's on any goal, and better on at least one. */
record BetterPlan(List<Goal> goals, ScoredPlan theirs, ScoredPlan better) {
    private static final int MOST_NAMED = 10;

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

    void print(SitingCase sitingCase, PrintWriter out) {
        out.println(
                savings().getMin() > 0
                        ? "This feasible plan beats yours on " + new QuestionWords(sitingCase.question()).everyGoal()
                                + ":"
                        : "This feasible plan beats yours, and is no worse on any objective:");
        TextTable table = new TextTable("<>>>", "objective", "yours", "better", "saves");
        for (Goal goal : goals) {
            table.add(
                    goal.id(),
                    brief(theirs.costs().get(goal)),
                    brief(better.costs().get(goal)),
                    Figures.percent(saving(goal)));
        }
        table.print(out);
        if (sitingCase.question().allowsShortage()) {
            Demand demand = new Demand(sitingCase);
            out.println("It leaves " + demand.unsent(better.plan()) + " of demand unmet, and yours "
                    + demand.unsent(theirs.plan()) + ".");
        }
        printOnlyIn(better.plan(), theirs.plan(), "It opens ", sitingCase, out);
        printOnlyIn(theirs.plan(), better.plan(), "It closes ", sitingCase, out);
        List<Supply> before = Supply.allOf(theirs.plan());
        long moved = Supply.allOf(better.plan()).stream()
                .filter(supply -> !supply.equals(before.get(supply.site())))
                .count();
        boolean whole =
                better.plan().shares().isEmpty() && !sitingCase.question().allowsShortage();
        out.println("It gives " + Figures.count(moved, "site") + (whole ? " another center:" : " other deliveries:"));
        PlanPrinter.print(sitingCase, better.plan(), out);
    }

    private double saving(Goal goal) {
        return better.costs().savingOver(theirs.costs(), goal);
    }

    private DoubleSummaryStatistics savings() {
        return goals.stream().mapToDouble(this::saving).summaryStatistics();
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
