package org.cqmohho.internal.siting.sets;

import static org.cqmohho.internal.siting.model.OpenSet.NONE;

import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;

/** The moves where only links and fixed costs count. None may exceed a cap. Allocates only when constructed. */
final class CappedSwaps extends Swaps {
    /** The part of its price that a capped sum of centers is charged. Less than all keeps the sets against the cap. */
    private static final double CAP_PRICE_SHARE = 0.7;

    private final double[] capCharges;
    private int cheapestToClose;

    CappedSwaps(Subproblem subproblem, NearestTwo links) {
        super(subproblem, links);
        capCharges = new double[model.centers()];
    }

    @Override
    void load(OpenSet start) {
        for (int center = 0; center < capCharges.length; center++) {
            capCharges[center] = CAP_PRICE_SHARE * capCharge(center);
        }
        loadLinks(start, 0);
    }

    @Override
    double ofClosing(int center) {
        return links.loss(center) - charged(center);
    }

    @Override
    double ofOpening(int opening) {
        Scalarization scalarization = subproblem.scalarization();
        double opened = charged(opening) - links.gain(opening);
        closing = NONE;
        double least = scalarization.hasRoom(links.set(), opening, NONE) ? 0 : Double.POSITIVE_INFINITY;
        for (int index = -1; index < links.relievedCount(); index++) {
            int center = index < 0 ? cheapestToClose : links.relieved(index);
            if (center != NONE && !model.isRequired(center)) {
                double cost = links.lossBeside(center) - charged(center);
                if (cost < least && scalarization.hasRoom(links.set(), opening, center)) {
                    least = cost;
                    closing = center;
                }
            }
        }
        return opened + least;
    }

    private double charged(int center) {
        return fixedCosts[center] + capCharges[center];
    }

    @Override
    void settle() {
        cheapestToClose = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < links.closable().size(); index++) {
            int center = links.closable().get(index);
            if (ofClosing(center) < least) {
                least = ofClosing(center);
                cheapestToClose = center;
            }
        }
        subproblem.spend(2L * links.closable().size());
    }
}
