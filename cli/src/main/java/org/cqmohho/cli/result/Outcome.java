package org.cqmohho.cli.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Pick;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingFront;
import org.jspecify.annotations.Nullable;

/**
 * What a solve found: all that its summary, files and report show.
 *
 * @param plans the front, never empty
 * @param picks the positions of the named plans in it: the best on each goal, then ideal and balanced
 * @param chosen the position of the plan that is written out and shown first
 * @param weights the weights that chose it, if any did
 * @param bestSeen each goal's least value in the search, whose plan a small archive may have dropped
 * @param bounds proved lower bounds
 * @param exact whether the plans are proved to be the whole Pareto front
 * @param worst the paper's foil, which is not on the front
 */
public record Outcome(
        SitingCase sitingCase,
        List<ScoredPlan> plans,
        Map<String, Integer> picks,
        int chosen,
        @Nullable Costs weights,
        Costs bestSeen,
        Costs bounds,
        boolean exact,
        @Nullable Costs worst) {
    /** How far the arithmetic of a bound on a count may overshoot a whole number. */
    private static final double ROUNDING = 1e-6;

    private static final double LEAST_STATED_GAP = 1e-4;

    /** Copies a front that is not empty. The weights choose a plan where they are given, and otherwise the pick. */
    public static Outcome of(SitingFront front, String pick, @Nullable Costs weights) {
        List<ScoredPlan> plans = new ArrayList<>();
        for (int index = 0; index < front.size(); index++) {
            plans.add(ScoredPlan.of(front, index));
        }
        List<Goal> goals = front.goals();
        Map<String, Integer> picks = new LinkedHashMap<>();
        goals.forEach(goal -> picks.put(goal.id(), front.pickBest(goal)));
        Stream.of(Pick.IDEAL, Pick.BALANCED).forEach(named -> picks.put(named.id(), front.pick(named)));
        Costs worst = Costs.of(goals, front::worstOn);
        return new Outcome(
                front.sitingCase(),
                plans,
                picks,
                weights == null ? Objects.requireNonNull(picks.get(pick)) : front.pickWeighted(weights.toArray()),
                weights,
                Costs.of(goals, front::bestSeenOn),
                Costs.of(goals, front::boundOn),
                front.isExact(),
                worst.isFinite() && goals.size() > 1 ? worst : null);
    }

    public Question question() {
        return sitingCase.question();
    }

    public ResultFormat format() {
        return ResultFormat.of(sitingCase);
    }

    public List<Goal> goals() {
        return question().goals();
    }

    /** Returns the measures in the order of the result files: the paper's objectives, and then the question's own. */
    public List<Goal> columns() {
        return Stream.concat(Question.paper().goals().stream(), question().measures().stream())
                .distinct()
                .toList();
    }

    public ScoredPlan chosenPlan() {
        return plans.get(chosen);
    }

    /** Returns whether the front holds the best that the search saw on every goal. */
    public boolean keepsEveryBest() {
        return goals().stream().allMatch(this::keepsBest);
    }

    /** Says how far the front's best value of a goal can be from the optimum. */
    public String proof(Goal goal) {
        double best = bestOn(goal);
        double whole = Math.floor(bounds.get(goal));
        double fewest = bounds.get(goal) - whole < ROUNDING ? whole : whole + 1;
        boolean counted = (goal.equals(Goal.CENTERS) || (goal.equals(Goal.VEHICLES) && !goal.isOwn())) && fewest < best;
        return (counted ? "no plan has fewer than " + Figures.brief(fewest) : proof(best, bounds.get(goal)))
                + shortfallOfBest(goal)
                + (keepsBest(goal) ? "" : "; a better one was found, but --archive had no room for it");
    }

    /** The best plan on most goals gets there by sending less, and its proof must not hide that. */
    private String shortfallOfBest(Goal goal) {
        if (!question().allowsShortage() || goal.base().equals(Goal.UNMET)) {
            return "";
        }
        Plan best = plans.get(Objects.requireNonNull(picks.get(goal.id()))).plan();
        if (IntStream.range(0, best.scenarioCount())
                .allMatch(scenario -> best.deliveries(scenario).isEmpty())) {
            return ", but it sends nothing";
        }
        String unsent = new Demand(sitingCase).unsent(best);
        return unsent.equals(Figures.percent(0)) ? "" : ", but it leaves " + unsent + " of demand unmet";
    }

    static String proof(double best, double bound) {
        if (SitingFront.meetsBound(best, bound)) {
            return "proved the best possible";
        }
        if (best > 10 * bound) {
            return "no useful bound was proved";
        }
        double gap = Math.max(LEAST_STATED_GAP, (best - bound) / bound);
        return "within " + Figures.percentAtMost(gap) + " of the best possible";
    }

    private boolean keepsBest(Goal goal) {
        return SitingFront.meetsBound(bestOn(goal), bestSeen.get(goal));
    }

    private double bestOn(Goal goal) {
        return plans.get(Objects.requireNonNull(picks.get(goal.id()))).costs().get(goal);
    }
}
