package org.cqmohho.internal.siting.assign;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;

import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.NearestLinks;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Nearest delivery, as single sourcing over each site's shortest open links alone. What is left to decide is ties, and
 * who goes without. Allocates only when constructed.
 */
final class NearestAssigner extends SingleSourceAssigner {
    private final Subproblem subproblem;
    private final Network network;
    private final Pricing pricing;
    private final NearestLinks nearest;
    private int links;

    NearestAssigner(Subproblem subproblem, Pricing pricing) {
        super(subproblem, pricing);
        this.subproblem = subproblem;
        this.pricing = pricing;
        network = subproblem.network();
        nearest = new NearestLinks(network);
    }

    @Override
    void writeCosts(OpenSet open, double[] capPrices) {
        super.writeCosts(open, capPrices);
        subproblem.spend(2 * nearest.find(open));
        SitingTiles tiles = network.tiles();
        float[] costs = pricing.costs();
        links = 0;
        for (int center = 0; center < network.centers(); center++) {
            int end = open.has(center) ? tiles.firstBlock(center + 1) * WIDTH : 0;
            for (int slot = tiles.firstBlock(center) * WIDTH; slot < end; slot++) {
                boolean kept = costs[slot] < SitingTiles.UNREACHED && nearest.permits(center, tiles.siteOf(slot), slot);
                costs[slot] = kept ? costs[slot] : SitingTiles.NO_LINK;
                links += kept ? 1 : 0;
            }
        }
    }

    @Override
    boolean leavesChoice() {
        return links > network.sites();
    }
}
