package org.cqmohho.cases.internal.input.columns;

import java.util.List;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Table;

/**
 * The header that gives a case its unit of goods.
 *
 * @param text empty where no column holds demands
 * @param unit the key of its unit, or empty
 */
public record DemandHeader(String text, String unit) {
    private static final DemandHeader NONE = new DemandHeader("", "");

    /** Returns that of the column of demands, or else the first of a wide table that states a unit. */
    public static DemandHeader of(Columns columns, boolean mayBeWide) {
        if (columns.has(Field.DEMAND)) {
            return new DemandHeader(columns.header(Field.DEMAND), columns.unitText(Field.DEMAND));
        }
        for (int column : mayBeWide ? columns.unread(name -> !name.isEmpty()) : List.<Integer>of()) {
            DemandHeader header = at(columns.table(), column);
            if (!header.unit.isEmpty()) {
                return header;
            }
        }
        return NONE;
    }

    /** Returns the header of a wide table's column. */
    public static DemandHeader at(Table table, int column) {
        String text = table.header().get(column);
        String unit = ScenarioColumn.unitIn(text);
        return new DemandHeader(text, unit.isEmpty() ? CellText.key(table.unit(column)) : unit);
    }
}
