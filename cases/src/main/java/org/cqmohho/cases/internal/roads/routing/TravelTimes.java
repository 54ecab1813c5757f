package org.cqmohho.cases.internal.roads.routing;

import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeIteratorState;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMaps;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** The seconds that each piece takes in each direction, after the damage. A tree's weights are these. Thread-safe. */
final class TravelTimes implements Weighting {
    static final int NO_PIECE = -1;

    /** A piece that takes longer in a scenario, or is closed in it. */
    record Change(int piece, int oneEnd, int otherEnd) {}

    /** At twice a piece's id for its own direction, and after that for the other. */
    private final float[] seconds;
    /** What replaces some of those in a scenario, so that all scenarios share the array. */
    private final Int2DoubleMap changedSeconds;

    private final List<Change> changes;
    private final int lostPiece;
    private final boolean reversed;

    TravelTimes(CaseGraph graph, Damage damage) {
        this(new float[2 * graph.pieces.getEdges()], Int2DoubleMaps.EMPTY_MAP, List.of(), NO_PIECE, false);
        for (int key = 0; key < seconds.length; key++) {
            EdgeIteratorState piece = graph.pieces.getEdgeIteratorStateForKey(key);
            seconds[piece.getEdgeKey()] = slowed(graph, piece, damage.slowdown(piece.getEdge()));
        }
    }

    private TravelTimes(
            float[] seconds, Int2DoubleMap changedSeconds, List<Change> changes, int lostPiece, boolean reversed) {
        this.seconds = seconds;
        this.changedSeconds = changedSeconds;
        this.changes = changes;
        this.lostPiece = lostPiece;
        this.reversed = reversed;
    }

    /** Returns the usual times with a scenario's own damage besides. Where both slow a piece, the greater holds. */
    TravelTimes inScenario(CaseGraph graph, Damage own) {
        Int2DoubleMap changed = new Int2DoubleOpenHashMap();
        List<Change> pieces = new ArrayList<>();
        own.pieces().forEach(id -> {
            EdgeIteratorState ahead = graph.piece(id);
            EdgeIteratorState back = graph.pieces.getEdgeIteratorStateForKey(ahead.getEdgeKey() ^ 1);
            float there = slowed(graph, ahead, own.slowdown(id));
            float home = slowed(graph, back, own.slowdown(id));
            if (there > seconds[ahead.getEdgeKey()] || home > seconds[back.getEdgeKey()]) {
                changed.put(ahead.getEdgeKey(), there);
                changed.put(back.getEdgeKey(), home);
                pieces.add(new Change(id, ahead.getBaseNode(), ahead.getAdjNode()));
            }
        });
        return new TravelTimes(seconds, changed, pieces, lostPiece, reversed);
    }

    /** Returns the times with one more piece closed. */
    TravelTimes without(int piece) {
        return new TravelTimes(seconds, changedSeconds, changes, piece, reversed);
    }

    /** Returns the times for a tree whose routes lead to its root. */
    TravelTimes reversed() {
        return new TravelTimes(seconds, changedSeconds, changes, lostPiece, !reversed);
    }

    /** Returns how a scenario's times differ from the usual ones. */
    List<Change> changes() {
        return changes;
    }

    boolean hasChanged(int piece) {
        return changedSeconds.containsKey(2 * piece);
    }

    @Override
    public double calcEdgeWeight(EdgeIteratorState piece, boolean reverse) {
        int key = reverse != reversed ? piece.getEdgeKey() ^ 1 : piece.getEdgeKey();
        if (key >> 1 == lostPiece) {
            return Double.POSITIVE_INFINITY;
        }
        return changes.isEmpty() ? seconds[key] : changedSeconds.getOrDefault(key, seconds[key]);
    }

    private static float slowed(CaseGraph graph, EdgeIteratorState piece, double slowdown) {
        // A piece may have no length, and zero times infinity is no number.
        return (float) (Double.isInfinite(slowdown) ? slowdown : slowdown * graph.network.seconds(piece));
    }

    /** The weight is the time already, and is not rounded. */
    @Override
    public long calcEdgeMillis(EdgeIteratorState piece, boolean reverse) {
        return 0;
    }

    @Override
    public double calcMinWeightPerDistance() {
        return 0;
    }

    @Override
    public double calcTurnWeight(int from, int node, int to) {
        return 0;
    }

    @Override
    public long calcTurnMillis(int from, int node, int to) {
        return 0;
    }

    @Override
    public boolean hasTurnCosts() {
        return false;
    }

    @Override
    public String getName() {
        return "quickest";
    }
}
