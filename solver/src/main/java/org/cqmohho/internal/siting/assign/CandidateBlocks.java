package org.cqmohho.internal.siting.assign;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * The blocks that a pass of {@link Pricing} looks at: all those of the open centers, or only those with a link that is
 * nearly its site's cheapest. Allocates only when constructed.
 */
final class CandidateBlocks {
    private final Subproblem subproblem;
    private final Network network;
    private final SetCosts costs;
    private final int[] all;
    private final int[] near;
    private final int[] firstNear;
    private final int[] slots;
    private boolean narrowed;

    CandidateBlocks(Subproblem subproblem, SetCosts costs) {
        this.costs = costs;
        this.subproblem = subproblem;
        network = subproblem.network();
        all = new int[network.blocks().count()];
        Arrays.setAll(all, block -> block);
        near = new int[all.length];
        firstNear = new int[network.centers() + 1];
        slots = new int[network.tiles().paddedSites()];
    }

    void widen() {
        narrowed = false;
    }

    /** Keeps the blocks with a priced cost less than {@code allowance} above their site's {@code cheapest}. */
    void narrow(int[] centers, int count, float[] prices, float[] cheapest, float allowance) {
        int kept = 0;
        for (int index = 0; index < count; index++) {
            int listed =
                    subproblem.kernels().slotsBelow(costs.costs(), centers[index], prices, cheapest, allowance, slots);
            for (int slot = 0; slot < listed; slot++) {
                int block = slots[slot] / SitingTiles.WIDTH;
                if (kept == 0 || near[kept - 1] != block) {
                    near[kept++] = block;
                }
            }
            firstNear[index + 1] = kept;
            subproblem.spend(5L * network.tiles().blocksOf(centers[index]) + 2L * listed);
        }
        narrowed = true;
    }

    /** Lets the open center of this index undercut the sites' cheapest links so far. */
    void undercut(int index, int center, float[] prices, float[] cheapest, float[] choice) {
        int from = narrowed ? firstNear[index] : network.tiles().firstBlock(center);
        int to = narrowed ? firstNear[index + 1] : network.tiles().firstBlock(center + 1);
        subproblem.kernels().undercut(costs.costs(), center, prices, narrowed ? near : all, from, to, cheapest, choice);
        subproblem.spend(15 + 4L * (to - from));
    }
}
