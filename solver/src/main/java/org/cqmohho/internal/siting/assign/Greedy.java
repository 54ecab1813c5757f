package org.cqmohho.internal.siting.assign;

import static org.cqmohho.internal.siting.model.Network.VERTICES;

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
 * none, to the cheapest one that may still be opened. Under split delivery a center with some room sends what it can.
 * Allocates only when constructed.
 */
final class Greedy {
    private static final double MUST_OPEN = 1e3;
    private static final double MUST_OVERFILL = 1e12;

    /** A center with room for less of a site than this counts as full. */
    private static final double LEAST_SHARE = 1e-6;

    private final Subproblem subproblem;
    private final Network network;
    private final Pricing pricing;
    private final Scorer scorer;
    private final double[] loads;
    private boolean priced;

    Greedy(Subproblem subproblem, Pricing pricing) {
        this.subproblem = subproblem;
        this.pricing = pricing;
        network = subproblem.network();
        scorer = new Scorer(network);
        loads = new double[VERTICES * network.centers()];
    }

    /** The set's costs must be written. If {@code atPrices}, it must be priced too, and no more centers open. */
    void assign(OpenSet open, boolean atPrices, Solution result) {
        priced = atPrices;
        result.clear();
        result.open().copy(open);
        if (priced) {
            pricing.writeChoices(result);
        }
        Arrays.fill(loads, 0);
        for (int rank = 0; rank < network.sites(); rank++) {
            serve(network.largest(rank), result);
        }
        scorer.score(result);
        subproblem.spend(2L * SitingTiles.WIDTH * network.blocks().count());
    }

    private void serve(int site, Solution result) {
        double rest = 1;
        while (true) {
            int block = bestBlock(site, rest, result.open());
            result.assign(site, block);
            if (block == Solution.UNSERVED) {
                return;
            }
            int center = network.blocks().center(block);
            result.open().set(center, true);
            double room = roomFor(center, site);
            boolean partly = network.splits()
                    && room >= LEAST_SHARE
                    && room < rest
                    && overfilling(center, site, rest) > 0
                    && result.addSideShare(SitingTiles.slot(block, site), room);
            for (int vertex = 0; vertex < VERTICES; vertex++) {
                loads[VERTICES * center + vertex] += (partly ? room : rest) * network.demand(site, vertex);
            }
            if (!partly) {
                return;
            }
            rest -= room;
        }
    }

    private int bestBlock(int site, double rest, OpenSet open) {
        Blocks blocks = network.blocks();
        boolean mayOpen = !priced
                && !network.goesToNearest()
                && open.count() < subproblem.aim().maxOpen();
        float[] costs = priced || network.goesToNearest() ? pricing.costs() : subproblem.costs();
        double least = SitingTiles.UNREACHED;
        int best = Solution.UNSERVED;
        for (int index = blocks.first(site); index < blocks.end(site); index++) {
            int block = blocks.at(index);
            int center = blocks.center(block);
            if (open.has(center) || (mayOpen && least > MUST_OPEN)) {
                double cost = costs[SitingTiles.slot(block, site)];
                if (cost < least) {
                    cost += priced ? network.tiles().charge(pricing.prices(), center, site) : 0;
                    cost += open.has(center)
                            ? 0
                            : MUST_OPEN + subproblem.blend().fixedCost(center);
                    cost += network.splits() && roomFor(center, site) >= LEAST_SHARE
                            ? 0
                            : overfilling(center, site, rest);
                    best = cost < least ? block : best;
                    least = Math.min(least, cost);
                }
            }
        }
        return best;
    }

    /** The share of a site that a center still holds. */
    private double roomFor(int center, int site) {
        double room = Double.POSITIVE_INFINITY;
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            double left =
                    network.capacity(center, vertex) / Network.TOLERANCE_FACTOR - loads[VERTICES * center + vertex];
            room = network.demand(site, vertex) > 0 ? Math.min(room, left / network.demand(site, vertex)) : room;
        }
        return room;
    }

    private double overfilling(int center, int site, double share) {
        double excess = 0;
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            double load = loads[VERTICES * center + vertex] + share * network.demand(site, vertex);
            excess = Math.max(excess, load - network.capacity(center, vertex));
        }
        return excess > 0 ? MUST_OVERFILL * (1 + excess) : 0;
    }
}
