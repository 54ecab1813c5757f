package org.cqmohho.internal.siting;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.front.WeightLattice;
import org.cqmohho.internal.siting.model.Network;

/**
 * A lattice of {@link WeightedSearch}s over the front, and the sharing of work among them: more to those with more gap left.
 * The first three are the single objectives, whose bounds are reported. Allocates only when constructed.
 */
final class WeightedSearches {
    static final int CORNERS = 3;

    private static final int DIVISIONS = 5;

    /** A blend claims work by its gap up to this one. Above it, the gap is mostly the bound's weakness. */
    private static final double WIDE_GAP = 0.005;

    private static final double CORNER_BOOST = 4;

    /** No turn is longer than this part of a round, so that other threads need not wait for it. */
    private static final double LONGEST_TURN = 0.4;

    /** The blends are aimed anew when an objective's range has changed by this factor. */
    private static final double DRIFT = 1.3;

    private final PlanArchive archive;
    private final double[] lattice = withNearlyEconomic(WeightLattice.of(DIVISIONS));
    private final WeightedSearch[] all;
    private final double[] credit;
    private final double[] claim;
    private final int[] due;
    private final IntComparator byCredit;
    private final double[] shares = new double[3];
    private final double[] ranges = new double[3];
    private final double[] aimedRanges = new double[3];
    private final long shortestTurn;
    private int active;
    private int dueCount;

    WeightedSearches(Network network, PlanArchive archive, boolean localSearch) {
        this.archive = archive;
        all = new WeightedSearch[count(localSearch)];
        Arrays.setAll(all, index -> new WeightedSearch(network, localSearch, index < CORNERS));
        credit = new double[all.length];
        claim = new double[all.length];
        due = new int[all.length];
        byCredit = (first, second) ->
                credit[first] != credit[second] ? Double.compare(credit[second], credit[first]) : first - second;
        shortestTurn = 4 * network.passWork();
    }

    static int count(boolean localSearch) {
        return localSearch ? (DIVISIONS + 1) * (DIVISIONS + 2) / 2 + 1 : CORNERS;
    }

    /**
     * The economic corner is the hardest, so a second direction works right beside it. Its trace of distance also
     * breaks the ties that would stall the corner where every link costs the same.
     */
    private static double[] withNearlyEconomic(double[] lattice) {
        double[] extended = Arrays.copyOf(lattice, lattice.length + 3);
        extended[lattice.length + 1] = 1;
        extended[lattice.length + 2] = 0.005;
        return extended;
    }

    /** Leaves only the corners, which need no ranges. */
    void reset() {
        Arrays.fill(credit, 0);
        Arrays.fill(ranges, 1);
        Arrays.fill(aimedRanges, 0);
        active = CORNERS;
        aim(0, CORNERS);
    }

    /** Follows the front's ranges, and from its first call with a feasible plan on, works on the blends too. */
    void followFront() {
        archive.ranges(ranges);
        boolean drifted = false;
        for (int objective = 0; objective < 3; objective++) {
            double ratio = aimedRanges[objective] / ranges[objective];
            drifted |= ratio > DRIFT || ratio < 1 / DRIFT;
        }
        if (drifted && archive.size() > 0) {
            System.arraycopy(ranges, 0, aimedRanges, 0, 3);
            active = all.length;
            aim(CORNERS, active);
        }
    }

    private void aim(int from, int to) {
        for (int index = from; index < to; index++) {
            System.arraycopy(lattice, 3 * index, shares, 0, 3);
            all[index].aim(shares, ranges);
        }
    }

    /** Shares out a round's work, and returns how many directions take a turn in it, longest first. */
    int schedule(long work) {
        double claims = 0;
        for (int index = 0; index < active; index++) {
            all[index].walk().adopt(archive.best(all[index].weighting()));
            claim[index] = all[index].isDone() ? 0 : claimOf(index);
            claims += claim[index];
        }
        dueCount = 0;
        for (int index = 0; index < active; index++) {
            if (claim[index] > 0) {
                credit[index] += work * Math.min(LONGEST_TURN, claim[index] / claims);
                if (credit[index] >= shortestTurn) {
                    due[dueCount++] = index;
                }
            }
        }
        IntArrays.quickSort(due, 0, dueCount, byCredit);
        return dueCount;
    }

    private double claimOf(int index) {
        if (index >= CORNERS && index < all.length - 1) {
            return Math.min(all[index].gapOverSpan(), WIDE_GAP);
        }
        return CORNER_BOOST * Math.min(all[index].gapOverValue(), 2 * WIDE_GAP);
    }

    /** Gives each direction from {@code from} up to {@code to} a turn, and returns how many that is. */
    int scheduleEach(int from, int to) {
        dueCount = 0;
        for (int index = from; index < Math.min(to, active); index++) {
            all[index].walk().adopt(archive.best(all[index].weighting()));
            due[dueCount++] = index;
        }
        return dueCount;
    }

    /** Spends one of the scheduled turns on a first, rough plan. Different turns may run at once. */
    void sketch(int turn, Workspace workspace, long seed) {
        all[due[turn]].sketch(workspace, seed);
    }

    /** Runs one of the scheduled turns. Different turns may run at once. */
    void runTurn(int turn, Workspace workspace, long seed) {
        all[due[turn]].advance(workspace, (long) credit[due[turn]], seed);
        credit[due[turn]] -= workspace.subproblem.work();
    }

    /** Offers what the turns found to the archive. */
    void collect() {
        for (int turn = 0; turn < dueCount; turn++) {
            if (all[due[turn]].walk().takeImprovement()) {
                archive.offer(all[due[turn]].walk().best());
            }
        }
    }

    /** The extent of the front in each objective, as last followed. The array is this object's own. */
    double[] ranges() {
        return ranges;
    }

    /** The Lagrangian bound on an objective, in the units of its floats. */
    double bound(int objective) {
        return all[objective].relaxation().bound();
    }

    boolean provesInfeasible() {
        for (int corner = 0; corner < CORNERS; corner++) {
            if (all[corner].relaxation().provesInfeasible()) {
                return true;
            }
        }
        return false;
    }
}
