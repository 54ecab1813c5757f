package org.cqmohho.cases.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.cqmohho.cases.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Rows under a header, streamed from their file. Faults go to the reading's {@link Findings}.
 *
 * <pre>{@code
 * Reading reading = Reading.unaided();
 * Table table = Formats.table(file, "plan", Set.of("site", "center"), reading);
 * int site = table.column("site");
 * table.forEach(row -> ... row.text(site) ... table.error(row, site, "unknown id.") ...);
 * reading.findings().throwIfErrors();
 * }</pre>
 */
public final class Table {
    /** How many rows are searched for the header. */
    static final int SEARCHED_ROWS = 50;

    private static final int MOST_REMARKS = 20;
    private static final int ROWS_OF_A_SHEET = 1 << 20;

    private final Grid grid;
    private final Header header;
    private final Reading reading;
    private final List<String> remarks = new ArrayList<>();
    private boolean failedLookUpReported;
    private @Nullable Predicate<Row> kept;

    private Table(Grid grid, Header header, Reading reading) {
        this.grid = grid;
        this.header = header;
        this.reading = reading;
    }

    /** Returns whether any of a grid's first rows holds an expected name. */
    public static boolean hasNames(Grid grid, Predicate<String> isColumnName) {
        return grid.top(SEARCHED_ROWS).stream().anyMatch(row -> Header.namesIn(row, isColumnName) > 0);
    }

    /** Takes as header the row with the most expected names. */
    public static Table named(Grid grid, Predicate<String> isColumnName, Reading reading) {
        return scored(grid, Header.byNames(isColumnName), reading);
    }

    /** Takes as header the first row with the highest score. */
    public static Table scored(Grid grid, ToLongFunction<Row> score, Reading reading) {
        return new Table(grid, Header.find(grid, score, reading.findings()), reading);
    }

    /** Takes as header the first row that is as wide as any, give or take a corner. */
    public static Table matrix(Grid grid, Reading reading) {
        int widest =
                grid.top(SEARCHED_ROWS).stream().mapToInt(Row::usedWidth).max().orElse(0);
        return scored(grid, row -> row.filled().size() >= Math.max(2, widest - 1) ? 1 : 0, reading)
                .withCornerIfMissing();
    }

    /** R leaves the corner out of a matrix, which makes its header a cell shorter than its rows. */
    public Table withCornerIfMissing() {
        Row first = firstRow();
        if (separator() == Grid.NO_SEPARATOR
                || first.usedWidth() != header().size() + 1
                || header().get(0).isEmpty()) {
            return this;
        }
        List<String> names = new ArrayList<>(header());
        names.add(0, "");
        return new Table(grid, header.withNames(names), reading);
    }

    /** Returns the file, and the sheet if any, for messages. */
    public String name() {
        return grid.name();
    }

    public List<String> header() {
        return header.names();
    }

    /** Returns the unit that stands below a column's name, or empty. */
    public String unit(int column) {
        return header.units().text(column);
    }

    public boolean hasTags() {
        return header.tags().size() > 0;
    }

    /** Returns the HXL hashtag that stands below a column's name, or empty. */
    public String tag(int column) {
        return header.tags().text(column);
    }

    /** Returns the rows above the header. */
    public List<String> titles() {
        return header.titles();
    }

    /** Returns the first comments and footnotes that {@link #forEach} has passed over. */
    public List<String> remarks() {
        return remarks;
    }

    public Grid grid() {
        return grid;
    }

    public Reading reading() {
        return reading;
    }

    /** Returns whether a cell has no value, and warns once where that is because a formula found none. */
    public boolean isBlank(Row row, int column) {
        String text = row.text(column);
        if (!CellText.isBlank(text)) {
            return false;
        }
        if (!failedLookUpReported && CellText.isErrorValue(text)) {
            failedLookUpReported = true;
            warn(
                    row,
                    column,
                    text + " is a look-up that failed. It is read as an empty cell, as are others like it, which in"
                            + " links means no road. Mend the formula, or empty the cell.");
        }
        return true;
    }

    /** Returns whether a test holds for the first cells of a column that are not blank, and there are any. */
    public boolean holds(int column, int cells, Predicate<String> test) {
        int[] passed = {0};
        preview(row -> {
            if (!CellText.isBlank(row.text(column)) && !isRemark(row, usedWidth())) {
                passed[0] = test.test(row.label(column)) ? passed[0] + 1 : -1;
            }
            return passed[0] >= 0 && passed[0] < cells;
        });
        return passed[0] > 0;
    }

    public Findings findings() {
        return reading.findings();
    }

    /** Returns the first column with this name, whatever its case and punctuation, or -1. */
    public int column(String name) {
        String key = CellText.key(name);
        for (int column = 0; column < header().size(); column++) {
            if (CellText.key(header().get(column)).equals(key)) {
                return column;
            }
        }
        return -1;
    }

    /** Returns a reader of numbers, which settles doubts by what these columns hold. Column -1 is passed over. */
    public Numbers numbers(int... columns) {
        BitSet numeric = new BitSet();
        for (int column : columns) {
            if (column >= 0) {
                numeric.set(column);
            }
        }
        return new Numbers(this, numeric, reading.decimal());
    }

    /** Visits each row that has data and fits the header, and records those that do not fit. */
    public void forEach(Consumer<Row> visitor) {
        int width = usedWidth();
        int[] last = {0};
        preview(row -> {
            last[0] = row.number();
            if (isRemark(row, width)) {
                warn(row, -1, Wording.quote(row.filled().get(0)) + " looks like a remark, so it is not read.");
                if (remarks.size() < MOST_REMARKS) {
                    remarks.add(String.join(", ", row.filled()));
                }
            } else if (!repeatsHeader(row, width) && fits(row, width)) {
                visitor.accept(row);
            }
            return true;
        });
        if (last[0] == ROWS_OF_A_SHEET) {
            findings()
                    .warn(grid.place(last[0]) + ": the table ends at the last row that a spreadsheet can hold."
                            + " If one has saved it, the rest is lost: use the file as it was first written.");
        }
    }

    /** Returns the first row below the header, or a row without cells. */
    public Row firstRow() {
        Row[] first = {new Row(header.row(), List.of(), null)};
        preview(row -> {
            first[0] = row;
            return false;
        });
        return first[0];
    }

    /** Shows rows to {@code visitor} until that returns false, and records nothing. */
    public void preview(Predicate<Row> visitor) {
        Predicate<Row> wanted = kept;
        Predicate<Row> shown = wanted == null ? visitor : row -> !wanted.test(row) || visitor.test(row);
        grid.scan(row -> row.number() <= header.row() || shown.test(withBracketsRejoined(row)));
    }

    /** From now on, shows only the rows that pass a test. */
    public void keepOnly(Predicate<Row> test) {
        kept = test;
    }

    /** As {@link #preview}, but without the remarks and repeated headers that {@link #forEach} passes over. */
    public void previewRecords(Predicate<Row> visitor) {
        int width = usedWidth();
        preview(row -> isRemark(row, width) || repeatsHeader(row, width) || visitor.test(row));
    }

    public void error(Row row, int column, String message) {
        findings().error(place(row, column) + ": " + message);
    }

    public void warn(Row row, int column, String message) {
        findings().warn(place(row, column) + ": " + message);
    }

    /** Returns where the header is, for messages. */
    public String headerPlace() {
        return grid.place(header.row());
    }

    /** Returns where a cell is, or the whole row for column -1. */
    public String place(Row row, int column) {
        return place(row.number(), column);
    }

    public String place(int row, int column) {
        if (column < 0) {
            return grid.place(row);
        }
        boolean named = column < header().size() && !header().get(column).isEmpty();
        return grid.place(row) + ", column "
                + (named ? Wording.quote(header().get(column)) : String.valueOf(column + 1));
    }

    char separator() {
        return grid.separator();
    }

    private int usedWidth() {
        return new Row(header.row(), header(), null).usedWidth();
    }

    /** A comment, or a footnote: a sentence alone in its row. */
    private boolean isRemark(Row row, int width) {
        if (grid.hasSchema()) {
            return false;
        }
        if (row.text(0).startsWith("# ") && row.usedWidth() < width) {
            return true;
        }
        if (width < 2 || (!row.isEmpty(0) && !row.isEmpty(1)) || row.filled().size() != 1) {
            return false;
        }
        String text = row.filled().get(0);
        return "#*©`".indexOf(text.charAt(0)) >= 0
                || text.contains(": ")
                || text.chars().filter(c -> c == ' ').count() > 3;
    }

    /** Files that were joined, and printed pages, repeat their header. */
    private boolean repeatsHeader(Row row, int width) {
        for (int column = 0; column < width; column++) {
            if (!row.label(column).equals(header().get(column))) {
                return false;
            }
        }
        return width > 1;
    }

    /** In text, a cell too many or too few shifts its neighbours into the wrong columns. */
    private boolean fits(Row row, int width) {
        if (separator() == Grid.NO_SEPARATOR || row.size() == header().size()) {
            return true;
        }
        if (row.usedWidth() > width) {
            error(
                    row,
                    -1,
                    row.usedWidth() + " cells under a header of " + width + ". Put a cell that holds "
                            + (separator() == '\t' ? "a tab" : "'" + separator() + "'") + " in double quotes.");
            return false;
        }
        if (row.size() < width) {
            warn(row, -1, "only " + row.size() + " cells under a header of " + width + ". The rest are read as empty.");
        }
        return true;
    }

    /** Mends a (60, 70, 80) that was typed without quotes, and so fell into three cells. */
    private Row withBracketsRejoined(Row row) {
        if (separator() == Grid.NO_SEPARATOR || row.size() < header().size() + 2) {
            return row;
        }
        List<String> cells = new ArrayList<>();
        int column = 0;
        while (column < row.size()) {
            String three = String.join("; ", row.text(column), row.text(column + 1), row.text(column + 2));
            boolean split = NumberText.isBracketed(three) && !NumberText.isBracketed(row.text(column));
            cells.add(split ? three : row.text(column));
            column += split ? 3 : 1;
        }
        return new Row(row.number(), cells, null);
    }
}
