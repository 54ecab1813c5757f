package org.cqmohho.cases.internal.formats.gis;

import org.cqmohho.siting.Coordinates;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** A single point, which needs no geometry library to be a place. */
record PointShape(double x, double y) implements FeatureShape {
    @Override
    public boolean startsInDegrees() {
        return place(Crs.WGS84) != null;
    }

    @Override
    public @Nullable Coordinates place(Crs crs) {
        return crs.toDegrees(x, y);
    }

    @Override
    public @Nullable Geometry inDegrees(Crs crs) {
        Coordinates at = place(crs);
        return at == null ? null : Geometries.point(new Coordinate(at.lon(), at.lat()));
    }
}
