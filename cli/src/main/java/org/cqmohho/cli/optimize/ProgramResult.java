package org.cqmohho.cli.optimize;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.Front;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.optimize.log.CsvCells;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.problem.ProgramProblem;

/**
 * What a run has found.
 *
 * @param search the name of the search that ran
 * @param all every evaluation, in the order of the search
 * @param front the best in the first objective first
 * @param exhaustive whether every point of the space has been evaluated
 * @param ending why the search ended, as the end of a sentence
 */
record ProgramResult(
        ProgramProblem problem,
        String search,
        List<Evaluated> all,
        List<Evaluated> front,
        boolean exhaustive,
        String ending) {

    /** Finds the front's points in the log, which also has their constraints and other keys. */
    static ProgramResult of(
            ProgramProblem problem,
            String search,
            List<Evaluated> all,
            Front front,
            boolean exhaustive,
            String ending) {
        Map<List<Double>, Evaluated> byObjectives = new HashMap<>();
        all.stream()
                .filter(Evaluated::isFeasible)
                .forEach(point -> byObjectives.putIfAbsent(Evaluated.key(point.f()), point));
        List<Evaluated> points = IntStream.range(0, front.size())
                .mapToObj(point -> Objects.requireNonNull(byObjectives.get(Evaluated.key(front.objectives(point)))))
                .toList();
        return new ProgramResult(problem, search, all, points, exhaustive, ending);
    }

    /** The evaluations that did not fail: the feasible ones by their first objective, then the rest by violation. */
    Stream<Evaluated> ranked() {
        return all.stream()
                .filter(point -> !point.hasFailed())
                .sorted(Comparator.comparingDouble(Evaluated::violation)
                        .thenComparingDouble(point -> problem.sign(0) * point.f()[0]));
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
        return found + " after " + Figures.count(all.size(), "evaluation") + ": " + ending + ".";
    }

    /** The constraints that a point breaks, each with its value. */
    String broken(Evaluated point) {
        return IntStream.range(0, point.g().length)
                .filter(constraint -> point.g()[constraint] > 0)
                .mapToObj(constraint ->
                        problem.constraints().get(constraint) + " by " + Figures.brief(point.g()[constraint]))
                .collect(Collectors.joining(", "));
    }

    static List<String> extrasOf(List<Evaluated> points) {
        return points.stream()
                .flatMap(point -> point.extras().keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    void writeFront(Writer out) throws IOException {
        List<String> extras = extrasOf(front);
        List<String> names = Stream.of(problem.objectives(), problem.variables(), problem.constraints(), extras)
                .flatMap(List::stream)
                .toList();
        out.write(CsvCells.header(problem, names));
        for (Evaluated point : front) {
            List<String> cells = new ArrayList<>(CsvCells.ofNumbers(point.f()));
            cells.addAll(CsvCells.ofPoint(problem, point.x()));
            cells.addAll(CsvCells.ofNumbers(point.g()));
            extras.forEach(name -> cells.add(CsvCells.of(point.extras().get(name))));
            out.write(CsvCells.line(cells));
        }
    }
}
