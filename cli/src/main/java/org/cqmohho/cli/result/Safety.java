package org.cqmohho.cli.result;

import java.util.List;
import java.util.Optional;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Depot;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.Reliability;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.Stress;

/** How safe a plan is, and what would make it safer. */
public record Safety(SitingCase sitingCase, Reliability reliability) {
    /** A plan that holds less often than this gets advice. */
    public static final double ENOUGH = 0.95;

    private static final int MOST_SAMPLES = 10_000;
    private static final int LEAST_SAMPLES = 200;
    /** Some hundredths of a second. */
    private static final int MOST_DRAWN_DEMANDS = 2_000_000;

    private static final int STEPS_OF_CREDIBILITY = 20;

    /** Makes the draws that {@code stress} makes, or fewer for a large plan. Empty where no center can overflow. */
    public static Optional<Safety> glance(SitingCase sitingCase, Stress stress) {
        List<Depot> atRisk = stress.depots().stream().filter(Depot::canOverflow).toList();
        if (atRisk.isEmpty()) {
            return Optional.empty();
        }
        int demands =
                atRisk.stream().mapToInt(depot -> depot.deliveries().size()).sum();
        int samples = Math.max(LEAST_SAMPLES, Math.min(MOST_SAMPLES, MOST_DRAWN_DEMANDS / demands / 100 * 100));
        return Optional.of(new Safety(sitingCase, stress.reliability(samples, 1)));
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
        double demand = sitingCase.sites().stream()
                .mapToDouble(site ->
                        site.demand().likely() * (1 - caution) + site.demand().high() * caution)
                .sum();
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
