package org.cqmohho.cli.planning;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.result.Caveats;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.Names;
import org.cqmohho.cli.result.QuestionWords;
import org.cqmohho.cli.result.ResultFormat;
import org.cqmohho.cli.result.Supply;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/** Prints how a plan serves the sites: who is within reach, who is worst off, and who goes short. */
final class ServicePrinter {
    private static final int MOST_SHORT = 8;

    private final SitingCase sitingCase;
    private final Plan plan;
    private final Assessment assessment;
    private final PrintWriter out;
    private final Demand demand;
    private final QuestionWords words;
    private final List<Supply> supplies;

    private ServicePrinter(SitingCase sitingCase, Plan plan, Assessment assessment, PrintWriter out) {
        this.sitingCase = sitingCase;
        this.plan = plan;
        this.assessment = assessment;
        this.out = out;
        demand = new Demand(sitingCase);
        words = new QuestionWords(sitingCase.question());
        supplies = Supply.allOf(plan);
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
                .forEach(measure -> out.println("  " + Names.printable(measure.id()) + " is "
                        + demand.explain(measure, assessment.value(measure), plan) + "."));
        if (words.reach().isPresent()) {
            long covered = supplies.stream().filter(this::isCovered).count();
            out.println("  Covered: " + gloss(Goal.UNCOVERED) + ", and " + Figures.brief((double) covered) + " of "
                    + Figures.count(supplies.size(), "site") + ".");
        }
        if (!gloss(Goal.TRAVEL).isEmpty()) {
            out.println("  A unit of demand travels " + gloss(Goal.TRAVEL) + ".");
        }
        Goal hardship = words.isAboutTime() ? Goal.SLOWEST : Goal.FARTHEST;
        plan.deliveries().stream()
                .max(Comparator.comparingDouble(sent -> deliveryOf(sent).value(hardship)))
                .ifPresent(this::printWorstOff);
        if (sitingCase.question().allowsShortage()) {
            printShort();
        }
    }

    private void printWorstOff(Plan.Share sent) {
        Delivery delivery = deliveryOf(sent);
        boolean allServed =
                supplies.stream().noneMatch(supply -> supply.deliveries().isEmpty());
        out.println("  Worst off" + (allServed ? ": " : " of those served: ")
                + Names.of(sitingCase.sites().get(sent.site()))
                + (sitingCase.hasEstimatedDistances() ? ", an estimated " : ", ") + Figures.brief(delivery.distance())
                + " km and " + Figures.duration(delivery.value(Goal.SLOWEST)) + " from "
                + Names.of(sitingCase.centers().get(sent.center())) + ".");
    }

    private void printShort() {
        List<Supply> lacking = supplies.stream()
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
                    + Figures.brief(sitingCase.sites().get(supply.site()).demand()));
        }
        if (lacking.size() > MOST_SHORT) {
            out.println("    and " + Figures.count(lacking.size() - MOST_SHORT, "more site"));
        }
    }

    private boolean isCovered(Supply supply) {
        return supply.missing() == 0
                && supply.deliveries().stream()
                        .allMatch(sent -> deliveryOf(sent).isWithin());
    }

    private String gloss(Goal measure) {
        return demand.gloss(measure, assessment.value(measure), plan);
    }

    private Delivery deliveryOf(Plan.Share sent) {
        return sitingCase.delivery(sent.center(), sent.site()).orElseThrow();
    }
}
