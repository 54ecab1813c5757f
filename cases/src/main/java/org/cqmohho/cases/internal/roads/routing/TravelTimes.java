package org.cqmohho.cases.internal.roads.routing;

import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeIteratorState;

/** The seconds that each piece takes in each direction, after the damage. A tree's weights are these. Thread-safe. */
final class TravelTimes implements Weighting {
    private static final int NO_PIECE = -1;

    /** At twice a piece's id for its own direction, and after that for the other. */
    private final float[] seconds;

    private final int lostPiece;
    private final boolean reversed;

    TravelTimes(CaseGraph graph, Damage damage) {
        this(new float[2 * graph.pieces.getEdges()], NO_PIECE, false);
        for (int key = 0; key < seconds.length; key++) {
            EdgeIteratorState piece = graph.pieces.getEdgeIteratorStateForKey(key);
            double slowdown = damage.slowdown(piece.getEdge());
            // A piece may have no length, and zero times infinity is no number.
            seconds[piece.getEdgeKey()] =
                    (float) (Double.isInfinite(slowdown) ? slowdown : slowdown * graph.network.seconds(piece));
        }
    }

    private TravelTimes(float[] seconds, int lostPiece, boolean reversed) {
        this.seconds = seconds;
        this.lostPiece = lostPiece;
        this.reversed = reversed;
    }

    /** Returns the times with one more piece closed. */
    TravelTimes without(int piece) {
        return new TravelTimes(seconds, piece, reversed);
    }

    /** Returns the times for a tree whose routes lead to its root. */
    TravelTimes reversed() {
        return new TravelTimes(seconds, lostPiece, !reversed);
    }

    @Override
    public double calcEdgeWeight(EdgeIteratorState piece, boolean reverse) {
        int key = piece.getEdgeKey();
        return key >> 1 == lostPiece ? Double.POSITIVE_INFINITY : seconds[reverse != reversed ? key ^ 1 : key];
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
