package org.cqmohho.cli.tasks;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.error.NoPlanException;
import org.cqmohho.cli.result.GoalWords;
import org.cqmohho.cli.result.Names;
import org.cqmohho.cli.result.SearchEnd;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.InfeasibleCaseException;
import org.cqmohho.siting.NearestLimit;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingFront;

/**
 * What {@code solve} says when it has no plan: the cause, whether that is proved, and what to ask instead.
 *
 * @param nearestLimits the nearest value that each limit can have; empty if the limits are not the cause
 * @param scenarioAtFault searches for what can be said of that
 */
record NoPlan(
        Question question,
        Invocation invocation,
        List<NearestLimit> nearestLimits,
        Supplier<Optional<String>> scenarioAtFault) {
    private static final Set<String> OF_THE_GOALS = Set.of("--goals", "--delivery", "--pick", "--weights");

    /** Returns the failure for an obstacle that showed before the search. */
    NoPlanException of(InfeasibleCaseException obstacle) {
        String limits = limits();
        String cause = limits.isEmpty()
                ? String.valueOf(obstacle.getMessage())
                : "no plan meets the limits (proved)." + blame() + limits;
        String split = obstacle.isMendedBySplit() && limits.isEmpty()
                ? "\nTo let centers share a site:\n  "
                        + invocation.changed(Set.of("--delivery"), List.of("--delivery", "split"))
                : "";
        return new NoPlanException(cause + split + (obstacle.isShortage() ? sharingOut() : ""));
    }

    /** Returns the failure for an empty front. */
    NoPlanException of(SitingFront front, SearchEnd end) {
        boolean proved = front.isProvedInfeasible() || nearestLimits.stream().anyMatch(NearestLimit::isOutOfReach);
        String search = end.isCutShort() ? "the search was cut short before it had got under way, and" : "the search";
        String limits = limits();
        if (!limits.isEmpty()) {
            return new NoPlanException(
                    (proved ? "no plan meets the limits (proved)." : search + " found no plan that meets the limits.")
                            + blame()
                            + limits);
        }
        String verdict = proved
                ? "no feasible plan exists (proved)."
                : (end.isCutShort() ? search + " " : "")
                        + "no feasible plan was found, but it is not proved that none exists.";
        String miss = front.nearestMiss()
                .map(plan -> " In the nearest miss:"
                        + Violations.ofMiss(front.sitingCase().assess(plan)) + "\n")
                .orElse(" ");
        return new NoPlanException(verdict + blame() + miss + (proved ? "Add" : "Search longer with --time-limit, add")
                + " capacity or centers, or loosen --open or --max-distance." + sharingOut());
    }

    private String blame() {
        return scenarioAtFault.get().map(sentence -> " " + sentence).orElse("");
    }

    /** Returns a line for each limit, or nothing if the limits are not the cause. */
    private String limits() {
        return nearestLimits.stream().map(this::describe).collect(Collectors.joining());
    }

    private String describe(NearestLimit limit) {
        GoalWords words = GoalWords.of(limit.goal());
        String name = Names.printable(limit.goal().id());
        String among = question.limits().size() == 1
                ? ""
                : limit.keepsOtherLimits() ? " within the other limits" : " even without the other limits";
        if (limit.nearest() <= limit.limit()) {
            return "\n  " + name + " can be kept within " + words.show(limit.limit())
                    + (limit.keepsOtherLimits() ? ": search longer with --time-limit." : ", but only by itself.");
        }
        // Rounded up, so that the advice can be followed as it stands.
        boolean inMinutes = limit.goal().equals(Goal.SLOWEST);
        String nearest = Figures.atLeast(limit.nearest() * (inMinutes ? 60 : 1)) + (inMinutes ? "min" : words.unit());
        String proof = limit.isProved()
                ? "proved"
                : (limit.isOutOfReach() ? "the nearest found" : "not proved") + "; no plan is below "
                        + words.show(Math.max(0, limit.bound()));
        return "\n  The nearest to " + words.show(limit.limit()) + " that " + name + " can come" + among
                + " is --limit " + name + "=" + nearest + " (" + proof + ").";
    }

    private String sharingOut() {
        if (question.allowsShortage()) {
            return question.minShare() > 0 ? "\nOr lower --min-share." : "";
        }
        Stream<Goal> kept = question.goals().equals(Question.paper().goals())
                ? Stream.of(Goal.ECONOMIC)
                : question.goals().stream().limit(Question.MAX_GOALS - 1);
        String goals = Stream.concat(Stream.of(Goal.UNMET), kept).map(Goal::id).collect(Collectors.joining(","));
        return "\nTo share out what there is:\n  "
                + invocation.changed(
                        OF_THE_GOALS,
                        List.of(
                                "--goals",
                                goals,
                                "--delivery",
                                question.delivery().loosened().id()));
    }
}
