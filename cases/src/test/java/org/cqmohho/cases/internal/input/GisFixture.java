package org.cqmohho.cases.internal.input;

import com.linuxense.javadbf.DBFDataType;
import com.linuxense.javadbf.DBFField;
import com.linuxense.javadbf.DBFWriter;
import io.roastedroot.sqlite4j.JDBC;
import io.roastedroot.sqlite4j.SQLiteConnection;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Properties;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

/** Writes the binary files of a GIS from their specifications. */
final class GisFixture {
    /** As ArcGIS writes EPSG:32637. */
    static final String UTM_37 = """
            PROJCS["WGS_1984_UTM_Zone_37N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",\
            SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],\
            PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],\
            PARAMETER["Central_Meridian",39.0],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],\
            UNIT["Meter",1.0]]""";

    private GisFixture() {}

    /** Returns a .shp. A shape of one part with one vertex is a point with a height, and any other a polygon. */
    static byte[] shp(double[][]... shapes) {
        ByteBuffer file = ByteBuffer.allocate(4096).putInt(9994).position(100);
        for (double[][] parts : shapes) {
            ByteBuffer record = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
            if (parts[0].length == 2) {
                record.putInt(11).putDouble(parts[0][0]).putDouble(parts[0][1]).putDouble(850);
            } else {
                record.putInt(5).position(36).putInt(parts.length);
                record.putInt(
                        Arrays.stream(parts).mapToInt(part -> part.length / 2).sum());
                int start = 0;
                for (double[] part : parts) {
                    record.putInt(start);
                    start += part.length / 2;
                }
                Arrays.stream(parts).flatMapToDouble(Arrays::stream).forEach(record::putDouble);
            }
            file.putInt(1).putInt(record.position() / 2).put(record.flip());
        }
        return Arrays.copyOf(file.putInt(24, file.position() / 2).array(), file.position());
    }

    /** Returns a .dbf of names, each with a demand of 5.25, whose header names no code page. */
    static byte[] dbf(Charset charset, String... names) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (DBFWriter writer = new DBFWriter(out, charset)) {
            writer.setFields(new DBFField[] {
                new DBFField("NAME", DBFDataType.CHARACTER, 30), new DBFField("DEMAND", DBFDataType.NUMERIC, 10, 3)
            });
            for (String name : names) {
                writer.addRecord(new Object[] {name, 5.25});
            }
        }
        byte[] bytes = out.toByteArray();
        bytes[29] = 0;
        return bytes;
    }

    /** Returns a GeoPackage with a layer of each name, whose one feature has that name and this geometry. */
    static byte[] geoPackage(int code, String geometry, String... layers) throws SQLException, ParseException {
        // The flags say that an envelope of four numbers follows the system's id.
        String blob = "47500003" + "00".repeat(4 + 32)
                + WKBWriter.toHex(new WKBWriter().write(new WKTReader().read(geometry)));
        try (SQLiteConnection database = JDBC.createConnection("jdbc:sqlite::memory:", new Properties());
                Statement sql = database.createStatement()) {
            sql.execute("CREATE TABLE gpkg_contents (table_name, data_type)");
            sql.execute("CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id)");
            sql.execute("CREATE TABLE gpkg_spatial_ref_sys"
                    + " (srs_name, srs_id, organization, organization_coordsys_id, definition)");
            sql.execute("INSERT INTO gpkg_spatial_ref_sys VALUES ('own', 7, 'epsg', " + code + ", 'undefined')");
            for (String layer : layers) {
                sql.execute("INSERT INTO gpkg_contents VALUES ('" + layer + "', 'features')");
                sql.execute("INSERT INTO gpkg_geometry_columns VALUES ('" + layer + "', 'shape', 7)");
                sql.execute("CREATE TABLE \"" + layer + "\" (fid INTEGER PRIMARY KEY, shape, name, demand)");
                sql.execute("INSERT INTO \"" + layer + "\" VALUES (4, x'" + blob + "', '" + layer + "', 5.25)");
            }
            return database.serialize("main");
        }
    }

    static String placemark(String name, String rest) {
        return "<Placemark><name>" + name + "</name>" + rest + "</Placemark>";
    }

    static String kml(String content) {
        return "<?xml version='1.0'?><kml xmlns='http://www.opengis.net/kml/2.2'><Document>" + content
                + "</Document></kml>";
    }
}
