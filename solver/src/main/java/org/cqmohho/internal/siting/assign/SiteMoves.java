package org.cqmohho.internal.siting.assign;

import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Shifts a site to another center, and where that one lacks room, ejects one of its sites in turn: back to the first
 * center, which is a swap, or on to a third. Strain is never negative, so most moves are ruled out by their surcharges
 * alone. Allocates only when constructed.
 */
final class SiteMoves {
    private final Subproblem subproblem;
    private final Network network;
    private final Shortlist options;
    private final CenterLoads loads;
    private final CapLoads caps;
    private final Assignment assignment;
    private final int[] ejectable;

    SiteMoves(Subproblem subproblem, Shortlist options, CenterLoads loads, CapLoads caps, Assignment assignment) {
        this.subproblem = subproblem;
        this.options = options;
        this.loads = loads;
        this.caps = caps;
        this.assignment = assignment;
        network = subproblem.network();
        ejectable = new int[network.sites()];
    }

    /** Makes the first move of this site that changes surcharges plus strain by less than the allowance, if any. */
    boolean tryMoving(int site, double allowance) {
        int taken = assignment.taken(site);
        int from = options.center(taken);
        double low = network.demand(site, 0);
        double likely = network.demand(site, 1);
        double high = network.demand(site, 2);
        double released = options.surcharge(taken) + loads.strain(from) + caps.strain();
        double leftBehind = loads.strainAfter(from, -low, -likely, -high);
        int end = options.first(site + 1);
        for (int option = options.first(site); option < end; option++) {
            int to = options.center(option);
            double budget = allowance + released + loads.strain(to) - options.surcharge(option);
            if (option == taken || budget <= 0) {
                continue;
            }
            if (leftBehind
                                    + loads.strainAfter(to, low, likely, high)
                                    + caps.strainAfter(taken, option, CapLoads.NONE, CapLoads.NONE)
                            < budget
                    || (!loads.fits(to, low, likely, high) && tryEjecting(site, option, leftBehind, budget))) {
                assignment.move(site, option);
                return true;
            }
        }
        subproblem.spend(10 + 4L * (end - options.first(site)));
        return false;
    }

    /** Moves the site that best makes room for {@code site} to take the wanted option, if all that fits the budget. */
    private boolean tryEjecting(int site, int wanted, double leftBehind, double budget) {
        int from = options.center(assignment.taken(site));
        int to = options.center(wanted);
        double low = network.demand(site, 0);
        double likely = network.demand(site, 1);
        double high = network.demand(site, 2);
        double least = budget;
        int bestSite = -1;
        int bestOption = -1;
        int tried = 0;
        int count = assignment.ejectable(to, site, budget, ejectable);
        for (int index = 0; index < count; index++) {
            int other = assignment.siteAt(ejectable[index]);
            double otherLow = network.demand(other, 0);
            double otherLikely = network.demand(other, 1);
            double otherHigh = network.demand(other, 2);
            int taken = assignment.taken(other);
            double exchanged = loads.strainAfter(to, low - otherLow, likely - otherLikely, high - otherHigh)
                    - options.surcharge(taken);
            tried++;
            for (int option = options.first(other); option < options.first(other + 1); option++) {
                double change = exchanged + options.surcharge(option);
                if (change >= least) {
                    break;
                }
                int third = options.center(option);
                if (third == from) {
                    change += loads.strainAfter(from, otherLow - low, otherLikely - likely, otherHigh - high);
                } else {
                    change += leftBehind
                            + loads.strainAfter(third, otherLow, otherLikely, otherHigh)
                            - loads.strain(third);
                }
                tried++;
                change += change < least ? caps.strainAfter(assignment.taken(site), wanted, taken, option) : 0;
                if (change < least && option != taken) {
                    least = change;
                    bestSite = other;
                    bestOption = option;
                }
            }
        }
        subproblem.spend(30 + assignment.candidatesIn(to) / 2 + 8L * tried);
        if (bestSite >= 0) {
            assignment.move(bestSite, bestOption);
        }
        return bestSite >= 0;
    }
}
