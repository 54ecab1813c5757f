package org.cqmohho.internal.siting.front;

import org.cqmohho.internal.siting.assign.SplitAssigner;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.internal.siting.model.OpenSet;
import org.jspecify.annotations.Nullable;

/**
 * Completes the front of a small case by branch and bound, which finds the plans that no weighting favours.
 *
 * <p>It runs in slices between the hawks' batches, whose plans let it turn back sooner. When it is complete, the archive
 * has seen the exact front, or there is none. Allocates only when constructed.
 */
public final class Enumeration {
    /** Settles a set in one go, where its plans are too many to go through. */
    public interface SetProver {
        /** Offers the set's best plan to the archive. Returns the work of that, or a negative number if it is not proved. */
        long settle(OpenSet open);
    }

    /** After this much work the case is taken to be too hard, and the hawks get the time. */
    private static final long MAX_WORK = 400_000_000;

    private final SetTree sets;
    private final AssignmentTree assignments;
    private final @Nullable SetProver prover;
    private long work;

    private Enumeration(
            FlatModel model, PlanArchive archive, @Nullable ForcedLoads forced, @Nullable SetProver prover) {
        this.prover = prover;
        TrackedMeasures tracked = new TrackedMeasures(model, archive);
        sets = new SetTree(model, tracked, forced);
        assignments = new AssignmentTree(model, tracked, archive);
    }

    /** Goes through the whole deliveries of each set. */
    public static Enumeration ofDeliveries(FlatModel model, PlanArchive archive) {
        return new Enumeration(model, archive, null, null);
    }

    /** The same where every demand must go to its nearest center, so that whole branches are seen to overflow. */
    public static Enumeration ofForcedDeliveries(FlatModel model, PlanArchive archive) {
        return new Enumeration(model, archive, new ForcedLoads(model), null);
    }

    /** Has each set settled by the prover. The model must have a {@link #goalOnLinks}. */
    public static Enumeration ofProvedSets(FlatModel model, PlanArchive archive, SetProver prover) {
        return new Enumeration(model, archive, null, prover);
    }

    /** The part by which a complete enumeration's best value of a goal on links may be above the true one. */
    public double tolerance() {
        return prover == null ? 0 : SplitAssigner.PROOF_TOLERANCE;
    }

    /**
     * The one goal that a set's linear program is to minimise, which is the first sum if links add to none. Negative if
     * one program cannot settle a set.
     */
    public static int goalOnLinks(FlatModel model) {
        Measures measures = model.measures();
        int found = -1;
        for (int goal = 0; goal < measures.goals(); goal++) {
            if (!measures.isSum(goal) || (found >= 0 && model.costs().isOnLinks(goal))) {
                return -1;
            }
            found = model.costs().isOnLinks(goal) ? goal : found;
        }
        return Math.max(0, found);
    }

    public void reset() {
        sets.reset();
        assignments.reset();
        work = 0;
    }

    /** Whether {@link #advance} still has something to do. */
    public boolean isActive() {
        return work < MAX_WORK && !isComplete();
    }

    public boolean isComplete() {
        return sets.isComplete() && assignments.isComplete() && work < Long.MAX_VALUE;
    }

    /** Does about this much work. */
    public void advance(long units) {
        long end = work + units;
        while (work < end && !isComplete()) {
            if (!assignments.isComplete()) {
                work += assignments.step(sets.set());
                continue;
            }
            boolean whole = sets.step();
            work += sets.work();
            if (whole) {
                long spent = prover != null ? prover.settle(sets.set()) : assignments.begin(sets.set(), sets.totals());
                work = spent < 0 ? Long.MAX_VALUE : work + spent;
            }
        }
    }
}
