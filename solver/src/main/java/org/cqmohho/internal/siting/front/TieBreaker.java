package org.cqmohho.internal.siting.front;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;
import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.stream.IntStream;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.LinkCosts;
import org.cqmohho.internal.siting.model.LinkRule;
import org.cqmohho.internal.siting.model.Measure;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scorer;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Settles what a question's goals leave open. It moves each demand to the nearest open center with room, and serves one
 * that went without, wherever that harms no goal and breaks no limit. Keeping to a plan in force comes before that.
 * Allocates only when constructed.
 */
final class TieBreaker {
    private static final double SHARED = -1;

    private final FlatModel model;
    private final Measures measures;
    private final LinkCosts costs;
    private final Scorer scorer;
    private final LinkRule rule;
    private final int[] mattering;
    private final double[] totals;
    private final double[] loads;

    /** How far each demand's center is: infinite if it goes without, and {@link #SHARED} if that holds it in place. */
    private final double[] distances;

    TieBreaker(FlatModel model) {
        this.model = model;
        measures = model.measures();
        costs = model.costs();
        scorer = new Scorer(model);
        rule = model.newLinkRule();
        mattering = IntStream.range(0, measures.count())
                .filter(measure -> measures.matters(measure) && costs.isOnLinks(measure))
                .toArray();
        totals = new double[measures.count()];
        loads = new double[VERTICES * model.supplies()];
        distances = new double[model.tiles().paddedDemands()];
    }

    /** Changes a feasible plan, and scores it. One with stock is left alone, since any move may need more of that. */
    void improve(Solution plan) {
        if (model.scenarios().holdsStock()) {
            return;
        }
        scorer.score(plan);
        rule.find(plan.open());
        for (int measure = 0; measure < totals.length; measure++) {
            totals[measure] = plan.value(measure);
        }
        for (int at = 0; at < loads.length; at++) {
            loads[at] = scorer.load(at / VERTICES, at % VERTICES);
        }
        for (int demand = 0; demand < model.demands(); demand++) {
            boolean served = model.centerOfBlock(plan.block(demand)) != OpenSet.NONE;
            distances[demand] =
                    served ? costs.distance(SitingTiles.slot(plan.block(demand), demand)) : Double.POSITIVE_INFINITY;
        }
        for (int index = 0; index < plan.sideShares(); index++) {
            distances[model.tiles().demandOf(plan.sideSlot(index))] = SHARED;
        }
        boolean changed = false;
        while (movePass(plan)) {
            changed = true;
        }
        if (changed) {
            scorer.score(plan);
        }
    }

    private boolean movePass(Solution plan) {
        SitingTiles tiles = model.tiles();
        boolean moved = false;
        for (int supply = 0; supply < model.centerSupplies(); supply++) {
            int end = plan.open().hasSupply(supply) ? tiles.firstBlock(supply + 1) * WIDTH : 0;
            for (int slot = tiles.firstBlock(supply) * WIDTH; slot < end; slot++) {
                int demand = tiles.demandOf(slot);
                if (isPreferred(plan, demand, slot) && mayMove(plan, demand, supply, slot)) {
                    move(plan, demand, supply, slot);
                    moved = true;
                }
            }
        }
        return moved;
    }

    private boolean isPreferred(Solution plan, int demand, int slot) {
        if (measures.moved() != Measures.NONE && costs.exists(slot) && distances[demand] != SHARED) {
            double now = costs.exact(SitingTiles.slot(plan.block(demand), demand), measures.moved());
            if (costs.exact(slot, measures.moved()) != now) {
                return costs.exact(slot, measures.moved()) < now;
            }
        }
        return costs.distance(slot) < distances[demand];
    }

    private boolean mayMove(Solution plan, int demand, int supply, int slot) {
        int own = SitingTiles.slot(plan.block(demand), demand);
        for (int measure : mattering) {
            double after = measures.isSum(measure)
                    ? totals[measure] + (costs.exact(slot, measure) - costs.exact(own, measure))
                    : costs.exact(slot, measure);
            boolean mayRise = measure >= measures.goals() && measures.kind(measure) != Measure.Kind.WORST;
            if (after > (mayRise ? measures.limit(measure) : totals[measure])) {
                return false;
            }
        }
        for (int vertex = 0; vertex < model.vertices(); vertex++) {
            if (loads[VERTICES * supply + vertex] + model.quantity(demand, vertex) > model.capacity(supply, vertex)) {
                return false;
            }
        }
        return rule.permits(supply, demand, slot);
    }

    private void move(Solution plan, int demand, int supply, int slot) {
        int own = SitingTiles.slot(plan.block(demand), demand);
        for (int measure : mattering) {
            totals[measure] += measures.isSum(measure) ? costs.exact(slot, measure) - costs.exact(own, measure) : 0;
        }
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            loads[VERTICES * model.blocks().supply(plan.block(demand)) + vertex] -= model.quantity(demand, vertex);
            loads[VERTICES * supply + vertex] += model.quantity(demand, vertex);
        }
        plan.assign(demand, slot / WIDTH);
        distances[demand] = costs.distance(slot);
    }
}
