package org.cqmohho.cli.report.map;

import java.util.List;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Lines as the report holds them: Google's encoded polylines, parted by spaces. */
final class Polylines {
    private static final double UNITS_PER_DEGREE = 1e5;
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final int MOST_COARSENINGS = 8;

    private Polylines() {}

    /** Encodes lines in their order, to within {@code tolerance} degrees, or more coarsely to fit the characters. */
    static String encode(List<Coordinate[]> lines, double tolerance, int characters) {
        String text = encode(lines, tolerance);
        for (int round = 1; round <= MOST_COARSENINGS && text.length() > characters; round++) {
            text = encode(lines, tolerance * Math.pow(3, round));
        }
        return text;
    }

    static String encode(List<Coordinate[]> lines, double tolerance) {
        return lines.stream().map(line -> encode(simplified(line, tolerance))).collect(Collectors.joining(" "));
    }

    static Coordinate[] simplified(Coordinate[] line, double tolerance) {
        return line.length < 3
                ? line
                : DouglasPeuckerSimplifier.simplify(GEOMETRY.createLineString(line), tolerance)
                        .getCoordinates();
    }

    private static String encode(Coordinate[] line) {
        StringBuilder text = new StringBuilder();
        long lastLat = 0;
        long lastLon = 0;
        for (Coordinate point : line) {
            long lat = Math.round(point.y * UNITS_PER_DEGREE);
            long lon = Math.round(point.x * UNITS_PER_DEGREE);
            append(lat - lastLat, text);
            append(lon - lastLon, text);
            lastLat = lat;
            lastLon = lon;
        }
        return text.toString();
    }

    private static void append(long delta, StringBuilder text) {
        long value = delta < 0 ? ~(delta << 1) : delta << 1;
        for (; value >= 32; value >>= 5) {
            text.append((char) ((32 | (value & 31)) + 63));
        }
        text.append((char) (value + 63));
    }
}
