package org.cqmohho.cases.internal.roads.routing;

import com.carrotsearch.hppc.IntObjectHashMap;
import com.graphhopper.routing.SPTEntry;
import com.graphhopper.util.EdgeIteratorState;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;

/**
 * A center's tree, which measures its routes and stops at the center's reach.
 *
 * <p>It grows by time, so it goes on while any open route is short enough, and routes that are too long still compete:
 * a link is the quickest route or none. GraphHopper's tree for isochrones does the same, in three times as long.
 */
final class ReachTree extends TargetTree {
    private final double reach;
    private final double[] metres;
    private int openWithinReach;

    ReachTree(CaseGraph graph, TravelTimes times, IntSet targets, int root, double reach) {
        super(graph, times, targets);
        this.reach = reach;
        fromMap = new StepsByNode(graph.pieces.getNodes());
        metres = new double[graph.pieces.getNodes()];
        Arrays.fill(metres, Double.NaN);
        metres[root] = 0;
        openWithinReach = 1;
    }

    @Override
    double reach() {
        return reach;
    }

    @Override
    double metresTo(int node) {
        return metres[node];
    }

    @Override
    protected void updateBestPath(EdgeIteratorState piece, SPTEntry step, int node) {
        openWithinReach -= withinReach(node);
        metres[node] = metres[currEdge.adjNode] + piece.getDistance();
        openWithinReach += withinReach(node);
    }

    @Override
    boolean isGrown() {
        if (openWithinReach == 0) {
            return true;
        }
        openWithinReach -= withinReach(currEdge.adjNode);
        return super.isGrown();
    }

    private int withinReach(int node) {
        return metres[node] <= reach ? 1 : 0;
    }

    /** In a tree that covers most of a network, hashing takes half of the time. The search only gets and puts. */
    private static final class StepsByNode extends IntObjectHashMap<SPTEntry> {
        private final SPTEntry[] steps;

        StepsByNode(int nodes) {
            steps = new SPTEntry[nodes];
        }

        @Override
        public SPTEntry get(int node) {
            return steps[node];
        }

        @Override
        public SPTEntry put(int node, SPTEntry step) {
            SPTEntry before = steps[node];
            steps[node] = step;
            return before;
        }
    }
}
