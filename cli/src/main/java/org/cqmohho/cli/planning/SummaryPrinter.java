package org.cqmohho.cli.planning;

import static org.cqmohho.cli.result.Figures.brief;

import java.io.PrintWriter;
import org.cqmohho.cli.input.LoadedCase;
import org.cqmohho.cli.io.TextTable;
import org.cqmohho.cli.result.Costs;
import org.cqmohho.cli.result.Figures;
import org.cqmohho.cli.result.Outcome;
import org.cqmohho.cli.result.ScoredPlan;
import org.cqmohho.siting.Objective;
import org.cqmohho.siting.Pick;
import org.cqmohho.siting.SitingCase;

/** Prints what a solve found: the named plans (the paper's table 7), what is proved of them, and the picked one. */
final class SummaryPrinter {
    private SummaryPrinter() {}

    /** Prints the case's size, and which columns were used. */
    static void printCase(LoadedCase loaded, PrintWriter out) {
        SitingCase sitingCase = loaded.sitingCase();
        out.println(Names.printable(loaded.name()) + ": "
                + Figures.count(sitingCase.centers().size(), "candidate center") + ", "
                + Figures.count(sitingCase.sites().size(), "site"));
        for (String note : loaded.notes()) {
            out.println("  " + Names.printable(note));
        }
    }

    static void print(Outcome outcome, String chosenBy, PrintWriter out) {
        int size = outcome.plans().size();
        out.println(
                size == 1
                        ? "1 plan, the best found on all three objectives:"
                        : Figures.count(size, "plan") + ", none better than another on all three objectives:");
        printNamed(outcome, out);
        out.println();
        out.println("  fastest plan:  " + outcome.proof(Objective.URGENCY));
        out.println("  cheapest plan: " + outcome.proof(Objective.ECONOMIC));
        out.println("  shortest plan: " + outcome.proof(Objective.DISTANCE));
        if (outcome.exact()) {
            out.println("  The front is proved complete: no other plan beats any of these.");
        }
        out.println();
        out.println("Picked plan " + (outcome.chosen() + 1) + " (" + chosenBy + "):");
        PlanPrinter.print(outcome.sitingCase(), outcome.chosenPlan().plan(), out);
    }

    private static void printNamed(Outcome outcome, PrintWriter out) {
        TextTable table = new TextTable("<>>>>>", "pick", "plan", "centers", "urgency", "economic", "distance km");
        for (Pick pick : Pick.values()) {
            int index = outcome.indexOf(pick);
            add(table, pick.id(), index, outcome.plans().get(index));
        }
        if (outcome.weights() != null) {
            add(table, "weights", outcome.chosen(), outcome.chosenPlan());
        }
        Costs worst = outcome.worst();
        if (worst != null) {
            add(table, "worst", "-", "-", worst);
        }
        table.print(out);
    }

    private static void add(TextTable table, String name, int index, ScoredPlan scored) {
        add(table, name, Integer.toString(index + 1), brief(scored.plan().open().length), scored.costs());
    }

    private static void add(TextTable table, String name, String number, String centers, Costs costs) {
        table.add(name, number, centers, brief(costs.urgency()), brief(costs.economic()), brief(costs.distance()));
    }
}
