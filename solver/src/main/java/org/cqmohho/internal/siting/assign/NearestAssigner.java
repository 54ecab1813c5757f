package org.cqmohho.internal.siting.assign;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;
import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.NearestLinks;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Scorer;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Nearest delivery, as single sourcing over each demand's shortest open links alone. What is left to decide is who goes
 * short, which is a knapsack problem for each supply. Only where links tie, or a sum of links is capped, does it anneal.
 * Allocates only when constructed.
 */
public final class NearestAssigner extends SingleSourceAssigner {
    private static final int NO_SLOT = -1;

    private final Subproblem subproblem;
    private final FlatModel model;
    private final Pricing pricing;
    private final NearestLinks nearest;
    private final VertexKnapsack knapsack;
    private final Scorer scorer;
    private final Solution attempt;
    private final float[] prices;

    /** The slots of the centers' links that are kept. Supply s has those from {@code firstKept[s]} up to the next's first. */
    private final int[] kept;

    private final int[] firstKept;
    private final boolean[] reached;
    private boolean hasTies;

    /** Whether no demand has a choice of centers and no sum of links is capped, so that each supply stands alone. */
    private boolean separable;

    public NearestAssigner(Subproblem subproblem) {
        super(subproblem, new Pricing(subproblem, true), Greedy.Mode.WITHIN_SET);
        this.subproblem = subproblem;
        pricing = pricing();
        model = subproblem.model();
        nearest = new NearestLinks(model);
        knapsack = new VertexKnapsack(model);
        scorer = new Scorer(model);
        attempt = new Solution(model);
        prices = new float[VERTICES * model.supplies()];
        kept = new int[model.demands()];
        firstKept = new int[model.centerSupplies() + 1];
        reached = new boolean[model.demands()];
    }

    @Override
    void writeCosts(OpenSet open, double[] capPrices) {
        super.writeCosts(open, capPrices);
        subproblem.spend(2 * nearest.find(open));
        SitingTiles tiles = model.tiles();
        float[] costs = pricing.costs();
        Arrays.fill(reached, false);
        hasTies = false;
        int count = 0;
        for (int supply = 0; supply < model.centerSupplies(); supply++) {
            int end = open.hasSupply(supply) ? tiles.firstBlock(supply + 1) * WIDTH : 0;
            for (int slot = tiles.firstBlock(supply) * WIDTH; slot < end; slot++) {
                int demand = tiles.demandOf(slot);
                if (costs[slot] >= SitingTiles.UNREACHED || !nearest.permits(supply, demand, slot)) {
                    costs[slot] = SitingTiles.NO_LINK;
                } else if (reached[demand]) {
                    hasTies = true;
                } else {
                    reached[demand] = true;
                    kept[count++] = slot;
                }
            }
            firstKept[supply + 1] = count;
        }
        separable = !hasTies && subproblem.scalarization().linkCaps() == 0;
    }

    @Override
    public boolean price(OpenSet open, float[] startPrices, double cutoff) {
        writeCosts(open, subproblem.scalarization().capPrices());
        if (model.centerSupplies() == model.supplies() && !hasTies) {
            return pricing.priceForced(open, cutoff);
        }
        if (!separable) {
            return priceWritten(open, startPrices, cutoff);
        }
        Arrays.fill(prices, 0);
        boolean fits = true;
        for (int supply = 0; supply < model.centerSupplies(); supply++) {
            fill(supply);
            fits &= !knapsack.overflows();
            prices[VERTICES * supply + knapsack.tightestVertex()] = (float) Math.min(1e9, knapsack.criticalRatio());
        }
        return pricing.priceAt(open, prices, cutoff) && (fits || cutoff == Double.POSITIVE_INFINITY);
    }

    @Override
    public void finish(OpenSet open, double rival, int maxSweeps, Solution result) {
        if (separable) {
            pack(open, result);
        } else {
            super.finish(open, rival, maxSweeps, result);
        }
    }

    @Override
    public void finishQuickly(OpenSet open, double rival, double negligible, Solution result) {
        if (separable) {
            pack(open, result);
        } else {
            super.finishQuickly(open, rival, negligible, result);
        }
    }

    @Override
    public void polish(Solution plan, double heat, int sweeps) {
        if (!separable) {
            super.polish(plan, heat, sweeps);
            return;
        }
        pack(plan.open(), attempt);
        if (subproblem.scalarization().value(attempt)
                < subproblem.scalarization().value(plan)) {
            plan.copy(attempt);
        }
    }

    @Override
    public double solveExactly(OpenSet open, double cutoff, Solution result) {
        writeCosts(open, subproblem.scalarization().capPrices());
        if (!separable) {
            return super.solveExactly(open, cutoff, result);
        }
        pricing.priceForced(open, Double.POSITIVE_INFINITY);
        return pack(open, result);
    }

    /** Writes the plan of a separable set that has been priced, and returns a value that no plan of the set undercuts. */
    private double pack(OpenSet open, Solution result) {
        result.open().copy(open);
        pricing.writeChoices(result);
        double bound = pricing.servesAll() ? 0 : Double.POSITIVE_INFINITY;
        for (int measure = 0; measure < model.measures().count(); measure++) {
            bound += subproblem.scalarization().perUnit(measure) * pricing.centerTotal(measure);
        }
        for (int demand = 0; demand < reached.length; demand++) {
            if (shortageOf(demand) != NO_SLOT) {
                result.assign(demand, shortageOf(demand) / WIDTH);
                bound += value(shortageOf(demand));
            }
        }
        double magnitude = bound;
        for (int supply = 0; supply < model.centerSupplies(); supply++) {
            bound += fill(supply) + (knapsack.overflows() ? Double.POSITIVE_INFINITY : 0);
            bound -= knapsack.solve();
            for (int rank = 0; rank < knapsack.count(); rank++) {
                if (knapsack.isTaken(rank)) {
                    result.assign(knapsack.demand(rank), model.blocks().find(supply, knapsack.demand(rank)));
                }
            }
            subproblem.spend(knapsack.work());
        }
        scorer.score(result);
        subproblem.spend(30L * model.demands() + 10L * model.centers());
        return bound == Double.POSITIVE_INFINITY ? bound : Math.max(0, bound - Scalarization.ROUNDING * magnitude);
    }

    /** Gives the knapsack a supply's demands, and returns the value of those that may not go short. */
    private double fill(int supply) {
        knapsack.clear(supply);
        double forced = 0;
        for (int index = firstKept[supply]; index < firstKept[supply + 1]; index++) {
            int demand = model.tiles().demandOf(kept[index]);
            if (shortageOf(demand) == NO_SLOT) {
                knapsack.force(demand);
                forced += value(kept[index]);
            } else if (value(shortageOf(demand)) > value(kept[index])) {
                knapsack.add(demand, value(shortageOf(demand)) - value(kept[index]));
            }
        }
        knapsack.sort();
        subproblem.spend(10 + 60L * knapsack.count());
        return forced;
    }

    private int shortageOf(int demand) {
        int slot = model.shortageSlot(demand);
        return slot >= 0 && pricing.costs()[slot] < SitingTiles.UNREACHED ? slot : NO_SLOT;
    }

    private double value(int slot) {
        return subproblem.scalarization().ofLink(slot);
    }
}
