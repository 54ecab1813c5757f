package org.cqmohho.internal.siting.bound;

import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntHeaps;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Raises a settled {@link Relaxation}'s bound further, by best-first branch and bound on which centers open. It does not
 * branch on deliveries, so a gap that lies within one set stays. Allocates only when constructed.
 */
public final class Branching {
    private static final int MAX_NODES = 1 << 14;
    private static final int STEPS_PER_NODE = 91;

    /** A center that a node's relaxation opens less often than this is not worth a branch. */
    private static final double UNLIKELY = 0.02;

    /** A node's steps reach this part of the root's gap beyond the cutoff, so as to pass it and not just near it. */
    private static final double OVERSHOOT = 0.3;

    private final FlatModel model;
    private final Relaxation root;
    private final Relaxation node;
    private final OpenSet opened;

    // Node 0 is the root. The others come in pairs, of which the odd one opens its center and the even one closes it.
    private final int[] parents = new int[MAX_NODES];
    private final int[] centers = new int[MAX_NODES];
    private final double[] bounds = new double[MAX_NODES];
    private final int[] heap = new int[MAX_NODES];
    private final IntComparator byBound = (first, second) ->
            bounds[first] != bounds[second] ? Double.compare(bounds[first], bounds[second]) : second - first;
    private int nodes;
    private int waiting;

    /** The least bound of the nodes that are done with. */
    private double finishedBound;

    private boolean atLeaf;

    public Branching(FlatModel model, Relaxation root) {
        this.model = model;
        this.root = root;
        node = new Relaxation(model, false);
        opened = new OpenSet(model);
    }

    public void reset() {
        nodes = 1;
        waiting = 1;
        heap[0] = 0;
        bounds[0] = Double.NEGATIVE_INFINITY;
        finishedBound = Double.POSITIVE_INFINITY;
    }

    public boolean isActive() {
        return waiting > 0;
    }

    /** No admitted plan has a lower value. Infinity proves that there is none. */
    public double bound() {
        return waiting > 0 ? Math.min(finishedBound, bounds[heap[0]]) : finishedBound;
    }

    /** Whether more steps could still raise the bound to this. */
    public boolean mayReach(double cutoff) {
        return finishedBound >= cutoff;
    }

    public int nodes() {
        return nodes;
    }

    /** The relaxation of the node last visited. */
    public Relaxation lastNode() {
        return node;
    }

    /** Whether the node last visited settled on one set that could be below the cutoff. */
    public boolean isAtLeaf() {
        return atLeaf;
    }

    /** Visits the node of least bound, and drops it once that reaches the cutoff. */
    public void step(Subproblem subproblem, RelaxedProblem problem, double cutoff) {
        int visited = heap[0];
        heap[0] = heap[--waiting];
        if (waiting > 0) {
            IntHeaps.downHeap(heap, waiting, 0, byBound);
        }
        fixPathTo(visited);
        double bound = Math.max(root.bound(), bounds[visited]);
        bound = subproblem.scalarization().hasRoom(opened, OpenSet.NONE, OpenSet.NONE)
                ? bound
                : Double.POSITIVE_INFINITY;
        double target = cutoff + OVERSHOOT * (cutoff - root.bound());
        for (int step = 0;
                step < STEPS_PER_NODE && subproblem.scalarization().roundUp(bound) < cutoff && !subproblem.isHalted();
                step++) {
            node.step(subproblem, problem, target);
            bound = node.provesInfeasible() ? Double.POSITIVE_INFINITY : Math.max(bound, node.bound());
        }
        subproblem.spend(10L * (model.centers() + model.demands()));
        boolean promising = subproblem.scalarization().roundUp(bound) < cutoff;
        int center = promising && nodes + 2 <= MAX_NODES ? mostDoubtful() : OpenSet.NONE;
        atLeaf = promising && center == OpenSet.NONE;
        if (center == OpenSet.NONE) {
            finishedBound = Math.min(finishedBound, subproblem.scalarization().roundUp(bound));
        } else {
            addNode(visited, center, bound);
            addNode(visited, center, bound);
        }
    }

    private void fixPathTo(int visited) {
        node.resumeFrom(root);
        opened.reset();
        for (int at = visited; at > 0; at = parents[at]) {
            node.fix(centers[at], at % 2 == 1);
            opened.set(centers[at], at % 2 == 1);
        }
    }

    private int mostDoubtful() {
        int chosen = OpenSet.NONE;
        double greatest = 0;
        for (int index = 0; index < model.freeCenters(); index++) {
            int center = model.freeCenter(index);
            double likely = node.likelyOpen(center);
            double doubt = likely * (1.2 - likely);
            if (node.isFree(center) && likely > UNLIKELY && doubt > greatest) {
                greatest = doubt;
                chosen = center;
            }
        }
        return chosen;
    }

    private void addNode(int parent, int center, double bound) {
        parents[nodes] = parent;
        centers[nodes] = center;
        bounds[nodes] = bound;
        heap[waiting++] = nodes++;
        IntHeaps.upHeap(heap, waiting, waiting - 1, byBound);
    }
}
