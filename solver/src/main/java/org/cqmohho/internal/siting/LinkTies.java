package org.cqmohho.internal.siting;

import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Blocks;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;

/** Tells from a sample whether many demands have two open links that cost nearly the same. Allocates nothing. */
final class LinkTies {
    private static final int SAMPLES = 256;

    /** Two links tie if they differ by at most this part of the priced cost. */
    private static final double NEARLY = 0.003;

    private static final double MANY = 0.3;

    private LinkTies() {}

    /** Returns what all demands' cheapest links cost at a plan's prices, if many tie and it has any prices; else 0. */
    static double costIfTied(Subproblem subproblem, Solution plan) {
        FlatModel model = subproblem.model();
        Blocks blocks = model.blocks();
        double total = 0;
        int tied = 0;
        for (int sample = 0; sample < SAMPLES && model.priceCount() > 0; sample++) {
            int demand = (int) ((long) sample * model.demands() / SAMPLES);
            double least = SitingTiles.UNREACHED;
            double next = SitingTiles.UNREACHED;
            for (int index = blocks.first(demand); index < blocks.end(demand); index++) {
                int supply = blocks.supply(blocks.at(index));
                if (supply < model.centerSupplies() && plan.open().hasSupply(supply)) {
                    double cost = subproblem.costs()[SitingTiles.slot(blocks.at(index), demand)]
                            + model.tiles().charge(plan.prices(), supply, demand);
                    next = Math.min(next, Math.max(least, cost));
                    least = Math.min(least, cost);
                }
            }
            total += least < SitingTiles.UNREACHED ? least : 0;
            tied += next < SitingTiles.UNREACHED && next - least <= NEARLY * least ? 1 : 0;
        }
        return tied > MANY * SAMPLES ? total * model.demands() / SAMPLES : 0;
    }
}
