package org.cqmohho.cases.internal.roads.routing;

import com.graphhopper.routing.Dijkstra;
import com.graphhopper.routing.SPTEntry;
import com.graphhopper.routing.util.TraversalMode;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import org.jspecify.annotations.Nullable;

/** GraphHopper's tree of quickest routes, grown until it holds every wanted node. For one use. */
class TargetTree extends Dijkstra {
    private final IntSet targets;
    private final Int2ObjectMap<SPTEntry> found = new Int2ObjectOpenHashMap<>();
    private @Nullable IntSet frontier;
    private int lastNode;
    private double radius;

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

    /** Returns the last step of the best route to a node so far, or null. It is final unless the node is on the frontier. */
    @Nullable
    SPTEntry stepTo(int node) {
        return fromMap.get(node);
    }

    /** Returns the nodes that the grown tree has met, but has not gone on from. */
    IntSet frontier() {
        if (frontier == null) {
            frontier = IntOpenHashSet.toSet(
                    fromHeap.stream().filter(step -> !step.isDeleted()).mapToInt(step -> step.adjNode));
            frontier.add(lastNode);
        }
        return frontier;
    }

    /** Returns the seconds at which the growth ended. No node on the frontier or beyond it is reached sooner. */
    double radius() {
        return radius;
    }

    /** Returns the metres beyond which no route is wanted. */
    double reach() {
        return Double.POSITIVE_INFINITY;
    }

    /** Returns the length of the route to a node, in a tree that measures it. */
    double metresTo(int node) {
        return 0;
    }

    @Override
    protected final boolean finished() {
        lastNode = currEdge.adjNode;
        radius = currEdge.weight;
        return isGrown();
    }

    /** Called once for each node, when its route is final. */
    boolean isGrown() {
        if (targets.contains(currEdge.adjNode)) {
            found.put(currEdge.adjNode, currEdge);
        }
        return found.size() == targets.size();
    }
}
