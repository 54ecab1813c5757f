package org.cqmohho.cli.optimize.log;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.jspecify.annotations.Nullable;

/** Reads evaluations.csv as a kill may have left it: the last line, and only that, may be cut. */
final class LogReader {
    private static final Pattern MARK = Pattern.compile("v([0-9]{1,9})-[0-9a-f]{10}");

    private final Path path;
    private final ProgramProblem problem;
    private final String mark;
    private final Supplier<String> difference;
    private final NavigableMap<Long, Evaluated> points = new TreeMap<>();
    private @Nullable LogRows rows;
    private long lines;
    private long wholeBytes;
    private boolean lacksNewline;

    /** {@code difference} says how the problem differs from the log's, if that is known. */
    LogReader(Path path, ProgramProblem problem, Supplier<String> difference) {
        this.path = path;
        this.problem = problem;
        this.difference = difference;
        mark = LogRows.markOf(problem);
    }

    /** Leaves the stream open, since closing it would give up the file's lock. */
    void read(InputStream stream) throws IOException {
        InputStream in = new BufferedInputStream(stream);
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next; (next = in.read()) >= 0; ) {
            line.write(next);
            if (next == '\n') {
                take(line);
            }
        }
        String rest = CsvCells.withoutMark(line.toString(StandardCharsets.UTF_8));
        if (rows == null && !isStartOfHeader(rest)) {
            throw anotherProblem();
        }
        lacksNewline = rest.stripTrailing().endsWith("," + mark);
        if (lacksNewline) {
            take(line);
        }
    }

    NavigableMap<Long, Evaluated> points() {
        return points;
    }

    /** The layout of the rows, or null if not even the header is whole. */
    @Nullable
    LogRows rows() {
        return rows;
    }

    /** How much of the file is whole lines. */
    long wholeBytes() {
        return wholeBytes;
    }

    boolean lacksNewline() {
        return lacksNewline;
    }

    private boolean isStartOfHeader(String text) {
        String header = CsvCells.withoutMark(new LogRows(problem, List.of()).header());
        return header.regionMatches(0, text, 0, Math.min(text.length(), "evaluation,status".length()));
    }

    private void take(ByteArrayOutputStream bytes) throws IOException {
        lines++;
        String line = CsvCells.withoutMark(bytes.toString(StandardCharsets.UTF_8));
        try (CsvReader<CsvRecord> csv =
                CsvReader.builder().maxBufferSize(line.length() + 2).ofCsvRecord(line)) {
            for (CsvRecord record : csv) {
                take(record.getFields());
            }
        } catch (IllegalArgumentException | CsvParseException damage) {
            throw new BadInputException(
                    path + ", line " + lines + ": " + damage.getMessage()
                            + ". Mend or delete that line; a point that is missing is evaluated again.",
                    damage);
        }
        wholeBytes += bytes.size();
        bytes.reset();
    }

    private void take(List<String> cells) {
        if (rows == null) {
            rows = LogRows.ofHeader(problem, cells).orElseThrow(this::anotherProblem);
            return;
        }
        Matcher theirs = MARK.matcher(cells.get(cells.size() - 1));
        if (theirs.matches() && !theirs.group().equals(mark)) {
            throw Integer.parseInt(theirs.group(1)) > LogRows.FORMAT ? RunFile.tooNew(path) : anotherProblem();
        }
        Evaluated point = rows.read(cells);
        if (points.putIfAbsent(point.number(), point) != null) {
            throw new IllegalArgumentException("evaluation " + point.number() + " is there twice");
        }
    }

    private BadInputException anotherProblem() {
        return new BadInputException(path + " is from another problem than " + problem.file() + difference.get()
                + ". Resume with the problem as it was, or name a new folder with --out.");
    }
}
