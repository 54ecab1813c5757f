package org.cqmohho.internal.siting;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import java.util.List;
import org.cqmohho.internal.siting.model.FlatModel;

/**
 * The members that work beside the hawks, and the sharing of work among them by their claims. The first ones, one for
 * each goal, give the bounds. Allocates only when constructed.
 */
final class Portfolio {
    /** No turn is longer than this part of a round, so that other threads need not wait for it. */
    private static final double LONGEST_TURN = 0.4;

    private final PortfolioMember[] all;
    private final double[] credit;
    private final double[] claim;
    private final int[] due;
    private final IntComparator byCredit;
    private final long shortestTurn;
    private int dueCount;

    Portfolio(FlatModel model, List<PortfolioMember> members) {
        all = members.toArray(PortfolioMember[]::new);
        credit = new double[all.length];
        claim = new double[all.length];
        due = new int[all.length];
        byCredit = (first, second) ->
                credit[first] != credit[second] ? Double.compare(credit[second], credit[first]) : first - second;
        shortestTurn = (model.measures().needsCaps() ? 12 : 4) * model.passWork();
    }

    int size() {
        return all.length;
    }

    void reset() {
        Arrays.fill(credit, 0);
        for (PortfolioMember member : all) {
            member.reset();
        }
    }

    /** Shares out a round's work, and returns how many members take a turn in it, longest first. */
    int schedule(long work) {
        double claims = 0;
        for (int index = 0; index < all.length; index++) {
            claim[index] = all[index].prepare();
            claims += claim[index];
        }
        dueCount = 0;
        for (int index = 0; index < all.length; index++) {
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

    /** Gives a turn to each member from {@code from} up to {@code to} that wants one, and returns how many that is. */
    int scheduleEach(int from, int to) {
        dueCount = 0;
        for (int index = from; index < to; index++) {
            if (all[index].prepare() > 0) {
                due[dueCount++] = index;
            }
        }
        return dueCount;
    }

    /** Spends one of the scheduled turns on a first, rough plan. Different turns may run at once. */
    void sketch(int turn, Workspace workspace, long seed) {
        all[due[turn]].sketch(workspace, seed);
    }

    /** Runs one of the scheduled turns. Different turns may run at once. */
    void runTurn(int turn, Workspace workspace, long seed) {
        all[due[turn]].run(workspace, (long) credit[due[turn]], seed);
        credit[due[turn]] = Math.min((double) shortestTurn, credit[due[turn]] - workspace.subproblem.work());
    }

    /** Takes in what the scheduled turns found. */
    void collect() {
        for (int turn = 0; turn < dueCount; turn++) {
            all[due[turn]].collect();
        }
        dueCount = 0;
    }
}
