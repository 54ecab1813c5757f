package org.cqmohho.cases.internal.input.places;

import java.util.EnumMap;
import java.util.Map;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.DecimalMark;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** Spots the totals that people add below a table. */
final class TotalsRows {
    private static final int LEAST_ADDENDS = 3;

    private final Columns columns;
    private final Table table;
    private final Positions positions;
    private final int summed;
    /** By decimal mark, since a total must be spotted before its cells are read as numbers. */
    private final Map<DecimalMark, Double> sums = new EnumMap<>(DecimalMark.class);

    private int addends;
    private @Nullable Row lastIfSum;

    TotalsRows(Columns columns, Positions positions, Field summed) {
        this.positions = positions;
        this.columns = columns;
        this.table = columns.table();
        // A sum that is dragged across a whole row adds up the coordinates too.
        this.summed = columns.of(columns.has(summed) ? summed : Field.LON);
    }

    /** Returns whether the row is a total, having warned of it. Each row is shown once, in order. */
    boolean passesOver(Row row) {
        boolean isSum = isSum(row);
        boolean nowhere = positions.isNowhere(row);
        boolean nameless = row.isEmpty(columns.of(Field.ID)) && row.isEmpty(columns.of(Field.NAME));
        boolean hasIdentity = columns.has(Field.ID) || columns.has(Field.NAME) || positions.exist();
        if (((nowhere || isSum) && isLabelledTotal(row)) || (isSum && nowhere && nameless && hasIdentity)) {
            table.warn(row, -1, "looks like a totals row, so it is not read.");
            lastIfSum = null;
            return true;
        }
        lastIfSum = isSum && summed != columns.of(Field.LON) && addends >= LEAST_ADDENDS ? row : null;
        for (DecimalMark mark : DecimalMark.values()) {
            double value = row.isEmpty(summed) ? 0 : NumberText.parse(row.text(summed), mark);
            sums.put(mark, sums.getOrDefault(mark, 0.0) + value);
        }
        addends++;
        return false;
    }

    /** Warns of a last row that is read as a place, yet holds the sum of the others. */
    void finish() {
        if (lastIfSum != null) {
            table.warn(
                    lastIfSum,
                    summed,
                    Wording.quote(lastIfSum.text(summed))
                            + " is the sum of the rows above. If this is a totals row, delete it.");
        }
    }

    private boolean isSum(Row row) {
        for (DecimalMark mark : DecimalMark.values()) {
            double sum = sums.getOrDefault(mark, 0.0);
            if (sum != 0 && Math.abs(NumberText.parse(row.text(summed), mark) - sum) <= 1e-6 * Math.abs(sum)) {
                return true;
            }
        }
        return false;
    }

    private boolean isLabelledTotal(Row row) {
        for (int column : new int[] {0, columns.of(Field.ID), columns.of(Field.NAME)}) {
            if (CellText.isTotal(row.text(column))) {
                return true;
            }
        }
        return false;
    }
}
