package org.cqmohho.cases.internal.input.columns;

import org.cqmohho.cases.internal.table.Numbers;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.text.Wording;

/** Reads cells as amounts: numbers that are not negative. A fault is recorded, and gives NaN. */
public final class Amounts {
    /** The library's limit. */
    public static final double MOST = 1e30;

    private final Table table;
    private final Numbers numbers;

    public Amounts(Table table, Numbers numbers) {
        this.table = table;
        this.numbers = numbers;
    }

    /** Returns the amount that {@code text}, the cell or a part of it, spells. It may be infinite. */
    public double unbounded(Row row, int column, String text) {
        double value = numbers.read(row, column, text);
        if (value < 0) {
            table.error(row, column, Wording.quote(text) + " is negative. Give 0 or more.");
            return Double.NaN;
        }
        // Programs write the largest float or double where they mean no limit, or no road.
        return value > MOST ? Double.POSITIVE_INFINITY : value + 0.0;
    }

    public double finite(Row row, int column, String text) {
        return requireFinite(unbounded(row, column, text), row, column, text);
    }

    /** Returns a value that was read from {@code text}, unless it is infinite. */
    double requireFinite(double value, Row row, int column, String text) {
        if (value == Double.POSITIVE_INFINITY) {
            table.error(row, column, Wording.quote(text) + " is too large. Give at most 1e30.");
            return Double.NaN;
        }
        return value;
    }
}
