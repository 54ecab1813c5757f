package org.cqmohho.cases.internal.input.places;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.cqmohho.cases.internal.input.columns.Cells;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.system.Heap;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.DecimalMark;
import org.cqmohho.cases.internal.table.Limits;
import org.cqmohho.cases.internal.table.Numbers;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.text.Figures;

/** Reads the ids, names and coordinates of a table of centers or sites. */
public final class PlaceTable {
    /** A place as it is read, built and indexed, with room for the other table's. */
    private static final int BYTES_PER_PLACE = 900;

    private static final int ROWS_BETWEEN_HEAP_CHECKS = 4096;

    private final TableKind kind;
    private final Table table;
    private final Columns columns;
    private final Cells cells;
    private final Positions positions;
    private final List<Place> places = new ArrayList<>();
    private final Map<String, Integer> rowOfId = new HashMap<>();
    /** The first row of each place, where it has one for each scenario. */
    private final Map<String, Listed> listed = new HashMap<>();

    private long textBytes;

    private record Listed(int place, Row row) {}

    /** Checks the header. Without links, every place needs coordinates. */
    public PlaceTable(Columns columns, boolean coordinatesNeeded) {
        kind = columns.kind();
        this.columns = columns;
        table = columns.table();
        positions = new Positions(columns, coordinatesNeeded);
        cells = new Cells(columns);
        if (kind == TableKind.SITES
                && !columns.has(Field.DEMAND)
                && !columns.isChosen(Field.DEMAND)
                && columns.hintsAtDemand()) {
            columns.reportMissing(Field.DEMAND);
        }
    }

    public List<Place> places() {
        return places;
    }

    public Columns columns() {
        return columns;
    }

    /** Returns where a place's row is, for messages. */
    public String where(Place place) {
        return table.place(place.row(), -1);
    }

    /** Says which columns are read, and what places the rows. */
    public String describe() {
        return columns.describe() + positions.describe();
    }

    Cells cells() {
        return cells;
    }

    /** Shows each place with its row. {@code summed} is the field that a totals row would add up. */
    void forEach(Field summed, BiConsumer<Place, Row> visitor) {
        columns.warnOfNearMisses();
        TotalsRows totals = new TotalsRows(columns, positions, summed);
        int errors = table.findings().errorCount();
        table.forEach(row -> {
            if (!totals.passesOver(row) && !repeatsPlace(row)) {
                Place place = read(row);
                places.add(place);
                checkRoom(place);
                visitor.accept(place, row);
            }
        });
        totals.finish();
        if (places.isEmpty() && errors == table.findings().errorCount()) {
            table.findings()
                    .error(table.headerPlace() + ": no rows below the header. Add a row for each of the " + kind.label()
                            + ".");
        }
    }

    /** Returns the place of a row, once the places are read; or -1 for a totals row. */
    public int placeOf(Row row) {
        if (!columns.has(Field.SCENARIO)) {
            Place sought = new Place("", "", "", null, row.number());
            return Math.max(-1, Collections.binarySearch(places, sought, Comparator.comparingInt(Place::row)));
        }
        Listed first = listed.get(identity(row));
        return first == null ? -1 : first.place;
    }

    private boolean repeatsPlace(Row row) {
        Listed first =
                columns.has(Field.SCENARIO) ? listed.putIfAbsent(identity(row), new Listed(places.size(), row)) : null;
        if (first == null) {
            return false;
        }
        for (Field field : List.of(Field.LAT, Field.LON, Field.X, Field.Y, Field.URGENCY)) {
            String text = cells.text(row, field);
            String earlier = cells.text(first.row, field);
            if (!text.isEmpty() && !text.equals(earlier) && !isSameNumber(text, earlier)) {
                cells.error(
                        row,
                        field,
                        quote(text) + " differs from " + quote(earlier) + " in row " + first.row.number()
                                + ", which is of the same site. Give it one value in all scenarios.");
            }
        }
        return true;
    }

    private static boolean isSameNumber(String one, String other) {
        return IdLookup.loose(one.replace(',', '.'), DecimalMark.POINT)
                .equals(IdLookup.loose(other.replace(',', '.'), DecimalMark.POINT));
    }

    /** Places without ids or names are told apart by where they are. */
    private String identity(Row row) {
        return columns.has(idField()) ? cells.label(row, idField()) : String.valueOf(positions.place(row));
    }

    private Field idField() {
        return columns.has(Field.ID) ? Field.ID : Field.NAME;
    }

    private Place read(Row row) {
        Field idField = idField();
        String id = columns.has(idField) ? cells.label(row, idField) : Integer.toString(places.size() + 1);
        String storedId = columns.has(idField) ? cells.text(row, idField) : id;
        Integer earlier = rowOfId.putIfAbsent(id, row.number());
        if (id.isEmpty()) {
            cells.error(row, idField, "empty. Give each row its own " + idField.label() + ".");
            id = "?";
        } else if (CellText.isErrorValue(id)) {
            cells.error(row, idField, id + " is a formula that failed. Mend it.");
        } else if (earlier != null) {
            cells.error(
                    row,
                    idField,
                    quote(id) + " is also in row " + earlier
                            + (idField == Field.ID
                                    ? ". Give each row its own id."
                                    : ". Names serve as ids here: make them differ, or add a column 'id'."));
        }
        String name = cells.label(row, Field.NAME);
        if (idField == Field.ID && CellText.isErrorValue(name)) {
            table.warn(row, columns.of(Field.NAME), name + " is a formula that failed, so the id serves as the name.");
            name = "";
        }
        for (Field field : List.of(idField, Field.NAME)) {
            if (row.isUncalculated(columns.of(field))) {
                cells.error(row, field, Numbers.uncalculated(cells.text(row, field)));
            }
        }
        return new Place(id, storedId, name.isEmpty() ? id : name, positions.place(row), row.number());
    }

    private void checkRoom(Place place) {
        if (places.size() > Limits.PLACES) {
            throw Limits.exceeded(table.name(), Limits.PLACES, kind.label(), "Merge those that lie close together.");
        }
        textBytes += 2L * (place.id().length() + place.name().length());
        if (places.size() % ROWS_BETWEEN_HEAP_CHECKS == 0 || place.name().length() > BYTES_PER_PLACE) {
            Heap.require(
                    textBytes + (long) BYTES_PER_PLACE * places.size(),
                    table.name() + ", with " + Figures.count(places.size()) + " rows or more,",
                    "merge places that lie close together");
        }
    }
}
