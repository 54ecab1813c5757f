package org.cqmohho.cases.internal.roads.routing;

import com.graphhopper.routing.SPTEntry;
import it.unimi.dsi.fastutil.ints.Int2IntAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.cqmohho.siting.Coordinates;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;

/** The routes from one center to some sites, in which a shared stretch stands once. */
public final class RouteTree {
    /** The parent of a branch that starts at the center, and the last branch to a site that needs no road. */
    public static final int ROOT = -1;

    /** A stretch between two forks or stops. It comes after its parent in the list. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Branch(int parent, Coordinate[] course) {}

    private final CaseGraph graph;
    private final int center;
    private final List<Branch> branches = new ArrayList<>();
    private final Int2IntMap lastBranches = new Int2IntAVLTreeMap();

    RouteTree(CaseGraph graph, int center, IntSet sites, Int2ObjectMap<? extends SPTEntry> ends) {
        this.graph = graph;
        this.center = center;
        IntSet forks = new IntOpenHashSet(ends.keySet());
        IntSet passed = new IntOpenHashSet();
        for (SPTEntry end : ends.values()) {
            SPTEntry step = end;
            while (step.parent != null && passed.add(step.adjNode)) {
                step = step.parent;
            }
            forks.add(step.adjNode);
        }
        Int2IntMap branchTo = new Int2IntOpenHashMap();
        branchTo.put(graph.centers().get(center).node(), ROOT);
        sites.intStream().sorted().forEach(site -> {
            SPTEntry end =
                    Objects.requireNonNull(ends.get(graph.sites().get(site).node()));
            lastBranches.put(site, addBranches(end, forks, branchTo));
        });
    }

    public int center() {
        return center;
    }

    public List<Branch> branches() {
        return branches;
    }

    /** Returns for each site the branch at whose end it joins the road. */
    public Int2IntMap lastBranches() {
        return lastBranches;
    }

    /** Returns the whole way from the center to a site, with the gaps at both ends. */
    public List<Coordinates> route(int site) {
        Deque<Branch> chain = new ArrayDeque<>();
        for (int branch = lastBranches.get(site);
                branch != ROOT;
                branch = branches.get(branch).parent()) {
            chain.push(branches.get(branch));
        }
        List<Coordinates> route =
                new ArrayList<>(List.of(graph.centers().get(center).place()));
        for (Branch branch : chain) {
            for (Coordinate point : branch.course()) {
                extend(route, new Coordinates(rounded(point.y), rounded(point.x)));
            }
        }
        extend(route, graph.sites().get(site).place());
        return route;
    }

    /** Adds the branches that are missing on the way to a step, and returns the last. */
    private int addBranches(SPTEntry end, IntSet forks, Int2IntMap branchTo) {
        Deque<SPTEntry> steps = new ArrayDeque<>();
        SPTEntry known = end;
        for (; !branchTo.containsKey(known.adjNode); known = known.parent) {
            steps.push(known);
        }
        int parent = branchTo.get(known.adjNode);
        CoordinateList course = new CoordinateList();
        for (SPTEntry step : steps) {
            Coordinate[] piece = CaseGraph.course(graph.pieces.getEdgeIteratorState(step.edge, step.adjNode));
            for (int point = course.isEmpty() ? 0 : 1; point < piece.length; point++) {
                course.add(piece[point]);
            }
            if (forks.contains(step.adjNode)) {
                branches.add(new Branch(parent, course.toCoordinateArray()));
                parent = branches.size() - 1;
                branchTo.put(step.adjNode, parent);
                course.clear();
            }
        }
        return parent;
    }

    private static void extend(List<Coordinates> route, Coordinates point) {
        if (!point.equals(route.get(route.size() - 1))) {
            route.add(point);
        }
    }

    private static double rounded(double degrees) {
        return Math.round(degrees * 1e6) / 1e6;
    }
}
