package org.cqmohho.cases.internal.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.cqmohho.cases.BadInputException;

/** Text whose cells are parted by tabs, semicolons, commas or bars. */
public final class CsvGrid implements Grid {
    /** Where two fit equally, the one that is rarer inside a cell comes first. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private static final int SAMPLE_CHARS = 1 << 16;
    private static final int SAMPLE_ROWS = 60;

    private final TextFile file;
    private final char separator;
    private final boolean spacedQuotes;

    private CsvGrid(TextFile file, char separator, String sample) {
        this.file = file;
        this.separator = separator;
        // FastCSV's lenient parser is slower, so only files that need it get it.
        this.spacedQuotes = sample.contains(separator + " \"") || sample.contains("\" ");
    }

    /** {@code isColumnName} tells whether a cell is an expected header, which helps to find the separator. */
    public static CsvGrid open(TextFile file, Predicate<String> isColumnName) {
        String sample = file.head(SAMPLE_CHARS);
        if (sample.regionMatches(true, 0, "sep=", 0, 4)
                && sample.length() > 4
                && "\"\r\n#".indexOf(sample.charAt(4)) < 0) {
            return new CsvGrid(file, sample.charAt(4), sample);
        }
        CsvGrid best = new CsvGrid(file, ',', sample);
        long bestFit = 0;
        for (char separator : SEPARATORS) {
            CsvGrid candidate = new CsvGrid(file, separator, sample);
            long fit = sample.indexOf(separator) < 0 ? 0 : candidate.fit(isColumnName);
            if (fit > bestFit) {
                best = candidate;
                bestFit = fit;
            }
        }
        return best;
    }

    @Override
    public String name() {
        return file.path().toString();
    }

    public Path path() {
        return file.path();
    }

    @Override
    public String caption() {
        return String.valueOf(file.path().getFileName());
    }

    @Override
    public char separator() {
        return separator;
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        RowBuilder builder = new RowBuilder();
        try (Reader reader = file.reader();
                CsvReader<Row> rows = parser().build(builder, reader)) {
            for (Row row : rows) {
                if (row.usedWidth() > 0 && !visitor.test(row)) {
                    return;
                }
            }
        } catch (CsvParseException failure) {
            if (failure.getCause() instanceof BadInputException refusal) {
                throw refusal;
            }
            if ((failure.getMessage() + failure.getCause()).contains("buffer size")) {
                throw longCell(place(builder.number));
            }
            throw new BadInputException(
                    place(builder.number) + ": a quotation mark is not closed, or text follows its close."
                            + " Put the whole cell in quotes, and double each quote inside it.",
                    failure);
        } catch (UncheckedIOException failure) {
            throw InputFile.unreadable(file.path(), Objects.requireNonNull(failure.getCause()));
        } catch (IOException failure) {
            throw InputFile.unreadable(file.path(), failure);
        }
    }

    private static BadInputException longCell(String place) {
        return Limits.exceeded(
                place,
                Limits.CELL_CHARS,
                "characters in a cell",
                "Look for a stray quotation mark, or delete that column.");
    }

    private CsvReader.CsvReaderBuilder parser() {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(spacedQuotes);
    }

    /** Scores this separator: first by the header names that it uncovers, then by how many rows get one width. */
    private long fit(Predicate<String> isColumnName) {
        List<Row> rows = new ArrayList<>();
        try {
            scan(new TopRows(rows, SAMPLE_ROWS));
        } catch (BadInputException wrongSeparator) {
            // Quotes look broken under the wrong separator. If it is the right one, the real scan reports them.
            if (rows.isEmpty()) {
                return 0;
            }
        }
        long names = 0;
        int alike = 0;
        Map<Integer, Integer> rowsByWidth = new HashMap<>();
        for (Row row : rows) {
            if (row.size() > 1) {
                names = Math.max(names, Header.namesIn(row, isColumnName));
                alike = Math.max(alike, rowsByWidth.merge(row.size(), 1, Integer::sum));
            }
        }
        return names * (SAMPLE_ROWS + 1) + alike;
    }

    private final class RowBuilder extends AbstractBaseCsvCallbackHandler<Row> {
        private List<String> cells = new ArrayList<>();
        private int number;

        @Override
        protected void handleBegin(long line) {
            cells = new ArrayList<>(cells.size());
            if (++number > Limits.ROWS) {
                throw Limits.exceeded(name(), Limits.ROWS, "rows", "Leave out the rows that are not needed.");
            }
        }

        @Override
        protected void handleField(int column, char[] buffer, int offset, int length, boolean quoted) {
            if (column >= Limits.COLUMNS) {
                throw Limits.exceeded(place(number), Limits.COLUMNS, "columns", "Check the file's line ends.");
            }
            String text = new String(buffer, offset, length);
            if (length > Limits.CELL_CHARS && (length > Limits.GEOMETRY_CHARS || !CellText.isGeometry(text))) {
                throw longCell(place(number) + ", column " + (column + 1));
            }
            cells.add(CellText.clean(text));
        }

        @Override
        protected Row buildRecord() {
            return new Row(number, cells, null);
        }
    }
}
