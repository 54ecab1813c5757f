package org.cqmohho.cases.internal.formats.gis;

import org.cqmohho.siting.Coordinates;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.DistanceOp;

/** Any geometry. Its place is its centroid, or a point of it where the centroid falls outside. */
final class GeometryShape implements FeatureShape {
    private final Geometry geometry;

    private GeometryShape(Geometry geometry) {
        this.geometry = geometry;
    }

    /** Returns null for an empty geometry. */
    static @Nullable FeatureShape of(Geometry geometry) {
        for (Coordinate vertex : geometry.getCoordinates()) {
            // Well-known binary spells an empty point so.
            if (!Double.isNaN(vertex.x)) {
                return new GeometryShape(geometry);
            }
        }
        return null;
    }

    @Override
    public boolean startsInDegrees() {
        Coordinate first = geometry.getCoordinates()[0];
        return Crs.WGS84.toDegrees(first.x, first.y) != null;
    }

    /** Works in degrees, so that a shape has one place whichever projection it is saved in. */
    @Override
    public @Nullable Coordinates place(Crs crs) {
        Geometry shape = inDegrees(crs);
        if (shape == null) {
            return null;
        }
        if (shape.getEnvelopeInternal().getWidth() > 180) {
            // It lies across the 180th meridian, not around the world.
            shape.apply((CoordinateFilter) vertex -> vertex.x += vertex.x < 0 ? 360 : 0);
            shape.geometryChanged();
        }
        Coordinate point = shape.getCentroid().getCoordinate();
        if (shape.getArea() == 0) {
            point = DistanceOp.nearestPoints(shape, Geometries.point(point))[0];
        } else if (!SimplePointInAreaLocator.isContained(point, shape)) {
            point = shape.getInteriorPoint().getCoordinate();
        }
        return point == null
                ? null
                : Crs.WGS84.toDegrees(rounded(point.x > 180 ? point.x - 360 : point.x), rounded(point.y));
    }

    /** The order of a ring's vertices differs between formats, and shows in the last digits of its centroid. */
    private double rounded(double degrees) {
        return geometry.getNumPoints() == 1 ? degrees : Math.rint(degrees * 1e7) / 1e7;
    }

    @Override
    public @Nullable Geometry inDegrees(Crs crs) {
        Geometry copy = geometry.copy();
        boolean[] outside = {false};
        copy.apply((CoordinateFilter) vertex -> {
            Coordinates at = crs.toDegrees(vertex.x, vertex.y);
            outside[0] |= at == null;
            if (at != null) {
                vertex.x = at.lon();
                vertex.y = at.lat();
            }
        });
        copy.geometryChanged();
        return outside[0] ? null : copy;
    }
}
