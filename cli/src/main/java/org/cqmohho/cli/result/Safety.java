package org.cqmohho.cli.result;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Depot;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.Reliability;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.Stress;

/** How safe a plan is, and what would make it safer. The report's safety.js says the same of the other plans. */
public record Safety(SitingCase sitingCase, List<Depot> depots, Reliability reliability) {
    /** A plan that holds less often than this gets advice. */
    public static final double ENOUGH = 0.95;

    public static final int USUAL_SEED = 1;

    private static final int MOST_SAMPLES = 10_000;
    private static final int LEAST_SAMPLES = 500;
    /** Some hundredths of a second. */
    private static final int MOST_DRAWN_DEMANDS = 4_000_000;

    private static final int STEPS_OF_CREDIBILITY = 20;

    /** Makes the draws that {@code stress} makes by default. Empty where no center can overflow. */
    public static Optional<Safety> glance(SitingCase sitingCase, Stress stress) {
        return stress.depots().stream().anyMatch(Depot::canOverflow)
                ? Optional.of(
                        new Safety(sitingCase, stress.depots(), stress.reliability(usualSamples(stress), USUAL_SEED)))
                : Optional.empty();
    }

    /** Returns how many draws a plan gets wherever it is shown, so that it has one figure. A large plan gets fewer. */
    public static int usualSamples(Stress stress) {
        int demands = stress.depots().stream()
                .filter(Depot::canOverflow)
                .mapToInt(depot -> depot.deliveries().size())
                .sum();
        return Math.max(LEAST_SAMPLES, Math.min(MOST_SAMPLES, MOST_DRAWN_DEMANDS / Math.max(1, demands) / 100 * 100));
    }

    public boolean isAtRisk() {
        return depots.stream().anyMatch(Depot::canOverflow);
    }

    /** Says how often the plan holds, and speaks only of the ranges that were given. */
    public String verdict() {
        List<Depot> limited = depots.stream()
                .filter(depot -> depot.center().capacity().isPresent()
                        && !depot.deliveries().isEmpty())
                .toList();
        if (limited.isEmpty()) {
            return "There is nothing to draw: without capacities, no center can overflow.";
        }
        boolean demands = limited.stream().map(Depot::load).anyMatch(Safety::hasRange);
        boolean capacities = limited.stream()
                .flatMap(depot -> depot.center().capacity().stream())
                .anyMatch(Safety::hasRange);
        if (!demands && !capacities) {
            return "How safe the plan is cannot be told: its demands and capacities have no ranges."
                    + " Add columns such as demand_low and demand_high.";
        }
        String drawn = !capacities ? "demands" : demands ? "demands and capacities" : "capacities";
        String ranged = !capacities ? "demand" : demands ? "demand and capacity" : "capacity";
        return isAtRisk()
                ? "With " + drawn + " drawn from their ranges, this plan holds in " + Figures.brief(reliability.held())
                        + " of " + Figures.count(reliability.samples(), "draw") + ": "
                        + Figures.percentAtLeast(reliability.share()) + "."
                : "This plan holds for every " + ranged + " within its range.";
    }

    private static boolean hasRange(Fuzzy amount) {
        return amount.low() < amount.high();
    }

    /** Names the credibility that should make the plan safe. Empty where it is safe enough. */
    public Optional<String> advice() {
        if (reliability.share() >= ENOUGH) {
            return Optional.empty();
        }
        Question question = sitingCase.question();
        int asked = (int) Math.floor(question.credibility().orElse(0.5) * STEPS_OF_CREDIBILITY + 1e-9);
        int needed = (int) Math.ceil(reliability.credibilityFor(ENOUGH) * STEPS_OF_CREDIBILITY);
        double level = Math.min(1, Math.max(asked + 1, needed) / (double) STEPS_OF_CREDIBILITY);
        String advice = level == 1
                ? "With --credibility 1, a plan holds in every draw."
                : "With --credibility " + Figures.brief(level) + ", a plan should hold in " + Figures.percent(ENOUGH)
                        + " of draws; with 1, it holds in all.";
        if (question.allowsShortage()) {
            return Optional.of(advice + " The margin leaves more need unmet.");
        }
        return Optional.of(advice + (hasRoomAt(level) ? "" : " That takes more capacity, or unmet among the goals."));
    }

    /** Whether the largest centers that may open hold all the demand at this credibility. */
    private boolean hasRoomAt(double level) {
        double caution = 2 * level - 1;
        double demand = IntStream.range(0, sitingCase.scenarioCount())
                .mapToDouble(scenario -> Arrays.stream(sitingCase.sitesIn(scenario))
                        .mapToObj(site -> sitingCase.demand(scenario, site))
                        .mapToDouble(need -> need.likely() * (1 - caution) + need.high() * caution)
                        .sum())
                .max()
                .orElseThrow();
        double room = -sitingCase.centers().stream()
                .filter(center -> center.status() != Center.Status.EXCLUDED)
                .mapToDouble(center -> -center.capacity()
                        .map((Fuzzy capacity) -> capacity.likely() * (1 - caution) + capacity.low() * caution)
                        .orElse(Double.POSITIVE_INFINITY))
                .sorted()
                .limit(sitingCase.settings().maxOpen())
                .sum();
        return room >= demand;
    }
}
