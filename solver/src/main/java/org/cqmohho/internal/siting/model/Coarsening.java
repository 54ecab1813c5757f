package org.cqmohho.internal.siting.model;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;
import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.Arrays;

/**
 * A large model, its coarse one, and the ways between them. Both have the same centers, supplies and measures, but each
 * has its own units. Nothing that is found on the coarse model is a proof about the fine one. Immutable.
 */
public final class Coarsening {
    private final FlatModel fine;
    private final FlatModel coarse;
    private final Clusters clusters;
    private final double[] ones;

    /** The coarse model is that of the clusters' {@link CoarseSource}. */
    public Coarsening(FlatModel fine, FlatModel coarse, Clusters clusters) {
        this.fine = fine;
        this.coarse = coarse;
        this.clusters = clusters;
        ones = new double[fine.measures().count()];
        Arrays.fill(ones, 1);
    }

    public FlatModel fine() {
        return fine;
    }

    public FlatModel coarse() {
        return coarse;
    }

    /** The coarse model's demand k stands for the fine ones from {@code first(k)} up to {@code first(k + 1)}. */
    public int first(int cluster) {
        return clusters.first(cluster);
    }

    /** How many times the work of a pass over the coarse model that over the fine one is. */
    public double ratio() {
        return (double) fine.passWork() / coarse.passWork();
    }

    /**
     * Poses a scalarization of the fine model on the coarse one.
     *
     * @param shares room for a figure of each measure
     * @return the fine value of a plan whose coarse value is 1
     */
    public double pose(Scalarization given, Scalarization posed, double[] shares) {
        int weightiest = 0;
        for (int measure = 0; measure < shares.length; measure++) {
            shares[measure] = given.perUnit(measure);
        }
        posed.set(shares, ones);
        for (int measure = 0; measure < shares.length; measure++) {
            weightiest = weight(posed, measure) > weight(posed, weightiest) ? measure : weightiest;
            double limit = fine.measures().limit(measure);
            double easing = limit < Double.POSITIVE_INFINITY ? coarse.measures().limit(measure) - limit : 0;
            if (given.cap(measure) > limit) {
                posed.uncap(measure);
            }
            posed.capAt(measure, given.cap(measure) + easing);
        }
        if (given.minOpen() < posed.minOpen() || given.maxOpen() > posed.maxOpen()) {
            posed.uncap(fine.measures().centers());
        }
        return given.perUnit(weightiest) / posed.perUnit(weightiest);
    }

    private double weight(Scalarization posed, int measure) {
        return posed.perUnit(measure) / coarse.costs().scale(measure);
    }

    /** Turns the coarse prices of capacity into fine ones, given what {@link #pose} returned. */
    public void refinePrices(float[] coarsePrices, double unit, float[] prices) {
        refine(coarsePrices, unit, prices, coarse.vertices() < fine.vertices());
    }

    /** The same with each supply's prices gathered at its tightest vertex, where a relaxation needs them. */
    public void refineRates(float[] coarseRates, double unit, float[] rates) {
        refine(coarseRates, unit, rates, true);
    }

    private void refine(float[] coarsePrices, double unit, float[] prices, boolean gathered) {
        Arrays.fill(prices, 0);
        for (int at = 0; at < Math.min(prices.length, coarsePrices.length); at++) {
            int supply = at / VERTICES;
            int vertex = gathered ? fine.tightestVertexOf(supply) : at % VERTICES;
            double worth = unit * coarsePrices[at] * coarse.totalQuantity(at % VERTICES);
            double total = fine.totalQuantity(vertex);
            prices[VERTICES * supply + vertex] += total > 0 ? (float) (worth / total) : 0;
        }
    }

    /** Opens the same centers in a set of the other model. */
    public void carry(OpenSet from, OpenSet to) {
        to.reset();
        for (int center = 0; center < fine.centers(); center++) {
            to.set(center, from.has(center));
        }
    }

    /** Gives each demand its cluster's supply in a coarse plan. A shared cluster's members are dealt out to its shares. */
    public void expand(Solution plan, Solution result) {
        result.clearSideShares();
        carry(plan.open(), result.open());
        for (int cluster = 0; cluster < coarse.demands(); cluster++) {
            for (int demand = first(cluster); demand < first(cluster + 1); demand++) {
                boolean sameTile = demand > first(cluster) && demand % WIDTH > 0;
                result.assign(demand, sameTile ? result.block(demand - 1) : fineBlock(plan.block(cluster), demand));
            }
        }
        for (int share = 0; share < plan.sideShares(); share++) {
            deal(plan, share, result);
        }
    }

    private void deal(Solution plan, int share, Solution result) {
        int cluster = coarse.tiles().demandOf(plan.sideSlot(share));
        double left = plan.sideShare(share) * coarse.size(cluster) / coarse.totalQuantity(coarse.vertices() - 1);
        for (int demand = first(cluster); demand < first(cluster + 1); demand++) {
            double part = fine.size(demand) / fine.totalQuantity(fine.vertices() - 1);
            if (part < 2 * left && result.block(demand) == fineBlock(plan.block(cluster), demand)) {
                result.assign(demand, fineBlock(plan.sideSlot(share) / WIDTH, demand));
                left -= part;
            }
        }
    }

    private int fineBlock(int coarseBlock, int demand) {
        return coarseBlock < 0
                ? Solution.UNSERVED
                : fine.blocks().find(coarse.blocks().supply(coarseBlock), demand);
    }

    /** Returns a coarse plan, not scored, with a fine one's set. Each cluster goes where its first member does. */
    public Solution coarsen(Solution plan) {
        Solution result = new Solution(coarse);
        carry(plan.open(), result.open());
        for (int cluster = 0; cluster < coarse.demands(); cluster++) {
            int block = plan.block(first(cluster));
            int found = block < 0 ? block : coarse.blocks().find(fine.blocks().supply(block), cluster);
            result.assign(cluster, Math.max(Solution.UNSERVED, found));
        }
        return result;
    }
}
