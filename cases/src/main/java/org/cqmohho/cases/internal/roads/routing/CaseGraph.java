package org.cqmohho.cases.internal.roads.routing;

import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.querygraph.VirtualEdgeIteratorState;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.GHUtility;
import com.graphhopper.util.PointList;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArraySet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.roads.network.RoadNetwork;
import org.cqmohho.siting.Coordinates;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A network with a node wherever a case's place joins it. Those nodes cut sections into pieces, and the pieces are the
 * edges; most sections are one piece. Thread-safe once built.
 */
public final class CaseGraph {
    final RoadNetwork network;
    final QueryGraph pieces;
    private final List<Join> centers;
    private final List<Join> sites;
    private final Int2ObjectMap<IntSet> piecesOfCutSections = new Int2ObjectOpenHashMap<>();

    public CaseGraph(RoadNetwork network, List<Coordinates> centerPlaces, List<Coordinates> sitePlaces) {
        this.network = network;
        Joiner joiner = new Joiner(network);
        List<@Nullable Snap> centerSpots = new ArrayList<>();
        List<@Nullable Snap> siteSpots = new ArrayList<>();
        centerPlaces.forEach(place -> centerSpots.add(joiner.joinCenter(place)));
        sitePlaces.forEach(place -> siteSpots.add(joiner.joinSite(place)));
        // This gives each spot its node.
        pieces = QueryGraph.create(
                network.graph(),
                Stream.concat(centerSpots.stream(), siteSpots.stream())
                        .filter(Objects::nonNull)
                        .toList());
        centers = joins(centerPlaces, centerSpots);
        sites = joins(sitePlaces, siteSpots);
        for (int id = network.graph().getEdges(); id < pieces.getEdges(); id++) {
            // A piece between two places has a spare id besides its own.
            int piece = piece(id).getEdge();
            piecesOfCutSections
                    .computeIfAbsent(sectionOf(piece), section -> new IntArraySet())
                    .add(piece);
        }
    }

    public List<Join> centers() {
        return centers;
    }

    public List<Join> sites() {
        return sites;
    }

    EdgeIteratorState piece(int piece) {
        return pieces.getEdgeIteratorState(piece, Integer.MIN_VALUE);
    }

    int sectionOf(int piece) {
        return pieces.isVirtualEdge(piece)
                ? GHUtility.getEdgeFromEdgeKey(((VirtualEdgeIteratorState) piece(piece)).getOriginalEdgeKey())
                : piece;
    }

    IntSet piecesOf(int section) {
        return piecesOfCutSections.getOrDefault(section, IntSet.of(section));
    }

    /** Returns the course of a piece, with the longitude as x. */
    static Coordinate[] course(EdgeIteratorState piece) {
        PointList points = piece.fetchWayGeometry(FetchMode.ALL);
        Coordinate[] course = new Coordinate[points.size()];
        Arrays.setAll(course, point -> new Coordinate(points.getLon(point), points.getLat(point)));
        return course;
    }

    private static List<Join> joins(List<Coordinates> places, List<@Nullable Snap> spots) {
        List<Join> joins = new ArrayList<>();
        for (Snap spot : spots) {
            Coordinates place = places.get(joins.size());
            joins.add(
                    spot == null
                            ? new Join(place, Join.NOWHERE, Double.POSITIVE_INFINITY)
                            : new Join(place, spot.getClosestNode(), spot.getQueryDistance()));
        }
        return List.copyOf(joins);
    }
}
