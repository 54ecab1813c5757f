package org.cqmohho.internal.siting.assign;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;

import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Lagrangian;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * The costs that one open set is assigned by. Mostly they are the subproblem's own. They are a copy where the set has
 * its own prices on the caps, or where the delivery rule takes links away. Allocates only when constructed.
 */
final class SetCosts {
    private final Subproblem subproblem;
    private final FlatModel model;
    private final Lagrangian lagrangian;
    private final boolean alwaysCopies;
    private final float[] own;
    private float[] costs;

    SetCosts(Subproblem subproblem, boolean alwaysCopies) {
        this.alwaysCopies = alwaysCopies;
        this.subproblem = subproblem;
        model = subproblem.model();
        lagrangian = new Lagrangian(model);
        costs = subproblem.costs();
        own = new float[alwaysCopies || model.mayCapLinkSums() ? costs.length : 0];
    }

    /** Turns to a set, and returns whether its costs are a copy, in which only its own centers' blocks are written. */
    boolean write(OpenSet open, double[] capPrices) {
        lagrangian.set(
                subproblem.scalarization(),
                capPrices,
                subproblem.scalarization().linkCaps());
        boolean copied = alwaysCopies || subproblem.scalarization().linkCaps() > 0;
        costs = copied ? own : subproblem.costs();
        SitingTiles tiles = model.tiles();
        for (int supply = 0; copied && supply < model.supplies(); supply++) {
            if (open.hasSupply(supply)) {
                lagrangian.write(own, tiles.firstBlock(supply) * WIDTH, tiles.firstBlock(supply + 1) * WIDTH);
                subproblem.spend(20 + (long) lagrangian.blockWork() * tiles.blocksOf(supply));
            }
        }
        return copied;
    }

    float[] costs() {
        return costs;
    }

    Lagrangian lagrangian() {
        return lagrangian;
    }
}
