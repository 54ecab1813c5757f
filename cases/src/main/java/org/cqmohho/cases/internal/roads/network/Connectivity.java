package org.cqmohho.cases.internal.roads.network;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.routing.subnetwork.TarjanSCC;
import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.storage.BaseGraph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Records with each section how large a network lies behind it and ahead of it, which tells a stray fragment from the
 * roads proper. A network is a strongly connected component, measured by the length of its roads.
 *
 * <p>A severed section counts as whole. Else the roads beyond a fallen bridge would be a fragment, and their places would
 * join the near bank as if one could walk there.
 */
final class Connectivity {
    private final BaseGraph graph;
    private final List<IntArrayList> networks;
    private final double[] metres;

    private Connectivity(BaseGraph graph, RoadFields fields) {
        this.graph = graph;
        networks = TarjanSCC.findComponents(graph, forwards(fields), true).getComponents();
        metres = new double[networks.size()];
    }

    static void record(BaseGraph graph, RoadFields fields) {
        Connectivity connectivity = new Connectivity(graph, fields);
        connectivity.measureNetworks();
        int[] behind = connectivity.spread(forwards(fields));
        int[] ahead = connectivity.spread(section -> section.getReverse(fields.access) || section.get(fields.severed));
        // A one-way section is reached as its start is, and leads where its end does: the lesser of its two nodes.
        for (AllEdgesIterator section = graph.getAllEdges(); section.next(); ) {
            int from = section.getBaseNode();
            int to = section.getAdjNode();
            section.set(fields.networkBehind, Math.min(behind[from], behind[to]));
            section.set(fields.networkAhead, Math.min(ahead[from], ahead[to]));
        }
    }

    private static EdgeFilter forwards(RoadFields fields) {
        return section -> section.get(fields.access) || section.get(fields.severed);
    }

    private void measureNetworks() {
        int[] networkOf = new int[graph.getNodes()];
        Arrays.fill(networkOf, -1);
        for (int network = 0; network < networks.size(); network++) {
            for (int node : networks.get(network).toArray()) {
                networkOf[node] = network;
            }
        }
        for (AllEdgesIterator section = graph.getAllEdges(); section.next(); ) {
            int network = networkOf[section.getBaseNode()];
            if (network >= 0 && network == networkOf[section.getAdjNode()]) {
                metres[network] += section.getDistance();
            }
        }
    }

    /** Returns for each node the length of the largest network from which the filter lets it be reached. */
    private int[] spread(EdgeFilter passable) {
        int[] lengths = new int[graph.getNodes()];
        Reachable reachable = new Reachable(graph, passable);
        IntStream.range(0, networks.size())
                .boxed()
                .sorted(Comparator.comparingDouble(network -> -metres[network]))
                .forEach(network ->
                        reachable.addFrom(networks.get(network).get(0), node -> lengths[node] = (int) metres[network]));
        return lengths;
    }
}
