package org.cqmohho.internal.siting.assign;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Blocks;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scorer;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Assigns without local search: the largest site first, each to the cheapest open center with room, and where there is
 * none, to the cheapest one that may still be opened. Allocates only when constructed.
 */
public final class Greedy {
    private static final double MUST_OPEN = 1e3;
    private static final double MUST_OVERFILL = 1e12;

    private final Subproblem subproblem;
    private final Network network;
    private final Scorer scorer;
    private final double[] loads;

    public Greedy(Subproblem subproblem) {
        this.subproblem = subproblem;
        network = subproblem.network();
        scorer = new Scorer(network);
        loads = new double[3 * network.centers()];
    }

    public void assign(OpenSet open, Solution result) {
        result.clear();
        result.open().copy(open);
        Arrays.fill(loads, 0);
        for (int rank = 0; rank < network.sites(); rank++) {
            int site = network.largest(rank);
            int block = bestBlock(site, result.open());
            result.assign(site, block);
            if (block != Solution.UNSERVED) {
                int center = network.blocks().center(block);
                result.open().set(center, true);
                for (int vertex = 0; vertex < 3; vertex++) {
                    loads[3 * center + vertex] += network.demand(site, vertex);
                }
            }
        }
        scorer.score(result);
        subproblem.spend(2L * SitingTiles.WIDTH * network.blocks().count());
    }

    private int bestBlock(int site, OpenSet open) {
        Blocks blocks = network.blocks();
        boolean mayOpen = open.count() < network.maxOpen();
        double least = SitingTiles.UNREACHED;
        int best = Solution.UNSERVED;
        for (int index = blocks.first(site); index < blocks.end(site); index++) {
            int block = blocks.at(index);
            int center = blocks.center(block);
            if (open.has(center) || (mayOpen && least > MUST_OPEN)) {
                double cost = subproblem.costs()[SitingTiles.slot(block, site)];
                if (cost < least) {
                    cost += open.has(center)
                            ? overfilling(center, site)
                            : MUST_OPEN + subproblem.weighting().fixedCost(center);
                    best = cost < least ? block : best;
                    least = Math.min(least, cost);
                }
            }
        }
        return best;
    }

    private double overfilling(int center, int site) {
        double excess = 0;
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            excess = Math.max(
                    excess,
                    loads[3 * center + vertex] + network.demand(site, vertex) - network.capacity(center, vertex));
        }
        return excess > 0 ? MUST_OVERFILL * (1 + excess) : 0;
    }
}
