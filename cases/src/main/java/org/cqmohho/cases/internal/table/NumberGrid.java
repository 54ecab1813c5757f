package org.cqmohho.cases.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Rows of numbers as optimisers write them: perhaps without a header, parted by spaces, or among # comments. Where the
 * file has no header, a row 0 names the columns f1, f2 and so on.
 */
public final class NumberGrid implements Grid {
    private final Grid grid;
    private final Predicate<String> isColumnName;
    private final boolean spaced;
    private final Row header;

    private NumberGrid(Grid grid, Predicate<String> isColumnName, Findings findings) {
        this.grid = grid;
        this.isColumnName = isColumnName;
        List<Row> top = grid.top(Table.SEARCHED_ROWS);
        spaced = top.stream().allMatch(row -> row.usedWidth() == 1 || isComment(row));
        header = headerAmong(
                top.stream().map(this::split).filter(row -> row.size() > 0).toList(), findings);
    }

    public static Table table(Grid grid, Predicate<String> isColumnName, Reading reading) {
        NumberGrid numbers = new NumberGrid(grid, isColumnName, reading.findings());
        Table table = Table.scored(numbers, row -> row.number() == numbers.header.number() ? 1 : 0, reading);
        if (!table.headerPlace().equals(numbers.place(numbers.header.number()))) {
            reading.findings().warn(table.headerPlace() + ": read as part of the header, not as a point.");
        }
        return table;
    }

    /** Returns whether a row is as wide as its table, and records an error if not. A sheet's rows may end early. */
    public static boolean isWhole(Table table, Row row) {
        int width = new Row(0, table.header(), null).usedWidth();
        if (row.usedWidth() <= width && (row.size() >= width || table.separator() == NO_SEPARATOR)) {
            return true;
        }
        table.error(
                row,
                -1,
                row.usedWidth() + (row.usedWidth() == 1 ? " value" : " values") + " in a table of " + width
                        + " columns. Give every row the same columns.");
        return false;
    }

    /** Returns whether any cell of a column is a number. */
    public static boolean hasNumbers(Table table, int column) {
        AtomicBoolean found = new AtomicBoolean();
        table.preview(row -> {
            found.set(isNumber(row.text(column)));
            return !found.get();
        });
        return found.get();
    }

    @Override
    public String name() {
        return grid.name();
    }

    @Override
    public char separator() {
        return spaced ? ' ' : grid.separator();
    }

    @Override
    public String place(int row) {
        return row == 0 ? name() : grid.place(row);
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        if (header.size() > 0 && visitor.test(header)) {
            grid.scan(row -> row.number() <= header.number() || isComment(row) || visitor.test(split(row)));
        }
    }

    /** The row above the numbers with the most known names, or else the first of the nearest that are as wide. */
    private Row headerAmong(List<Row> rows, Findings findings) {
        List<Row> above = rows.stream().takeWhile(row -> !holdsNumbers(row)).toList();
        Row first = above.size() < rows.size() ? rows.get(above.size()) : new Row(0, List.of(), null);
        if (isNumbering(first)) {
            if (first.isEmpty(0)) {
                return first;
            }
            findings.warn(
                    place(first.number()) + ": read as a point. If it numbers the columns, write f1, f2 instead.");
        }
        Row best = null;
        int mostNames = 0;
        int lastFitting = -1;
        for (Row row : above) {
            int names = Header.namesIn(row, isColumnName);
            boolean fits = couldHead(row, first);
            // Words right below a header are units or a faulty point, not a better header.
            boolean startsTable = fits && row.number() > lastFitting + 1;
            if (row.filled().size() > 1 && (names > mostNames || (mostNames == 0 && startsTable))) {
                best = row;
                mostNames = names;
            }
            lastFitting = fits ? row.number() : lastFitting;
        }
        if (best != null) {
            return best;
        }
        int rowAbove = above.isEmpty() ? 0 : above.get(above.size() - 1).number();
        return new Row(rowAbove, madeUpNames(rows.subList(above.size(), rows.size())), null);
    }

    private boolean couldHead(Row row, Row first) {
        long words = row.filled().stream()
                .filter(cell -> !CellText.key(cell).isEmpty())
                .count();
        return words > 1 && (spaced ? row.size() == first.size() : row.usedWidth() >= first.usedWidth());
    }

    /** Numbers the columns that are in use, as many as most rows have. */
    private static List<String> madeUpNames(List<Row> rows) {
        List<Integer> widths = rows.stream().map(Row::size).toList();
        int width = widths.stream()
                .max(Comparator.comparingInt(one -> Collections.frequency(widths, one)))
                .orElse(0);
        List<String> names = new ArrayList<>();
        int used = 0;
        for (int column = 0; column < width; column++) {
            names.add(isBlank(rows, column) ? "" : "f" + ++used);
        }
        return names;
    }

    private static boolean isBlank(List<Row> rows, int column) {
        return rows.stream().allMatch(row -> row.isEmpty(column));
    }

    /** Parts a row at spaces. Of a comment only a header is kept, as NumPy writes it. */
    private Row split(Row row) {
        if (!spaced && !isComment(row)) {
            return row;
        }
        List<String> cells = new ArrayList<>(
                IntStream.range(0, row.size()).mapToObj(row::text).toList());
        cells.set(0, cells.get(0).replaceFirst("^#\\s*", ""));
        Row parted = new Row(row.number(), spaced ? List.of(cells.get(0).split("\\s+", -1)) : cells, null);
        boolean kept = !isComment(row)
                || Header.namesIn(parted, isColumnName) * 2 >= parted.filled().size();
        return kept && parted.usedWidth() > 0 ? parted : new Row(row.number(), List.of(), null);
    }

    /** A spreadsheet's errors, such as #N/A, are faults and not comments. */
    private static boolean isComment(Row row) {
        return row.text(0).startsWith("#") && !row.text(0).matches("#[A-Z/0]+[!?]|#N/A");
    }

    /** Whether a row is a point, even a faulty one, rather than a title that holds a year or a count. */
    private static boolean holdsNumbers(Row row) {
        List<String> cells = row.filled();
        long numbers = cells.stream().filter(NumberGrid::isNumber).count();
        return numbers > 0 && (numbers * 2 >= cells.size() || numbers > 2);
    }

    private static boolean isNumber(String cell) {
        return cell.equalsIgnoreCase("nan") || NumberText.isNumber(cell);
    }

    /** Whether it reads 0, 1, 2, as pandas heads columns that have no names. */
    private static boolean isNumbering(Row row) {
        List<String> cells = row.filled();
        return cells.size() > 1
                && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals("" + i));
    }
}
