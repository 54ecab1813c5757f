package org.cqmohho.cli.optimize.log;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.Variable;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.formats.Formats;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Numbers;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.SpreadsheetText;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.problem.JsonValue;
import org.cqmohho.cli.optimize.problem.ProgramInput;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.cqmohho.tune.TunerBuilder;

/**
 * The rows of {@code --from}. A run keeps its own copy, so that it resumes whatever becomes of the table: a line for
 * each row, with a JSON list of the point's values and then any answers. NaN is a variable left out, or a failure.
 */
public final class StartingRows {
    public static final String FILE = "from.jsonl";

    private final ProgramProblem problem;
    private final List<double[]> rows = new ArrayList<>();

    /** No rows. */
    public StartingRows(ProgramProblem problem) {
        this.problem = problem;
    }

    /** Reads a table of any format. */
    public static StartingRows ofTable(Path file, ProgramProblem problem, PrintWriter err) {
        Reading reading = Reading.unaided();
        Set<String> keys = Stream.concat(problem.variables().stream(), problem.outputs().stream())
                .map(CellText::key)
                .collect(Collectors.toSet());
        StartingRows starts = new StartingRows(problem);
        starts.new TableReader(Formats.table(file, "evaluations", keys, reading)).read();
        reading.findings().throwIfErrors();
        reading.findings().warnings().forEach(warning -> err.println("warning: " + warning));
        if (starts.rows.isEmpty()) {
            throw new BadInputException("--from: " + file + " has no row that is a point of " + problem.file()
                    + ". Give each point a row, below the variables' names.");
        }
        err.println(starts.summary(file));
        return starts;
    }

    /** Reads the copy that a run has kept. */
    public static StartingRows ofRun(Path folder, ProgramProblem problem) {
        Path path = folder.resolve(FILE);
        StartingRows starts = new StartingRows(problem);
        try {
            for (String line : Files.readAllLines(path)) {
                double[] row = JsonValue.parse(line).items().stream()
                        .mapToDouble(JsonValue::number)
                        .toArray();
                if (row.length != problem.places()
                        && row.length != problem.places() + problem.outputs().size()) {
                    throw new IOException("a line has " + Figures.count(row.length, "value"));
                }
                starts.rows.add(row);
            }
        } catch (IOException damaged) {
            throw new BadInputException(
                    "cannot read " + path + ", the run's copy of --from: " + Wording.reason(damaged)
                            + ". Restore it, or remove \"--from\" from " + RunFile.FILE + ".",
                    damaged);
        }
        return starts;
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    public void writeTo(Writer out) throws IOException {
        for (double[] row : rows) {
            out.write(Arrays.toString(row) + "\n");
        }
    }

    public void addTo(TunerBuilder tuner) {
        rows.stream().filter(row -> !isAnswered(row)).forEach(tuner::startFrom);
        answered().forEach(point -> tuner.known(point.x(), point.f(), point.g()));
    }

    /** The rows that hold answers, each with the number 0. */
    public List<Evaluated> answered() {
        return rows.stream()
                .filter(this::isAnswered)
                .map(row -> {
                    double[] x = Arrays.copyOf(row, problem.places());
                    double[] outputs = Arrays.copyOfRange(row, x.length, row.length);
                    return Double.isNaN(outputs[0])
                            ? Evaluated.failed(problem, 0, x, 0, "it had failed before")
                            : Evaluated.answered(problem, 0, x, outputs, 0);
                })
                .toList();
    }

    private boolean isAnswered(double[] row) {
        return row.length > problem.places();
    }

    private String summary(Path file) {
        List<Evaluated> answered = answered();
        long outside = answered.stream()
                .filter(point -> !problem.tuning().allows(point.x()))
                .count();
        return "From " + file + ": " + Figures.count(answered.size(), "point") + " with answers"
                + (outside == 0 ? "" : " (" + outside + " outside the bounds, steps or rules, only to learn from)")
                + ", and " + (rows.size() - answered.size()) + " to evaluate.";
    }

    /** Reads one table into the rows. */
    private final class TableReader {
        private final Table table;
        private final int[] variables;
        private final int[] outputs;
        private final int status;
        private final Numbers numbers;

        TableReader(Table table) {
            this.table = table;
            variables = problem.variables().stream().mapToInt(this::column).toArray();
            outputs = problem.outputs().stream().mapToInt(this::column).toArray();
            status = table.header().indexOf(table.header().contains("_status") ? "_status" : "status");
            IntStream numeric = IntStream.range(0, variables.length)
                    .filter(input -> problem.inputs().get(input).options().isEmpty())
                    .map(input -> variables[input]);
            numbers = table.numbers(
                    IntStream.concat(numeric, IntStream.of(outputs)).toArray());
        }

        void read() {
            List<String> lacking = lacking(problem.variables(), variables);
            if (!lacking.isEmpty()) {
                throw new BadInputException("--from: " + table.name() + " has no column " + Wording.some(lacking, 8)
                        + ". Give it one for each variable, under the variable's name.");
            }
            lacking = lacking(problem.outputs(), outputs);
            if (!lacking.isEmpty() && lacking.size() < outputs.length) {
                table.findings()
                        .warn(table.name() + " has no column " + Wording.some(lacking, 8)
                                + ", so its points are evaluated again.");
            }
            table.forEach(this::read);
        }

        private void read(Row row) {
            double[] x = new double[problem.places()];
            Arrays.fill(x, Double.NaN);
            for (int input = 0; input < variables.length; input++) {
                try {
                    double[] values = values(problem.inputs().get(input), row, variables[input]);
                    System.arraycopy(values, 0, x, problem.firstPlace(input), values.length);
                } catch (IllegalArgumentException foreign) {
                    table.warn(row, variables[input], foreign.getMessage() + ". The row is not used.");
                    return;
                }
            }
            double[] answers = IntStream.of(outputs)
                    .mapToDouble(column -> row.isEmpty(column) ? Double.NaN : numbers.read(row, column))
                    .toArray();
            if (row.text(status).equals("failed")) {
                Arrays.fill(answers, Double.NaN);
            } else if (!Arrays.stream(answers).allMatch(Double::isFinite)) {
                answers = new double[0];
            }
            double[] whole = Arrays.copyOf(problem.tuning().tidy(x), x.length + answers.length);
            System.arraycopy(answers, 0, whole, x.length, answers.length);
            rows.add(whole);
        }

        /** An empty cell gives no value, unless a choice has an option that is spelled so. */
        private double[] values(ProgramInput input, Row row, int column) {
            Variable variable = input.variable();
            String cell = SpreadsheetText.unescape(row.text(column));
            if (row.isEmpty(column) && !variable.options().contains("")) {
                return new double[0];
            }
            if (variable.isPermutation()) {
                return input.readOrder(cell);
            }
            if (variable.type() == Variable.Type.CHOICE) {
                List<String> alike = variable.options().stream()
                        .filter(option -> option.strip().equalsIgnoreCase(cell))
                        .toList();
                return input.read(JsonValue.ofText(alike.size() == 1 ? alike.get(0) : cell));
            }
            double value = numbers.read(row, column);
            if (!Double.isFinite(value) || (variable.isLogScale() && value <= 0)) {
                throw new IllegalArgumentException(quote(cell) + " is no value of " + variable);
            }
            return new double[] {value};
        }

        /** A column of exactly this name comes before one that differs in case or punctuation. */
        private int column(String name) {
            int exact = table.header().stream()
                    .map(SpreadsheetText::unescape)
                    .toList()
                    .indexOf(name);
            return exact >= 0 ? exact : table.column(name);
        }

        private static List<String> lacking(List<String> names, int[] columns) {
            return IntStream.range(0, columns.length)
                    .mapToObj(at -> columns[at] < 0 ? names.get(at) : null)
                    .filter(Objects::nonNull)
                    .toList();
        }
    }
}
