package org.cqmohho.cases.internal.roads.routing;

import com.graphhopper.routing.SPTEntry;
import com.graphhopper.routing.util.EdgeFilter;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.cqmohho.cases.internal.roads.network.Reachable;
import org.cqmohho.cases.internal.system.Heap;
import org.cqmohho.cases.internal.system.Pipeline;
import org.cqmohho.siting.SitingCase;

/** The quickest routes from a case's centers to its sites: one tree for each center, on all threads. */
public final class Router {
    private static final long TREE_BYTES_PER_NODE = 70;
    /** Roads are measured a little otherwise than straight lines, so a route may seem the shorter by this much. */
    private static final double LEAST_OF_STRAIGHT_LINE = 0.99;

    /**
     * The routes from one center, by site. Both figures are infinite where there is none, and may be beyond its reach.
     *
     * @param detours what replaces them in scenarios, in the order of those
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Trips(int center, double[] metres, double[] seconds, List<Detour> detours) {}

    /** The route to a site whose usual one a scenario may change. Its figures are as those of {@link Trips}. */
    public record Detour(int scenario, int site, double metres, double seconds) {}

    final CaseGraph graph;
    final TravelTimes times;
    private final List<TravelTimes> timesOfScenarios;
    private final double offRoadMetresPerSecond;

    /**
     * Takes the damage that always holds, and each scenario's own.
     *
     * @param offRoadSpeed in km/h, over the gaps between places and roads
     */
    public Router(CaseGraph graph, Damage damage, List<Damage> ofScenarios, double offRoadSpeed) {
        this.graph = graph;
        times = new TravelTimes(graph, damage);
        timesOfScenarios =
                ofScenarios.stream().map(own -> times.inScenario(graph, own)).toList();
        offRoadMetresPerSecond = offRoadSpeed / 3.6;
    }

    /** Hands over each center's trips in turn. A tree stops at its center's reach in this case. */
    public void measure(SitingCase places, Consumer<Trips> receiver) {
        IntSet targets = new IntOpenHashSet();
        graph.sites().stream().filter(Join::isOnNetwork).forEach(site -> targets.add(site.node()));
        try (Pipeline<Trips> trees = new Pipeline<>(threads(), receiver)) {
            for (int center = 0; center < graph.centers().size(); center++) {
                int root = center;
                trees.submit(() -> trips(root, targets, places));
            }
            trees.finish();
        }
    }

    /** Returns whether any center has a route to a place, however long, with the damage or without. */
    public Predicate<Join> reachedFromCenters(boolean damaged) {
        EdgeFilter passable =
                piece -> Double.isFinite(damaged ? times.calcEdgeWeight(piece, false) : graph.network.seconds(piece));
        Reachable reachable = new Reachable(graph.pieces, passable);
        graph.centers().stream().filter(Join::isOnNetwork).forEach(center -> reachable.addFrom(center.node()));
        return place -> place.isOnNetwork() && reachable.contains(place.node());
    }

    /** Returns an outward tree that is yet to be grown. */
    TargetTree treeTo(IntCollection sites, TravelTimes travel) {
        return new TargetTree(graph, travel, nodesOf(sites));
    }

    TravelTimes timesIn(int scenario) {
        return timesOfScenarios.isEmpty() ? times : timesOfScenarios.get(scenario);
    }

    IntSet nodesOf(IntCollection sites) {
        IntSet nodes = new IntOpenHashSet();
        sites.forEach(site -> nodes.add(nodeOf(site)));
        return nodes;
    }

    int nodeOf(int site) {
        return graph.sites().get(site).node();
    }

    int root(int center) {
        return graph.centers().get(center).node();
    }

    /** Returns the seconds from a center to a site, given those between their nodes. */
    double withWalks(int center, int site, double driven) {
        return driven + walk(graph.centers().get(center), graph.sites().get(site)) / offRoadMetresPerSecond;
    }

    int threads() {
        return Heap.threadsWith(2 * TREE_BYTES_PER_NODE * graph.pieces.getNodes());
    }

    private Trips trips(int center, IntSet targets, SitingCase places) {
        List<Join> sites = graph.sites();
        Trips trips = new Trips(center, new double[sites.size()], new double[sites.size()], new ArrayList<>());
        Arrays.fill(trips.metres(), Double.POSITIVE_INFINITY);
        Arrays.fill(trips.seconds(), Double.POSITIVE_INFINITY);
        Join from = graph.centers().get(center);
        if (!from.isOnNetwork()) {
            return trips;
        }
        // A metre more, since a link's length is rounded before it is compared with the reach.
        ReachTree tree = new ReachTree(graph, times, targets, from.node(), 1000 * places.reach(center) + 1);
        Int2ObjectMap<SPTEntry> ends = tree.grow(from.node());
        for (int site = 0; site < sites.size(); site++) {
            SPTEntry end = ends.get(sites.get(site).node());
            if (end != null) {
                trips.metres()[site] = tree.metresTo(end.adjNode) + walk(from, sites.get(site));
                trips.seconds()[site] = withWalks(center, site, end.weight);
            }
        }
        for (int scenario = 0; scenario < timesOfScenarios.size(); scenario++) {
            addDetours(trips, scenario, places, tree, ends);
        }
        return trips;
    }

    private void addDetours(
            Trips trips, int scenario, SitingCase places, ReachTree tree, Int2ObjectMap<SPTEntry> usualEnds) {
        Rerouting rerouting = new Rerouting(graph, tree, timesIn(scenario));
        if (!rerouting.touchesTree()) {
            return;
        }
        Join from = graph.centers().get(trips.center());
        IntList sites = new IntArrayList();
        for (int site : places.sitesIn(scenario)) {
            SPTEntry usual = usualEnds.get(nodeOf(site));
            if (usual == null ? mayComeInReach(from, graph.sites().get(site), tree) : rerouting.touches(usual)) {
                sites.add(site);
            }
        }
        Int2ObjectMap<Rerouting.Step> ends = rerouting.routeTo(nodesOf(sites));
        for (int site : sites) {
            Rerouting.Step end = ends.get(nodeOf(site));
            trips.detours()
                    .add(
                            end == null
                                    ? new Detour(scenario, site, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)
                                    : new Detour(
                                            scenario,
                                            site,
                                            end.metres
                                                    + walk(from, graph.sites().get(site)),
                                            withWalks(trips.center(), site, end.weight)));
        }
    }

    /** Where a quick route that is too long is closed, a slow one that is short enough becomes the link. */
    private static boolean mayComeInReach(Join from, Join to, ReachTree tree) {
        return to.isOnNetwork()
                && Double.isFinite(tree.reach())
                && LEAST_OF_STRAIGHT_LINE * 1000 * from.place().distanceTo(to.place()) <= tree.reach();
    }

    /** Places that share a spot need no road: a depot in a village is not a walk out and back from it. */
    private static double walk(Join from, Join to) {
        return from.node() == to.node() ? 1000 * from.place().distanceTo(to.place()) : from.gap() + to.gap();
    }
}
