package org.cqmohho.cases.internal.input.columns;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** Picks the rows of one kind of goods from the tables that have an {@code item} column. A row with none is of all. */
public final class Items {
    private static final int MOST_ITEMS = 10_000;

    private final @Nullable String wanted;
    private final String place;
    private final Map<TableKind, Set<String>> hidden = new HashMap<>();
    private boolean used;

    /** {@code place} is where the user has named the wanted item, if they have. */
    public Items(@Nullable String wanted, String place) {
        this.wanted = wanted;
        this.place = place;
    }

    /** Makes a table show only the rows of the item. */
    public void narrow(Columns columns) {
        if (!columns.has(Field.ITEM)) {
            return;
        }
        Predicate<Row> isOfItem = rowsOf(columns);
        Set<String> labels = labelsOfOtherItems(columns.kind());
        columns.table().keepOnly(row -> {
            boolean kept = isOfItem.test(row);
            if (!kept) {
                labels.add(row.label(columns.of(Field.ID)));
                labels.add(row.label(columns.of(Field.NAME)));
                labels.remove("");
            }
            return kept;
        });
    }

    /** Returns the ids and names in the rows that {@link #narrow} has hidden. Other tables may name those places. */
    public Set<String> labelsOfOtherItems(TableKind kind) {
        return hidden.computeIfAbsent(kind, table -> new HashSet<>());
    }

    /** Returns a test of whether a row is of the item, or throws where it is not clear which that is. */
    public Predicate<Row> rowsOf(Columns columns) {
        if (!columns.has(Field.ITEM)) {
            return row -> true;
        }
        Table table = columns.table();
        int column = columns.of(Field.ITEM);
        // By their folded spelling.
        Map<String, String> items = new LinkedHashMap<>();
        int[] rows = {0};
        table.previewRecords(row -> {
            if (!row.isEmpty(column) && !CellText.isTotal(row.text(column))) {
                rows[0]++;
                items.putIfAbsent(CellText.folded(row.label(column)), row.label(column));
            }
            return items.size() < MOST_ITEMS;
        });
        List<String> names = List.copyOf(items.values());
        if (wanted != null && items.containsKey(CellText.folded(wanted))) {
            used = true;
            String item = CellText.folded(wanted);
            table.findings().note(table.name() + " is read for the item " + quote(wanted));
            return row ->
                    row.isEmpty(column) || CellText.folded(row.label(column)).equals(item);
        }
        if (names.isEmpty() || (wanted == null && names.size() == 1)) {
            return row -> true;
        }
        if (names.size() == rows[0]
                && !columns.isChosen(Field.ITEM)
                && names.stream().allMatch(Items::numbersARow)) {
            columns.drop(Field.ITEM);
            return row -> true;
        }
        String holds = table.headerPlace() + ": column " + quote(columns.header(Field.ITEM)) + " holds "
                + Wording.some(names, 12);
        if (wanted != null && columns.kind() == TableKind.DAMAGE) {
            table.findings().warn(holds + ", but not " + quote(wanted) + ", so its rows of those are not read.");
            return row -> row.isEmpty(column);
        }
        throw new BadInputException(
                wanted != null
                        ? holds + ", but not " + quote(wanted) + " (" + place + "). Name one of those."
                        : holds + ", and a case has one kind of goods. Choose with --item NAME. If they are no kinds of"
                                + " goods, say --column " + columns.kind().label() + ".item=");
    }

    /** Warns of an item that no table has. Call it once all are read. */
    public void warnIfIdle(Findings findings) {
        if (wanted != null && !used) {
            findings.warn(place + " has no effect: no table has a column 'item'. For one of another name, say"
                    + " --column scenarios.item=HEADER, or sites.item.");
        }
    }

    /** Lists count their rows under the heading "Item". */
    private static boolean numbersARow(String item) {
        return Character.isDigit(item.charAt(item.length() - (item.length() > 1 && item.endsWith(".") ? 2 : 1)));
    }
}
