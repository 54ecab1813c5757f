package org.cqmohho.internal.siting.front;

import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.jspecify.annotations.Nullable;

/**
 * Completes the front of a small case by branch and bound, which finds the plans that no weighting favours.
 *
 * <p>It runs in slices between the rounds, whose plans let it turn back sooner. When it {@link #isExhaustive}, the archive
 * has seen the exact front, or there is none. Allocates only when constructed.
 */
public final class Enumeration implements ExactSearch {
    /** Settles a set in one go, where its plans are too many to go through. */
    public interface SetProver {
        /**
         * Offers the set's best plan to the archive, if that could be below the cutoff on a goal. Returns a value of that goal
         * that no plan of the set undercuts.
         */
        double settle(OpenSet open, int goal, double cutoff);

        /** The work of the last call. */
        long work();
    }

    /** After this much work the case is taken to be too hard, and the rest of the search gets the time. */
    private static final long MAX_WORK = 400_000_000;

    private final FlatModel model;
    private final PlanArchive archive;
    private final SetTree sets;
    private final AssignmentTree assignments;
    private final @Nullable SetProver prover;
    private final int provedGoal;

    /** Whether it looks only for the best value of the proved goal, and not for the front. */
    private final boolean boundsOnly;

    private long work;

    /** The least bound of the sets that the prover could not settle. */
    private double leastUnsettled;

    private Enumeration(
            FlatModel model, PlanArchive archive, boolean forced, @Nullable SetProver prover, int provedGoal) {
        this.model = model;
        this.archive = archive;
        this.prover = prover;
        this.provedGoal = provedGoal;
        boundsOnly = prover != null && provedGoal != goalOnLinks(model);
        TrackedMeasures tracked =
                new TrackedMeasures(model, archive, boundsOnly ? provedGoal : TrackedMeasures.ALL_GOALS);
        sets = new SetTree(model, tracked, forced ? new ForcedLoads(model, tracked.onLinks) : null);
        assignments = new AssignmentTree(model, tracked, archive);
    }

    /**
     * Goes through the whole deliveries of each set.
     *
     * @param forced whether every demand must go to its nearest center or go short, so that whole branches are seen to overflow
     */
    public static Enumeration ofDeliveries(FlatModel model, PlanArchive archive, boolean forced) {
        return new Enumeration(model, archive, forced, null, TrackedMeasures.ALL_GOALS);
    }

    /**
     * Has each set settled by the prover instead. For the {@link #goalOnLinks} that gives the front, and for any other sum only
     * its best value.
     */
    public static Enumeration ofProvedSets(
            FlatModel model, PlanArchive archive, boolean forced, SetProver prover, int goal) {
        return new Enumeration(model, archive, forced, prover, goal);
    }

    /**
     * The one goal that links add to, or the first if they add to none. Negative if there are more, or a goal is no sum, so
     * that no one plan is a set's best.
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

    @Override
    public void reset() {
        sets.reset();
        assignments.reset();
        work = 0;
        leastUnsettled = Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean isActive() {
        return work < MAX_WORK && !hasEnded();
    }

    private boolean hasEnded() {
        return sets.isComplete() && assignments.isComplete();
    }

    @Override
    public boolean isExhaustive() {
        return hasEnded() && !boundsOnly && leastUnsettled == Double.POSITIVE_INFINITY;
    }

    /** It is 0 until it has been through every set. */
    @Override
    public double bound(int goal) {
        if (goal == provedGoal && hasEnded()) {
            double tolerance = model.costs().isOnLinks(goal) ? PROOF_TOLERANCE : 0;
            double bound = Math.min(leastUnsettled, archive.leastSeen(goal) * (1 - tolerance));
            return model.costs().isWhole(goal) ? Math.ceil(bound * (1 - Scalarization.ROUNDING)) : bound;
        }
        return isExhaustive() ? archive.leastSeen(goal) : 0;
    }

    @Override
    public long advance(long units) {
        long end = work + units;
        while (work < end && !hasEnded()) {
            if (!assignments.isComplete()) {
                work += assignments.step(sets.set());
                continue;
            }
            boolean whole = sets.step();
            work += sets.work();
            if (whole) {
                work += prover != null ? settle(prover) : assignments.begin(sets.set(), sets.totals());
            }
        }
        return work - end + units;
    }

    private long settle(SetProver by) {
        double bound = by.settle(sets.set(), provedGoal, cutoff());
        // Where links add to no goal, any plan of the set is as good as another.
        if (!model.costs().isOnLinks(provedGoal)) {
            bound = Math.max(bound, sets.totals()[provedGoal]);
        }
        if (bound < cutoff()) {
            leastUnsettled = Math.min(leastUnsettled, bound);
        }
        return by.work() + 4L * archive.size();
    }

    /** What a plan of the present set must be below to be new. */
    private double cutoff() {
        return (boundsOnly ? archive.leastSeen(provedGoal) : archive.leastWithin(provedGoal, sets.totals()))
                * (1 - PROOF_TOLERANCE);
    }
}
