package org.cqmohho.internal.siting.master;

import java.util.Arrays;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Scalarization;

/**
 * One single-goal problem of a front, with a budget of work: the least weighted sum under caps, or the least value of a
 * greatest measure, which takes a bisection over caps on it. Allocates only when constructed.
 */
final class Task {
    private static final int WEIGHTED = -1;

    /** A tree that stops before it has left its root has little to show, so that may take this many times the budget. */
    private static final int ROOT_ALLOWANCE = 4;

    // What the caller sets after clear(), by measure.
    final double[] shares;
    final double[] caps;

    private final FlatModel model;
    private final PlanArchive archive;
    private final BranchAndCut tree;
    private final Scalarization scalarization;
    private final double[] ranges;
    private long effort;
    private long spent;
    private boolean over;
    private boolean ranOut;

    // A bisection's measure, the least value not yet ruled out, the least not yet tried, and the cap now being tried.
    private int greatest;
    private double provedLeast;
    private double untriedLeast;
    private double tried;

    /** The ranges are the caller's to keep up. */
    Task(FlatModel model, PlanArchive archive, BranchAndCut tree, double[] ranges) {
        this.model = model;
        this.archive = archive;
        this.tree = tree;
        this.ranges = ranges;
        scalarization = new Scalarization(model);
        shares = new double[ranges.length];
        caps = new double[ranges.length];
    }

    void clear() {
        Arrays.fill(shares, 0);
        Arrays.fill(caps, Double.POSITIVE_INFINITY);
    }

    /** Starts on the weighted sum of the shares, to within a part of the weighted ranges. */
    void beginRoughly(double precision, long work) {
        start(WEIGHTED, work);
        weigh();
        tree.begin(scalarization, precision * scalarization.span());
    }

    /** Starts on one measure alone. */
    void begin(int measure, long work) {
        if (model.measures().isSum(measure)) {
            shares[measure] = 1;
            beginRoughly(0, work);
            return;
        }
        start(measure, work);
        shares[model.measures().centers()] = 1;
        provedLeast = model.plainBound(measure);
        untriedLeast = provedLeast;
        tryNextCap();
    }

    private void start(int measure, long work) {
        greatest = measure;
        effort = work;
        spent = 0;
        over = false;
        ranOut = false;
    }

    private void weigh() {
        scalarization.set(shares, ranges);
        for (int measure = 0; measure < caps.length; measure++) {
            scalarization.capAt(measure, caps[measure]);
        }
    }

    private void tryNextCap() {
        double best = archive.leastWithin(greatest, caps);
        over = untriedLeast >= best;
        if (!over) {
            tried = Math.max(untriedLeast, Math.min(Math.nextDown(best), (untriedLeast + best) / 2));
            tried = best == Double.POSITIVE_INFINITY ? best : tried;
            weigh();
            scalarization.capAt(greatest, tried);
            tree.begin(scalarization, Double.POSITIVE_INFINITY);
            spent = 0;
        }
    }

    boolean isOver() {
        return over;
    }

    /** Returns its work. It must not be over. */
    long step() {
        if (!tree.hasEnded() && spent / (tree.hasLeftRoot() ? 1 : ROOT_ALLOWANCE) < effort) {
            long work = tree.step();
            spent += work;
            return work;
        }
        ranOut |= !tree.hasEnded();
        if (greatest == WEIGHTED) {
            over = true;
            return archive.size();
        }
        double best = archive.leastWithin(greatest, caps);
        if (best > tried || best == Double.POSITIVE_INFINITY) {
            untriedLeast = model.costs().leastAbove(greatest, tried);
            provedLeast = tree.bound() == Double.POSITIVE_INFINITY ? untriedLeast : provedLeast;
        }
        tryNextCap();
        return model.passWork();
    }

    /** Whether more work might have found more. */
    boolean ranOut() {
        return ranOut;
    }

    /** Whether its best plan is optimal, or it is proved to have none. */
    boolean isProved() {
        return greatest == WEIGHTED ? tree.isProved() : provedLeast >= archive.leastWithin(greatest, caps);
    }

    /** A value that no plan within the caps undercuts, on the one measure that it minimises. */
    double bound(int measure) {
        return greatest == WEIGHTED
                ? scalarization.roundUp(tree.bound()) / scalarization.perUnit(measure) * (1 - Scalarization.ROUNDING)
                : provedLeast;
    }
}
