package org.cqmohho.cases.internal.roads.routing;

import com.graphhopper.routing.Dijkstra;
import com.graphhopper.routing.SPTEntry;
import com.graphhopper.routing.util.TraversalMode;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntSet;

/** GraphHopper's tree of quickest routes, grown until it holds every wanted node. For one use. */
class TargetTree extends Dijkstra {
    private final IntSet targets;
    private final Int2ObjectMap<SPTEntry> found = new Int2ObjectOpenHashMap<>();

    TargetTree(CaseGraph graph, TravelTimes times, IntSet targets) {
        super(graph.pieces, times, TraversalMode.NODE_BASED);
        this.targets = targets;
    }

    /** Returns the last step of the route to each target that has one. A step's weight is the seconds so far. */
    Int2ObjectMap<SPTEntry> grow(int root) {
        SPTEntry start = new SPTEntry(root, 0);
        fromMap.put(root, start);
        fromHeap.add(start);
        runAlgo();
        return found;
    }

    /** Returns whether the limit on visited nodes has ended the growth. */
    boolean gaveUp() {
        return isMaxVisitedNodesExceeded();
    }

    /** Called once for each node, when its route is final. */
    @Override
    protected boolean finished() {
        if (targets.contains(currEdge.adjNode)) {
            found.put(currEdge.adjNode, currEdge);
        }
        return found.size() == targets.size();
    }
}
