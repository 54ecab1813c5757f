package org.cqmohho.cli.optimize.log;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.SpreadsheetText;
import org.cqmohho.cli.optimize.problem.JsonValue;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.jspecify.annotations.Nullable;

/** How evaluations.csv and front.csv spell their cells. No text runs as a formula, and each row is one line. */
public final class CsvCells {
    private static final String BYTE_ORDER_MARK = "\ufeff";

    private CsvCells() {}

    /** Excel needs a byte-order mark to read UTF-8, and scripts trip over one. So only names beyond ASCII get it. */
    public static String header(ProgramProblem problem, List<String> names) {
        boolean ascii = Stream.concat(
                        names.stream(), problem.inputs().stream().flatMap(input -> input.variable().options().stream()))
                .allMatch(text -> text.chars().allMatch(letter -> letter < 128));
        return (ascii ? "" : BYTE_ORDER_MARK)
                + line(names.stream().map(SpreadsheetText::escape).toList());
    }

    public static String line(List<String> cells) {
        StringWriter line = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(line)) {
            csv.writeRecord(cells);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return line.toString();
    }

    public static String of(@Nullable JsonValue value) {
        return value == null ? "" : value.isText() ? SpreadsheetText.escape(value.label()) : value.label();
    }

    /** A variable that is left out has an empty cell. */
    public static List<String> ofPoint(ProgramProblem problem, double[] x) {
        Map<String, JsonValue> request = problem.request(x).members();
        return problem.variables().stream().map(request::get).map(CsvCells::of).toList();
    }

    /** Each number exactly, and NaN as an empty cell. */
    public static List<String> ofNumbers(double[] values) {
        return Arrays.stream(values)
                .mapToObj(value -> Double.isNaN(value) ? "" : Figures.exact(value))
                .toList();
    }

    /** The user's names come first: a column of ours that would share one gets an underscore. */
    public static String unlike(List<String> taken, String name) {
        return taken.contains(name) ? unlike(taken, "_" + name) : name;
    }

    static String withoutMark(String line) {
        return line.startsWith(BYTE_ORDER_MARK) ? line.substring(1) : line;
    }
}
