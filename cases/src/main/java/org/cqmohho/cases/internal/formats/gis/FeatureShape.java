package org.cqmohho.cases.internal.formats.gis;

import org.cqmohho.siting.Coordinates;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A geometry that is not empty, in the coordinates of its file. */
public interface FeatureShape {
    /** Returns whether it starts within the range of longitudes and latitudes. */
    boolean startsInDegrees();

    /** Returns the place that stands for it, or null if it lies outside the coordinate system. */
    @Nullable
    Coordinates place(Crs crs);

    /** Returns it with longitudes as x and latitudes as y, or null if it lies outside the coordinate system. */
    @Nullable
    Geometry inDegrees(Crs crs);

    static FeatureShape point(double x, double y) {
        return new PointShape(x, y);
    }

    /**
     * Reads well-known text, or well-known binary in hexadecimal. Returns null for an empty geometry.
     *
     * @throws IllegalArgumentException with a reason for the user
     */
    static @Nullable FeatureShape parse(String text) {
        return GeometryShape.of(WellKnownGeometry.parse(text));
    }

    /** Returns the coordinate system that PostGIS writes into such a text, or empty. */
    static String crsIn(String text) {
        try {
            int code = WellKnownGeometry.parse(text).getSRID();
            return code > 0 ? "EPSG:" + code : "";
        } catch (IllegalArgumentException reportedWithItsRow) {
            return "";
        }
    }
}
