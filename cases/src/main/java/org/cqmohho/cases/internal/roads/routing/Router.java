package org.cqmohho.cases.internal.roads.routing;

import com.graphhopper.routing.SPTEntry;
import com.graphhopper.routing.util.EdgeFilter;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.cqmohho.cases.internal.roads.network.Reachable;
import org.cqmohho.cases.internal.system.Heap;
import org.cqmohho.cases.internal.system.Pipeline;
import org.cqmohho.siting.Plan;

/** The quickest routes from a case's centers to its sites: one tree for each center, on all threads. */
public final class Router {
    private static final double WALKING_METRES_PER_SECOND = 5 / 3.6;
    private static final long TREE_BYTES_PER_NODE = 70;

    /** The routes from one center, by site. Both figures are infinite where there is none, and may be beyond its reach. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Trips(int center, double[] metres, double[] seconds) {}

    final CaseGraph graph;
    final TravelTimes times;

    public Router(CaseGraph graph, Damage damage) {
        this.graph = graph;
        times = new TravelTimes(graph, damage);
    }

    /** Hands over each center's trips in turn. A tree stops at the metres that {@code reach} gives its center. */
    public void measure(IntToDoubleFunction reach, Consumer<Trips> receiver) {
        IntSet targets = new IntOpenHashSet();
        graph.sites().stream().filter(Join::isOnNetwork).forEach(site -> targets.add(site.node()));
        try (Pipeline<Trips> trees = new Pipeline<>(threads(), receiver)) {
            for (int center = 0; center < graph.centers().size(); center++) {
                int root = center;
                trees.submit(() -> trips(root, targets, reach.applyAsDouble(root)));
            }
            trees.finish();
        }
    }

    /** Returns the routes of some plans' deliveries to the wanted sites, by center. */
    public Map<Integer, RouteTree> trace(List<Plan> plans, IntPredicate isWanted) {
        Map<Integer, IntSet> sitesOfCenters = new HashMap<>();
        for (Plan plan : plans) {
            for (Plan.Share delivery : plan.deliveries()) {
                if (isWanted.test(delivery.site())) {
                    sitesOfCenters
                            .computeIfAbsent(delivery.center(), center -> new IntOpenHashSet())
                            .add(delivery.site());
                }
            }
        }
        Map<Integer, RouteTree> routes = new HashMap<>();
        try (Pipeline<RouteTree> trees = new Pipeline<>(threads(), tree -> routes.put(tree.center(), tree))) {
            sitesOfCenters.forEach((center, sites) -> trees.submit(() ->
                    new RouteTree(graph, center, sites, treeTo(sites, times).grow(root(center)))));
            trees.finish();
        }
        return routes;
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
        IntSet targets = new IntOpenHashSet();
        sites.forEach(site -> targets.add(graph.sites().get(site).node()));
        return new TargetTree(graph, travel, targets);
    }

    int root(int center) {
        return graph.centers().get(center).node();
    }

    /** Returns the seconds from a center to a site, given those between their nodes. */
    double withWalks(int center, int site, double driven) {
        return driven + walk(graph.centers().get(center), graph.sites().get(site)) / WALKING_METRES_PER_SECOND;
    }

    int threads() {
        return Heap.threadsWith(2 * TREE_BYTES_PER_NODE * graph.pieces.getNodes());
    }

    private Trips trips(int center, IntSet targets, double reach) {
        List<Join> sites = graph.sites();
        Trips trips = new Trips(center, new double[sites.size()], new double[sites.size()]);
        Arrays.fill(trips.metres(), Double.POSITIVE_INFINITY);
        Arrays.fill(trips.seconds(), Double.POSITIVE_INFINITY);
        Join from = graph.centers().get(center);
        if (!from.isOnNetwork()) {
            return trips;
        }
        // A metre more, since a link's length is rounded before it is compared with the reach.
        ReachTree tree = new ReachTree(graph, times, targets, from.node(), reach + 1);
        Int2ObjectMap<SPTEntry> ends = tree.grow(from.node());
        for (int site = 0; site < sites.size(); site++) {
            SPTEntry end = ends.get(sites.get(site).node());
            if (end != null) {
                trips.metres()[site] = tree.metresTo(end.adjNode) + walk(from, sites.get(site));
                trips.seconds()[site] = withWalks(center, site, end.weight);
            }
        }
        return trips;
    }

    /** Places that share a spot need no road: a depot in a village is not a walk out and back from it. */
    private static double walk(Join from, Join to) {
        return from.node() == to.node() ? 1000 * from.place().distanceTo(to.place()) : from.gap() + to.gap();
    }
}
