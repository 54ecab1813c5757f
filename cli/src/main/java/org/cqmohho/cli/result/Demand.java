package org.cqmohho.cli.result;

import java.util.Arrays;
import java.util.Optional;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/**
 * A case's crisp demands, by which sums turn into the shares and means that people read. With scenarios, a demand is
 * their mean unless one is named.
 */
public final class Demand {
    private final SitingCase sitingCase;
    private final int gmirK;
    private final double[] quantities;
    private final double total;
    private final Optional<String> reach;

    public Demand(SitingCase sitingCase) {
        this.sitingCase = sitingCase;
        gmirK = sitingCase.settings().gmirK();
        quantities = new double[sitingCase.sites().size()];
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            for (int site : sitingCase.sitesIn(scenario)) {
                quantities[site] += sitingCase.probability(scenario) * of(scenario, site);
            }
        }
        total = Arrays.stream(quantities).sum();
        reach = new QuestionWords(sitingCase.question()).reach();
    }

    /** Returns how many demands there are: one for each site in each scenario that strikes it. */
    public int count() {
        int count = 0;
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            count += sitingCase.sitesIn(scenario).length;
        }
        return count;
    }

    public double total() {
        return total;
    }

    public double total(int scenario) {
        double need = 0;
        for (int site : sitingCase.sitesIn(scenario)) {
            need += of(scenario, site);
        }
        return need;
    }

    public double of(int site) {
        return quantities[site];
    }

    public double of(int scenario, int site) {
        return sitingCase.demand(scenario, site).crisp(gmirK);
    }

    /** Returns the mean quantity that so much stock could send, if all of it survived and could reach every site. */
    public double deliverable(double stock) {
        double deliverable = 0;
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            deliverable += sitingCase.probability(scenario) * Math.min(stock, total(scenario));
        }
        return deliverable;
    }

    /** Returns a plan's value of a measure in plainer terms, or nothing where the figure speaks for itself. */
    public String gloss(Goal measure, double value, Plan plan) {
        boolean estimated = sitingCase.hasEstimatedDistances();
        if (estimated && GoalWords.of(measure).unit().equals("km")) {
            return "estimated";
        }
        String within = reach.map(most -> " within " + most).orElse("");
        return switch (measure.isOwn() ? "" : measure.id()) {
            case "travel" -> meanDistance(value, sent(plan));
            case "urgency" -> ResultFormat.of(sitingCase).hasScenarios() ? meanTime(plan) : "";
            case "uncovered" ->
                covered(value)
                        + (countsBusyVehicles()
                                ? ", but " + missed(sitingCase.assess(plan).value(Goal.MISSED)) + " is missed"
                                : "");
            case "unmet" -> shareOfTotal(sent(plan)) + " of demand is sent";
            case "unbacked" -> shareOfTotal(total - value) + " of demand has two centers" + within;
            case "missed" -> shareOfTotal(total - value) + " of demand finds a free vehicle" + within;
            case "moved" -> value > 0 ? shareOfTotal(total - value) + " of demand stays as it is" : "";
            default -> "";
        };
    }

    /** Says what share of the demand is covered, if so much is not. */
    public String covered(double uncovered) {
        return shareOfTotal(total - uncovered) + " of demand"
                + reach.map(most -> " within " + most).orElse(" is sent");
    }

    /** Returns whether being covered promises no vehicle, so that what is missed must be said with it. */
    public boolean countsBusyVehicles() {
        return reach.isPresent()
                && sitingCase.question().busy().isPresent()
                && !sitingCase.meaningOf(Goal.MISSED).isOwn();
    }

    /** Returns a missed quantity as a percentage that is never too low. */
    public String missed(double quantity) {
        return lacking(total - quantity);
    }

    /** Returns a figure with its unit, and its gloss in brackets. */
    public String explain(Goal measure, double value, Plan plan) {
        String gloss = gloss(measure, value, plan);
        return GoalWords.of(measure).show(value) + (gloss.isEmpty() ? "" : " (" + gloss + ")");
    }

    /** Returns the percentage of all demand that a plan does not send. Only a plan that sends all gets 0%. */
    public String unsent(Plan plan) {
        return lacking(sent(plan));
    }

    private String lacking(double served) {
        double servedPerMille = total > 0 ? Math.floor(1000 * served / total + 1e-6) : 1000;
        return Figures.percent(1 - servedPerMille / 1000);
    }

    /** Returns the quantity that a plan sends. */
    public double sent(Plan plan) {
        double sent = 0;
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            for (Plan.Share part : plan.deliveries(scenario)) {
                sent += sitingCase.probability(scenario) * part.share() * of(scenario, part.site());
            }
        }
        return sent;
    }

    private String meanDistance(double travel, double sent) {
        String mean = sitingCase.hasEstimatedDistances() ? "an estimated mean of " : "a mean of ";
        return sent > 0 ? mean + Figures.brief(travel / sent) + " km" : "";
    }

    private String meanTime(Plan plan) {
        Service service = Service.of(sitingCase, plan);
        return service.sent() > 0 ? GoalWords.meanTime(service.meanHours()) + " a unit" : "";
    }

    private String shareOfTotal(double quantity) {
        return Figures.percentAtLeast(total > 0 ? quantity / total : 1);
    }
}
