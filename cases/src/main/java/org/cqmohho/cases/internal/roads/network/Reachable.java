package org.cqmohho.cases.internal.roads.network;

import com.graphhopper.coll.GHBitSet;
import com.graphhopper.coll.GHBitSetImpl;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.storage.Graph;
import com.graphhopper.util.BreadthFirstSearch;
import com.graphhopper.util.EdgeExplorer;
import java.util.function.IntConsumer;

/** The nodes that can be reached from any of several. All searches together pass each node once. Not thread-safe. */
public final class Reachable {
    private final GHBitSet reached;
    private final EdgeExplorer explorer;

    public Reachable(Graph graph, EdgeFilter passable) {
        reached = new GHBitSetImpl(graph.getNodes());
        explorer = graph.createEdgeExplorer(passable);
    }

    public void addFrom(int start) {
        addFrom(start, node -> {});
    }

    /** Adds what can be reached from a node, and tells of each node that is new. */
    void addFrom(int start, IntConsumer onNew) {
        if (reached.contains(start)) {
            return;
        }
        new BreadthFirstSearch() {
            @Override
            protected GHBitSet createBitSet() {
                return reached;
            }

            @Override
            protected boolean goFurther(int node) {
                onNew.accept(node);
                return true;
            }
        }.start(explorer, start);
    }

    public boolean contains(int node) {
        return reached.contains(node);
    }
}
