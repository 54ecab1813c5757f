package org.cqmohho.cases.internal.formats.gis;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** Builds geometries from vertices as files hold them: a ring may be left open, and a line may be a single point. */
final class Geometries {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private static final int LEAST_RING = 4;

    private Geometries() {}

    static Geometry point(Coordinate at) {
        return FACTORY.createPoint(at);
    }

    static Geometry line(List<Coordinate> vertices) {
        return vertices.size() == 1
                ? point(vertices.get(0))
                : FACTORY.createLineString(vertices.toArray(Coordinate[]::new));
    }

    static LinearRing ring(List<Coordinate> vertices) {
        List<Coordinate> closed = new ArrayList<>(vertices);
        while (!closed.isEmpty()
                && (closed.size() < LEAST_RING || !closed.get(0).equals2D(closed.get(closed.size() - 1)))) {
            if (Double.isNaN(closed.get(0).x + closed.get(0).y)) {
                throw new IllegalArgumentException("a vertex is no number");
            }
            closed.add(closed.get(0).copy());
        }
        return FACTORY.createLinearRing(closed.toArray(Coordinate[]::new));
    }

    /** The first ring is the outline, and the others are holes. */
    static Geometry polygon(List<LinearRing> rings) {
        return rings.isEmpty()
                ? FACTORY.createPolygon()
                : FACTORY.createPolygon(
                        rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
    }

    static Geometry collection(List<Geometry> parts) {
        return FACTORY.buildGeometry(
                parts.stream().filter(part -> !part.isEmpty()).toList());
    }
}
