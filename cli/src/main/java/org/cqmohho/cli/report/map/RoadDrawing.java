package org.cqmohho.cli.report.map;

import static org.cqmohho.cli.result.Json.writeArray;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cqmohho.cases.internal.roads.routing.Closure;
import org.cqmohho.cases.internal.roads.routing.CriticalRoads;
import org.cqmohho.cases.internal.roads.routing.CriticalSection;
import org.cqmohho.cases.internal.roads.routing.Damage;
import org.cqmohho.cases.internal.roads.routing.RouteTree;
import org.cqmohho.cases.internal.roads.routing.Routes;
import org.cqmohho.cli.report.ShownSites;
import org.cqmohho.siting.Coordinates;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** The roads of a page, encoded once however often it is written: the extract, routes, closures and critical sections. */
final class RoadDrawing {
    /** Lines keep their shape at about 15 times the first view. */
    private static final double DETAIL = 25_000;

    private static final double FINEST_DEGREES = 1e-5;
    private static final int ROUTE_CHARACTERS = 2_000_000;
    private static final int DAMAGE_CHARACTERS = 300_000;
    private static final int MOST_CLOSURE_MARKS = 1000;

    private final RoadMap map;
    private final Routes routes;
    private final ShownSites sites;
    private final double tolerance;
    private final ExtractDrawing extract;
    private final String usualBranches;

    RoadDrawing(RoadMap map, Routes routes, Frame frame, ShownSites sites) {
        this.map = map;
        this.routes = routes;
        this.sites = sites;
        boolean wraps = frame.west() < -180 || frame.east() > 180;
        Envelope area =
                new Envelope(wraps ? -180 : frame.west(), wraps ? 180 : frame.east(), frame.south(), frame.north());
        tolerance = Math.max(FINEST_DEGREES, area.getHeight() / DETAIL);
        extract = new ExtractDrawing(map.roads().basemap(), map.roads().extent(), area, tolerance);
        usualBranches = encoded(routes.usual());
    }

    /** Returns the corners of the routes' bounds, since a detour may lead far from every place. */
    static List<Coordinates> corners(Collection<RouteTree> routes) {
        Envelope bounds = new Envelope();
        for (RouteTree.Branch branch : branches(routes)) {
            for (Coordinate point : branch.course()) {
                bounds.expandToInclude(point);
            }
        }
        // Such wide bounds come from a case on both sides of the 180th meridian.
        return bounds.isNull() || bounds.getWidth() > 180
                ? List.of()
                : List.of(
                        new Coordinates(bounds.getMinY(), bounds.getMinX()),
                        new Coordinates(bounds.getMaxY(), bounds.getMaxX()));
    }

    /** Writes the field {@code roads} of the map. */
    void writeTo(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("roads");
        writeArray(
                json,
                "corners",
                corners(routes.usual()).stream()
                        .flatMapToDouble(corner -> DoubleStream.of(corner.lon(), corner.lat()))
                        .toArray());
        extract.writeTo(json);
        writeRoutes(json, usualBranches, routes.usual());
        writeDamage(json, map.roads().damage());
        writeCritical(json, map.critical());
        json.writeEndObject();
    }

    /** Writes the field {@code roads} of a scenario, if it has closures of its own. */
    void writeScenario(JsonGenerator json, int scenario) throws IOException {
        Damage damage = map.roads().damage(scenario);
        if (!damage.effective().isEmpty()) {
            json.writeObjectFieldStart("roads");
            writeRoutes(json, encoded(routes.detours(scenario)), routes.detours(scenario));
            writeDamage(json, damage);
            json.writeEndObject();
        }
    }

    private String encoded(Collection<RouteTree> trees) {
        List<Coordinate[]> courses =
                branches(trees).stream().map(RouteTree.Branch::course).toList();
        return Polylines.encode(courses, tolerance, ROUTE_CHARACTERS);
    }

    private static List<RouteTree.Branch> branches(Collection<RouteTree> routes) {
        return routes.stream().flatMap(tree -> tree.branches().stream()).toList();
    }

    private void writeRoutes(JsonGenerator json, String branches, Collection<RouteTree> trees) throws IOException {
        json.writeStringField("branches", branches);
        json.writeArrayFieldStart("trees");
        for (RouteTree tree : trees) {
            json.writeStartObject();
            json.writeNumberField("center", tree.center());
            writeArray(
                    json,
                    "parents",
                    tree.branches().stream().mapToInt(RouteTree.Branch::parent).toArray());
            writeArray(
                    json,
                    "sites",
                    tree.lastBranches()
                            .keySet()
                            .intStream()
                            .map(sites::positionOf)
                            .toArray());
            writeArray(json, "ends", tree.lastBranches().values().toIntArray());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeDamage(JsonGenerator json, Damage damage) throws IOException {
        json.writeStringField("closed", Polylines.encode(damage.closedCourses(), tolerance, DAMAGE_CHARACTERS));
        json.writeStringField("slowed", Polylines.encode(damage.slowedCourses(), tolerance, DAMAGE_CHARACTERS));
        json.writeStringField("closedAreas", Polylines.encode(areas(damage, true), tolerance, DAMAGE_CHARACTERS));
        json.writeStringField("slowedAreas", Polylines.encode(areas(damage, false), tolerance, DAMAGE_CHARACTERS));
        json.writeArrayFieldStart("closures");
        for (Closure closure :
                damage.effective().stream().limit(MOST_CLOSURE_MARKS).toList()) {
            Geometry shape = closure.shape();
            Coordinate at = (shape.getDimension() == 1 && shape.getNumPoints() == 2
                            ? shape.getCentroid()
                            : shape.getInteriorPoint())
                    .getCoordinate();
            json.writeStartObject();
            json.writeStringField("name", closure.name());
            if (!closure.closes()) {
                json.writeNumberField("slowdown", closure.slowdown());
            }
            writeArray(json, "at", at.x, at.y);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Returns the rings of the closures that are areas, with the holes turning the other way. */
    private static List<Coordinate[]> areas(Damage damage, boolean closing) {
        List<Coordinate[]> rings = new ArrayList<>();
        for (Closure closure : damage.effective()) {
            if (closure.closes() == closing) {
                for (Object part : PolygonExtracter.getPolygons(closure.shape())) {
                    Polygon polygon = (Polygon) part;
                    rings.add(turning(polygon.getExteriorRing(), true));
                    for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                        rings.add(turning(polygon.getInteriorRingN(hole), false));
                    }
                }
            }
        }
        return rings;
    }

    private static Coordinate[] turning(LinearRing ring, boolean anticlockwise) {
        return (Orientation.isCCW(ring.getCoordinates()) == anticlockwise ? ring : ring.reverse()).getCoordinates();
    }

    private void writeCritical(JsonGenerator json, CriticalRoads critical) throws IOException {
        json.writeBooleanField("criticalComplete", critical.isComplete());
        json.writeArrayFieldStart("critical");
        for (CriticalSection section : critical.sections()) {
            json.writeStartObject();
            json.writeStringField("name", section.name());
            json.writeStringField("harm", section.harm(map.sitingCase()));
            writeArray(json, "at", section.spot().lon(), section.spot().lat());
            json.writeStringField("lines", Polylines.encode(section.courses(), tolerance));
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
