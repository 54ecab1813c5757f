package org.cqmohho.cli.result;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.NextCenter;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Robustness;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.Stress;
import org.jspecify.annotations.Nullable;

/** What is worked out for the picked plan alone: how safe it is, what it changes, and what one more center would buy. */
public final class Appraisal {
    private final Outcome outcome;
    private final Assessment assessment;
    private final Optional<Safety> safety;
    private final Optional<Changes> changes;

    private final @Nullable BackgroundWork<Robustness> robustness;
    private final BackgroundWork<NextCenter> next;
    private final LostCenters lostCenters;

    /**
     * Starts the searches that go with a plan.
     *
     * @param refits is called on another thread, and only where there are several scenarios
     * @param isOverdue says when to stop waiting for those searches
     */
    public Appraisal(
            Outcome outcome, Optional<Today> today, Callable<Optional<Robustness>> refits, BooleanSupplier isOverdue) {
        this.outcome = outcome;
        Stress stress = stressOf(outcome.sitingCase(), outcome.chosenPlan().plan());
        assessment = stress.assessment();
        Goal measure = benefit(outcome.goals());
        boolean mayGain = assessment.value(measure) > 0 && isAnyLeftToOpen();
        next = new BackgroundWork<>(
                "The search for one more center",
                isOverdue,
                () -> mayGain ? stress.nextCenter(measure) : Optional.empty());
        robustness = outcome.sitingCase().scenarioCount() > 1
                ? new BackgroundWork<>("The test on other scenarios", isOverdue, refits)
                : null;
        lostCenters = new LostCenters(outcome.sitingCase(), outcome.chosenPlan().plan(), stress, isOverdue);
        safety = Safety.glance(outcome.sitingCase(), stress);
        changes = today.map(inForce ->
                Changes.of(outcome.sitingCase(), inForce, outcome.chosenPlan().plan(), assessment));
    }

    /** Returns the measure by which more centers are judged: the first goal that they can lower, or else travel. */
    public static Goal benefit(List<Goal> goals) {
        return goals.stream()
                .filter(goal -> !GoalWords.isOfLayout(goal) && !(goal.base().equals(Goal.MOVED) && !goal.isOwn()))
                .findFirst()
                .orElse(Goal.TRAVEL);
    }

    public Assessment assessment() {
        return assessment;
    }

    /** Empty where no plan is in force. */
    public Optional<Changes> changes() {
        return changes;
    }

    /** Says how the plan does on scenarios that it was not fitted to, and beside planning for the mean. */
    public List<String> robustness() {
        if (robustness == null) {
            return List.of();
        }
        return robustness
                .get()
                .map(found -> new RobustnessWords(outcome.sitingCase(), found).sentences())
                .orElse(List.of("How the plan does on scenarios that it was not fitted to is unknown:"
                        + " that test ran out of time, or found no plan for some of them."));
    }

    /** Returns the figures behind {@link #robustness()}, if the test came to an end. */
    public Optional<Robustness> refits() {
        return robustness == null ? Optional.empty() : robustness.get();
    }

    public LostCenters lostCenters() {
        return lostCenters;
    }

    /** Returns one for each scenario. */
    public List<ScenarioOutcome> outcomes() {
        return ScenarioOutcome.allOf(outcome.sitingCase(), outcome.chosenPlan().plan(), assessment);
    }

    /** Empty where no center can overflow. */
    public Optional<Safety> safety() {
        return safety;
    }

    /** Says what opening one more center would do, even if that is nothing. */
    public String oneMoreCenter(Function<Center, String> name) {
        Goal measure = benefit(outcome.goals());
        Demand demand = new Demand(outcome.sitingCase());
        return next.get()
                .map(more -> "Opening "
                        + name.apply(outcome.sitingCase().centers().get(more.center()))
                        + " as well would bring " + measure.id() + " from "
                        + demand.explain(
                                measure,
                                assessment.value(measure),
                                outcome.chosenPlan().plan()) + " to "
                        + demand.explain(measure, more.assessment().value(measure), more.plan())
                        + (more.assessment().allViolations().stream()
                                        .noneMatch(broken -> broken.kind().isOfQuestion())
                                ? "."
                                : ", but break a limit."))
                .orElseGet(() -> whyNothing(measure));
    }

    private boolean isAnyLeftToOpen() {
        long candidates = outcome.sitingCase().centers().stream()
                .filter(center -> center.status() != Center.Status.EXCLUDED)
                .count();
        return outcome.chosenPlan().plan().open().length < candidates;
    }

    private String whyNothing(Goal measure) {
        if (!isAnyLeftToOpen()) {
            return "One more center: nothing is left to open.";
        }
        if (next.wasGivenUp() && assessment.value(measure) > 0) {
            return "One more center: there was no time left to look for one.";
        }
        return assessment.value(measure) == 0
                ? "One more center would buy nothing: " + measure.id() + " is 0 already."
                : "One more center: nothing was found that lowers " + measure.id() + " while these stay open.";
    }

    private static Stress stressOf(SitingCase sitingCase, Plan plan) {
        try {
            return Stress.of(sitingCase, plan);
        } catch (IllegalArgumentException infeasible) {
            Assessment faults = sitingCase.assess(plan);
            throw new IllegalStateException("The search gave a plan that breaks " + faults.allViolations(), infeasible);
        }
    }
}
