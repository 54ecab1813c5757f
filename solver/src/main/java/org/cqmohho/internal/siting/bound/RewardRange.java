package org.cqmohho.internal.siting.bound;

import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Coverage;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;

/** Where the rewards of a {@link Relaxation} start, and how high its bound can go. Allocates nothing. */
final class RewardRange {
    private RewardRange() {}

    /** Lowers the rewards to what a supply would ask, and raises each demand's scale to its dearest link. */
    static void offer(Subproblem subproblem, int supply, float[] rewards, float[] scale) {
        FlatModel model = subproblem.model();
        SitingTiles tiles = model.tiles();
        float[] costs = subproblem.costs();
        int center = model.centerOf(supply);
        double fixedCost = center == OpenSet.NONE ? 0 : subproblem.lagrangian().fixedCost(center);
        double total = model.totalQuantity(model.vertices() - 1) + 1e-300;
        for (int slot = tiles.firstBlock(supply) * SitingTiles.WIDTH;
                slot < tiles.firstBlock(supply + 1) * SitingTiles.WIDTH;
                slot++) {
            if (costs[slot] < SitingTiles.UNREACHED) {
                int demand = tiles.demandOf(slot);
                float asked = costs[slot];
                if (asked < rewards[demand] && fixedCost > 0) {
                    double part = model.size(demand) / total;
                    asked += (float) (fixedCost * part / (model.centerShare(center) + part + 1e-300));
                }
                rewards[demand] = asked < rewards[demand] ? asked : rewards[demand];
                scale[demand] = costs[slot] > scale[demand] ? costs[slot] : scale[demand];
            }
        }
    }

    /** A value that no admitted plan exceeds. */
    static double ceiling(Subproblem subproblem) {
        FlatModel model = subproblem.model();
        Scalarization scalarization = subproblem.scalarization();
        double value = 0;
        for (int measure = 0; measure < model.measures().count(); measure++) {
            Coverage coverage = model.coverage(measure);
            double most = (coverage == null ? model.costs().dearestLinks(measure) : coverage.totalWeight())
                    + Math.min(
                            model.costs().allCenters(measure),
                            scalarization.maxOpen() * model.costs().greatestCenter(measure));
            value += scalarization.perUnit(measure) > 0
                    ? scalarization.perUnit(measure) * Math.min(most, scalarization.cap(measure))
                    : 0;
        }
        return value;
    }
}
