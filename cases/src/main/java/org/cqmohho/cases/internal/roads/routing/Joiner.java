package org.cqmohho.cases.internal.roads.routing;

import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.shapes.GHPoint;
import java.util.ArrayList;
import java.util.List;
import org.cqmohho.cases.internal.roads.extract.Layer;
import org.cqmohho.cases.internal.roads.network.Reachable;
import org.cqmohho.cases.internal.roads.network.RoadNetwork;
import org.cqmohho.siting.Coordinates;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * Finds the spot at which a place joins the roads, before any closure is known. Not thread-safe.
 *
 * <p>That is the nearest road, unless it is a stray fragment: one with a much larger network within a walk, on the same
 * side of the sea. An island's roads therefore stay a network of their own.
 */
public final class Joiner {
    /** A longer gap between a place and its road is worth a warning. */
    public static final double USUAL_GAP_METRES = 1000;
    /** A place with no road this near is off the network. */
    public static final double MOST_GAP_METRES = 5000;

    private static final double ON_THE_ROAD_METRES = 50;
    // How many times as long another network must be to be worth a usual gap, and a long one.
    private static final long LARGER = 3;
    private static final long FAR_LARGER = 20;

    private final RoadNetwork network;
    private final List<Snap> centers = new ArrayList<>();
    private @Nullable Reachable fromCenters;

    Joiner(RoadNetwork network) {
        this.network = network;
    }

    @Nullable
    Snap joinCenter(Coordinates place) {
        Snap spot = nearest(place, MOST_GAP_METRES, EdgeFilter.ALL_EDGES);
        if (spot != null) {
            spot = offFragments(place, spot, true);
            centers.add(spot);
        }
        return spot;
    }

    /** Call it after all centers have joined: a road that one of them reaches is no fragment. */
    @Nullable
    Snap joinSite(Coordinates place) {
        Snap spot = nearest(place, MOST_GAP_METRES, EdgeFilter.ALL_EDGES);
        return spot == null || isAmongLargest(spot, false) || isReached(spot.getClosestEdge())
                ? spot
                : offFragments(place, spot, false);
    }

    private Snap offFragments(Coordinates place, Snap spot, boolean leaving) {
        if (isAmongLargest(spot, leaving)) {
            return spot;
        }
        long own = network.networkLength(spot.getClosestEdge(), leaving);
        Snap better = nearest(place, USUAL_GAP_METRES, other -> network.networkLength(other, leaving) > LARGER * own);
        if (better == null) {
            better = nearest(place, MOST_GAP_METRES, other -> network.networkLength(other, leaving) > FAR_LARGER * own);
        }
        return better == null || crossesSea(place, better.getSnappedPoint())
                ? spot
                : offFragments(place, better, leaving);
    }

    private boolean isAmongLargest(Snap spot, boolean leaving) {
        return LARGER * network.networkLength(spot.getClosestEdge(), leaving) >= network.largestNetwork();
    }

    /** Nobody climbs onto a motorway or into a tunnel where another road will do. */
    private @Nullable Snap nearest(Coordinates place, double metres, EdgeFilter filter) {
        Snap any = network.nearest(place.lat(), place.lon(), metres, filter);
        if (any == null || !network.isSealed(any.getClosestEdge())) {
            return any;
        }
        Snap open = network.nearest(
                place.lat(),
                place.lon(),
                any.getQueryDistance() <= ON_THE_ROAD_METRES ? USUAL_GAP_METRES : metres,
                section -> !network.isSealed(section) && filter.accept(section));
        return open != null ? open : any;
    }

    private boolean isReached(EdgeIteratorState section) {
        if (fromCenters == null) {
            fromCenters = new Reachable(network.graph(), other -> Double.isFinite(network.seconds(other)));
            for (Snap center : centers) {
                fromCenters.addFrom(center.getClosestNode());
            }
        }
        return fromCenters.contains(section.getBaseNode()) && fromCenters.contains(section.getAdjNode());
    }

    /** One crossing is only a place that was put a little off the shore. */
    private boolean crossesSea(Coordinates place, GHPoint spot) {
        LineSegment walk = new LineSegment(place.lon(), place.lat(), spot.lon, spot.lat);
        int crossings = 0;
        for (Coordinate[] coast :
                network.basemap().lines(Layer.COAST).near(new Envelope(walk.p0, walk.p1), Integer.MAX_VALUE)) {
            for (int point = 1; point < coast.length; point++) {
                crossings += walk.intersection(new LineSegment(coast[point - 1], coast[point])) == null ? 0 : 1;
            }
        }
        return crossings > 1;
    }
}
