package org.cqmohho.cases.internal.roads.routing;

import com.graphhopper.util.EdgeIteratorState;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.ToDoubleFunction;
import org.cqmohho.cases.internal.system.Pipeline;
import org.cqmohho.siting.Coordinates;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;

/**
 * The few stretches of road whose loss would hurt a plan most: those that cut sites off, and then those that delay.
 *
 * <p>A cheap bound orders the pieces, and only those that it cannot rule out are routed around. A stretch whose trips
 * all pass a graver one is left out, or one valley would fill the list. With scenarios, each delivery runs on its own
 * scenario's roads, and counts by its probability.
 */
public final class CriticalRoads {
    private static final int MOST_OF_A_KIND = 3;
    private static final long MOST_VISITED_NODES = 4_000_000;
    private static final double NOTICED_SECONDS = 1;
    private static final double SAME_HARM = 1 - 1e-6;

    private final Router router;
    private final RoadLosses losses;
    private final double timeFactor;
    private final List<UsedPiece> pieces = new ArrayList<>();
    private final List<CriticalSection> sections = new ArrayList<>();
    private boolean complete = true;

    /** Takes a plan whose deliveries all have links. */
    public CriticalRoads(Router router, SitingCase sitingCase, Plan plan) {
        this.router = router;
        timeFactor = sitingCase.settings().timeFactor();
        losses = new RoadLosses(router, sitingCase, plan);
        try (Pipeline<UsedPiece> bounds = new Pipeline<>(router.threads(), pieces::add)) {
            losses.candidates().forEach(piece -> bounds.submit(() -> losses.bound(piece)));
            bounds.finish();
        }
        pieces.sort(Comparator.comparingDouble(piece -> -piece.weight));
        pieces.removeIf(piece -> Double.isInfinite(piece.delay) && !settle(piece, MOST_VISITED_NODES / 2));
        listGravest(pieces.stream().filter(piece -> piece.cutOff > 0).toList(), piece -> piece.cutOff);
        listGravest(pieces.stream().filter(piece -> piece.cutOff == 0).toList(), piece -> piece.delay);
    }

    public List<CriticalSection> sections() {
        return sections;
    }

    /** Returns false if the work ran out, and pieces with less traffic went untried. */
    public boolean isComplete() {
        return complete;
    }

    /** Makes a piece's harm exact, and returns true, unless so much work has been done already. */
    private boolean settle(UsedPiece piece, long mostVisited) {
        if (!piece.exact && losses.visitedNodes() < mostVisited) {
            losses.settle(piece);
        }
        complete &= piece.exact;
        return piece.exact;
    }

    private void listGravest(List<UsedPiece> candidates, ToDoubleFunction<UsedPiece> harm) {
        Queue<UsedPiece> queue =
                new PriorityQueue<>(Comparator.comparingDouble(harm).reversed().thenComparingInt(piece -> piece.piece));
        queue.addAll(candidates);
        List<IntSet> listed = new ArrayList<>();
        while (listed.size() < MOST_OF_A_KIND && !queue.isEmpty()) {
            UsedPiece piece = queue.remove();
            if (listed.stream().anyMatch(trips -> trips.containsAll(piece.trips))) {
                continue;
            }
            if (!piece.exact) {
                if (settle(piece, MOST_VISITED_NODES)) {
                    queue.add(piece);
                }
            } else if (piece.cutOff > 0 || piece.delay > NOTICED_SECONDS * piece.weight) {
                listed.add(new IntOpenHashSet(piece.trips));
                sections.add(describe(piece, takeStretch(piece, queue)));
            }
        }
    }

    /** Takes the pieces with the same trips and harm out of the queue, and returns them with the gravest. */
    private List<UsedPiece> takeStretch(UsedPiece gravest, Queue<UsedPiece> queue) {
        double least = SAME_HARM * gravest.delay;
        List<UsedPiece> stretch = new ArrayList<>(List.of(gravest));
        queue.stream().filter(piece -> piece.trips.equals(gravest.trips)).forEach(stretch::add);
        queue.removeAll(stretch);
        stretch.removeIf(piece -> piece.cutOff != gravest.cutOff || piece.delay < least);
        stretch.removeIf(piece -> !settle(piece, MOST_VISITED_NODES) || piece.delay < least);
        return stretch;
    }

    private CriticalSection describe(UsedPiece gravest, List<UsedPiece> stretch) {
        CaseGraph graph = router.graph;
        UsedPiece telling = Collections.max(
                stretch,
                Comparator.comparing(losses::isStructure)
                        .thenComparingDouble(piece -> graph.piece(piece.piece).getDistance()));
        EdgeIteratorState road = graph.piece(telling.piece);
        String kind = losses.isStructure(telling) ? graph.network.environment(road) + " on " : "";
        List<RoadLosses.Trip> cutOff = new ArrayList<>();
        double demand = 0;
        IntSet delayed = new IntOpenHashSet();
        double delayedDemand = 0;
        double longest = 0;
        for (int trip = 0; trip < gravest.trips.size(); trip++) {
            RoadLosses.Trip delivery = losses.trips.get(gravest.trips.getInt(trip));
            double added = gravest.addedSeconds[trip];
            if (Double.isInfinite(added)) {
                cutOff.add(delivery);
                demand += delivery.quantity();
            } else if (added > NOTICED_SECONDS) {
                delayed.add(delivery.site());
                delayedDemand += delivery.quantity();
                longest = Math.max(longest, added);
            }
        }
        return new CriticalSection(
                kind + graph.network.name(road) + graph.network.near(middle(road)),
                middle(road),
                stretch.stream()
                        .map(piece -> CaseGraph.course(graph.piece(piece.piece)))
                        .toList(),
                cutOff.stream().map(RoadLosses.Trip::site).distinct().toList(),
                !cutOff.isEmpty() && losses.strandsCenter(gravest, cutOff.get(0))
                        ? cutOff.stream()
                                .map(RoadLosses.Trip::center)
                                .distinct()
                                .toList()
                        : List.of(),
                demand,
                (int) cutOff.stream().map(RoadLosses.Trip::scenario).distinct().count(),
                delayed.size(),
                delayedDemand,
                timeFactor * longest / 3600,
                gravest.delay == 0 ? 0 : gravest.delay / losses.weightedSeconds());
    }

    private static Coordinates middle(EdgeIteratorState road) {
        LineString line = new GeometryFactory().createLineString(CaseGraph.course(road));
        Coordinate middle = new LengthIndexedLine(line).extractPoint(line.getLength() / 2);
        return new Coordinates(middle.y, middle.x);
    }
}
