package org.cqmohho.cases.internal.formats.gis;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cqmohho.cases.internal.text.Wording;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKTReader;

/** Reads the OGC's well-known text and binary. A fault is an IllegalArgumentException with a reason for the user. */
final class WellKnownGeometry {
    private static final Pattern SRID = Pattern.compile("(?i)SRID=(\\d{1,9});");
    /** Far deeper than any real collection, and shallow enough for the parser's stack. */
    private static final int MOST_NESTING = 50;

    private WellKnownGeometry() {}

    static Geometry parse(String text) {
        String hex = text.startsWith("\\x") ? text.substring(2) : text;
        if (hex.startsWith("0") && hex.length() % 2 == 0 && hex.chars().allMatch(HexFormat::isHexDigit)) {
            return parse(HexFormat.of().parseHex(hex));
        }
        Matcher srid = SRID.matcher(text);
        boolean hasSrid = srid.lookingAt();
        try {
            requireShallow(text);
            WKTReader reader = new WKTReader(Geometries.FACTORY);
            reader.setFixStructure(true);
            Geometry geometry = reader.read(hasSrid ? text.substring(srid.end()) : text);
            geometry.setSRID(hasSrid ? Integer.parseInt(srid.group(1)) : 0);
            return geometry;
        } catch (ParseException | RuntimeException failure) {
            throw new IllegalArgumentException(
                    Wording.quote(text) + " is cut short, or is no point, line or polygon in well-known text, such as"
                            + " POINT (36.9 37.5). Export it again, with any curves as straight segments.",
                    failure);
        }
    }

    static Geometry parse(byte[] binary) {
        try {
            return new WKBReader(Geometries.FACTORY).read(binary);
        } catch (ParseException | RuntimeException | StackOverflowError failure) {
            throw new IllegalArgumentException(
                    "its geometry is damaged, or has curves. Export it again, with straight segments.", failure);
        }
    }

    private static void requireShallow(String text) throws ParseException {
        int depth = 0;
        for (int at = 0; at < text.length(); at++) {
            depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
            if (depth > MOST_NESTING) {
                throw new ParseException("too deep");
            }
        }
    }
}
