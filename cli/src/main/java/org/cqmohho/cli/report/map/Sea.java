package org.cqmohho.cli.report.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Finds the sea in a box from an extract's coastline, which is a set of lines with the land on their left. */
final class Sea {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final double BESIDE_DEGREES = 1e-7;
    /** Bridges and causeways are a few of the roads. More show that the coastline has a gap. */
    private static final double MOST_ROADS_AT_SEA = 0.1;

    private Sea() {}

    /** Returns the sea's rings, with the holes turning the other way. There are none where it cannot be told. */
    static List<Coordinate[]> rings(List<Coordinate[]> coast, Envelope box, List<Coordinate> onLand) {
        List<Coordinate> leftOfCoast = beside(coast, BESIDE_DEGREES);
        List<Coordinate> rightOfCoast = beside(coast, -BESIDE_DEGREES);
        List<Coordinate[]> rings = new ArrayList<>();
        long drowned = 0;
        for (Polygon face : faces(coast, box)) {
            if (box.contains(face.getInteriorPoint().getCoordinate())
                    && count(rightOfCoast, face) > count(leftOfCoast, face)) {
                drowned += count(onLand, face);
                face.normalize();
                rings.add(face.getExteriorRing().getCoordinates());
                for (int hole = 0; hole < face.getNumInteriorRing(); hole++) {
                    rings.add(face.getInteriorRingN(hole).getCoordinates());
                }
            }
        }
        return drowned > MOST_ROADS_AT_SEA * onLand.size() ? List.of() : rings;
    }

    /** Cuts the box along the coast. An end that the extract's edge has left loose goes on to the nearest side. */
    private static List<Polygon> faces(List<Coordinate[]> coast, Envelope box) {
        List<Geometry> lines = new ArrayList<>(List.of(GEOMETRY.toGeometry(box).getBoundary()));
        Set<Coordinate> looseEnds = new LinkedHashSet<>();
        for (Coordinate[] line : coast) {
            lines.add(GEOMETRY.createLineString(line));
            for (Coordinate end : List.of(line[0], line[line.length - 1])) {
                if (!looseEnds.remove(end)) {
                    looseEnds.add(end);
                }
            }
        }
        looseEnds.stream()
                .filter(box::contains)
                .forEach(end ->
                        lines.add(GEOMETRY.createLineString(new Coordinate[] {end, pastNearestSide(end, box)})));
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(OverlayNGRobust.union(lines));
        List<Polygon> faces = new ArrayList<>();
        for (Object face : polygonizer.getPolygons()) {
            faces.add((Polygon) face);
        }
        return faces;
    }

    private static Coordinate pastNearestSide(Coordinate point, Envelope box) {
        return Collections.min(
                List.of(
                        new Coordinate(box.getMinX() - BESIDE_DEGREES, point.y),
                        new Coordinate(box.getMaxX() + BESIDE_DEGREES, point.y),
                        new Coordinate(point.x, box.getMinY() - BESIDE_DEGREES),
                        new Coordinate(point.x, box.getMaxY() + BESIDE_DEGREES)),
                Comparator.comparingDouble(point::distance));
    }

    /** Returns a few points beside each line, on its left for a positive offset. */
    private static List<Coordinate> beside(List<Coordinate[]> lines, double offset) {
        List<Coordinate> points = new ArrayList<>();
        for (Coordinate[] line : lines) {
            for (int end = 1; end < line.length; end += 1 + line.length / 8) {
                if (!line[end - 1].equals2D(line[end])) {
                    points.add(new LineSegment(line[end - 1], line[end]).pointAlongOffset(0.5, offset));
                }
            }
        }
        return points;
    }

    private static long count(List<Coordinate> points, Polygon face) {
        Envelope bounds = face.getEnvelopeInternal();
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(face);
        return points.stream()
                .filter(point -> bounds.contains(point) && locator.locate(point) == Location.INTERIOR)
                .count();
    }
}
