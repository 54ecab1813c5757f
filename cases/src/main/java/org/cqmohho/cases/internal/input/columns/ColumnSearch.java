package org.cqmohho.cases.internal.input.columns;

import java.util.List;
import java.util.function.Predicate;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;

/** Gives a field that has no column, and whose column the user has not named, one of those that are not read. */
public final class ColumnSearch {
    private static final int MOST_TRIED = 20;
    private static final int SAMPLED_CELLS = 200;

    private ColumnSearch() {}

    /** Takes the first whose header passes a test, if there is one. */
    public static void byHeader(Columns columns, Field field, Predicate<String> test) {
        if (!columns.has(field) && !columns.isChosen(field)) {
            columns.unread(test).stream().findFirst().ifPresent(column -> columns.assign(field, column));
        }
    }

    /** Takes the one whose first cells all pass a test, if there is just one. */
    public static void byCells(Columns columns, Field field, Predicate<String> test) {
        if (columns.has(field) || columns.isChosen(field)) {
            return;
        }
        Table table = columns.table();
        Row first = table.firstRow();
        List<Integer> found = columns.unread(name -> true).stream()
                .filter(column -> test.test(first.label(column)))
                .limit(MOST_TRIED)
                .filter(column -> table.holds(column, SAMPLED_CELLS, test))
                .toList();
        if (found.size() == 1) {
            columns.assign(field, found.get(0));
        }
    }
}
