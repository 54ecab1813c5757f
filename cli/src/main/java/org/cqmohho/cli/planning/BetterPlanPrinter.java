package org.cqmohho.cli.planning;

import static org.cqmohho.cases.internal.text.Figures.brief;

import java.io.PrintWriter;
import java.util.List;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.io.TextTable;
import org.cqmohho.cli.result.Changes;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.GoalWords;
import org.cqmohho.cli.result.QuestionWords;
import org.cqmohho.cli.result.ResultFormat;
import org.cqmohho.cli.result.ScoredPlan;
import org.cqmohho.cli.result.Service;
import org.cqmohho.cli.result.Supply;
import org.cqmohho.cli.result.Today;
import org.cqmohho.cli.tasks.BetterPlan;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/** Prints a plan that beats the user's, beside theirs. */
final class BetterPlanPrinter {
    private BetterPlanPrinter() {}

    static void print(BetterPlan rival, SitingCase sitingCase, PrintWriter out) {
        ScoredPlan theirs = rival.theirs();
        ScoredPlan better = rival.better();
        out.println(
                rival.winsOnEveryGoal()
                        ? "This feasible plan beats yours on " + new QuestionWords(sitingCase.question()).everyGoal()
                                + ":"
                        : "This feasible plan beats yours, and is no worse on any objective:");
        printComparison(rival, sitingCase, out);
        if (!ResultFormat.of(sitingCase).hasScenarios()) {
            List<Supply> before = Supply.allOf(theirs.plan());
            long moved = Supply.allOf(better.plan()).stream()
                    .filter(supply -> !supply.equals(before.get(supply.site())))
                    .count();
            boolean whole =
                    better.plan().shares().isEmpty() && !sitingCase.question().allowsShortage();
            out.println(
                    "It gives " + Figures.count(moved, "site") + (whole ? " another center:" : " other deliveries:"));
        }
        PlanPrinter.print(sitingCase, better.plan(), out);
    }

    /** Prints both plans' goals, and which centers and stocks differ. */
    static void printComparison(BetterPlan rival, SitingCase sitingCase, PrintWriter out) {
        ScoredPlan theirs = rival.theirs();
        ScoredPlan better = rival.better();
        TextTable table = new TextTable("<>>>", "objective", "yours", "better", "saves");
        for (Goal goal : rival.goals()) {
            table.add(
                    goal.id(),
                    brief(theirs.costs().get(goal)),
                    brief(better.costs().get(goal)),
                    Figures.percent(rival.saving(goal)));
        }
        table.print(out);
        Demand demand = new Demand(sitingCase);
        if (sitingCase.question().allowsShortage()) {
            out.println("It leaves " + demand.unsent(better.plan()) + " of demand unmet, and yours "
                    + demand.unsent(theirs.plan()) + ".");
        }
        if (ResultFormat.of(sitingCase).hasScenarios()) {
            out.println("A unit takes " + meanTime(sitingCase, better.plan()) + ", and in yours "
                    + meanTime(sitingCase, theirs.plan()) + ".");
        }
        if (demand.countsBusyVehicles()) {
            out.println("It misses " + missed(sitingCase, better.plan()) + " of demand, and yours "
                    + missed(sitingCase, theirs.plan()) + ".");
        }
        Changes changes = Changes.of(sitingCase, Today.of(sitingCase, theirs.plan()), better.plan());
        new ChangesPrinter(sitingCase, changes, out).printCenters();
    }

    private static String meanTime(SitingCase sitingCase, Plan plan) {
        return GoalWords.meanTime(Service.of(sitingCase, plan).meanHours());
    }

    private static String missed(SitingCase sitingCase, Plan plan) {
        return new Demand(sitingCase).missed(sitingCase.assess(plan).value(Goal.MISSED));
    }
}
