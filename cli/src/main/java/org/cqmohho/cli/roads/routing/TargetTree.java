package org.cqmohho.cli.roads.routing;

import com.graphhopper.isochrone.algorithm.ShortestPathTree;
import com.graphhopper.routing.util.TraversalMode;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntSet;

/** GraphHopper's tree of quickest routes, grown only until it holds the wanted nodes. For one use. */
final class TargetTree extends ShortestPathTree {
    private final IntSet targets;
    private final Int2ObjectMap<IsoLabel> found = new Int2ObjectOpenHashMap<>();

    /** With {@code inward}, the routes lead to the root. */
    TargetTree(CaseGraph graph, TravelTimes times, IntSet targets, boolean inward) {
        super(graph.pieces, times, inward, TraversalMode.NODE_BASED);
        this.targets = targets;
        setDistanceLimit(Double.POSITIVE_INFINITY);
    }

    /** Returns the last step of the route to each target that has one. A step's weight is the seconds so far. */
    Int2ObjectMap<IsoLabel> grow(int root) {
        search(root, step -> {
            if (targets.contains(step.node)) {
                found.put(step.node, step);
            }
        });
        return found;
    }

    /** Returns whether the limit on visited nodes has ended the growth. */
    boolean gaveUp() {
        return isMaxVisitedNodesExceeded();
    }

    @Override
    protected boolean finished() {
        return found.size() == targets.size() || gaveUp() || super.finished();
    }
}
