package org.cqmohho.internal.simd.siting;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;

import java.util.Arrays;

/** The plain twin of {@link VectorSitingKernels}. */
final class ScalarSitingKernels implements SitingKernels {
    private final SitingTiles tiles;

    ScalarSitingKernels(SitingTiles tiles) {
        this.tiles = tiles;
    }

    @Override
    public void cheapest(float[] costs, float[] prices, TileLists lists, float[] best, float[] choice) {
        Arrays.fill(best, SitingTiles.UNREACHED);
        Arrays.fill(choice, -1);
        for (int tile = 0; tile < lists.ends.length; tile++) {
            undercut(costs, prices, lists, tile, best, choice);
        }
    }

    private void undercut(float[] costs, float[] prices, TileLists lists, int tile, float[] best, float[] choice) {
        for (int entry = lists.starts[tile]; entry < lists.ends[tile]; entry++) {
            int block = lists.blocks[entry];
            int supply = lists.supplies[entry];
            int firstDemand = tile * WIDTH;
            for (int lane = 0; lane < WIDTH; lane++) {
                int demand = firstDemand + lane;
                float cost = costs[block * WIDTH + lane];
                // Prices are never negative, so most links are ruled out without them.
                if (cost < best[demand]) {
                    float priced = cost + tiles.charge(prices, supply, demand);
                    if (priced < best[demand]) {
                        best[demand] = priced;
                        choice[demand] = (float) block;
                    }
                }
            }
        }
    }

    @Override
    public int differences(float[] choice, float[] earlier, int[] demands) {
        int count = 0;
        for (int demand = 0; demand < choice.length; demand++) {
            if (choice[demand] != earlier[demand]) {
                demands[count++] = demand;
            }
        }
        return count;
    }

    @Override
    public int slotsBelow(float[] costs, int supply, float[] prices, float[] limits, float allowance, int[] slots) {
        if (allowance == 0 && SitingTiles.isUnpriced(prices, supply)) {
            return unpricedBelow(costs, supply, limits, slots);
        }
        int count = 0;
        for (int block = tiles.firstBlock[supply]; block < tiles.firstBlock[supply + 1]; block++) {
            int firstDemand = tiles.firstDemand[block];
            for (int lane = 0; lane < WIDTH; lane++) {
                int demand = firstDemand + lane;
                float cost = costs[block * WIDTH + lane];
                float limit = limits[demand] + allowance;
                if (cost < limit && cost + tiles.charge(prices, supply, demand) < limit) {
                    slots[count++] = block * WIDTH + lane;
                }
            }
        }
        return count;
    }

    /** Branch-free: a slot is always written, and kept if its difference has the sign bit. */
    private int unpricedBelow(float[] costs, int supply, float[] limits, int[] slots) {
        int count = 0;
        for (int block = tiles.firstBlock[supply]; block < tiles.firstBlock[supply + 1]; block++) {
            int firstDemand = tiles.firstDemand[block];
            for (int lane = 0; lane < WIDTH; lane++) {
                slots[count] = block * WIDTH + lane;
                count += Float.floatToRawIntBits(costs[block * WIDTH + lane] - limits[firstDemand + lane]) >>> 31;
            }
        }
        return count;
    }

    private void unpricedSurpluses(float[] costs, int supply, float[] limits, float[] sums) {
        for (int block = tiles.firstBlock[supply]; block < tiles.firstBlock[supply + 1]; block++) {
            int firstDemand = tiles.firstDemand[block];
            for (int lane = 0; lane < WIDTH; lane++) {
                float surplus = limits[firstDemand + lane] - costs[block * WIDTH + lane];
                sums[lane] += 0.5f * (Math.abs(surplus) + surplus);
            }
        }
    }

    @Override
    public void surpluses(float[] costs, int supply, float[] prices, float[] limits, float[] sums) {
        Arrays.fill(sums, 0);
        if (SitingTiles.isUnpriced(prices, supply)) {
            unpricedSurpluses(costs, supply, limits, sums);
            return;
        }
        for (int block = tiles.firstBlock[supply]; block < tiles.firstBlock[supply + 1]; block++) {
            int firstDemand = tiles.firstDemand[block];
            for (int lane = 0; lane < WIDTH; lane++) {
                int demand = firstDemand + lane;
                float cost = costs[block * WIDTH + lane];
                if (cost < limits[demand]) {
                    float surplus = limits[demand] - (cost + tiles.charge(prices, supply, demand));
                    sums[lane] += surplus > 0 ? surplus : 0;
                }
            }
        }
    }

    @Override
    public int ejectable(EjectionCandidates candidates, int first, int end, float budget, int[] listed) {
        int count = 0;
        for (int entry = first; entry < end; entry++) {
            float cost = candidates.leavingCost[entry]
                    + strain(candidates, 0, candidates.low[entry])
                    + strain(candidates, 1, candidates.likely[entry])
                    + strain(candidates, 2, candidates.high[entry]);
            if (cost < budget) {
                listed[count++] = entry;
            }
        }
        return count;
    }

    /** Branch-free: |x| + x is twice the positive part of x. Doubling and halving lose no bit. */
    private static float strain(EjectionCandidates candidates, int vertex, float freed) {
        float room = freed + candidates.room[vertex];
        return 0.5f * (Math.abs(room) + room) * candidates.prices[vertex]
                + 0.5f * (Math.abs(room) - room) * candidates.penalty;
    }
}
