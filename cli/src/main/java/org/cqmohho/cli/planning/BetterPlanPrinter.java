package org.cqmohho.cli.planning;

import static org.cqmohho.cases.internal.text.Figures.brief;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.io.TextTable;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.Names;
import org.cqmohho.cli.result.QuestionWords;
import org.cqmohho.cli.result.ScoredPlan;
import org.cqmohho.cli.result.Supply;
import org.cqmohho.cli.tasks.BetterPlan;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/** Prints a plan that beats the user's, beside theirs. */
final class BetterPlanPrinter {
    private static final int MOST_NAMED = 10;

    private BetterPlanPrinter() {}

    static void print(BetterPlan rival, SitingCase sitingCase, PrintWriter out) {
        ScoredPlan theirs = rival.theirs();
        ScoredPlan better = rival.better();
        out.println(
                rival.winsOnEveryGoal()
                        ? "This feasible plan beats yours on " + new QuestionWords(sitingCase.question()).everyGoal()
                                + ":"
                        : "This feasible plan beats yours, and is no worse on any objective:");
        TextTable table = new TextTable("<>>>", "objective", "yours", "better", "saves");
        for (Goal goal : rival.goals()) {
            table.add(
                    goal.id(),
                    brief(theirs.costs().get(goal)),
                    brief(better.costs().get(goal)),
                    Figures.percent(rival.saving(goal)));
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
