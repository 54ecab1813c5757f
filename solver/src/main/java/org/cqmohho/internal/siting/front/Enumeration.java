package org.cqmohho.internal.siting.front;

import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.OpenSet;

/**
 * Completes the front of a small case by branch and bound, which finds the plans that no weighting favours.
 *
 * <p>It runs in slices between the hawks' batches, whose plans let it turn back sooner. When it is complete, the archive
 * has seen the exact front, or there is none. Allocates only when constructed.
 */
public final class Enumeration {
    /** Settles a set under split delivery, whose plans are too many to go through. */
    public interface SetProver {
        /** Offers the set's best plan to the archive. Returns the work of that, or a negative number if it is not proved. */
        long settle(OpenSet open);
    }

    private static final int MAX_FREE_CENTERS = 100;

    // The most sets and sites where each set is a puzzle of its own, and their greatest product where it is not.
    private static final double MAX_SETS = 1 << 14;
    private static final int MAX_SITES = 40;
    private static final int MAX_SPLIT_SITES = 250;
    private static final double MAX_SETS_TIMES_SITES = 1e8;

    /** Under nearest delivery most sets overflow, and whole branches are seen to. */
    private static final int MAX_NEAREST_CENTERS = 45;

    /** After this much work the case is taken to be too hard, and the hawks get the time. */
    private static final long MAX_WORK = 400_000_000;

    private final boolean splits;
    private final SetTree sets;
    private final AssignmentTree assignments;
    private final SetProver prover;
    private long work;

    /** The network must {@link #suit}. */
    public Enumeration(Network network, PlanArchive archive, SetProver prover) {
        this.prover = prover;
        splits = network.splits();
        Tally tally = new Tally(network, archive);
        sets = new SetTree(network, tally);
        assignments = new AssignmentTree(network, tally, archive);
    }

    /** Whether a case is small enough to try. */
    public static boolean suit(Network network) {
        if (network.freeCenters() > MAX_FREE_CENTERS
                || network.maxOpen() > MAX_FREE_CENTERS
                || network.sites() > 10_000) {
            return false;
        }
        double sets = allowedSets(network);
        if (network.splits()) {
            return sets <= MAX_SETS && network.sites() <= MAX_SPLIT_SITES && goalOnLinks(network) >= 0;
        }
        boolean setsAreFew = sets * network.sites() <= MAX_SETS_TIMES_SITES;
        return (sets <= MAX_SETS && network.sites() <= MAX_SITES)
                || (!network.hasCapacities() && setsAreFew)
                || (ForcedLoads.matter(network) && (setsAreFew || network.freeCenters() <= MAX_NEAREST_CENTERS));
    }

    private static double allowedSets(Network network) {
        double sets = 0;
        double ways = 1;
        for (int opened = 0; network.requiredCenters() + opened <= network.maxOpen(); opened++) {
            sets += network.requiredCenters() + opened >= network.minOpen() ? ways : 0;
            ways = ways * (network.freeCenters() - opened) / (opened + 1);
        }
        return sets;
    }

    /**
     * The one goal that a set's linear program is to minimise, which is the first sum if links add to none. Negative if
     * one program cannot settle a set.
     */
    public static int goalOnLinks(Network network) {
        Measures measures = network.measures();
        int found = -1;
        for (int goal = 0; goal < measures.goals(); goal++) {
            if (!measures.isSum(goal) || (found >= 0 && network.costs().isOnLinks(goal))) {
                return -1;
            }
            found = network.costs().isOnLinks(goal) ? goal : found;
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
                long spent = splits ? prover.settle(sets.set()) : assignments.begin(sets.set(), sets.totals());
                work = spent < 0 ? Long.MAX_VALUE : work + spent;
            }
        }
    }
}
