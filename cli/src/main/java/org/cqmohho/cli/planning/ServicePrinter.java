package org.cqmohho.cli.planning;

import static org.cqmohho.cases.internal.text.Figures.brief;

import java.io.PrintWriter;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.result.Caveats;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.GoalWords;
import org.cqmohho.cli.result.Names;
import org.cqmohho.cli.result.QuestionWords;
import org.cqmohho.cli.result.ResultFormat;
import org.cqmohho.cli.result.Service;
import org.cqmohho.cli.result.Supply;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/** Prints how a plan serves the sites: who is within reach, who is worst off, and who goes short. */
final class ServicePrinter {
    private static final int MOST_SHORT = 8;

    private record Trip(int scenario, Plan.Share sent, Delivery delivery) {}

    private final SitingCase sitingCase;
    private final Plan plan;
    private final Assessment assessment;
    private final PrintWriter out;
    private final Demand demand;
    private final QuestionWords words;

    private ServicePrinter(SitingCase sitingCase, Plan plan, Assessment assessment, PrintWriter out) {
        this.sitingCase = sitingCase;
        this.plan = plan;
        this.assessment = assessment;
        this.out = out;
        demand = new Demand(sitingCase);
        words = new QuestionWords(sitingCase.question());
    }

    /** Every delivery of the plan must have a link. Prints nothing for the paper's question. */
    static void print(SitingCase sitingCase, Plan plan, Assessment assessment, PrintWriter out) {
        if (ResultFormat.of(sitingCase).statesQuestion()) {
            out.println();
            new ServicePrinter(sitingCase, plan, assessment, out).print();
        }
    }

    /** Prints what the plan rests on, if there is anything to say. */
    static void printCaveats(SitingCase sitingCase, Plan plan, PrintWriter out) {
        for (String caveat : new Caveats(sitingCase, Names::of).of(plan)) {
            out.println();
            out.println(caveat);
        }
    }

    private void print() {
        sitingCase
                .question()
                .limits()
                .keySet()
                .forEach(measure -> out.println("  " + Names.printable(measure.id())
                        + (measure.equals(Goal.VEHICLES) ? ": " : " is ")
                        + demand.explain(measure, assessment.value(measure), plan) + "."));
        if (words.reach().isPresent()) {
            printCoverage();
        }
        if (!gloss(Goal.TRAVEL).isEmpty()) {
            String time = ResultFormat.of(sitingCase).hasScenarios()
                    ? ", in " + GoalWords.meanTime(Service.of(sitingCase, plan).meanHours())
                    : "";
            out.println("  A unit of demand travels " + gloss(Goal.TRAVEL) + time + ".");
        }
        printWorstOff();
        if (sitingCase.scenarioCount() > 1) {
            ScenarioPrinter.print(sitingCase, plan, assessment, out);
        } else if (sitingCase.question().allowsShortage()) {
            printShort();
        }
    }

    private void printCoverage() {
        BitSet struck = new BitSet();
        BitSet uncovered = new BitSet();
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            for (Supply supply : Supply.allOf(sitingCase, plan, scenario)) {
                struck.set(supply.site());
                if (!isCovered(scenario, supply)) {
                    uncovered.set(supply.site());
                }
            }
        }
        out.println("  Covered: " + demand.covered(assessment.value(Goal.UNCOVERED)) + ", and "
                + brief(struck.cardinality() - uncovered.cardinality()) + " of "
                + Figures.count(struck.cardinality(), "site")
                + (sitingCase.scenarioCount() > 1 ? " in every scenario." : "."));
        if (demand.countsBusyVehicles()) {
            out.println("  But vehicles are busy: " + gloss(Goal.MISSED) + ", and "
                    + demand.missed(assessment.value(Goal.MISSED)) + " is missed.");
        }
    }

    private void printWorstOff() {
        Goal hardship = words.isAboutTime() ? Goal.SLOWEST : Goal.FARTHEST;
        Trip worst = null;
        boolean allServed = true;
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            for (Supply supply : Supply.allOf(sitingCase, plan, scenario)) {
                allServed &= !supply.deliveries().isEmpty();
                for (Plan.Share sent : supply.deliveries()) {
                    Delivery delivery = deliveryOf(scenario, sent);
                    if (worst == null || delivery.value(hardship) > worst.delivery.value(hardship)) {
                        worst = new Trip(scenario, sent, delivery);
                    }
                }
            }
        }
        if (worst != null) {
            out.println("  Worst off" + (allServed ? ": " : " of those served: ") + describe(worst) + ".");
        }
    }

    private String describe(Trip trip) {
        String scenario = Names.idOfScenario(sitingCase, trip.scenario);
        return Names.of(sitingCase.sites().get(trip.sent.site()))
                + (sitingCase.hasEstimatedDistances() ? ", an estimated " : ", ") + brief(trip.delivery.distance())
                + " km and " + Figures.duration(trip.delivery.value(Goal.SLOWEST)) + " from "
                + Names.of(sitingCase.centers().get(trip.sent.center()))
                + (scenario.isEmpty() ? "" : ", in scenario " + Names.ofScenario(scenario));
    }

    private void printShort() {
        List<Supply> lacking = Supply.allOf(sitingCase, plan, 0).stream()
                .filter(supply -> supply.missing() > 0)
                .sorted(Comparator.comparingDouble(supply -> -supply.missing()
                        * demand.of(supply.site())
                        * sitingCase.sites().get(supply.site()).urgency()))
                .toList();
        if (lacking.isEmpty()) {
            out.println("  No site goes short.");
            return;
        }
        out.println("  " + gloss(Goal.UNMET) + ". " + Figures.count(lacking.size(), "site")
                + (lacking.size() == 1 ? " goes short:" : " go short, the greatest need first:"));
        for (Supply supply : lacking.subList(0, Math.min(MOST_SHORT, lacking.size()))) {
            out.println("    " + Names.of(sitingCase.sites().get(supply.site())) + " gets "
                    + (supply.deliveries().isEmpty() ? "none" : Figures.percentAtLeast(1 - supply.missing())) + " of "
                    + brief(sitingCase.demand(0, supply.site())));
        }
        if (lacking.size() > MOST_SHORT) {
            out.println("    and " + Figures.count(lacking.size() - MOST_SHORT, "more site"));
        }
    }

    private boolean isCovered(int scenario, Supply supply) {
        return supply.missing() == 0
                && supply.deliveries().stream()
                        .allMatch(sent -> deliveryOf(scenario, sent).isWithin());
    }

    private String gloss(Goal measure) {
        return demand.gloss(measure, assessment.value(measure), plan);
    }

    private Delivery deliveryOf(int scenario, Plan.Share sent) {
        return sitingCase.delivery(scenario, sent.center(), sent.site()).orElseThrow();
    }
}
