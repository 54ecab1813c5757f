package org.cqmohho.cases.internal.roads.network;

import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.NodeAccess;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.shapes.BBox;
import java.util.Arrays;
import org.locationtech.jts.shape.fractal.HilbertCode;

/** Renumbers a graph along a Hilbert curve, so that neighbours on the ground are neighbours in memory. */
final class HilbertOrder {
    private static final int LEVEL = 15;
    private static final int LAST_CELL = (1 << LEVEL) - 1;

    private HilbertOrder() {}

    /** The graph's bounds must have a width and a height. */
    static void apply(BaseGraph graph) {
        BBox bounds = graph.getBounds();
        NodeAccess nodes = graph.getNodeAccess();
        long[] codesAndNodes = new long[graph.getNodes()];
        Arrays.setAll(codesAndNodes, node -> {
            int x = (int) (LAST_CELL * (nodes.getLon(node) - bounds.minLon) / (bounds.maxLon - bounds.minLon));
            int y = (int) (LAST_CELL * (nodes.getLat(node) - bounds.minLat) / (bounds.maxLat - bounds.minLat));
            return (long) HilbertCode.encode(LEVEL, x, y) << Integer.SIZE | node;
        });
        Arrays.sort(codesAndNodes);
        int[] newNodes = new int[graph.getNodes()];
        int[] newEdges = new int[graph.getEdges()];
        Arrays.fill(newEdges, -1);
        EdgeExplorer explorer = graph.createEdgeExplorer();
        int edges = 0;
        for (int rank = 0; rank < newNodes.length; rank++) {
            int node = (int) codesAndNodes[rank];
            newNodes[node] = rank;
            for (EdgeIterator edge = explorer.setBaseNode(node); edge.next(); ) {
                if (newEdges[edge.getEdge()] < 0) {
                    newEdges[edge.getEdge()] = edges++;
                }
            }
        }
        graph.sortEdges(edge -> newEdges[edge]);
        graph.relabelNodes(node -> newNodes[node]);
    }
}
