package org.cqmohho.cli.optimize;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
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
            printPoints(headings, points);
        }
        result.nearest().ifPresent(nearest -> printPoints(List.of("nearest"), List.of(nearest)));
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
                cells.add(row < objectives ? number(point.f()[row]) : value(point, row - objectives));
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
        if (variable.type() == Variable.Type.REAL) {
            return number(point.x()[first]);
        }
        int shown = Math.min(MOST_ITEMS, variable.places());
        return Arrays.stream(point.x(), first, first + shown)
                .mapToObj(variable::format)
                .collect(Collectors.joining(", ", "", shown < variable.places() ? " ..." : ""));
    }

    /** A model's values may be of any size, unlike a plan's. */
    private static String number(double value) {
        double size = Math.abs(value);
        return size >= 1e15 || (size > 0 && size < 1e-5)
                ? String.format(Locale.ROOT, "%.3e", value)
                : Figures.brief(value);
    }
}
