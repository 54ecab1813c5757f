package org.cqmohho.internal.siting.assign;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;

import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Blend;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * The costs that one open set is assigned by. Mostly they are the subproblem's own. They are a copy where the set has
 * its own prices on the caps, or where the delivery rule takes links away. Allocates only when constructed.
 */
final class SetCosts {
    private final Subproblem subproblem;
    private final Network network;
    private final Blend blend;
    private final float[] own;
    private float[] costs;

    SetCosts(Subproblem subproblem) {
        this.subproblem = subproblem;
        network = subproblem.network();
        blend = new Blend(network);
        costs = subproblem.costs();
        own = new float[network.goesToNearest() || network.mayCapLinkSums() ? costs.length : 0];
    }

    /** Turns to a set, and returns whether its costs are a copy, in which only its own centers' blocks are written. */
    boolean write(OpenSet open, double[] capPrices) {
        blend.set(subproblem.aim(), capPrices, subproblem.aim().linkCaps());
        boolean copied = network.goesToNearest() || subproblem.aim().linkCaps() > 0;
        costs = copied ? own : subproblem.costs();
        SitingTiles tiles = network.tiles();
        for (int center = 0; copied && center < network.centers(); center++) {
            if (open.has(center)) {
                blend.write(own, tiles.firstBlock(center) * WIDTH, tiles.firstBlock(center + 1) * WIDTH);
                subproblem.spend(20 + (long) blend.blockWork() * tiles.blocksOf(center));
            }
        }
        return copied;
    }

    float[] costs() {
        return costs;
    }

    Blend blend() {
        return blend;
    }
}
