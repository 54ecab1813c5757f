package org.cqmohho.internal.siting.front;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;
import static org.cqmohho.internal.siting.model.Network.VERTICES;

import java.util.stream.IntStream;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.LinkCosts;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.internal.siting.model.NearestLinks;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.Scorer;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Settles what a question's goals leave open. It moves each site to the nearest open center with room, and serves one
 * that went without, wherever that harms no goal and breaks no limit. Allocates only when constructed.
 */
final class TieBreaker {
    private final Network network;
    private final Measures measures;
    private final LinkCosts costs;
    private final Scorer scorer;
    private final NearestLinks nearest;
    private final int[] mattering;
    private final double[] totals;
    private final double[] loads;

    /** How far each site's center is: infinite if it goes without, and 0 if it is shared, which holds it in place. */
    private final double[] distances;

    TieBreaker(Network network) {
        this.network = network;
        measures = network.measures();
        costs = network.costs();
        scorer = new Scorer(network);
        nearest = new NearestLinks(network);
        mattering = IntStream.range(0, measures.count())
                .filter(measure -> measures.matters(measure) && costs.isOnLinks(measure))
                .toArray();
        totals = new double[measures.count()];
        loads = new double[VERTICES * network.centers()];
        distances = new double[network.tiles().paddedSites()];
    }

    /** Changes a feasible plan, and scores it. */
    void improve(Solution plan) {
        scorer.score(plan);
        nearest.find(plan.open());
        for (int measure = 0; measure < totals.length; measure++) {
            totals[measure] = plan.value(measure);
        }
        for (int at = 0; at < loads.length; at++) {
            loads[at] = scorer.load(at / VERTICES, at % VERTICES);
        }
        for (int site = 0; site < network.sites(); site++) {
            boolean served = network.blocks().center(plan.block(site)) < network.realCenters();
            distances[site] =
                    served ? costs.distance(SitingTiles.slot(plan.block(site), site)) : Double.POSITIVE_INFINITY;
        }
        for (int index = 0; index < plan.sideShares(); index++) {
            distances[network.tiles().siteOf(plan.sideSlot(index))] = 0;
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
        SitingTiles tiles = network.tiles();
        boolean moved = false;
        for (int center = 0; center < network.realCenters(); center++) {
            int end = plan.open().has(center) ? tiles.firstBlock(center + 1) * WIDTH : 0;
            for (int slot = tiles.firstBlock(center) * WIDTH; slot < end; slot++) {
                int site = tiles.siteOf(slot);
                if (costs.distance(slot) < distances[site] && mayMove(plan, site, center, slot)) {
                    move(plan, site, center, slot);
                    moved = true;
                }
            }
        }
        return moved;
    }

    private boolean mayMove(Solution plan, int site, int center, int slot) {
        int own = SitingTiles.slot(plan.block(site), site);
        for (int measure : mattering) {
            double after = measures.isSum(measure)
                    ? totals[measure] + (costs.exact(slot, measure) - costs.exact(own, measure))
                    : costs.exact(slot, measure);
            if (after > (measure < measures.goals() ? totals[measure] : measures.limit(measure))) {
                return false;
            }
        }
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            if (loads[VERTICES * center + vertex] + network.demand(site, vertex) > network.capacity(center, vertex)) {
                return false;
            }
        }
        return nearest.permits(center, site, slot);
    }

    private void move(Solution plan, int site, int center, int slot) {
        int own = SitingTiles.slot(plan.block(site), site);
        for (int measure : mattering) {
            totals[measure] += measures.isSum(measure) ? costs.exact(slot, measure) - costs.exact(own, measure) : 0;
        }
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            loads[VERTICES * network.blocks().center(plan.block(site)) + vertex] -= network.demand(site, vertex);
            loads[VERTICES * center + vertex] += network.demand(site, vertex);
        }
        plan.assign(site, slot / WIDTH);
        distances[site] = costs.distance(slot);
    }
}
