package org.cqmohho.cases.internal.input.places;

import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Row;
import org.jspecify.annotations.Nullable;

/** Warns once of the empty cells in a column, since their default may not be what was meant. */
public final class Gaps {
    private final Columns columns;
    private final int column;
    private final String meaning;
    private @Nullable Row first;
    private int count;

    public Gaps(Columns columns, Field field, String meaning) {
        this.columns = columns;
        this.column = columns.of(field);
        this.meaning = meaning;
    }

    public void see(Row row) {
        if (column >= 0 && CellText.isBlank(row.text(column)) && count++ == 0) {
            first = row;
        }
    }

    public void warn() {
        if (first != null) {
            String others = count > 1 ? ", as in " + (count - 1) + " more" : "";
            columns.table().warn(first, column, "empty" + others + ", which is read as " + meaning + ".");
        }
    }
}
