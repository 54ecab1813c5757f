package org.cqmohho.cli.optimize;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cqmohho.Variable;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.io.TextTable;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.problem.ProgramProblem;

/** The summary of a run, for a terminal. */
final class ResultPrinter {
    private static final int MOST_VARIABLES = 15;
    private static final int MOST_ITEMS = 8;
    private static final int MOST_CAUSES = 3;

    private final ProgramResult result;
    private final ProgramProblem problem;
    private final PrintWriter out;

    ResultPrinter(ProgramResult result, PrintWriter out) {
        this.result = result;
        this.out = out;
        problem = result.problem();
    }

    void print() {
        out.println(result.headline());
        out.println("The search was " + result.search() + ".");
        if (!result.front().isEmpty()) {
            List<String> headings = new ArrayList<>();
            List<Evaluated> points = new ArrayList<>();
            for (int objective = 0; objective < problem.objectives().size(); objective++) {
                headings.add((problem.sign(objective) > 0 ? "least " : "most ")
                        + problem.objectives().get(objective));
                points.add(best(objective));
            }
            result.baseline().ifPresent(today -> {
                headings.add("default");
                points.add(today);
            });
            printPoints(headings, points);
            result.remarks().forEach(out::println);
        }
        result.nearest().ifPresent(nearest -> printPoints(List.of("nearest"), List.of(nearest)));
        Setbacks.byConstraint(problem, result.all()).stream()
                .filter(broken -> !broken.points().isEmpty())
                .forEach(broken -> out.println(
                        Figures.count(broken.points().size(), "evaluation") + " broke " + broken.constraint() + "."));
        result.failures().stream()
                .limit(MOST_CAUSES)
                .forEach(points -> out.println(Figures.count(points.size(), "evaluation") + " failed: "
                        + points.get(0).failure() + "."));
        if (result.failures().size() > MOST_CAUSES) {
            out.println("Others failed for other causes, which the report lists.");
        }
    }

    private Evaluated best(int objective) {
        return result.front().stream()
                .min(Comparator.comparingDouble(point -> problem.sign(objective) * point.f()[objective]))
                .orElseThrow();
    }

    /** A column for each point, so that long names and many variables stay readable. */
    private void printPoints(List<String> headings, List<Evaluated> points) {
        List<String> top = new ArrayList<>(headings);
        top.add(0, "");
        TextTable table = new TextTable("<" + ">".repeat(points.size()), top.toArray(String[]::new));
        int objectives = problem.objectives().size();
        int shown = Math.min(MOST_VARIABLES, problem.inputs().size());
        for (int row = 0; row < objectives + shown; row++) {
            List<String> cells = new ArrayList<>();
            cells.add(
                    row < objectives
                            ? problem.objectives().get(row)
                            : problem.variables().get(row - objectives));
            for (Evaluated point : points) {
                cells.add(
                        row < objectives
                                ? ModelFigures.of(point.f()[row], spread(row))
                                : value(point, row - objectives));
            }
            table.add(cells.toArray(String[]::new));
        }
        out.println();
        table.print(out);
        if (shown < problem.inputs().size()) {
            out.println("  and " + Figures.count(problem.inputs().size() - shown, "more variable"));
        }
        out.println();
    }

    private String value(Evaluated point, int index) {
        Variable variable = problem.inputs().get(index).variable();
        int first = problem.firstPlace(index);
        if (Double.isNaN(point.x()[first])) {
            return "-";
        }
        if (variable.type() == Variable.Type.REAL) {
            return ModelFigures.of(point.x()[first], variable.upper() - variable.lower());
        }
        int shown = Math.min(MOST_ITEMS, variable.places());
        return Arrays.stream(point.x(), first, first + shown)
                .mapToObj(variable::format)
                .collect(Collectors.joining(", ", "", shown < variable.places() ? " ..." : ""));
    }

    /** The extent of an objective over the front, or where that is one point, over the best evaluations. */
    private double spread(int objective) {
        Stream<Evaluated> points = result.front().size() > 1
                ? result.front().stream()
                : result.ranked().limit(1 + result.all().size() / 2);
        var values = points.mapToDouble(point -> point.f()[objective]).summaryStatistics();
        return values.getMax() - values.getMin();
    }
}
