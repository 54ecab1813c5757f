package org.cqmohho.cli.report.map;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * Natural Earth's land, cut and escaped beforehand, so that a report copies a few tiles and looks at none of their bytes.
 *
 * <p>land-N.txt holds the Nth band of six columns, from 180 degrees west. A line is a tile: its column and row in two
 * digits each, the length of the rest in six, and then its rings. Those are encoded polylines in thousandths of a degree,
 * parted by spaces and escaped for JSON. cli/src/tools/land_tiles.py writes the files.
 */
final class Land {
    private static final int TILE_DEGREES = 10;
    private static final int COLUMNS = 36;
    private static final int COLUMNS_IN_BAND = 6;
    private static final int HEAD_BYTES = 10;
    /** On a map of more, the world's coarse outline looks the same. */
    private static final int MOST_TILES = 200;

    private Land() {}

    /** Writes the fields {@code world}, which is coarse, and {@code land}: the tiles that a frame meets. */
    static void writeTo(JsonGenerator json, Frame frame) throws IOException {
        byte[] world = resource("land-world.txt");
        json.writeFieldName("world");
        json.writeRawUTF8String(world, 0, world.length - 1);
        int west = tile(frame.west() + 180);
        int east = Math.min(tile(frame.east() + 180), west + COLUMNS - 1);
        int south = tile(frame.south() + 90);
        int north = tile(frame.north() + 90);
        json.writeArrayFieldStart("land");
        if ((east - west + 1) * (north - south + 1) > MOST_TILES) {
            json.writeRawUTF8String(world, 0, world.length - 1);
        } else {
            byte[] band = {};
            for (int unwrapped = west; unwrapped <= east; unwrapped++) {
                int column = Math.floorMod(unwrapped, COLUMNS);
                if (unwrapped == west || column % COLUMNS_IN_BAND == 0) {
                    band = resource("land-" + column / COLUMNS_IN_BAND + ".txt");
                }
                writeColumn(json, band, column, south, north);
            }
        }
        json.writeEndArray();
    }

    private static void writeColumn(JsonGenerator json, byte[] band, int column, int south, int north)
            throws IOException {
        int line = 0;
        while (line < band.length) {
            int row = number(band, line + 2, 2);
            int length = number(band, line + 4, 6);
            if (number(band, line, 2) == column && row >= south && row <= north) {
                json.writeRawUTF8String(band, line + HEAD_BYTES, length);
            }
            line += HEAD_BYTES + length + 1;
        }
    }

    private static int number(byte[] band, int start, int digits) {
        return Integer.parseInt(new String(band, start, digits, StandardCharsets.ISO_8859_1));
    }

    private static int tile(double degrees) {
        return (int) Math.floor(degrees / TILE_DEGREES);
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Land.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        }
    }
}
