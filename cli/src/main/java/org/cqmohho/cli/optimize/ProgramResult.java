package org.cqmohho.cli.optimize;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.cqmohho.tune.Estimate;
import org.cqmohho.tune.TunedPoint;
import org.cqmohho.tune.TuningResult;

/**
 * What a run has found.
 *
 * @param search the name of the search that ran
 * @param all every evaluation, in the order of the search
 * @param candidates those and the points of {@code --from} that could be the answer
 * @param front the best in the first objective first. Under noise they have their estimates as values
 * @param baseline the default point, likewise
 * @param tuned the library's result, whose front is in the same order
 */
record ProgramResult(
        ProgramProblem problem,
        String search,
        List<Evaluated> all,
        List<Evaluated> candidates,
        List<Evaluated> front,
        Optional<Evaluated> baseline,
        TuningResult tuned) {

    /** Finds the front's points in the log, which also has their other keys. */
    static ProgramResult of(
            ProgramProblem problem, String search, List<Evaluated> known, List<Evaluated> all, TuningResult tuned) {
        Map<List<Double>, Evaluated> byPoint = new HashMap<>();
        all.stream()
                .filter(point -> !point.hasFailed())
                .forEach(point -> byPoint.putIfAbsent(Evaluated.key(point.x()), point));
        Function<TunedPoint, Evaluated> logged = point -> {
            double[] outputs = DoubleStream.concat(
                            point.objectives().stream().mapToDouble(Estimate::value),
                            DoubleStream.of(point.constraints()))
                    .toArray();
            Evaluated first = byPoint.get(Evaluated.key(point.x()));
            return first == null
                    ? Evaluated.answered(problem, 0, point.x(), outputs, 0)
                    : Evaluated.answered(problem, first.number(), point.x(), outputs, first.seconds())
                            .withExtras(first.answeredExtras());
        };
        List<Evaluated> candidates = Stream.concat(
                        known.stream().filter(point -> problem.tuning().allows(point.x())), all.stream())
                .toList();
        List<Evaluated> front = tuned.front().stream().map(logged).toList();
        return new ProgramResult(
                problem, search, all, candidates, front, tuned.baseline().map(logged), tuned);
    }

    /**
     * The evaluations that did not fail: the feasible ones by their first objective, then the rest by violation. The
     * best noisy ones are only lucky, so the front and the default stand for them, or else those that break a constraint.
     */
    Stream<Evaluated> ranked() {
        boolean noisy = problem.tuning().isNoisy();
        if (noisy && !front.isEmpty()) {
            return Stream.concat(
                    front.stream(),
                    baseline.stream()
                            .filter(today -> front.stream().noneMatch(point -> Arrays.equals(point.x(), today.x()))));
        }
        return candidates.stream()
                .filter(point -> !point.hasFailed() && !(noisy && point.isFeasible()))
                .sorted(Comparator.comparingDouble(Evaluated::violation)
                        .thenComparingDouble(point -> problem.sign(0) * point.f()[0]));
    }

    /** Whether every point that is allowed has been evaluated. */
    boolean exhaustive() {
        return tuned.ending() == TuningResult.Ending.EXHAUSTED;
    }

    /** Sentences on how far the result can be trusted, and on its gain over the default. */
    List<String> remarks() {
        return Remarks.on(this);
    }

    Optional<Evaluated> nearest() {
        return front.isEmpty() ? ranked().findFirst() : Optional.empty();
    }

    /** The failed points by cause, the commonest first. */
    List<List<Evaluated>> failures() {
        return Setbacks.byFailure(all);
    }

    /** One sentence on the whole run. */
    String headline() {
        String found = front.isEmpty()
                ? "No feasible point"
                : problem.objectives().size() == 1
                        ? "The best point"
                        : "A front of " + Figures.count(front.size(), "point");
        return found + " after " + Figures.count(all.size(), "evaluation") + ": " + ending() + ".";
    }

    /** The constraints that a point breaks, each with its excess. */
    String broken(Evaluated point) {
        return IntStream.range(0, point.g().length)
                .filter(constraint -> point.excesses()[constraint] > 0)
                .mapToObj(constraint ->
                        problem.constraints().get(constraint) + " by " + Figures.brief(point.excesses()[constraint]))
                .collect(Collectors.joining(", "));
    }

    static List<String> extrasOf(List<Evaluated> points) {
        return points.stream()
                .flatMap(point -> point.extras().keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Why the search ended, as the end of a sentence. */
    private String ending() {
        return switch (tuned.ending()) {
            case EVALUATIONS -> "the budget is spent, and --resume with more --evaluations goes on";
            case TIME_LIMIT -> "the time limit is reached, and --resume goes on";
            case CANCELLED -> "interrupted, and --resume goes on";
            case TARGET -> "the search has reached \"stop\"";
            case EXHAUSTED -> "that is every point there is, so the search has stopped";
            case NO_NEW_POINT -> "no other point was found that keeps the rules, so the search has stopped";
        };
    }
}
