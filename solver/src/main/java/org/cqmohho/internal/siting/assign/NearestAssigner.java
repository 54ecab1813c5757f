package org.cqmohho.internal.siting.assign;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;

import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.NearestLinks;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Nearest delivery, as single sourcing over each demand's shortest open links alone. What is left to decide is ties, and
 * who goes without. Allocates only when constructed.
 */
public final class NearestAssigner extends SingleSourceAssigner {
    private final Subproblem subproblem;
    private final FlatModel model;
    private final Pricing pricing;
    private final NearestLinks nearest;
    private int links;

    public NearestAssigner(Subproblem subproblem) {
        super(subproblem, new Pricing(subproblem, true), Greedy.Mode.WITHIN_SET);
        this.subproblem = subproblem;
        pricing = pricing();
        model = subproblem.model();
        nearest = new NearestLinks(model);
    }

    @Override
    void writeCosts(OpenSet open, double[] capPrices) {
        super.writeCosts(open, capPrices);
        subproblem.spend(2 * nearest.find(open));
        SitingTiles tiles = model.tiles();
        float[] costs = pricing.costs();
        links = 0;
        for (int supply = 0; supply < model.supplies(); supply++) {
            int end = open.hasSupply(supply) ? tiles.firstBlock(supply + 1) * WIDTH : 0;
            for (int slot = tiles.firstBlock(supply) * WIDTH; slot < end; slot++) {
                boolean kept =
                        costs[slot] < SitingTiles.UNREACHED && nearest.permits(supply, tiles.demandOf(slot), slot);
                costs[slot] = kept ? costs[slot] : SitingTiles.NO_LINK;
                links += kept ? 1 : 0;
            }
        }
    }

    @Override
    boolean leavesChoice() {
        return links > model.demands();
    }
}
