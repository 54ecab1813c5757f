package org.cqmohho.cases.internal.input.columns;

import static org.cqmohho.cases.internal.text.Figures.plain;
import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.Arrays;
import java.util.List;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.DecimalMark;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.table.Numbers;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.fuzzy.Fuzzy;
import org.jspecify.annotations.Nullable;

/** Reads a row's fields, in km and hours. A fault is recorded, and the field then counts as not given. */
public final class Cells {
    private final Columns columns;
    private final Table table;
    private final Numbers numbers;
    private final Amounts amounts;
    private final Triples triples;
    private final @Nullable ColumnUnit[] units;
    private final double[] factors;

    public Cells(Columns columns) {
        this.columns = columns;
        table = columns.table();
        numbers = table.numbers(columns.numeric());
        amounts = new Amounts(table, numbers);
        triples = new Triples(table);
        units = new ColumnUnit[table.header().size()];
        factors = new double[table.header().size()];
        Arrays.fill(factors, 1);
        for (Field field : List.of(Field.CAPACITY, Field.FIXED_COST, Field.DEMAND, Field.PENALTY)) {
            convertGoods(field, columns.unitText(field));
        }
    }

    /** Settles the unit of a length or time that has a column. {@code given} is the user's choice, or null. */
    public ColumnUnit convert(Field field, @Nullable Unit given) {
        String subject = "column " + quote(columns.header(field));
        String mend = field == Field.MAX_DISTANCE
                ? "Put one unit in its header, as in 'max_distance (km)'."
                : "Say " + field.units().get(0).flag() + " " + Unit.choices(field.units()) + ".";
        StatedUnits own = columns.statedUnits(field, Vertex.LIKELY);
        ColumnUnit likely = ColumnUnit.settle(table, subject, own, field.units(), given, mend);
        if (likely.isAssumed() && !columns.unitText(field).isEmpty()) {
            table.findings()
                    .warn(table.headerPlace() + ": " + subject + " is read in "
                            + likely.unit().symbol() + ", since its header gives no known unit. " + mend);
        }
        for (Vertex vertex : Vertex.values()) {
            int column = columns.of(field, vertex);
            if (column >= 0) {
                units[column] = given == null ? likely.orOwn(columns.statedUnits(field, vertex)) : likely;
            }
        }
        return likely;
    }

    /** Reads an amount in this unit, from each of its columns whose header gives one that converts to it. */
    public void convertGoods(Field field, String unit) {
        for (Vertex vertex : Vertex.values()) {
            int column = columns.of(field, vertex);
            String own = columns.unitText(field, vertex);
            own = own.isEmpty() ? columns.unitText(field) : own;
            if (column >= 0 && !own.isEmpty() && !unit.isEmpty()) {
                double factor = own.equals(unit) ? 1 : GoodsUnit.of(own).in(GoodsUnit.of(unit));
                factors[column] = Double.isNaN(factor) ? factors[column] : factor;
            }
        }
    }

    /** Reads a column that holds no field in another unit of goods, and returns whether its own converts to that. */
    public boolean convertGoods(int column, String own, String unit) {
        double factor =
                own.isEmpty() || own.equals(unit) ? 1 : GoodsUnit.of(own).in(GoodsUnit.of(unit));
        factors[column] = Double.isNaN(factor) ? 1 : factor;
        return !Double.isNaN(factor);
    }

    public boolean has(Field field) {
        return columns.has(field);
    }

    public String text(Row row, Field field) {
        return row.text(columns.of(field));
    }

    /** Returns an id or a name, as its author sees it. */
    public String label(Row row, Field field) {
        return row.label(columns.of(field));
    }

    public boolean isBlank(Row row, Field field) {
        return !columns.has(field) || table.isBlank(row, columns.of(field));
    }

    /** Returns the reader of numbers that may be negative. */
    public Numbers numbers() {
        return numbers;
    }

    public void error(Row row, Field field, String message) {
        table.error(row, columns.of(field), message);
    }

    /** Returns a finite amount, or NaN where none is given. */
    public double amount(Row row, Field field) {
        return amount(row, columns.of(field));
    }

    double amount(Row row, int column) {
        return row.isEmpty(column) ? Double.NaN : vertex(row, column, row.text(column));
    }

    /** Returns a fraction, or a percentage or a ratio such as 1/100 as one; or NaN where none is given. */
    public double share(Row row, int column) {
        if (CellText.isBlank(row.text(column)) && !CellText.isErrorValue(row.text(column))) {
            return Double.NaN;
        }
        boolean inPercent =
                table.header().get(column).contains("%") || table.unit(column).contains("%");
        String text = row.text(column);
        if (text.endsWith("%") || text.startsWith("%")) {
            return amounts.finite(row, column, text.replaceFirst("%", "").strip()) / 100;
        }
        boolean mayBeRatio = Character.isDigit(text.charAt(0)) && (text.contains("/") || text.contains(" in "));
        String[] ratio = mayBeRatio ? text.split(" ?/ ?| in ", -1) : new String[0];
        if (ratio.length == 2) {
            double whole = amounts.finite(row, column, ratio[1]);
            if (whole == 0) {
                table.error(row, column, quote(text) + " divides by 0. Give a number, such as 0.25.");
                return Double.NaN;
            }
            return Math.min(Amounts.MOST, amounts.finite(row, column, ratio[0]) / whole);
        }
        // A sheet stores the cell that it shows as 50% as 0.5.
        return amounts.finite(row, column, text)
                / (inPercent && !row.label(column).contains("%") ? 100 : 1);
    }

    /** Returns an amount that may be infinite, or NaN where none is given. */
    public double limit(Row row, Field field) {
        int column = columns.of(field);
        return row.isEmpty(column) ? Double.NaN : unbounded(row, column, row.text(column));
    }

    /** Returns whether the field is infinite, even at its low vertex. */
    public boolean isInfinite(Row row, Field field) {
        if (!spellsInfinity(text(row, field))) {
            return false;
        }
        int low = side(row, columns.of(field, Vertex.LOW));
        return low < 0 || spellsInfinity(row.text(low));
    }

    /** Returns a fuzzy amount from one cell or three, or null where none is given. */
    public @Nullable Fuzzy fuzzy(Row row, Field field) {
        return fuzzy(row, columns.of(field, Vertex.LOW), columns.of(field), columns.of(field, Vertex.HIGH));
    }

    /** As the other {@code fuzzy}, from columns that hold no field. A side that has none is -1. */
    public @Nullable Fuzzy fuzzy(Row row, int lowColumn, int likely, int highColumn) {
        int low = side(row, lowColumn);
        int high = side(row, highColumn);
        if (row.isEmpty(likely)) {
            if (low >= 0 || high >= 0) {
                table.error(row, likely, "empty, though its low or high value is given. Give the likely value too.");
            }
            return null;
        }
        List<String> triple = triples.in(row, likely);
        int[] blamed = {low < 0 ? likely : low, high < 0 ? likely : high};
        if (triple.isEmpty()) {
            double middle = vertex(row, likely, row.text(likely));
            return ordered(
                    row,
                    blamed,
                    low < 0 ? middle : vertex(row, low, row.text(low)),
                    middle,
                    high < 0 ? middle : vertex(row, high, row.text(high)));
        }
        if (low >= 0 || high >= 0) {
            table.error(row, likely, "holds three values, and the row has a low or high one too. Keep one form.");
            return null;
        }
        return ordered(
                row,
                blamed,
                vertex(row, likely, triple.get(0)),
                vertex(row, likely, triple.get(1)),
                vertex(row, likely, triple.get(2)));
    }

    private static boolean spellsInfinity(String text) {
        return !text.isEmpty() && NumberText.parse(text, DecimalMark.POINT) > Amounts.MOST;
    }

    private int side(Row row, int column) {
        return column < 0 || table.isBlank(row, column) ? -1 : column;
    }

    private double vertex(Row row, int column, String text) {
        return amounts.requireFinite(unbounded(row, column, text), row, column, text);
    }

    private double unbounded(Row row, int column, String text) {
        ColumnUnit unit = units[column];
        double value = unit == null
                ? factors[column] * amounts.unbounded(row, column, text)
                : unit.read(row, column, text, amounts);
        return value > Amounts.MOST ? Double.POSITIVE_INFINITY : value;
    }

    /** {@code blamed} holds the columns to name where the low, or the high, value is out of order. */
    private @Nullable Fuzzy ordered(Row row, int[] blamed, double low, double likely, double high) {
        if (Double.isNaN(low + likely + high)) {
            return null;
        }
        if (low <= likely && likely <= high) {
            return Fuzzy.of(low, likely, high);
        }
        table.error(
                row,
                blamed[low > likely ? 0 : 1],
                "low " + plain(low) + ", likely " + plain(likely) + " and high " + plain(high)
                        + " are out of order. Give low <= likely <= high.");
        return null;
    }
}
