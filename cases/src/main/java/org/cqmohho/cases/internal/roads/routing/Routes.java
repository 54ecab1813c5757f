package org.cqmohho.cases.internal.roads.routing;

import com.graphhopper.routing.SPTEntry;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.cqmohho.cases.internal.system.Pipeline;
import org.cqmohho.siting.Coordinates;
import org.cqmohho.siting.Plan;

/** The routes of some plans' deliveries: the usual ones, and those that a scenario's own closures change. */
public final class Routes {
    /** One center's trees; the detours by scenario. */
    private record OfCenter(RouteTree usual, Map<Integer, RouteTree> detours) {}

    private final Router router;
    private final Map<Integer, RouteTree> usualOfCenters = new HashMap<>();
    private final Map<Integer, Map<Integer, RouteTree>> detoursOfScenarios = new HashMap<>();

    /** Traces the deliveries of the wanted scenarios to the wanted sites, all of which must have links. */
    public Routes(Router router, List<Plan> plans, IntPredicate isWantedScenario, IntPredicate isWantedSite) {
        this.router = router;
        Map<Integer, Map<Integer, IntSet>> sitesByCenterAndScenario = new HashMap<>();
        for (Plan plan : plans) {
            for (int scenario = 0; scenario < plan.scenarioCount(); scenario++) {
                for (Plan.Share delivery : plan.deliveries(scenario)) {
                    if (isWantedScenario.test(scenario) && isWantedSite.test(delivery.site())) {
                        sitesByCenterAndScenario
                                .computeIfAbsent(delivery.center(), center -> new TreeMap<>())
                                .computeIfAbsent(scenario, key -> new IntOpenHashSet())
                                .add(delivery.site());
                    }
                }
            }
        }
        try (Pipeline<OfCenter> trees = new Pipeline<>(router.threads(), this::keep)) {
            sitesByCenterAndScenario.forEach((center, sites) -> trees.submit(() -> trace(center, sites)));
            trees.finish();
        }
    }

    /** Returns a tree for each center, with the routes that hold wherever a scenario has no detour. */
    public Collection<RouteTree> usual() {
        return usualOfCenters.values();
    }

    /** Returns the trees of just those deliveries whose usual route a scenario closes or slows. */
    public Collection<RouteTree> detours(int scenario) {
        return detoursOfScenarios.getOrDefault(scenario, Map.of()).values();
    }

    /** Returns the whole way of a traced delivery. A case without scenarios has only scenario 0. */
    public List<Coordinates> route(int scenario, int center, int site) {
        RouteTree detour = detoursOfScenarios.getOrDefault(scenario, Map.of()).get(center);
        return detour != null && detour.lastBranches().containsKey(site)
                ? detour.route(site)
                : Objects.requireNonNull(usualOfCenters.get(center)).route(site);
    }

    private OfCenter trace(int center, Map<Integer, IntSet> sitesOfScenarios) {
        IntSet all = new IntOpenHashSet();
        sitesOfScenarios.values().forEach(all::addAll);
        TargetTree tree = router.treeTo(all, router.times);
        Int2ObjectMap<SPTEntry> ends = tree.grow(router.root(center));
        Map<Integer, RouteTree> detours = new HashMap<>();
        sitesOfScenarios.forEach((scenario, sites) -> {
            Rerouting rerouting = new Rerouting(router.graph, tree, router.timesIn(scenario));
            if (rerouting.touchesTree()) {
                IntSet moved = IntOpenHashSet.toSet(sites.intStream()
                        .filter(site -> rerouting.touches(Objects.requireNonNull(ends.get(router.nodeOf(site))))));
                if (!moved.isEmpty()) {
                    detours.put(
                            scenario,
                            new RouteTree(router.graph, center, moved, rerouting.routeTo(router.nodesOf(moved))));
                }
            }
        });
        return new OfCenter(new RouteTree(router.graph, center, all, ends), detours);
    }

    private void keep(OfCenter trees) {
        usualOfCenters.put(trees.usual().center(), trees.usual());
        trees.detours()
                .forEach((scenario, tree) -> detoursOfScenarios
                        .computeIfAbsent(scenario, key -> new TreeMap<>())
                        .put(tree.center(), tree));
    }
}
