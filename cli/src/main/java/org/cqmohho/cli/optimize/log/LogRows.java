package org.cqmohho.cli.optimize.log;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cqmohho.Variable;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.SpreadsheetText;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.problem.JsonValue;
import org.cqmohho.cli.optimize.problem.ProgramInput;
import org.cqmohho.cli.optimize.problem.ProgramProblem;

/**
 * Format 1 of evaluations.csv, which every later release must read.
 *
 * <p>The columns are known by their places: {@code evaluation} and {@code status}; the variables, objectives and
 * constraints; the other keys of the first answer; and {@code seconds}, {@code failure}, {@code other} and {@code
 * problem}. The last holds the format and the problem's fingerprint, so a row that has it is whole.
 */
final class LogRows {
    static final int FORMAT = 1;

    private static final List<String> LEADING = List.of("evaluation", "status");
    private static final List<String> TRAILING = List.of("seconds", "failure", "other", "problem");
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]+)?");
    private static final String FAILED = "failed";

    private final ProgramProblem problem;
    private final List<String> extras;
    private final String mark;

    LogRows(ProgramProblem problem, List<String> extras) {
        this.problem = problem;
        this.extras = extras;
        mark = markOf(problem);
    }

    static String markOf(ProgramProblem problem) {
        return "v" + FORMAT + "-" + problem.fingerprint();
    }

    /** The layout that a header shows, unless it lacks this problem's columns. */
    static Optional<LogRows> ofHeader(ProgramProblem problem, List<String> cells) {
        List<String> names = cells.stream().map(SpreadsheetText::unescape).toList();
        List<String> own = problemColumns(problem);
        int firstExtra = LEADING.size() + own.size();
        int end = names.size() - TRAILING.size();
        return end >= firstExtra && names.subList(LEADING.size(), firstExtra).equals(own)
                ? Optional.of(new LogRows(problem, names.subList(firstExtra, end)))
                : Optional.empty();
    }

    String header() {
        List<String> users =
                Stream.concat(problemColumns(problem).stream(), extras.stream()).toList();
        List<String> names = new ArrayList<>();
        LEADING.forEach(name -> names.add(CsvCells.unlike(users, name)));
        names.addAll(users);
        TRAILING.forEach(name -> names.add(CsvCells.unlike(users, name)));
        return CsvCells.header(problem, names);
    }

    String line(Evaluated point) {
        List<String> cells = new ArrayList<>();
        cells.add(Long.toString(point.number()));
        cells.add(point.hasFailed() ? FAILED : point.isFeasible() ? "ok" : "infeasible");
        cells.addAll(CsvCells.ofPoint(problem, point.x()));
        cells.addAll(CsvCells.ofNumbers(point.f()));
        cells.addAll(CsvCells.ofNumbers(point.g()));
        Map<String, JsonValue> other = new LinkedHashMap<>(point.extras());
        extras.forEach(name -> cells.add(CsvCells.of(other.remove(name))));
        cells.add(Figures.exact(Math.rint(point.seconds() * 1e6) / 1e6));
        cells.add(point.failure());
        cells.add(other.isEmpty() ? "" : JsonValue.ofObject(other).json());
        cells.add(mark);
        return CsvCells.line(cells);
    }

    /** Reads a row, or says with {@link IllegalArgumentException} what is wrong with it. */
    Evaluated read(List<String> cells) {
        int columns = LEADING.size() + problemColumns(problem).size() + extras.size() + TRAILING.size();
        if (cells.size() != columns || !cells.get(columns - 1).equals(mark)) {
            throw new IllegalArgumentException("it does not have " + columns + " cells that end in " + mark);
        }
        if (!cells.get(0).matches("[1-9][0-9]{0,17}")) {
            throw new IllegalArgumentException(quote(cells.get(0)) + " is not the number of an evaluation");
        }
        long number = Long.parseLong(cells.get(0));
        int at = LEADING.size();
        double[] x = new double[problem.places()];
        Arrays.fill(x, Double.NaN);
        int place = 0;
        for (ProgramInput input : problem.inputs()) {
            double[] values = values(input, cells.get(at++));
            System.arraycopy(values, 0, x, place, values.length);
            place += input.variable().places();
        }
        x = problem.tuning().tidy(x);
        if (!problem.tuning().allows(x) && !isDefaultsRow(number, x)) {
            throw new IllegalArgumentException("its point lacks a value, or breaks a step or rule");
        }
        List<String> trailing = cells.subList(columns - TRAILING.size(), columns);
        double seconds = number(trailing.get(0));
        int outputs = problem.outputs().size();
        Evaluated point = cells.get(1).equals(FAILED)
                ? Evaluated.failed(problem, number, x, seconds, trailing.get(1).isEmpty() ? FAILED : trailing.get(1))
                : Evaluated.answered(problem, number, x, numbers(cells, at, outputs), seconds);
        return point.withExtras(extras(cells.subList(at + outputs, columns), trailing.get(2)));
    }

    /** Only a default may leave out a variable that exists there. It comes first, and may have changed since. */
    private boolean isDefaultsRow(long number, double[] x) {
        return problem.tuning()
                .defaultPoint()
                .filter(today -> number == 1 || Arrays.equals(today, x))
                .isPresent();
    }

    /** An empty cell gives none, unless a choice has an option that is spelled so. */
    private static double[] values(ProgramInput input, String cell) {
        if (cell.isEmpty() && (input.variable().isPermutation() || option(input, cell) < 0)) {
            return new double[0];
        }
        return input.variable().isPermutation() ? input.readOrder(cell) : new double[] {value(input, cell)};
    }

    private Map<String, JsonValue> extras(List<String> cells, String other) {
        Map<String, JsonValue> values = new LinkedHashMap<>();
        for (int extra = 0; extra < extras.size(); extra++) {
            String cell = cells.get(extra);
            if (!cell.isEmpty()) {
                boolean numeric = NUMBER.matcher(cell).matches();
                values.put(
                        extras.get(extra),
                        numeric ? JsonValue.ofNumber(cell) : JsonValue.ofText(SpreadsheetText.unescape(cell)));
            }
        }
        try {
            values.putAll(other.isEmpty() ? Map.of() : JsonValue.parse(other).members());
        } catch (IOException notJson) {
            throw new IllegalArgumentException(quote(other) + " is no JSON object", notJson);
        }
        return values;
    }

    private static double value(ProgramInput input, String cell) {
        Variable variable = input.variable();
        double value = variable.type() == Variable.Type.CHOICE ? option(input, cell) : number(cell);
        boolean whole = variable.type() == Variable.Type.REAL || value == Math.rint(value);
        if (!(whole && value >= variable.lower() && value <= variable.upper())) {
            throw new IllegalArgumentException(quote(cell) + " is no value of " + variable);
        }
        return value;
    }

    private static int option(ProgramInput input, String cell) {
        for (int option = 0; option < input.options().size(); option++) {
            if (CsvCells.of(input.options().get(option)).equals(cell)) {
                return option;
            }
        }
        return -1;
    }

    private static double[] numbers(List<String> cells, int from, int count) {
        return cells.subList(from, from + count).stream()
                .mapToDouble(LogRows::number)
                .toArray();
    }

    private static double number(String cell) {
        double number = NUMBER.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN;
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException(quote(cell) + " is no finite number");
        }
        return number;
    }

    private static List<String> problemColumns(ProgramProblem problem) {
        return Stream.concat(problem.variables().stream(), problem.outputs().stream())
                .toList();
    }
}
