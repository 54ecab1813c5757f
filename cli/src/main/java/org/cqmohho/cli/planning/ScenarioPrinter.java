package org.cqmohho.cli.planning;

import static org.cqmohho.cases.internal.text.Figures.brief;

import java.io.PrintWriter;
import java.util.List;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.io.TextTable;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.Names;
import org.cqmohho.cli.result.ScenarioOutcome;
import org.cqmohho.cli.result.Service;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/** Prints how much need a plan meets over its scenarios, and which of them go worst. */
final class ScenarioPrinter {
    private static final int MOST_SCENARIOS = 5;

    private ScenarioPrinter() {}

    static void print(SitingCase sitingCase, Plan plan, Assessment assessment, PrintWriter out) {
        List<ScenarioOutcome> outcomes =
                ScenarioOutcome.worstFirst(ScenarioOutcome.allOf(sitingCase, plan, assessment));
        long whole = outcomes.stream().filter(outcome -> outcome.unsent() == 0).count();
        if (whole == outcomes.size()) {
            out.println("  All need is met in every scenario.");
        } else {
            printShortage(sitingCase, plan, assessment, whole, out);
        }
        out.println();
        out.println(whole == outcomes.size() ? "The slowest scenarios:" : "The scenarios that go worst:");
        TextTable table =
                new TextTable("<>>>>>>", "scenario", "chance", "demand", "not sent", "met", "mean time", "slowest");
        for (ScenarioOutcome outcome : outcomes.subList(0, Math.min(MOST_SCENARIOS, outcomes.size()))) {
            Service service = outcome.service();
            table.add(
                    Names.ofScenario(outcome.id()),
                    Figures.percentAtMost(outcome.probability() * (1 - 1e-12)),
                    brief(service.demand()),
                    brief(outcome.unsent()),
                    Figures.percentAtLeast(service.shareMet()),
                    service.sent() > 0 ? Figures.duration(service.meanHours()) : "-",
                    service.sent() > 0 ? Figures.duration(service.slowest()) : "-");
        }
        table.print(out);
    }

    /** A few great disasters may dwarf any stock, so the share of all need says little of a layout by itself. */
    private static void printShortage(
            SitingCase sitingCase, Plan plan, Assessment assessment, long whole, PrintWriter out) {
        Service mean = Service.of(sitingCase, plan);
        out.println("  On average " + brief(mean.sent()) + " of " + brief(mean.demand()) + " is sent: "
                + Figures.percentAtLeast(mean.shareMet()) + " of the need. All of it is met in " + Figures.count(whole)
                + " of " + Figures.count(sitingCase.scenarioCount(), "scenario") + ".");
        if (sitingCase.question().holdsStock()) {
            double stock = assessment.value(Goal.STOCK);
            double deliverable = new Demand(sitingCase).deliverable(stock);
            if (deliverable > 0) {
                out.println("  That is " + Figures.percentAtLeast(Math.min(1, mean.sent() / deliverable))
                        + " of what a stock of " + brief(stock)
                        + " could send if all of it survived and reached every site.");
            }
        }
    }
}
