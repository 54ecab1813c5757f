package org.cqmohho.cases.internal.formats.gis;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.siting.Coordinates;
import org.jspecify.annotations.Nullable;

/** A coordinate reference system. X runs east and y north, whatever order its authority gives them. Not thread-safe. */
public interface Crs {
    /** Longitude and latitude as they stand. */
    Crs WGS84 = new Crs() {
        @Override
        public String name() {
            return "EPSG:4326";
        }

        @Override
        public boolean isGeographic() {
            return true;
        }

        @Override
        public @Nullable Coordinates toDegrees(double x, double y) {
            return Math.abs(x) <= 180 && Math.abs(y) <= 90 ? new Coordinates(y, x) : null;
        }
    };

    String name();

    /** Returns whether x and y are angles. */
    boolean isGeographic();

    /** Returns the place in WGS 84, or null if the system has no such point. */
    @Nullable
    Coordinates toDegrees(double x, double y);

    /** Returns whether its datum is unknown or tied only loosely to WGS 84, so that places may be off by hundreds of metres. */
    default boolean isApproximate() {
        return false;
    }

    /** Takes a code such as EPSG:32637, in any usual spelling, or a PROJ string, or well-known text. */
    static Crs of(String definition) throws UnknownCrsException {
        String text = definition.strip();
        if (text.contains("[")) {
            return WktCrs.parse(text);
        }
        if (text.contains("proj=")) {
            return Proj4Crs.ofParameters(Wording.quote(text), text);
        }
        String upper = text.toUpperCase(Locale.ROOT);
        if (CellText.key(text).equals("wgs84") || upper.endsWith("CRS84") || upper.endsWith("CRS84H")) {
            return WGS84;
        }
        Matcher code = Pattern.compile("(?:.*?(EPSG|ESRI)[ :/#.XML]*(?:[\\d.]*[:/])?)?(\\d{1,6})(?:/\\w*/?)?")
                .matcher(upper);
        if (upper.length() > 200 || !code.matches()) {
            throw new UnknownCrsException(Wording.quote(text) + " is no coordinate system", null);
        }
        // These are WGS 84 with a height, and the datums of North America and Europe, within two metres of it.
        return Set.of("4326", "4979", "4269", "4258").contains(code.group(2))
                ? WGS84
                : Proj4Crs.ofCode(Objects.requireNonNullElse(code.group(1), "EPSG"), Integer.parseInt(code.group(2)));
    }

    /** Returns whether a definition is known, and is that of angles. */
    static boolean isGeographic(String definition) {
        try {
            return of(definition).isGeographic();
        } catch (UnknownCrsException unknown) {
            return false;
        }
    }

    static boolean isKnown(String definition) {
        try {
            of(definition);
            return true;
        } catch (UnknownCrsException unknown) {
            return false;
        }
    }
}
