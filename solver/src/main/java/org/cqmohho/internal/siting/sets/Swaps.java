package org.cqmohho.internal.siting.sets;

import java.util.Arrays;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Values the moves of {@link Interchange} on the set of a {@link NearestTwo}. A move's value is what it adds to the set's,
 * and is infinite if it may not be made. Allocates only when constructed.
 */
abstract sealed class Swaps permits CappedSwaps, PenalisedSwaps {
    final Subproblem subproblem;
    final FlatModel model;
    final NearestTwo links;

    /** What each center costs, without the prices of the caps that links have no part in. */
    final double[] fixedCosts;

    double fixedCost;

    /** The center that closes in the move that {@link #ofOpening} last valued, or none. */
    int closing;

    Swaps(Subproblem subproblem, NearestTwo links) {
        this.subproblem = subproblem;
        this.links = links;
        model = subproblem.model();
        fixedCosts = new double[model.centers()];
    }

    static Swaps of(Subproblem subproblem, NearestTwo links) {
        return subproblem.model().places().areCoupled()
                ? new PenalisedSwaps(subproblem, links)
                : new CappedSwaps(subproblem, links);
    }

    /** Starts from a set. */
    abstract void load(OpenSet start);

    /** The value of closing an open center. */
    abstract double ofClosing(int center);

    /** The value of opening a closed center, with or without closing the one that suits it best. */
    abstract double ofOpening(int center);

    /** Whether putting an option in the place of its group's open center would leave more room under some cap. */
    boolean makesRoom(int option, int center) {
        return false;
    }

    /** Catches up with the set, after a move. */
    void settle() {}

    /** Whether the set is within the scalarization's caps, as far as it alone tells. */
    boolean isAllowed() {
        return subproblem.scalarization().allows(links.set());
    }

    /** Adapts what exceeding a cap costs to whether the set does. Returns whether any penalty rose. */
    boolean adaptPenalties(boolean descending) {
        return false;
    }

    /** The set's value, without any penalty on a cap. */
    double value() {
        return fixedCost + links.linkCost();
    }

    /** What an open center is worth, if its own cost is left aside. */
    double worth(int center) {
        return Math.min(links.loss(center), fixedCost + links.linkCost());
    }

    final void open(int center) {
        links.open(center);
        fixedCost += fixedCosts[center];
    }

    final void close(int center) {
        links.close(center);
        fixedCost -= fixedCosts[center];
    }

    /** The prices that the Lagrangian charges a center for the caps that links have no part in. */
    final double capCharge(int center) {
        Scalarization scalarization = subproblem.scalarization();
        double charge = 0;
        for (int index = scalarization.linkCaps(); index < scalarization.sumCaps(); index++) {
            int measure = scalarization.cappedSum(index);
            charge += subproblem.lagrangian().price(measure) * model.costs().centerTerm(center, measure);
        }
        return charge;
    }

    /** Loads the links, given what a set may lose beside its links and centers. */
    final void loadLinks(OpenSet start, double atStake) {
        fixedCost = 0;
        for (int center = 0; center < fixedCosts.length; center++) {
            fixedCosts[center] = subproblem.lagrangian().fixedCost(center) - capCharge(center);
            fixedCost += start.has(center) ? fixedCosts[center] : 0;
        }
        double perCenter = 0.5 * (fixedCost + atStake) / Math.max(1, start.count());
        Arrays.fill(links.penalties(), (float) (1.001 * subproblem.lagrangian().greatestLink() + perCenter + 1e-9));
        links.load(start, true);
    }
}
