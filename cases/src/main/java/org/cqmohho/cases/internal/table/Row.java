package org.cqmohho.cases.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One row of tidied cells. A cell past its end, or in column -1, is empty. */
public final class Row {
    /** The label of a formula whose value was not saved. */
    public static final String UNCALCULATED = "(a formula without a saved value)";

    private final int number;
    private final List<String> cells;
    private final @Nullable BitSet storedNumbers;

    private final Map<Integer, String> labels;

    /** The cells in {@code storedNumbers} were numbers in the file, and so are spelled as Java spells them. */
    public Row(int number, List<String> cells, @Nullable BitSet storedNumbers) {
        this(number, cells, storedNumbers, Map.of());
    }

    /** {@code labels} holds, by column, the numbers that a sheet shows otherwise than they are stored. */
    public Row(int number, List<String> cells, @Nullable BitSet storedNumbers, Map<Integer, String> labels) {
        this.number = number;
        this.cells = cells;
        this.storedNumbers = storedNumbers;
        this.labels = labels;
    }

    /** Returns the row's number as a spreadsheet shows it, from 1. */
    public int number() {
        return number;
    }

    public int size() {
        return cells.size();
    }

    public String text(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** Returns the cell as its author sees it: a number's format may make 7 the id "007", or the distance "7 mi". */
    public String label(int column) {
        return labels.isEmpty() ? text(column) : labels.getOrDefault(column, text(column));
    }

    /** Returns whether a sheet's cell is a formula whose value was not saved. Its text is then the formula. */
    public boolean isUncalculated(int column) {
        return !labels.isEmpty() && UNCALCULATED.equals(labels.get(column));
    }

    public boolean isEmpty(int column) {
        return text(column).isEmpty();
    }

    /** Returns the cells that are not empty. */
    public List<String> filled() {
        List<String> filled = new ArrayList<>();
        for (String cell : cells) {
            if (!cell.isEmpty()) {
                filled.add(cell);
            }
        }
        return filled;
    }

    /** Returns the number of cells up to the last that is not empty. */
    public int usedWidth() {
        int width = cells.size();
        while (width > 0 && isEmpty(width - 1)) {
            width--;
        }
        return width;
    }

    /** Returns a row of this number with a label, and then these of its cells. */
    public Row select(String label, List<Integer> columns) {
        List<String> selected = new ArrayList<>(List.of(label));
        BitSet numbers = new BitSet();
        for (int column : columns) {
            numbers.set(selected.size(), isStoredNumber(column));
            selected.add(text(column));
        }
        return new Row(number, selected, numbers);
    }

    boolean isStoredNumber(int column) {
        return storedNumbers != null && storedNumbers.get(column);
    }
}
