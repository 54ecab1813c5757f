package org.cqmohho.internal.siting.assign;

import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Blocks;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scorer;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Assigns without local search: the largest demand first, each to the cheapest open center with room, and where there is
 * none, to the cheapest one that may still be opened. Under split delivery a center with some room sends what it can.
 * Allocates only when constructed.
 */
final class Greedy {
    private static final double MUST_OPEN = 1e3;
    private static final double MUST_OVERFILL = 1e12;

    /** Which links a demand chooses among. */
    enum Mode {
        /** All of them, opening a center where none has room. */
        OPENING,
        /** Those that the set's costs hold. */
        WITHIN_SET
    }

    private final Subproblem subproblem;
    private final FlatModel model;
    private final Pricing pricing;
    private final Scorer scorer;
    private final double[] loads;
    private Mode mode = Mode.OPENING;

    Greedy(Subproblem subproblem, Pricing pricing) {
        this.subproblem = subproblem;
        this.pricing = pricing;
        model = subproblem.model();
        scorer = new Scorer(model);
        loads = new double[VERTICES * model.supplies()];
    }

    /** The set's costs must be written. */
    void assign(OpenSet open, Mode chosen, Solution result) {
        mode = chosen;
        result.clear();
        result.open().copy(open);

        Arrays.fill(loads, 0);
        for (int rank = 0; rank < model.demands(); rank++) {
            serve(model.largest(rank), result);
        }
        scorer.score(result);
        subproblem.spend(2L * SitingTiles.WIDTH * model.blocks().count());
    }

    private void serve(int demand, Solution result) {
        double rest = 1;
        while (true) {
            int block = bestBlock(demand, rest, result.open());
            result.assign(demand, block);
            if (block == Solution.UNSERVED) {
                return;
            }
            int supply = model.blocks().supply(block);
            if (!result.open().hasSupply(supply)) {
                result.open().set(model.centerOf(supply), true);
            }
            // What is left for the next supply must be no crumb either.
            double room = Math.min(roomFor(supply, demand), rest - model.leastShare(demand));
            boolean partly = room >= model.leastShare(demand)
                    && overfilling(supply, demand, rest) > 0
                    && result.addSideShare(SitingTiles.slot(block, demand), room);
            for (int vertex = 0; vertex < VERTICES; vertex++) {
                loads[VERTICES * supply + vertex] += (partly ? room : rest) * model.quantity(demand, vertex);
            }
            if (!partly) {
                return;
            }
            rest -= room;
        }
    }

    private int bestBlock(int demand, double rest, OpenSet open) {
        Blocks blocks = model.blocks();
        boolean mayOpen = mode == Mode.OPENING
                && open.count() < subproblem.scalarization().maxOpen();
        float[] costs = mode == Mode.OPENING ? subproblem.costs() : pricing.costs();
        double least = SitingTiles.UNREACHED;
        int best = Solution.UNSERVED;
        for (int index = blocks.first(demand); index < blocks.end(demand); index++) {
            int block = blocks.at(index);
            int supply = blocks.supply(block);
            if (open.hasSupply(supply)
                    || (mayOpen && least > MUST_OPEN && open.rival(model.centerOf(supply)) == OpenSet.NONE)) {
                double cost = costs[SitingTiles.slot(block, demand)];
                if (cost < least) {

                    cost += open.hasSupply(supply)
                            ? 0
                            : MUST_OPEN + subproblem.lagrangian().fixedCost(model.centerOf(supply));
                    cost += roomFor(supply, demand) >= model.leastShare(demand) && rest >= 2 * model.leastShare(demand)
                            ? 0
                            : overfilling(supply, demand, rest);
                    best = cost < least ? block : best;
                    least = Math.min(least, cost);
                }
            }
        }
        return best;
    }

    /** The share of a demand that a supply still holds. */
    private double roomFor(int supply, int demand) {
        double room = Double.POSITIVE_INFINITY;
        for (int vertex = 0; vertex < model.vertices(); vertex++) {
            double left =
                    model.capacity(supply, vertex) / FlatModel.TOLERANCE_FACTOR - loads[VERTICES * supply + vertex];
            room = model.quantity(demand, vertex) > 0 ? Math.min(room, left / model.quantity(demand, vertex)) : room;
        }
        return room;
    }

    private double overfilling(int supply, int demand, double share) {
        double excess = 0;
        for (int vertex = 0; vertex < model.vertices(); vertex++) {
            double load = loads[VERTICES * supply + vertex] + share * model.quantity(demand, vertex);
            excess = Math.max(excess, load - model.capacity(supply, vertex));
        }
        return excess > 0 ? MUST_OVERFILL * (1 + excess) : 0;
    }
}
