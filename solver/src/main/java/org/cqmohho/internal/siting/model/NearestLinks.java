package org.cqmohho.internal.siting.model;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;

import java.util.Arrays;

/** Nearest delivery: permits only each demand's shortest open links, and going short. */
public final class NearestLinks implements LinkRule {
    private final FlatModel model;
    private final double[] shortest;

    public NearestLinks(FlatModel model) {
        this.model = model;
        shortest = new double[model.tiles().paddedDemands()];
    }

    @Override
    public long find(OpenSet open) {
        Arrays.fill(shortest, Double.POSITIVE_INFINITY);
        long work = 0;
        for (int center = 0; center < model.centers(); center++) {
            int end = open.has(center) ? model.firstBlock(center + 1) : 0;
            for (int block = model.firstBlock(center); block < end; block++) {
                int firstDemand = model.tiles().demandOf(block * WIDTH);
                for (int lane = 0; lane < WIDTH; lane++) {
                    double distance = model.costs().distance(block * WIDTH + lane);
                    shortest[firstDemand + lane] =
                            distance < shortest[firstDemand + lane] ? distance : shortest[firstDemand + lane];
                }
                work += 2 * WIDTH;
            }
        }
        return work;
    }

    @Override
    public boolean permits(int supply, int demand, int slot) {
        return model.costs().distance(slot) <= shortest[demand] * FlatModel.TOLERANCE_FACTOR
                || supply >= model.centerSupplies();
    }
}
