package org.cqmohho.siting;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.cqmohho.internal.siting.analysis.CrossValidation;

/**
 * How much of a plan's merit is owed to the very scenarios that it was chosen for. The scenarios are dealt into folds.
 * For each fold a layout is chosen from the other scenarios, with no more centers, cost or stock than the plan spends
 * where those are goals, and is scored on that fold alone. One more is chosen for the mean demand.
 *
 * <p>Every figure is of a layout with its {@link BestDeliveries}. One that delivers less also travels less, so read a cost
 * beside the share that is met. The layouts come from brief searches, which errs against them.
 *
 * <p>Immutable and thread-safe. Any measure may be asked for that {@link Assessment#value} knows.
 */
public final class Robustness {
    private final SitingCase sitingCase;
    private final CrossValidation.Result result;

    Robustness(SitingCase sitingCase, CrossValidation.Result result) {
        this.sitingCase = sitingCase;
        this.result = result;
    }

    /** Returns into how many folds the scenarios were dealt. */
    public int folds() {
        return result.folds().size();
    }

    /** Returns the first goal or limited sum that depends on the scenarios, or else {@link Goal#UNMET}. */
    public Goal measure() {
        return result.measure();
    }

    /** Returns whether every search came within 5% of its bound, and none was ended by the time limit. */
    public boolean isThorough() {
        return result.isThorough();
    }

    /** Returns a measure of the plan's own layout, on the scenarios that it was chosen for. */
    public double fitted(Goal measure) {
        return result.fitted().assessment().value(measure);
    }

    /** Returns the same with each scenario served by the layout that was chosen without it. */
    public double unseen(Goal measure) {
        Goal meant = sitingCase.meaningOf(measure);
        if (meant.isSum() && !meant.isWorst()) {
            return expected(scenario -> unseen(scenario, meant));
        }
        double greatest = 0;
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            greatest = Math.max(greatest, unseen(scenario, meant));
        }
        return greatest;
    }

    /** Returns a measure if one scenario comes true, under the layout that was chosen without it. */
    public double unseen(int scenario, Goal measure) {
        return result.foldOf(scenario).value(result.rankInFold(scenario), measure);
    }

    /** Returns a measure of {@link #meanPlan()}. */
    public OptionalDouble forMean(Goal measure) {
        return result.mean().stream()
                .mapToDouble(mean -> mean.assessment().value(measure))
                .findFirst();
    }

    /**
     * Returns the layout that is best for the mean demand with nothing damaged, with its best deliveries in every scenario.
     * Its stock is scaled to that of the plan, as far as capacities allow. Empty if none was found.
     */
    public Optional<Plan> meanPlan() {
        return result.mean().map(BestDeliveries::plan);
    }

    /** Returns the part of the expected demand that the plan's own layout sends, from 0 to 1. */
    public double fittedShareMet() {
        return shareMet(result.fitted().assessment());
    }

    /** Returns the same for the layouts that have not seen their scenarios. */
    public double unseenShareMet() {
        return expected(scenario -> sent(scenario, result.foldOf(scenario), result.rankInFold(scenario))) / needed();
    }

    /** Returns the same for {@link #meanPlan()}. */
    public OptionalDouble meanShareMet() {
        return result.mean().stream()
                .mapToDouble(mean -> shareMet(mean.assessment()))
                .findFirst();
    }

    private double shareMet(Assessment assessment) {
        return expected(scenario -> sent(scenario, assessment, scenario)) / needed();
    }

    private double needed() {
        return expected(scenario -> demand(scenario, site -> 1));
    }

    private double sent(int scenario, Assessment assessment, int assessedAs) {
        return demand(scenario, site -> Math.min(1, assessment.received(assessedAs, site)));
    }

    private double demand(int scenario, IntToDoubleFunction shareOfSite) {
        double sum = 0;
        for (int site : sitingCase.sitesIn(scenario)) {
            sum += shareOfSite.applyAsDouble(site)
                    * sitingCase
                            .demand(scenario, site)
                            .crisp(sitingCase.settings().gmirK());
        }
        return sum;
    }

    private double expected(IntToDoubleFunction ofScenario) {
        double sum = 0;
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            sum += sitingCase.probability(scenario) * ofScenario.applyAsDouble(scenario);
        }
        return sum;
    }
}
