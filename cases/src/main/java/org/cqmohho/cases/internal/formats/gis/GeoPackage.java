package org.cqmohho.cases.internal.formats.gis;

import io.roastedroot.sqlite4j.JDBC;
import io.roastedroot.sqlite4j.SQLiteConnection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.table.Book;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.Grid;
import org.cqmohho.cases.internal.table.Numeral;
import org.cqmohho.cases.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** The layers and plain tables of an OGC GeoPackage. SQLite works on a copy in memory, so the file is never touched. */
public final class GeoPackage implements Book {
    private static final int HEAP_BYTES_PER_FILE_BYTE = 8;
    /** Where SQLite's header says, in two bytes, whether it keeps a write-ahead log. */
    private static final int JOURNAL_MODE_AT = 18;

    private static final int GEOMETRY_HEADER_BYTES = 8;
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};
    private static final int EMPTY_FLAG = 0x10;

    private final Part file;
    private final SQLiteConnection database;
    private final List<String> names;

    private GeoPackage(Part file) throws SQLException {
        this.file = file;
        byte[] bytes = file.bytes(HEAP_BYTES_PER_FILE_BYTE);
        // A database in memory cannot have a log.
        Arrays.fill(bytes, JOURNAL_MODE_AT, JOURNAL_MODE_AT + 2, (byte) 1);
        database = JDBC.createConnection("jdbc:sqlite::memory:", new Properties());
        database.deserialize("main", bytes);
        // A view is a program, which might never end.
        if (!column("SELECT name FROM sqlite_master WHERE type = 'view' AND name LIKE 'gpkg%'")
                .isEmpty()) {
            throw new SQLException("a view in place of a table of the standard");
        }
        names = column("SELECT table_name FROM gpkg_contents WHERE lower(data_type) IN ('features', 'attributes')"
                + " AND lower(table_name) <> 'layer_styles'"
                + " AND lower(table_name) IN (SELECT lower(name) FROM sqlite_master WHERE type = 'table')");
    }

    public static GeoPackage open(Part file, Findings findings) {
        Part log = file.sibling(".gpkg-wal");
        if (log != null && log.bytes(1).length > 0) {
            findings.warn(file + ": its latest edits may still be in " + log
                    + ", which is not read. Close the file in the program that has it open.");
        }
        try {
            GeoPackage geoPackage = new GeoPackage(file);
            if (geoPackage.names.isEmpty()) {
                throw new BadInputException(
                        file + ": a GeoPackage without a layer of features. Tiles and views are not read.");
            }
            return geoPackage;
        } catch (SQLException | RuntimeException failure) {
            throw damaged(file, failure);
        }
    }

    @Override
    public String noun() {
        return "layer";
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public Grid open(String name) {
        FeatureLayer layer =
                new FeatureLayer(names.size() == 1 ? file.toString() : file + ", layer " + Wording.quote(name), name);
        try {
            boolean hasGeometry = !column("SELECT name FROM sqlite_master WHERE name = 'gpkg_geometry_columns'")
                    .isEmpty();
            String ofLayer = " FROM gpkg_geometry_columns WHERE lower(table_name) = lower(?)";
            String geometry = hasGeometry ? first("SELECT column_name" + ofLayer, name) : "";
            readFeatures(name, geometry, layer);
            layer.setKeyColumn(first("SELECT name FROM pragma_table_info(?) WHERE pk = 1", name));
            layer.setCrs(geometry.isEmpty() ? "" : crs(first("SELECT srs_id" + ofLayer, name)));
            return layer;
        } catch (SQLException | RuntimeException failure) {
            throw damaged(file, failure);
        }
    }

    private void readFeatures(String table, String geometryColumn, FeatureLayer layer) throws SQLException {
        try (Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery("SELECT * FROM \"" + table.replace("\"", "\"\"") + "\"")) {
            List<String> columns = new ArrayList<>();
            for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
                columns.add(CellText.clean(rows.getMetaData().getColumnName(column)));
            }
            while (rows.next()) {
                Map<String, Object> attributes = new LinkedHashMap<>();
                FeatureShape shape = null;
                for (int column = 0; column < columns.size(); column++) {
                    Object value = rows.getObject(column + 1);
                    if (!columns.get(column).equalsIgnoreCase(geometryColumn)) {
                        attributes.put(columns.get(column), attribute(value));
                    } else if (value instanceof byte[] blob) {
                        shape = shape(blob, layer);
                    }
                }
                layer.add(attributes, shape);
            }
        }
    }

    private static Object attribute(@Nullable Object value) {
        if (value instanceof Number number) {
            return number instanceof Double real ? Numeral.of(real) : new Numeral(number.toString());
        }
        return value instanceof String text ? CellText.clean(text) : "";
    }

    /** A geometry is a header with flags, an envelope whose size they give, and well-known binary. */
    private static @Nullable FeatureShape shape(byte[] blob, FeatureLayer layer) {
        int flags = blob[3];
        if ((flags & EMPTY_FLAG) != 0) {
            return null;
        }
        byte[] binary = Arrays.copyOfRange(blob, GEOMETRY_HEADER_BYTES + ENVELOPE_BYTES[flags >> 1 & 7], blob.length);
        try {
            return GeometryShape.of(WellKnownGeometry.parse(binary));
        } catch (IllegalArgumentException unreadable) {
            throw new BadInputException(layer.nextPlace() + ": " + unreadable.getMessage(), unreadable);
        }
    }

    /** The ids 0 and -1 stand for systems that are not defined, as does GDAL's "Undefined SRS". */
    private String crs(String id) throws SQLException {
        String ofId = " FROM gpkg_spatial_ref_sys WHERE srs_id = CAST(? AS INTEGER) AND srs_id > 0"
                + " AND srs_name NOT LIKE 'Undefined%'";
        String code = first("SELECT organization || ':' || organization_coordsys_id" + ofId, id);
        String definition = first("SELECT definition" + ofId, id);
        return definition.contains("[") && !Crs.isKnown(code) ? definition : code;
    }

    private String first(String query, String parameter) throws SQLException {
        List<String> values = column(query, parameter);
        return values.isEmpty() ? "" : values.get(0);
    }

    private List<String> column(String query, String... parameters) throws SQLException {
        try (PreparedStatement statement = database.prepareStatement(query)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setString(i + 1, parameters[i]);
            }
            List<String> values = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    values.add(Objects.toString(rows.getString(1), ""));
                }
            }
            return values;
        }
    }

    private static BadInputException damaged(Part file, Exception failure) {
        return failure instanceof BadInputException refusal
                ? refusal
                : new BadInputException(
                        file + ": cut short, damaged, or a SQLite database that is no GeoPackage. Export it again.",
                        failure);
    }
}
