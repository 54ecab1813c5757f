package org.cqmohho.internal.siting.bound;

import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Blocks;
import org.cqmohho.internal.siting.model.FlatModel;

/**
 * Bounds a sum by putting a price on each capacity, with every center open. Each demand takes its cheapest priced link, and
 * the price of all capacity is taken off. Any prices give a bound. Allocates nothing.
 */
public final class PriceBound {
    private PriceBound() {}

    /**
     * Returns a value of a sum that no feasible plan undercuts.
     *
     * @param prices a solution's, none of them negative
     * @param perUnit what one unit of the measure is worth at those prices
     */
    public static double of(FlatModel model, int measure, float[] prices, double perUnit) {
        double paid = 0;
        for (int center = 0; center < model.centers(); center++) {
            paid += model.isRequired(center) ? model.costs().centerTerm(center, measure) : 0;
        }
        for (int demand = 0; demand < model.demands(); demand++) {
            paid += cheapestLink(model, measure, demand, prices, perUnit);
        }
        double refund = 0;
        for (int at = 0; at < prices.length; at++) {
            refund += prices[at] / perUnit * model.capacity(at / VERTICES, at % VERTICES);
        }
        double bound = paid * (1 - RelaxedProblem.ROUNDING) - refund * (1 + RelaxedProblem.ROUNDING);
        return model.costs().isWhole(measure) ? Math.ceil(bound) : bound;
    }

    private static double cheapestLink(FlatModel model, int measure, int demand, float[] prices, double perUnit) {
        Blocks blocks = model.blocks();
        double least = Double.POSITIVE_INFINITY;
        for (int index = blocks.first(demand); index < blocks.end(demand); index++) {
            int slot = SitingTiles.slot(blocks.at(index), demand);
            if (model.costs().exists(slot)) {
                int first = VERTICES * blocks.supply(blocks.at(index));
                double cost = model.costs().exact(slot, measure);
                for (int vertex = 0; vertex < model.vertices() && prices.length > 0; vertex++) {
                    cost += prices[first + vertex] / perUnit * model.quantity(demand, vertex);
                }
                least = Math.min(least, cost);
            }
        }
        return least;
    }
}
