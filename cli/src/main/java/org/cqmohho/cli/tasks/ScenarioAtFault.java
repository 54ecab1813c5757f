package org.cqmohho.cli.tasks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.cqmohho.cli.io.Monitor;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.GoalWords;
import org.cqmohho.cli.result.Names;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.InfeasibleCaseException;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.Scenario;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingFront;

/** Looks for a scenario that has no plan even by itself, in a case that has none. The greatest demands come first. */
final class ScenarioAtFault {
    private static final int MOST_TRIED = 200;
    private static final int EVALUATIONS_EACH = 300;
    private static final Duration USUAL_TIME = Duration.ofSeconds(10);
    /** A limit on unmet is what allows a shortage, so it must stay, though out of reach. */
    private static final double NO_LIMIT = 1e30;

    private enum Verdict {
        SERVED,
        UNKNOWN,
        HOPELESS
    }

    private final SitingCase sitingCase;
    private final SearchRequest search;
    private final Monitor monitor;
    private final long endNanos;

    ScenarioAtFault(SitingCase sitingCase, SearchRequest search, Monitor monitor) {
        this.sitingCase = sitingCase;
        this.search = search;
        this.monitor = monitor;
        endNanos = System.nanoTime()
                + search.settings().timeLimit().orElse(USUAL_TIME).toNanos();
    }

    /** Returns a sentence, or nothing if there is nothing to tell. */
    Optional<String> find() {
        if (sitingCase.scenarioCount() == 1) {
            return Optional.empty();
        }
        monitor.step("Trying each scenario by itself");
        Question question = ofOneScenario(sitingCase.question());
        List<String> unknown = new ArrayList<>();
        int served = 0;
        for (Scenario scenario : greatestFirst()) {
            Verdict verdict = judge(sitingCase.withScenarios(List.of(scenario)).withQuestion(question));
            String name = Names.ofScenario(scenario.id());
            if (verdict == Verdict.HOPELESS) {
                return Optional.of("Scenario " + name + " is at fault: it has no plan even by itself (proved).");
            } else if (verdict == Verdict.SERVED) {
                served++;
            } else if (isOver()) {
                break;
            } else {
                unknown.add(name);
            }
        }
        if (!unknown.isEmpty()) {
            return Optional.of("Scenario " + unknown.get(0) + " may be at fault: no plan was found for it by itself.");
        }
        return served == sitingCase.scenarioCount() && question.equals(sitingCase.question())
                ? Optional.of("No one scenario is at fault: each has a plan by itself.")
                : Optional.empty();
    }

    /** A limit on a mean over the scenarios binds no single one. */
    private static Question ofOneScenario(Question question) {
        Question relaxed = question;
        for (Goal measure : question.limits().keySet()) {
            if (measure.isSum() && !measure.isWorst() && !GoalWords.isOfLayout(measure)) {
                relaxed = measure.equals(Goal.UNMET) ? relaxed.limit(measure, NO_LIMIT) : relaxed.withoutLimit(measure);
            }
        }
        return relaxed;
    }

    private List<Scenario> greatestFirst() {
        Demand demand = new Demand(sitingCase);
        double[] totals = new double[sitingCase.scenarioCount()];
        Arrays.setAll(totals, demand::total);
        return IntStream.range(0, totals.length)
                .filter(scenario -> sitingCase.probability(scenario) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(scenario -> -totals[scenario]))
                .limit(MOST_TRIED)
                .map(sitingCase.scenarios()::get)
                .toList();
    }

    private Verdict judge(SitingCase alone) {
        Goal goal = alone.question().goals().get(0);
        AtomicBoolean hasPlan = new AtomicBoolean();
        try {
            SitingFront front = search.builder(alone)
                    .evaluations(EVALUATIONS_EACH)
                    .onProgress(progress -> hasPlan.set(Double.isFinite(progress.bestOn(goal))))
                    .cancelWhen(() -> hasPlan.get() || isOver())
                    .build()
                    .solve(search.seed());
            return front.size() > 0 ? Verdict.SERVED : front.isProvedInfeasible() ? Verdict.HOPELESS : Verdict.UNKNOWN;
        } catch (InfeasibleCaseException obstacle) {
            return Verdict.HOPELESS;
        }
    }

    private boolean isOver() {
        return System.nanoTime() - endNanos > 0 || monitor.isStopRequested();
    }
}
