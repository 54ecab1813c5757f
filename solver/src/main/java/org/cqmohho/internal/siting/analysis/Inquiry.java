package org.cqmohho.internal.siting.analysis;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.cqmohho.SolverSettings;
import org.cqmohho.StopReason;
import org.cqmohho.internal.search.Budget;
import org.cqmohho.internal.search.RunState;
import org.cqmohho.internal.siting.SiteSearch;
import org.cqmohho.internal.siting.compile.CompiledQuestion;
import org.cqmohho.internal.siting.compile.Infeasibility;
import org.cqmohho.internal.siting.compile.Purpose;
import org.cqmohho.internal.siting.compile.StoredPlan;
import org.cqmohho.internal.siting.figures.Checks;
import org.cqmohho.internal.siting.figures.Links;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;

/**
 * Puts brief questions of one goal to the search, for one analysis. Each has a counted budget, so its answer repeats.
 * They share one time limit, which runs from now. Not thread-safe.
 */
public final class Inquiry {
    private static final int POPULATION = 10;

    /** A plan that may be undercut by more than this part of its value is too rough to draw conclusions from. */
    private static final double ROUGH_GAP = 0.05;

    /** A search ends at so many evaluations, or at the work of so many passes over its links, though not below a floor. */
    enum Effort {
        /** The open set is given. */
        DELIVERIES(60, 300, 100_000_000),
        /** One of many layouts that only serve an estimate. */
        REFIT(100, 1_500, 150_000_000),
        /** A plan that the user may adopt. */
        PLAN(400, 3_000, 300_000_000);

        private final int evaluations;
        private final int passes;
        private final long leastWork;

        Effort(int evaluations, int passes, long leastWork) {
            this.evaluations = evaluations;
            this.passes = passes;
            this.leastWork = leastWork;
        }
    }

    /** A plan, its value of the goal last asked for, and whether it is proved the best on each goal in turn. */
    record Answer(Plan plan, double value, boolean isProved) {}

    /**
     * A case to search, whose question's goals are replaced.
     *
     * @param stockIsGiven whether its capacities stand for a stock that is already laid in
     */
    record Subject(SitingCase sitingCase, boolean stockIsGiven, Effort effort) {}

    final Links.Source links;
    private final SolverSettings given;
    private final long seed;
    private final long start = System.nanoTime();
    private boolean cutShort;

    /** Of the settings it takes the kernels, the threads, the time limit and the condition that cancels. */
    public Inquiry(Links.Source links, SolverSettings given, long seed) {
        this.links = links;
        this.given = given;
        this.seed = seed;
    }

    /** Minimises each goal in turn, among the plans that are as good as the best found on those before. */
    Optional<Answer> inOrder(Subject subject, List<Goal> goals, List<Plan> starts) {
        Question asked = subject.sitingCase().question();
        Optional<Answer> best = Optional.empty();
        for (Goal goal : goals) {
            List<Plan> from = best.map(answer -> List.of(answer.plan())).orElse(starts);
            boolean isLast = goal.equals(goals.get(goals.size() - 1));
            Purpose purpose = new Purpose(subject.stockIsGiven(), isLast, 0);
            Answer next = solve(subject, purpose, Questions.alike(asked, asked.withGoals(List.of(goal))), from)
                    .orElse(null);
            if (next == null) {
                return best.map(answer -> new Answer(answer.plan(), answer.value(), false));
            }
            boolean provedSoFar = best.map(Answer::isProved).orElse(true);
            best = Optional.of(new Answer(next.plan(), next.value(), provedSoFar && next.isProved()));
            asked = Questions.atMost(asked, goal, next.value());
        }
        return best;
    }

    /**
     * Minimises a sum plus a price for each unit of unmet need, and breaks no ties. That joins no scenario to another, as a
     * limit would. The answer's value and proof are of the priced sum.
     */
    Optional<Answer> pricingShortage(Subject subject, Goal sum, double price) {
        Question asked = subject.sitingCase().question();
        Purpose purpose = new Purpose(subject.stockIsGiven(), false, price);
        return solve(subject, purpose, Questions.alike(asked, asked.withGoals(List.of(sum))), List.of());
    }

    private Optional<Answer> solve(Subject subject, Purpose purpose, Question question, List<Plan> starts) {
        SitingCase sitingCase = subject.sitingCase().withQuestion(question);
        RunState state = new RunState(given.cancelWhen());
        SolverSettings settings = settings(subject.effort());
        CompiledQuestion compiled;
        try {
            compiled = CompiledQuestion.of(purpose, sitingCase, links, settings, state);
        } catch (Infeasibility noPlan) {
            return Optional.empty();
        }
        SiteSearch search = compiled.search();
        search.warmStart(compiled.solutionsOf(starts, sitingCase));
        search.limitWork(Math.max(subject.effort().leastWork, subject.effort().passes * compiled.passWork()));
        state.enter();
        StopReason reason = search.run(seed, Budget.UNLIMITED, () -> {});
        cutShort |= reason == StopReason.TIME_LIMIT || reason == StopReason.CANCELLED;
        if (search.archive().size() == 0) {
            return Optional.empty();
        }
        cutShort |= search.bound(0) < (1 - ROUGH_GAP) * search.archive().leastSeen(0);
        StoredPlan plan = compiled.newPlan();
        double[] values = new double[question.measures().size()];
        values[0] = search.archive().plan(0).value(0);
        compiled.store(search.archive().plan(0), plan, values, 0);
        return Optional.of(new Answer(plan.toPlan(), values[0], Checks.meetsBound(values[0], search.bound(0))));
    }

    /** A search may take half of the time that is left. However little that is, it makes one plan. */
    private SolverSettings settings(Effort effort) {
        SolverSettings counted = SolverSettings.defaults()
                .withKernels(given.kernels())
                .withExecutor(given.executor(), given.threads())
                .withCancelWhen(given.cancelWhen())
                .withArchive(1)
                .withPopulation(POPULATION)
                .withEvaluations(effort.evaluations);
        return given.timeLimit().isEmpty()
                ? counted
                : counted.withTimeLimit(Duration.ofNanos(Math.max(1, nanosLeft() / 2)));
    }

    private long nanosLeft() {
        return given.timeLimit()
                .map(limit -> limit.toNanos() - (System.nanoTime() - start))
                .orElse(Long.MAX_VALUE);
    }

    /** Whether the time is up, or the analysis is cancelled. */
    boolean isOver() {
        return nanosLeft() <= 0 || given.cancelWhen().getAsBoolean();
    }

    /** Whether that has ended any search, or its budget has while it was still far from its bound. */
    boolean wasCutShort() {
        return cutShort;
    }
}
