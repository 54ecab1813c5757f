package org.cqmohho.cli.result;

import java.util.Arrays;
import java.util.Optional;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/** A case's crisp demands, by which sums turn into the shares and means that people read. */
public final class Demand {
    private final double[] quantities;
    private final double total;
    private final boolean distancesEstimated;
    private final Optional<String> reach;

    public Demand(SitingCase sitingCase) {
        int gmirK = sitingCase.settings().gmirK();
        quantities = sitingCase.sites().stream()
                .mapToDouble(site -> site.demand().crisp(gmirK))
                .toArray();
        total = Arrays.stream(quantities).sum();
        distancesEstimated = sitingCase.hasEstimatedDistances();
        reach = new QuestionWords(sitingCase.question()).reach();
    }

    public double total() {
        return total;
    }

    public double of(int site) {
        return quantities[site];
    }

    /** Returns a plan's value of a measure in plainer terms, or nothing where the figure speaks for itself. */
    public String gloss(Goal measure, double value, Plan plan) {
        if (measure.equals(Goal.TRAVEL) && sent(plan) > 0) {
            return (distancesEstimated ? "an estimated mean of " : "a mean of ") + Figures.brief(value / sent(plan))
                    + " km";
        }
        if (distancesEstimated && GoalWords.of(measure).unit().equals("km")) {
            return "estimated";
        }
        if (measure.equals(Goal.UNCOVERED)) {
            return shareOfTotal(total - value) + " of demand"
                    + reach.map(most -> " within " + most).orElse(" is sent");
        }
        return measure.equals(Goal.UNMET) ? shareOfTotal(sent(plan)) + " of demand is sent" : "";
    }

    /** Returns a figure with its unit, and its gloss in brackets. */
    public String explain(Goal measure, double value, Plan plan) {
        String gloss = gloss(measure, value, plan);
        return GoalWords.of(measure).show(value) + (gloss.isEmpty() ? "" : " (" + gloss + ")");
    }

    /** Returns the percentage of all demand that a plan does not send. Only a plan that sends all gets 0%. */
    public String unsent(Plan plan) {
        double sentPerMille = total > 0 ? Math.floor(1000 * sent(plan) / total + 1e-6) : 1000;
        return Figures.percent(1 - sentPerMille / 1000);
    }

    private String shareOfTotal(double quantity) {
        return Figures.percentAtLeast(total > 0 ? quantity / total : 1);
    }

    private double sent(Plan plan) {
        double sent = 0;
        for (int site = 0; site < quantities.length; site++) {
            sent += plan.centerOf(site) == Plan.UNSERVED ? 0 : quantities[site];
        }
        for (Plan.Share part : plan.shares()) {
            sent += part.share() * quantities[part.site()];
        }
        return sent;
    }
}
