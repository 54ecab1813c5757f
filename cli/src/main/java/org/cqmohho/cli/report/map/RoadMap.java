package org.cqmohho.cli.report.map;

import static org.cqmohho.cli.result.Json.writeArray;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cqmohho.cases.internal.roads.Roads;
import org.cqmohho.cases.internal.roads.routing.Closure;
import org.cqmohho.cases.internal.roads.routing.CriticalRoads;
import org.cqmohho.cases.internal.roads.routing.CriticalSection;
import org.cqmohho.cases.internal.roads.routing.Damage;
import org.cqmohho.cases.internal.roads.routing.RouteTree;
import org.cqmohho.cases.internal.roads.routing.Routes;
import org.cqmohho.cli.report.ShownSites;
import org.cqmohho.siting.Coordinates;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** The part of a map that only a case with roads has: routes, closures, critical sections and the extract itself. */
final class RoadMap {
    /** Lines keep their shape at about 15 times the first view. */
    private static final double DETAIL = 25_000;

    private static final double FINEST_DEGREES = 1e-5;
    private static final int ROUTE_CHARACTERS = 2_000_000;
    private static final int DAMAGE_CHARACTERS = 300_000;
    private static final int MOST_CLOSURE_MARKS = 1000;

    private final Roads roads;
    private final SitingCase sitingCase;
    private final List<Plan> plans;
    private final CriticalRoads critical;
    private @Nullable Routes allRoutes;

    RoadMap(Roads roads, SitingCase sitingCase, List<Plan> plans, int chosen) {
        this.roads = roads;
        this.sitingCase = sitingCase;
        this.plans = plans;
        critical = new CriticalRoads(roads.router(), sitingCase, plans.get(chosen));
    }

    List<Coordinates> route(int center, int site) {
        return allRoutes().route(0, center, site);
    }

    String describe() {
        return roads.describe();
    }

    /** Returns the routes to some sites in all plans, by center. */
    Collection<RouteTree> routesTo(ShownSites sites) {
        return (sites.areAll() ? allRoutes() : roads.trace(plans, sites::contains)).usual();
    }

    /** Traced on first use, since abridged files need only a few. */
    private Routes allRoutes() {
        if (allRoutes == null) {
            allRoutes = roads.trace(plans, site -> true);
        }
        return allRoutes;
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

    void writeTo(JsonGenerator json, Frame frame, Collection<RouteTree> routes, ShownSites sites) throws IOException {
        boolean wraps = frame.west() < -180 || frame.east() > 180;
        Envelope area =
                new Envelope(wraps ? -180 : frame.west(), wraps ? 180 : frame.east(), frame.south(), frame.north());
        double tolerance = Math.max(FINEST_DEGREES, area.getHeight() / DETAIL);
        json.writeObjectFieldStart("roads");
        writeArray(
                json,
                "corners",
                corners(routes).stream()
                        .flatMapToDouble(corner -> DoubleStream.of(corner.lon(), corner.lat()))
                        .toArray());
        new ExtractDrawing(roads.basemap(), roads.extent(), area, tolerance).writeTo(json);
        writeRoutes(json, tolerance, routes, sites);
        writeDamage(json, roads.damage(), tolerance);
        writeCritical(json, tolerance);
        json.writeEndObject();
    }

    private static List<RouteTree.Branch> branches(Collection<RouteTree> routes) {
        return routes.stream().flatMap(tree -> tree.branches().stream()).toList();
    }

    private static void writeRoutes(
            JsonGenerator json, double tolerance, Collection<RouteTree> routes, ShownSites sites) throws IOException {
        List<Coordinate[]> courses =
                branches(routes).stream().map(RouteTree.Branch::course).toList();
        json.writeStringField("branches", Polylines.encode(courses, tolerance, ROUTE_CHARACTERS));
        json.writeArrayFieldStart("trees");
        for (RouteTree tree : routes) {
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

    private static void writeDamage(JsonGenerator json, Damage damage, double tolerance) throws IOException {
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

    private void writeCritical(JsonGenerator json, double tolerance) throws IOException {
        json.writeBooleanField("criticalComplete", critical.isComplete());
        json.writeArrayFieldStart("critical");
        for (CriticalSection section : critical.sections()) {
            json.writeStartObject();
            json.writeStringField("name", section.name());
            json.writeStringField("harm", section.harm(sitingCase));
            writeArray(json, "at", section.spot().lon(), section.spot().lat());
            json.writeStringField("lines", Polylines.encode(section.courses(), tolerance));
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
