package org.cqmohho.internal.siting.assign;

import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Shifts a demand to another supply, and where that one lacks room, ejects one of its demands in turn: back to the first
 * supply, which is a swap, or on to a third. Strain is never negative, so most moves are ruled out by their reduced costs
 * alone. Allocates only when constructed.
 */
final class DemandMoves {
    private final Subproblem subproblem;
    private final FlatModel model;
    private final Shortlist options;
    private final SupplyLoads loads;
    private final CapLoads caps;
    private final Assignment assignment;
    private final int[] ejectable;

    DemandMoves(Subproblem subproblem, Shortlist options, SupplyLoads loads, CapLoads caps, Assignment assignment) {
        this.subproblem = subproblem;
        this.options = options;
        this.loads = loads;
        this.caps = caps;
        this.assignment = assignment;
        model = subproblem.model();
        ejectable = new int[model.demands()];
    }

    /** Makes the first move of this demand that changes reduced costs plus strain by less than the allowance, if any. */
    boolean tryMoving(int demand, double allowance) {
        int taken = assignment.taken(demand);
        int from = options.supply(taken);
        double low = model.quantity(demand, 0);
        double likely = model.quantity(demand, 1);
        double high = model.quantity(demand, 2);
        double released = options.reducedCost(taken) + loads.strain(from) + caps.strain();
        double leftBehind = loads.strainAfter(from, -low, -likely, -high);
        int end = options.first(demand + 1);
        for (int option = options.first(demand); option < end; option++) {
            int to = options.supply(option);
            double budget = allowance + released + loads.strain(to) - options.reducedCost(option);
            if (option == taken || budget <= 0) {
                continue;
            }
            if (leftBehind
                                    + loads.strainAfter(to, low, likely, high)
                                    + caps.strainAfter(taken, option, CapLoads.NONE, CapLoads.NONE)
                            < budget
                    || (!loads.fits(to, low, likely, high) && tryEjecting(demand, option, leftBehind, budget))) {
                assignment.move(demand, option);
                return true;
            }
        }
        subproblem.spend(10 + 4L * (end - options.first(demand)));
        return false;
    }

    /** Moves the demand that best makes room for {@code demand} to take the wanted option, if all that fits the budget. */
    private boolean tryEjecting(int demand, int wanted, double leftBehind, double budget) {
        int from = options.supply(assignment.taken(demand));
        int to = options.supply(wanted);
        double low = model.quantity(demand, 0);
        double likely = model.quantity(demand, 1);
        double high = model.quantity(demand, 2);
        double least = budget;
        int bestDemand = -1;
        int bestOption = -1;
        int tried = 0;
        int count = assignment.ejectable(to, demand, budget, ejectable);
        for (int index = 0; index < count; index++) {
            int other = assignment.demandAt(ejectable[index]);
            double otherLow = model.quantity(other, 0);
            double otherLikely = model.quantity(other, 1);
            double otherHigh = model.quantity(other, 2);
            int taken = assignment.taken(other);
            double exchanged = loads.strainAfter(to, low - otherLow, likely - otherLikely, high - otherHigh)
                    - options.reducedCost(taken);
            tried++;
            for (int option = options.first(other); option < options.first(other + 1); option++) {
                double change = exchanged + options.reducedCost(option);
                if (change >= least) {
                    break;
                }
                int third = options.supply(option);
                if (third == from) {
                    change += loads.strainAfter(from, otherLow - low, otherLikely - likely, otherHigh - high);
                } else {
                    change += leftBehind
                            + loads.strainAfter(third, otherLow, otherLikely, otherHigh)
                            - loads.strain(third);
                }
                tried++;
                change += change < least ? caps.strainAfter(assignment.taken(demand), wanted, taken, option) : 0;
                if (change < least && option != taken) {
                    least = change;
                    bestDemand = other;
                    bestOption = option;
                }
            }
        }
        subproblem.spend(30 + assignment.candidatesIn(to) / 2 + 8L * tried);
        if (bestDemand >= 0) {
            assignment.move(bestDemand, bestOption);
        }
        return bestDemand >= 0;
    }
}
