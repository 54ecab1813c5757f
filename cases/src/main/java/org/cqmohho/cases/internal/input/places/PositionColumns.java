package org.cqmohho.cases.internal.input.places;

import java.util.List;
import java.util.Objects;
import org.cqmohho.cases.internal.formats.gis.FeatureLayer;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.DecimalMark;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** Chooses what places a table's rows: a layer's shapes, latitude and longitude, a geometry's text, or X and Y. */
final class PositionColumns {
    private final Columns columns;
    private final Table table;

    private PositionColumns(Columns columns) {
        this.columns = columns;
        table = columns.table();
    }

    /** Returns the layer whose shapes place the rows, or null if it has none or the user has chosen columns. */
    static @Nullable FeatureLayer shapes(Columns columns) {
        return !isChosen(columns, Field.LAT)
                        && !isChosen(columns, Field.Y)
                        && !isChosen(columns, Field.GEOMETRY)
                        && columns.table().grid() instanceof FeatureLayer layer
                        && layer.shapes().stream().anyMatch(Objects::nonNull)
                ? layer
                : null;
    }

    /** Leaves at most one of the three forms among the columns. */
    static void choose(Columns columns) {
        new PositionColumns(columns).choose();
    }

    /** Returns whether every number in two columns could be a longitude and a latitude. */
    static boolean holdDegrees(Table table, int x, int y) {
        boolean[] degrees = {true};
        table.preview(row -> {
            degrees[0] = !exceeds(row.text(x), 180) && !exceeds(row.text(y), 90);
            return degrees[0];
        });
        return degrees[0];
    }

    private void choose() {
        if (isChosen(columns, Field.GEOMETRY)) {
            keep(Field.GEOMETRY);
            return;
        }
        if (isChosen(columns, Field.X) || isChosen(columns, Field.Y)) {
            requireBoth(Field.X, Field.Y);
            keep(Field.X, Field.Y);
            return;
        }
        if (columns.has(Field.LAT) != columns.has(Field.LON)) {
            completePair(columns.has(Field.LAT) ? Field.LAT : Field.LON);
        }
        if (columns.has(Field.LAT) || columns.has(Field.LON)) {
            requireBoth(Field.LAT, Field.LON);
            keep(Field.LAT, Field.LON);
        } else if (!columns.isChosen(Field.GEOMETRY) && findGeometry()) {
            keep(Field.GEOMETRY);
        } else if (columns.has(Field.X) && columns.has(Field.Y)) {
            keep(Field.X, Field.Y);
        } else {
            keep();
        }
    }

    /** "lat" may stand beside "x". A lone "Länge" is a length. */
    private void completePair(Field present) {
        Field missing = present == Field.LAT ? Field.LON : Field.LAT;
        Field axis = missing == Field.LON ? Field.X : Field.Y;
        boolean hasAxes = columns.has(Field.X) && columns.has(Field.Y);
        int x = missing == Field.LON ? columns.of(axis) : -1;
        int y = missing == Field.LAT ? columns.of(axis) : -1;
        if (columns.has(axis) && !columns.isChosen(missing) && holdDegrees(table, x, y)) {
            columns.assign(missing, columns.of(axis));
        } else if (columns.isGuessed(present, "lat", "lon", "lng")
                || (hasAxes && table.reading().crs() != null)) {
            columns.drop(present);
        }
    }

    /** A column of any name may hold the geometry, and one called "geometry" may hold something else. */
    private boolean findGeometry() {
        if (columns.has(Field.GEOMETRY) && table.holds(columns.of(Field.GEOMETRY), 1, CellText::isGeometry)) {
            return true;
        }
        columns.drop(Field.GEOMETRY);
        Row first = table.firstRow();
        List<Integer> found = columns.unread(name -> true).stream()
                .filter(column -> CellText.isGeometry(first.text(column)))
                .toList();
        if (found.size() == 1) {
            columns.assign(Field.GEOMETRY, found.get(0));
        }
        return found.size() == 1;
    }

    private void requireBoth(Field one, Field other) {
        if (columns.has(one) != columns.has(other)) {
            columns.reportMissing(columns.has(one) ? other : one);
        }
    }

    private void keep(Field... kept) {
        for (Field field : List.of(Field.LAT, Field.LON, Field.X, Field.Y, Field.GEOMETRY)) {
            if (!List.of(kept).contains(field)) {
                columns.drop(field);
            }
        }
    }

    private static boolean isChosen(Columns columns, Field field) {
        return columns.isChosen(field) && columns.has(field);
    }

    private static boolean exceeds(String text, double most) {
        double withPoint = Math.abs(NumberText.parse(text, DecimalMark.POINT));
        double withComma = Math.abs(NumberText.parse(text, DecimalMark.COMMA));
        return (withPoint > most || withComma > most) && !(withPoint <= most || withComma <= most);
    }
}
