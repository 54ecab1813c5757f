package org.cqmohho.cli.report.map;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Natural Earth's land, cut beforehand so that a report copies a few tiles and decodes none.
 *
 * <p>land-N.txt holds the Nth band of six columns, from 180 degrees west. A line is a tile: its column and row, then
 * its rings as encoded polylines in thousandths of a degree, parted by spaces. cli/src/tools/land_tiles.py writes them.
 */
final class Land {
    private static final int TILE_DEGREES = 10;
    private static final int COLUMNS = 36;
    private static final int COLUMNS_IN_BAND = 6;
    /** On a map of more, the world's coarse outline looks the same. */
    private static final int MOST_TILES = 200;

    private Land() {}

    /** Returns the rings of the whole world, coarsely. */
    static String world() throws IOException {
        return resource("land-world.txt").strip();
    }

    /** Returns the rings of each tile that a frame meets, or the world's if it is very large. */
    static List<String> tiles(Frame frame) throws IOException {
        int west = tile(frame.west() + 180);
        int east = Math.min(tile(frame.east() + 180), west + COLUMNS - 1);
        int south = tile(frame.south() + 90);
        int north = tile(frame.north() + 90);
        if ((east - west + 1) * (north - south + 1) > MOST_TILES) {
            return List.of(world());
        }
        List<String> tiles = new ArrayList<>();
        String band = "";
        for (int unwrapped = west; unwrapped <= east; unwrapped++) {
            int column = Math.floorMod(unwrapped, COLUMNS);
            if (unwrapped == west || column % COLUMNS_IN_BAND == 0) {
                band = "\n" + resource("land-" + column / COLUMNS_IN_BAND + ".txt");
            }
            for (int row = south; row <= north; row++) {
                String key = "\n" + column + "," + row + " ";
                int line = lineStarting(band, key);
                if (line >= 0) {
                    tiles.add(band.substring(line + key.length(), band.indexOf('\n', line + 1))
                            .strip());
                }
            }
        }
        return tiles;
    }

    private static int lineStarting(String text, String key) {
        int line = 0;
        while (line >= 0 && !text.startsWith(key, line)) {
            line = text.indexOf('\n', line + 1);
        }
        return line;
    }

    private static int tile(double degrees) {
        return (int) Math.floor(degrees / TILE_DEGREES);
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Land.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }
}
