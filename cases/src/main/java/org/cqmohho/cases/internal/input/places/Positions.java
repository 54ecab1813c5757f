package org.cqmohho.cases.internal.input.places;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.List;
import java.util.function.BiFunction;
import org.cqmohho.cases.internal.formats.gis.Crs;
import org.cqmohho.cases.internal.formats.gis.FeatureLayer;
import org.cqmohho.cases.internal.formats.gis.FeatureShape;
import org.cqmohho.cases.internal.input.columns.AngleColumn;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.table.Numbers;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.siting.Coordinates;
import org.jspecify.annotations.Nullable;

/** Reads where each row of a table is, in WGS 84. A fault is recorded, and the row is then nowhere. */
final class Positions {
    private final Columns columns;
    private final Table table;
    private final boolean needed;
    private final @Nullable FeatureLayer layer;
    private final Crs crs;
    private final @Nullable AngleColumn latitudes;
    private final @Nullable AngleColumn longitudes;
    private final Numbers projected;

    /** Checks the header. Where positions are {@code needed}, a row without one is a fault. */
    Positions(Columns columns, boolean needed) {
        this.columns = columns;
        this.needed = needed;
        table = columns.table();
        int errors = table.findings().errorCount();
        FeatureLayer shapes = PositionColumns.shapes(columns);
        if (shapes == null) {
            PositionColumns.choose(columns);
        }
        Crs settled = shapes == null ? crsOfColumns() : crsOf(shapes);
        if (settled == null) {
            refuseUnknownProjection(shapes != null);
        }
        layer = settled == null ? null : shapes;
        crs = settled == null ? Crs.WGS84 : settled;
        boolean angles = columns.has(Field.LAT) && columns.has(Field.LON);
        latitudes = angles ? new AngleColumn(columns, Field.LAT) : null;
        longitudes = angles ? new AngleColumn(columns, Field.LON) : null;
        projected = table.numbers(columns.of(Field.X), columns.of(Field.Y));
        if (needed && !exist() && errors == table.findings().errorCount()) {
            String flag = "--column " + columns.kind().label();
            table.findings()
                    .error(table.headerPlace() + ": no coordinates among " + columns.headerNames()
                            + (columns.kind() == TableKind.CLOSED
                                    ? ". Add the columns 'lat' and 'lon' in degrees, or 'geometry' in well-known text."
                                    : ". Add the columns 'lat' and 'lon' in degrees, name them with " + flag
                                            + ".lat=HEADER and " + flag
                                            + ".lon=HEADER, or give distances with --links."));
        }
    }

    /** Returns whether the table places any row. */
    boolean exist() {
        return layer != null || latitudes != null || columns.has(Field.X) || columns.has(Field.GEOMETRY);
    }

    /** Returns whether a row has nothing that could place it, and records nothing. */
    boolean isNowhere(Row row) {
        return (layer == null || layer.shapes().get(row.number() - 1) == null)
                && row.isEmpty(columns.of(Field.LAT))
                && row.isEmpty(columns.of(Field.LON))
                && row.isEmpty(columns.of(Field.X))
                && row.isEmpty(columns.of(Field.GEOMETRY));
    }

    /** Says what the columns do not, to follow their list. */
    String describe() {
        return (layer == null ? "" : "; placed by their geometry") + (crs == Crs.WGS84 ? "" : "; from " + crs.name());
    }

    @Nullable
    Coordinates place(Row row) {
        return read(row, FeatureShape::place);
    }

    /** Returns what {@code convert} makes of the row's shape, where null means outside the coordinate system. */
    <T> @Nullable T read(Row row, BiFunction<FeatureShape, Crs, @Nullable T> convert) {
        FeatureShape shape = layer == null ? null : layer.shapes().get(row.number() - 1);
        // Beside shapes, columns of latitude and longitude are not in the layer's projection.
        Crs system = shape == null && layer != null ? Crs.WGS84 : crs;
        shape = shape != null ? shape : fromColumns(row);
        T converted = shape == null ? null : convert.apply(shape, system);
        if (shape != null && converted == null) {
            table.error(row, columns.of(Field.X), outside(row, system));
        }
        return converted;
    }

    private String outside(Row row, Crs system) {
        if (system.isGeographic()) {
            return "its coordinates are no longitude and latitude, which run to 180 and to 90. Mend them. Or: "
                    + CrsChoice.MEND + ".";
        }
        boolean swapped = columns.has(Field.X)
                && system.toDegrees(projected.read(row, columns.of(Field.Y)), projected.read(row, columns.of(Field.X)))
                        != null;
        String flag = "--column " + columns.kind().label();
        return "its coordinates lie outside " + system.name() + ". "
                + (swapped
                        ? "If the easting is in " + quote(columns.header(Field.Y)) + ", say " + flag + ".x="
                                + columns.header(Field.Y) + " " + flag + ".y=" + columns.header(Field.X) + "."
                        : "Check them, and the coordinate system.");
    }

    private @Nullable Crs crsOf(FeatureLayer shapes) {
        for (Field field : List.of(Field.X, Field.Y, Field.GEOMETRY)) {
            columns.drop(field);
        }
        if (!shapes.shapes().contains(null) || !columns.has(Field.LAT) || !columns.has(Field.LON)) {
            columns.drop(Field.LAT);
            columns.drop(Field.LON);
        }
        int lead = 0;
        for (FeatureShape shape : shapes.shapes()) {
            lead += shape == null ? 0 : shape.startsInDegrees() ? 1 : -1;
        }
        return CrsChoice.settle(table, shapes.crs(), lead >= 0);
    }

    private @Nullable Crs crsOfColumns() {
        if (columns.has(Field.GEOMETRY)) {
            return crsOfGeometries();
        }
        if (columns.has(Field.X) && columns.has(Field.Y)) {
            return crsOfAxes();
        }
        if (!columns.has(Field.LAT)
                || !columns.has(Field.LON)
                || table.reading().crs() == null) {
            return Crs.WGS84;
        }
        Crs system = CrsChoice.settle(
                table, "", PositionColumns.holdDegrees(table, columns.of(Field.LON), columns.of(Field.LAT)));
        if (system != null && !system.isGeographic()) {
            move(Field.LON, Field.X);
            move(Field.LAT, Field.Y);
        }
        return system == null ? Crs.WGS84 : system;
    }

    /** Columns called x and y are degrees in some exports, and metres on a plane in others. */
    private @Nullable Crs crsOfAxes() {
        String declared = CrsChoice.beside(table);
        boolean degrees = PositionColumns.holdDegrees(table, columns.of(Field.X), columns.of(Field.Y));
        Crs system = CrsChoice.settle(table, declared, degrees);
        if (system == null || !system.isGeographic()) {
            return system;
        }
        String given = table.reading().crs();
        if (declared.isEmpty() && !columns.isChosen(Field.Y) && (given == null || !Crs.isGeographic(given))) {
            table.findings()
                    .warn(table.headerPlace() + ": " + quote(columns.header(Field.X)) + " and "
                            + quote(columns.header(Field.Y)) + " are read as longitude and latitude, in degrees."
                            + " If they are not, give distances with --links.");
        }
        move(Field.X, Field.LON);
        move(Field.Y, Field.LAT);
        return system;
    }

    private @Nullable Crs crsOfGeometries() {
        String[] first = {""};
        table.holds(columns.of(Field.GEOMETRY), 1, text -> {
            first[0] = text;
            return true;
        });
        boolean degrees;
        try {
            FeatureShape shape = FeatureShape.parse(first[0]);
            degrees = shape == null ? table.reading().crs() == null : shape.startsInDegrees();
        } catch (IllegalArgumentException reportedWithItsRow) {
            degrees = true;
        }
        String declared = FeatureShape.crsIn(first[0]);
        return CrsChoice.settle(table, declared.isEmpty() ? CrsChoice.beside(table) : declared, degrees);
    }

    private void move(Field from, Field to) {
        columns.assign(to, columns.of(from));
        columns.drop(from);
    }

    /** Where links give the distances, places can do without coordinates. */
    private void refuseUnknownProjection(boolean shapes) {
        String what = shapes || !columns.has(Field.X)
                ? "its coordinates are"
                : quote(columns.header(Field.X)) + " and " + quote(columns.header(Field.Y)) + " are";
        String message = table.headerPlace() + ": " + what + " not degrees, and the file does not say what they are. "
                + CrsChoice.MEND;
        if (needed) {
            table.findings().error(message + ".");
        } else {
            table.findings().note(message + ", to see the places on the map");
        }
        for (Field field : List.of(Field.X, Field.Y, Field.GEOMETRY)) {
            columns.drop(field);
        }
    }

    private @Nullable FeatureShape fromColumns(Row row) {
        if (columns.has(Field.GEOMETRY) || (latitudes == null && !columns.has(Field.X))) {
            return fromText(row, columns.of(Field.GEOMETRY));
        }
        int x = columns.of(latitudes == null ? Field.X : Field.LON);
        int y = columns.of(latitudes == null ? Field.Y : Field.LAT);
        boolean noX = table.isBlank(row, x);
        boolean noY = table.isBlank(row, y);
        if (noX || noY) {
            if (needed || noX != noY) {
                table.error(
                        row,
                        noY ? y : x,
                        "no value. Give both "
                                + (latitudes == null ? "X and Y." : "latitude and longitude, in degrees."));
            }
            return null;
        }
        if (latitudes != null && longitudes != null) {
            return inRange(row, latitudes.read(row), longitudes.read(row));
        }
        double east = projected.read(row, x);
        double north = projected.read(row, y);
        return Double.isNaN(east + north) ? null : FeatureShape.point(east, north);
    }

    private @Nullable FeatureShape fromText(Row row, int column) {
        try {
            FeatureShape shape = column < 0 || table.isBlank(row, column) ? null : FeatureShape.parse(row.text(column));
            if (shape == null && needed) {
                table.error(row, column, "no geometry. Give it one, or delete it.");
            }
            return shape;
        } catch (IllegalArgumentException unreadable) {
            table.error(row, column, String.valueOf(unreadable.getMessage()));
            return null;
        }
    }

    private @Nullable FeatureShape inRange(Row row, double lat, double lon) {
        String mend = "Give degrees (WGS 84), or name a projection with --crs.";
        if (Math.abs(lat) > 90) {
            boolean swapped = Math.abs(lat) <= 180 && Math.abs(lon) <= 90;
            table.error(
                    row,
                    columns.of(Field.LAT),
                    quote(row.text(columns.of(Field.LAT))) + " is no latitude, which runs from -90 to 90. "
                            + (swapped ? "Latitude and longitude may be swapped." : mend));
        }
        if (Math.abs(lon) > 180) {
            table.error(
                    row,
                    columns.of(Field.LON),
                    quote(row.text(columns.of(Field.LON))) + " is no longitude, which runs from -180 to 180. " + mend);
        }
        return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? FeatureShape.point(lon, lat) : null;
    }
}
