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
            int center = lists.centers[entry];
            int firstSite = tile * WIDTH;
            for (int lane = 0; lane < WIDTH; lane++) {
                int site = firstSite + lane;
                float cost = costs[block * WIDTH + lane];
                // Prices are never negative, so most links are ruled out without them.
                if (cost < best[site]) {
                    float priced = cost + tiles.charge(prices, center, site);
                    if (priced < best[site]) {
                        best[site] = priced;
                        choice[site] = (float) block;
                    }
                }
            }
        }
    }

    @Override
    public int differences(float[] choice, float[] earlier, int[] sites) {
        int count = 0;
        for (int site = 0; site < choice.length; site++) {
            if (choice[site] != earlier[site]) {
                sites[count++] = site;
            }
        }
        return count;
    }

    @Override
    public int slotsBelow(float[] costs, int center, float[] prices, float[] limits, float allowance, int[] slots) {
        if (allowance == 0 && SitingTiles.isUnpriced(prices, center)) {
            return unpricedBelow(costs, center, limits, slots);
        }
        int count = 0;
        for (int block = tiles.firstBlock[center]; block < tiles.firstBlock[center + 1]; block++) {
            int firstSite = tiles.firstSite[block];
            for (int lane = 0; lane < WIDTH; lane++) {
                int site = firstSite + lane;
                float cost = costs[block * WIDTH + lane];
                float limit = limits[site] + allowance;
                if (cost < limit && cost + tiles.charge(prices, center, site) < limit) {
                    slots[count++] = block * WIDTH + lane;
                }
            }
        }
        return count;
    }

    /** Branch-free: a slot is always written, and kept if its difference has the sign bit. */
    private int unpricedBelow(float[] costs, int center, float[] limits, int[] slots) {
        int count = 0;
        for (int block = tiles.firstBlock[center]; block < tiles.firstBlock[center + 1]; block++) {
            int firstSite = tiles.firstSite[block];
            for (int lane = 0; lane < WIDTH; lane++) {
                slots[count] = block * WIDTH + lane;
                count += Float.floatToRawIntBits(costs[block * WIDTH + lane] - limits[firstSite + lane]) >>> 31;
            }
        }
        return count;
    }

    private void unpricedSurpluses(float[] costs, int center, float[] limits, float[] sums) {
        for (int block = tiles.firstBlock[center]; block < tiles.firstBlock[center + 1]; block++) {
            int firstSite = tiles.firstSite[block];
            for (int lane = 0; lane < WIDTH; lane++) {
                float surplus = limits[firstSite + lane] - costs[block * WIDTH + lane];
                sums[lane] += 0.5f * (Math.abs(surplus) + surplus);
            }
        }
    }

    @Override
    public void surpluses(float[] costs, int center, float[] prices, float[] limits, float[] sums) {
        Arrays.fill(sums, 0);
        if (SitingTiles.isUnpriced(prices, center)) {
            unpricedSurpluses(costs, center, limits, sums);
            return;
        }
        for (int block = tiles.firstBlock[center]; block < tiles.firstBlock[center + 1]; block++) {
            int firstSite = tiles.firstSite[block];
            for (int lane = 0; lane < WIDTH; lane++) {
                int site = firstSite + lane;
                float cost = costs[block * WIDTH + lane];
                if (cost < limits[site]) {
                    float surplus = limits[site] - (cost + tiles.charge(prices, center, site));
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
