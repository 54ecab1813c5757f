package org.cqmohho.internal.siting.assign;

import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.simd.siting.TileLists;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * The blocks that a pass of {@link Pricing} looks at: all those of the open supplies, or only those with a link that is
 * nearly its demand's cheapest. Allocates only when constructed.
 */
final class CandidateBlocks {
    private final Subproblem subproblem;
    private final FlatModel model;
    private final SetCosts costs;
    private final TileLists all;
    private final TileLists near;
    private final int[] slots;
    private boolean narrowed;

    CandidateBlocks(Subproblem subproblem, SetCosts costs) {
        this.subproblem = subproblem;
        this.costs = costs;
        model = subproblem.model();
        all = new TileLists(model.tiles());
        near = new TileLists(model.tiles());
        slots = new int[model.tiles().paddedDemands()];
    }

    /** Takes all the blocks of these supplies, and returns how many that is. */
    int begin(int[] supplies, int count) {
        narrowed = false;
        all.clear();
        for (int index = 0; index < count; index++) {
            all.addSupply(supplies[index]);
        }
        subproblem.spend(2L * all.size());
        return all.size();
    }

    void widen() {
        narrowed = false;
    }

    /** Keeps the blocks with a priced cost less than {@code allowance} above their demand's {@code cheapest}. */
    void narrow(int[] supplies, int count, float[] prices, float[] cheapest, float allowance) {
        near.clear();
        for (int index = 0; index < count; index++) {
            int listed =
                    subproblem.kernels().slotsBelow(costs.costs(), supplies[index], prices, cheapest, allowance, slots);
            for (int slot = 0; slot < listed; slot++) {
                int block = slots[slot] / SitingTiles.WIDTH;
                if (slot == 0 || slots[slot - 1] / SitingTiles.WIDTH != block) {
                    near.add(block, supplies[index]);
                }
            }
            subproblem.spend(5L * model.tiles().blocksOf(supplies[index]) + 2L * listed);
        }
        narrowed = true;
    }

    /** Writes each demand's cheapest priced link among them, and its block. */
    void chooseCheapest(float[] prices, float[] cheapest, float[] choice) {
        TileLists blocks = narrowed ? near : all;
        subproblem.kernels().cheapest(costs.costs(), prices, blocks, cheapest, choice);
        subproblem.spend(4L * blocks.size() + choice.length / 4);
    }
}
