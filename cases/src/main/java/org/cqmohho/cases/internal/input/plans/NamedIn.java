package org.cqmohho.cases.internal.input.plans;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cqmohho.cases.internal.input.places.IdLookup;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.SpreadsheetText;
import org.cqmohho.cases.internal.text.Wording;

/** The centers, sites or scenarios that one column of a plan names. */
final class NamedIn {
    /** The cell is empty, or at fault. */
    static final int NONE = -1;
    /** The case lacks what the cell names, and it may. */
    static final int GONE = -2;

    private static final int MOST_NAMED = 5;

    private final Table table;
    private final int column;
    private final String kind;
    private final IdLookup lookup;
    private final boolean mayBeGone;
    private final Set<String> gone = new LinkedHashSet<>();
    private boolean anyKnown;

    NamedIn(Table table, int column, String kind, IdLookup lookup, boolean mayBeGone) {
        this.table = table;
        this.column = column;
        this.kind = kind;
        this.lookup = lookup;
        this.mayBeGone = mayBeGone;
    }

    /** Returns the number of what a row names, {@link #GONE} or {@link #NONE}. */
    int find(Row row) {
        if (row.isEmpty(column)) {
            return NONE;
        }
        List<Integer> found = lookup.find(row.text(column));
        if (found.size() == 1) {
            anyKnown = true;
            return found.get(0);
        }
        if (found.isEmpty() && mayBeGone) {
            gone.add(typedIn(row));
            return GONE;
        }
        table.error(row, column, lookup.fault(row.text(column), kind));
        return NONE;
    }

    /** Returns whether a row names something that the case lacks. */
    boolean isUnknown(Row row) {
        return !row.isEmpty(column) && lookup.find(row.text(column)).isEmpty();
    }

    String typedIn(Row row) {
        return SpreadsheetText.unescape(row.text(column));
    }

    List<Integer> withName(String name) {
        return lookup.named(name);
    }

    List<String> gone() {
        return List.copyOf(gone);
    }

    boolean isAnyKnown() {
        return anyKnown;
    }

    /** A slip of the pen looks the same as a place that is gone, so the user is told. */
    void warnOfGone() {
        if (!gone.isEmpty()) {
            table.findings()
                    .warn(table.name() + ": names " + Figures.count(gone.size(), kind) + " that the case lacks, so "
                            + (gone.size() == 1 ? "it counts" : "they count") + " as gone: "
                            + Wording.some(gone(), MOST_NAMED) + ".");
        }
    }
}
