package org.cqmohho.siting;

import java.util.Arrays;
import java.util.List;
import org.cqmohho.fuzzy.Fuzzy;

/**
 * Fits a lost center's sites into the room that other depots have left: first so that the least need goes unserved,
 * then at the least urgency cost. A greedy pass, improved by branch and bound within a fixed number of steps.
 */
final class Rehousing {
    private static final int MOST_STEPS = 100_000;
    private static final int DEEPEST_SEARCH = 200;

    /** A depot, by its position in the plan's list, that reaches a site. */
    record Offer(int depot, Delivery delivery) {
        double cost() {
            return delivery.cost(Objective.URGENCY);
        }
    }

    /** A delivery that has lost its center. Its need is urgency times crisp demand, and its offers ascend in cost. */
    record Orphan(Plan.Share sent, Fuzzy demand, double need, List<Offer> offers) {}

    private final List<Depot> depots;
    private final List<Orphan> orphans;
    private final SitingCase sitingCase;
    private final Fuzzy[] loads;
    /** Each orphan's offer; one past the last means unserved. */
    private final int[] trial;

    private final int[] best;
    /** From each orphan on: the need of those without any offer, and the cost of the others' cheapest. */
    private final double[] hopelessNeed;

    private final double[] leastCost;
    private double bestNeed;
    private double bestCost;
    private int steps;

    /** Solves at once. The orphans come with the greatest need first. */
    Rehousing(SitingCase sitingCase, List<Depot> depots, List<Orphan> orphans) {
        this.depots = depots;
        this.orphans = orphans;
        this.sitingCase = sitingCase;
        loads = new Fuzzy[depots.size()];
        trial = new int[orphans.size()];
        best = new int[orphans.size()];
        hopelessNeed = new double[orphans.size() + 1];
        leastCost = new double[orphans.size() + 1];
        sumBounds();
        placeGreedily();
        if (orphans.size() <= DEEPEST_SEARCH) {
            resetLoads();
            search(0, 0, 0);
        }
    }

    /** Returns the position of the offer that this orphan takes, or the number of its offers if it takes none. */
    int choice(int orphan) {
        return best[orphan];
    }

    /** Returns whether it is proved that no other placing leaves less need unserved. */
    boolean isProved() {
        return bestNeed <= hopelessNeed[0] * (1 + 1e-12) || (orphans.size() <= DEEPEST_SEARCH && steps < MOST_STEPS);
    }

    private void sumBounds() {
        for (int next = orphans.size() - 1; next >= 0; next--) {
            Orphan orphan = orphans.get(next);
            boolean hopeless = orphan.offers().isEmpty();
            hopelessNeed[next] = hopelessNeed[next + 1] + (hopeless ? orphan.need() : 0);
            leastCost[next] =
                    leastCost[next + 1] + (hopeless ? 0 : orphan.offers().get(0).cost());
        }
    }

    private void placeGreedily() {
        resetLoads();
        for (int next = 0; next < orphans.size(); next++) {
            Orphan orphan = orphans.get(next);
            best[next] = nextFitting(orphan, 0);
            if (best[next] == orphan.offers().size()) {
                bestNeed += orphan.need();
            } else {
                Offer offer = orphan.offers().get(best[next]);
                loads[offer.depot()] = loads[offer.depot()].plus(orphan.demand());
                bestCost += offer.cost();
            }
        }
    }

    private void search(int next, double need, double cost) {
        double leastNeed = need + hopelessNeed[next];
        double rounding = 1e-12 * bestNeed;
        boolean cannotWin = leastNeed > bestNeed + rounding
                || (leastNeed >= bestNeed - rounding && cost + leastCost[next] >= bestCost);
        if (cannotWin || ++steps >= MOST_STEPS) {
            return;
        }
        if (next == orphans.size()) {
            bestNeed = need;
            bestCost = cost;
            System.arraycopy(trial, 0, best, 0, trial.length);
            return;
        }
        Orphan orphan = orphans.get(next);
        int choice = nextFitting(orphan, 0);
        for (; choice < orphan.offers().size(); choice = nextFitting(orphan, choice + 1)) {
            Offer offer = orphan.offers().get(choice);
            Fuzzy before = loads[offer.depot()];
            loads[offer.depot()] = before.plus(orphan.demand());
            trial[next] = choice;
            search(next + 1, need, cost + offer.cost());
            loads[offer.depot()] = before;
        }
        trial[next] = choice;
        search(next + 1, need + orphan.need(), cost);
    }

    private int nextFitting(Orphan orphan, int from) {
        for (int choice = from; choice < orphan.offers().size(); choice++) {
            int depot = orphan.offers().get(choice).depot();
            if (sitingCase.overflow(depots.get(depot).index(), loads[depot].plus(orphan.demand())) == 0) {
                return choice;
            }
        }
        return orphan.offers().size();
    }

    private void resetLoads() {
        Arrays.setAll(loads, depot -> depots.get(depot).load());
    }
}
