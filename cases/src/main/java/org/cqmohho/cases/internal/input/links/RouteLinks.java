package org.cqmohho.cases.internal.input.links;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.formats.RouteMatrix;
import org.cqmohho.cases.internal.input.columns.Amounts;
import org.cqmohho.cases.internal.input.columns.Unit;
import org.cqmohho.cases.internal.input.places.Place;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Coordinates;

/** Links from a router's table, which names no ids: its waypoints are matched to the places by where they are. */
final class RouteLinks {
    /** How much farther from a place its waypoint may be than the router says it moved it. */
    private static final double MOST_STRAY_KM = 2;

    private static final double TIE_KM = 0.02;

    private final RouteMatrix routes;
    private final Links links;
    private final Findings findings;

    /** The waypoint of each place, and the place that is farthest from its own. */
    private record Match(IntList waypoints, double totalKm, int worst, double worstKm) {}

    RouteLinks(RouteMatrix routes, Links links, Findings findings) {
        this.routes = routes;
        this.links = links;
        this.findings = findings;
    }

    String read() {
        double[][] seconds = routes.durations();
        double[][] lengths = routes.distances();
        double[][] any = lengths != null ? lengths : seconds;
        Unit unit = routes.isBare() && links.distanceUnit != null ? links.distanceUnit : statedUnit();
        Unit time = routes.isBare() && links.timeUnit != null ? links.timeUnit : Unit.SECONDS;
        if (any == null || any.length == 0 || (seconds != null && !hasShapeOf(seconds, any))) {
            throw new BadInputException(
                    routes.name() + ": its durations and distances are empty, or are not those of one table. Save "
                            + routes.service() + "'s answer again.");
        }
        if ((links.distanceUnit != null && links.distanceUnit != unit)
                || (links.timeUnit != null && links.timeUnit != time)) {
            findings.warn(routes.name() + ": read in " + unit.symbol() + " and s, as " + routes.service()
                    + " writes, whatever distance-unit and time-unit say.");
        }
        if (!routes.unknownMatrices().isEmpty()) {
            findings.warn(routes.name() + ": " + Wording.some(routes.unknownMatrices(), 3)
                    + " is not read. Seconds are read from 'durations' or 'times', and lengths from 'distances'.");
        }
        Layout layout = layout(any.length, any[0].length);
        LinkSink sink = new LinkSink(links, routes.name(), 4, findings);
        for (int center = 0; center < layout.centers.size(); center++) {
            for (int site = 0; site < layout.sites.size(); site++) {
                int source = layout.fromCenters ? layout.centers.getInt(center) : layout.sites.getInt(site);
                int destination = layout.fromCenters ? layout.sites.getInt(site) : layout.centers.getInt(center);
                // OSRM's rounding leaves small negative figures between places on one stretch of road.
                double km = lengths == null ? Double.NaN : unit.toModel(Math.max(0, lengths[source][destination]));
                double hours = seconds == null ? Double.NaN : time.toModel(Math.max(0, seconds[source][destination]));
                if (km > Amounts.MOST || hours > Amounts.MOST) {
                    sink.addNoRoad();
                } else {
                    sink.add(center, site, km, seconds == null ? null : Fuzzy.of(hours), link -> link);
                }
            }
        }
        sink.finish(unit, time);
        if (routes.estimatedCells() > 0) {
            findings.warn(routes.name() + ": " + Figures.count(routes.estimatedCells())
                    + " of its pairs have no route, and hold a straight line instead. Ask without fallback_speed.");
        }
        return sink.describe(lengths == null ? "" : unit.symbol(), seconds == null ? "" : time.symbol()) + ": "
                + routes.service() + "'s table, whose sources are the " + (layout.fromCenters ? "centers" : "sites");
    }

    private Unit statedUnit() {
        Unit unit = Unit.spelled(CellText.key(routes.distanceUnit()), Unit.LENGTHS);
        if (unit == null) {
            throw new BadInputException(routes.name() + ": its units, " + Wording.quote(routes.distanceUnit())
                    + ", are none of " + Unit.choices(Unit.LENGTHS) + ". Mend them.");
        }
        return unit;
    }

    /** Each center's and each site's number among the sources or the destinations. */
    private record Layout(IntList centers, IntList sites, boolean fromCenters) {}

    private Layout layout(int rows, int columns) {
        List<RouteMatrix.Waypoint> sources = routes.waypoints("sources");
        List<RouteMatrix.Waypoint> destinations = routes.waypoints("destinations");
        if (!links.allOnMap || sources.size() != rows || destinations.size() != columns || columns == 0) {
            return byOrder(rows, columns);
        }
        Match centers = match(links.centers, sources);
        Match sites = match(links.sites, destinations);
        Match centersBack = match(links.centers, destinations);
        Match sitesBack = match(links.sites, sources);
        boolean fromCenters = centers.totalKm + sites.totalKm <= centersBack.totalKm + sitesBack.totalKm + TIE_KM;
        return new Layout(
                checked(fromCenters ? centers : centersBack, links.centers),
                checked(fromCenters ? sites : sitesBack, links.sites),
                fromCenters);
    }

    private Layout byOrder(int rows, int columns) {
        int centers = links.centers.places().size();
        int sites = links.sites.places().size();
        boolean allPairs = rows == centers + sites && columns == rows;
        boolean fromCenters = allPairs || (rows == centers && columns == sites);
        if (!fromCenters && !(rows == sites && columns == centers)) {
            throw new BadInputException(routes.name() + ": a table of " + rows + " sources and " + columns
                    + " destinations does not fit " + centers + " centers and " + sites
                    + " sites. Ask with the centers as sources and the sites as destinations, in their tables' order.");
        }
        findings.warn(routes.name() + ": without coordinates on both sides, its "
                + (allPairs
                        ? "places are taken as the centers and then the sites"
                        : "sources are taken as the " + (fromCenters ? "centers" : "sites"))
                + ", in their tables' order. Check that the request had that order.");
        int first = allPairs ? centers : 0;
        return new Layout(
                IntArrayList.toList(IntStream.range(0, centers)),
                IntArrayList.toList(IntStream.range(first, first + sites)),
                fromCenters);
    }

    /** Neighbours may be moved onto one road, so the tables' order is preferred where it fits as well as any. */
    private static Match match(Ends ends, List<RouteMatrix.Waypoint> waypoints) {
        int count = ends.places().size();
        List<IntList> candidates = new ArrayList<>();
        for (int first : count <= waypoints.size() ? new int[] {0, waypoints.size() - count} : new int[0]) {
            Match inOrder = scored(ends, waypoints, IntArrayList.toList(IntStream.range(first, first + count)));
            if (inOrder.worstKm <= TIE_KM) {
                return inOrder;
            }
            candidates.add(inOrder.waypoints);
        }
        Match best = scored(
                ends,
                waypoints,
                IntArrayList.toList(IntStream.range(0, count).map(place -> nearest(ends, place, waypoints))));
        for (IntList candidate : candidates) {
            Match inOrder = scored(ends, waypoints, candidate);
            best = inOrder.totalKm <= 1.1 * best.totalKm + TIE_KM ? inOrder : best;
        }
        return best;
    }

    private static int nearest(Ends ends, int place, List<RouteMatrix.Waypoint> waypoints) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int waypoint = 0; waypoint < waypoints.size(); waypoint++) {
            double stray = strayKm(ends.places().get(place), waypoints.get(waypoint), least);
            if (stray < least) {
                least = stray;
                nearest = waypoint;
            }
        }
        return nearest;
    }

    private static Match scored(Ends ends, List<RouteMatrix.Waypoint> waypoints, IntList chosen) {
        double total = 0;
        double worstKm = 0;
        int worst = 0;
        for (int place = 0; place < chosen.size(); place++) {
            double stray =
                    strayKm(ends.places().get(place), waypoints.get(chosen.getInt(place)), Double.POSITIVE_INFINITY);
            total += stray;
            if (stray > worstKm) {
                worstKm = stray;
                worst = place;
            }
        }
        return new Match(chosen, total, worst, worstKm);
    }

    /** Returns by how much a waypoint's way from a place differs from the router's, or more than {@code enough}. */
    private static double strayKm(Place place, RouteMatrix.Waypoint waypoint, double enough) {
        Coordinates at = Objects.requireNonNull(place.coordinates());
        double atLeast = 110 * Math.abs(at.lat() - waypoint.at().lat()) - waypoint.snappedKm();
        return atLeast > enough ? atLeast : Math.abs(at.distanceTo(waypoint.at()) - waypoint.snappedKm());
    }

    private IntList checked(Match match, Ends ends) {
        if (match.worstKm > MOST_STRAY_KM) {
            throw new BadInputException(routes.name() + ": has no waypoint for the " + ends.kind() + " "
                    + ends.quoted(match.worst) + ", which is " + Figures.count(Math.round(match.worstKm))
                    + " km from the nearest. Ask " + routes.service()
                    + " again with all of the case's places, and mind the order of longitude and latitude.");
        }
        Map<Integer, Integer> users = new HashMap<>();
        for (int place = 0; place < match.waypoints.size(); place++) {
            Integer other = users.put(match.waypoints.getInt(place), place);
            if (other != null && ends.straightKm(place, ends, other) > TIE_KM) {
                findings.warn(routes.name() + ": " + ends.quoted(other) + " and " + ends.quoted(place)
                        + " get the routes of one waypoint. Check that the request had both.");
            }
        }
        return match.waypoints;
    }

    private static boolean hasShapeOf(double[][] matrix, double[][] other) {
        return matrix.length == other.length && matrix[0].length == other[0].length;
    }
}
