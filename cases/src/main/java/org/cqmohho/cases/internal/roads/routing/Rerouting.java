package org.cqmohho.cases.internal.roads.routing;

import com.graphhopper.routing.SPTEntry;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of a grown tree's routes when some pieces are closed or slowed. For one use; the tree stays as it is.
 *
 * <p>No piece gets quicker, so a route that passes none of them is still the quickest. Only the nodes behind them need
 * new routes, which Dijkstra's search finds from their neighbours that keep theirs. No such node is reached sooner than
 * before, so each enters the search only at its old time, and the search ends with the last wanted node. The work is
 * that of the area between the damage and those nodes, however far away the root is.
 */
final class Rerouting {
    /** The last step of a new route. Its parents lead back into the old tree. */
    static final class Step extends SPTEntry {
        final double metres;

        Step(EdgeIteratorState piece, int node, double seconds, SPTEntry parent, double metresBefore) {
            super(piece.getEdge(), node, seconds, parent);
            metres = metresBefore + piece.getDistance();
        }
    }

    private final TargetTree tree;
    private final TravelTimes times;
    private final EdgeExplorer explorer;
    /** Old steps, whose nodes are yet to enter the search, and new ones. */
    private final Queue<SPTEntry> queue = new PriorityQueue<>();

    // The nodes whose old routes are known to pass a changed piece, and known not to.
    private final IntSet touched = new IntOpenHashSet();
    private final IntSet untouched = new IntOpenHashSet();

    private final Int2ObjectMap<Step> best = new Int2ObjectOpenHashMap<>();
    private int openWithinReach;
    private int visitedNodes;

    /** Takes the times that the tree was grown with, as a scenario changes them. */
    Rerouting(CaseGraph graph, TargetTree tree, TravelTimes times) {
        this.tree = tree;
        this.times = times;
        explorer = graph.pieces.createEdgeExplorer();
        for (TravelTimes.Change change : times.changes()) {
            enterIfReachedBy(change.oneEnd(), change.piece());
            enterIfReachedBy(change.otherEnd(), change.piece());
        }
    }

    /** Returns whether the tree uses any of the changed pieces. Ask before {@link #routeTo}. */
    boolean touchesTree() {
        return !queue.isEmpty();
    }

    /** Returns whether the old route that ends with this step passes a changed piece. */
    boolean touches(SPTEntry end) {
        SPTEntry known = end;
        while (known.parent != null
                && !touched.contains(known.adjNode)
                && !untouched.contains(known.adjNode)
                && !times.hasChanged(known.edge)) {
            known = known.parent;
        }
        boolean verdict = known.parent != null && !untouched.contains(known.adjNode);
        for (SPTEntry step = end; step.adjNode != known.adjNode; step = step.parent) {
            (verdict ? touched : untouched).add(step.adjNode);
        }
        return verdict;
    }

    /**
     * Returns the last step of the new route to each target that has one, or at least to those within the tree's reach.
     *
     * @param targets nodes whose old routes are touched, or that the tree did not find
     */
    Int2ObjectMap<Step> routeTo(IntSet targets) {
        Int2ObjectMap<Step> found = new Int2ObjectOpenHashMap<>();
        IntSet entered = new IntOpenHashSet();
        boolean beyondTree = false;
        while (found.size() < targets.size()) {
            if (!beyondTree && (queue.isEmpty() || queue.element().weight > tree.radius())) {
                beyondTree = true;
                tree.frontier().forEach(this::enter);
            }
            if (beyondTree && openWithinReach == 0) {
                break;
            }
            SPTEntry next = queue.remove();
            if (!(next instanceof Step step)) {
                if (entered.add(next.adjNode)) {
                    enter(next.adjNode);
                }
            } else if (!step.isDeleted()) {
                if (targets.contains(step.adjNode)) {
                    found.put(step.adjNode, step);
                }
                settle(step);
            }
        }
        return found;
    }

    int visitedNodes() {
        return visitedNodes;
    }

    private void enterIfReachedBy(int node, int piece) {
        SPTEntry old = tree.stepTo(node);
        if (old != null && old.edge == piece) {
            queue.add(old);
        }
    }

    /** Offers a node the ways from its neighbours that keep their routes, and queues the nodes that hung on it. */
    private void enter(int node) {
        visitedNodes++;
        for (EdgeIterator piece = explorer.setBaseNode(node); piece.next(); ) {
            SPTEntry kept = keptStep(piece.getAdjNode());
            if (kept == null) {
                enterIfReachedBy(piece.getAdjNode(), piece.getEdge());
            } else {
                offer(piece, node, kept.weight + times.calcEdgeWeight(piece, true), kept, tree.metresTo(kept.adjNode));
            }
        }
    }

    private void settle(Step step) {
        visitedNodes++;
        openWithinReach -= withinReach(step);
        for (EdgeIterator piece = explorer.setBaseNode(step.adjNode); piece.next(); ) {
            if (keptStep(piece.getAdjNode()) == null) {
                offer(piece, piece.getAdjNode(), step.weight + times.calcEdgeWeight(piece, false), step, step.metres);
            }
        }
    }

    private void offer(EdgeIteratorState piece, int node, double seconds, SPTEntry parent, double metresBefore) {
        Step known = best.get(node);
        if (seconds >= (known == null ? Double.POSITIVE_INFINITY : known.weight)) {
            return;
        }
        if (known != null) {
            known.setDeleted();
            openWithinReach -= withinReach(known);
        }
        Step step = new Step(piece, node, seconds, parent, metresBefore);
        best.put(node, step);
        queue.add(step);
        openWithinReach += withinReach(step);
    }

    /** Returns the last step of a node's old route, if that was final and still holds. */
    private @Nullable SPTEntry keptStep(int node) {
        SPTEntry old = tree.stepTo(node);
        return old == null || tree.frontier().contains(node) || touches(old) ? null : old;
    }

    private int withinReach(Step step) {
        return step.metres <= tree.reach() ? 1 : 0;
    }
}
