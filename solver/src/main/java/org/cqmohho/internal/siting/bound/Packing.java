package org.cqmohho.internal.siting.bound;

import static org.cqmohho.internal.siting.model.Network.VERTICES;

import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Bounds from above what one center earns from the sites that pay more than they cost, within its capacity at its
 * tightest vertex. The center's last rate, the worth of a unit of that capacity, spares most of the work. Allocates
 * only when constructed.
 */
final class Packing {
    private static final int NODES = 300;

    /** In a center that holds more sites than this, packing them whole gains next to nothing. */
    private static final int FEW_SITES = 20;

    /** Only the sites that pay this part of the last rate are looked at first. */
    private static final float SIEVE = 0.9f;

    /** Exceeds the rounding of a priced cost in floats, so that the kernels never miss a site that pays. */
    private static final float GENEROSITY = 1 + 0x1p-20f;

    private final Subproblem subproblem;
    private final Network network;
    private final Knapsack knapsack;
    private final int[] tightestVertex;
    private final float[] generousRewards;
    private final int[] slots;
    private final float[] sums = new float[SitingTiles.WIDTH];
    private float[] rewards = {};
    private float[] rates = {};

    Packing(Subproblem subproblem) {
        this.subproblem = subproblem;
        network = subproblem.network();
        knapsack = new Knapsack(network.sites());
        tightestVertex = new int[network.centers()];
        generousRewards = new float[network.tiles().paddedSites()];
        slots = new int[generousRewards.length];
        for (int center = 0; center < network.centers(); center++) {
            double[] capacities = new double[VERTICES];
            for (int vertex = 0; vertex < VERTICES; vertex++) {
                capacities[vertex] = network.capacity(center, vertex);
            }
            tightestVertex[center] = network.tightestVertex(capacities);
        }
    }

    void begin(float[] siteRewards, float[] centerRates) {
        rewards = siteRewards;
        rates = centerRates;
        for (int site = 0; site < network.sites(); site++) {
            generousRewards[site] = rewards[site] * GENEROSITY + Float.MIN_NORMAL;
        }
    }

    /** The bound that the last rate gives, in one vector pass. */
    double estimate(int center) {
        subproblem.kernels().surpluses(subproblem.costs(), center, rates, generousRewards, sums);
        double surplus = 0;
        for (float sum : sums) {
            surplus += sum;
        }
        int blocks = network.tiles().blocksOf(center);
        subproblem.spend(30 + 3L * blocks);
        return rates[VERTICES * center + tightestVertex[center]] * capacity(center)
                + surplus * (1 + (blocks + 2) * 0x1p-23);
    }

    /** The bound that the best rate gives, or a closer one where the center holds few sites. Updates the rate. */
    double pack(int center) {
        int at = VERTICES * center + tightestVertex[center];
        boolean whole = !network.splits() && network.share(center) * network.sites() < FEW_SITES;
        rates[at] *= whole ? 0 : SIEVE;
        double earnings = packAboveRate(center, whole);
        for (int tries = 0; knapsack.rate() < rates[at]; tries++) {
            rates[at] *= tries == 0 ? 0.7f : 0;
            earnings = packAboveRate(center, whole);
        }
        rates[at] = (float) Math.min(knapsack.rate(), 1e15);
        return earnings;
    }

    /** Holds only if the packing's own rate comes out at least as high as the center's. */
    private double packAboveRate(int center, boolean whole) {
        int count = subproblem.kernels().slotsBelow(subproblem.costs(), center, rates, generousRewards, 0, slots);
        knapsack.clear();
        for (int index = 0; index < count; index++) {
            int site = network.tiles().siteOf(slots[index]);
            double profit = (double) rewards[site] - subproblem.costs()[slots[index]];
            if (profit > 0) {
                knapsack.add(slots[index], profit, network.demand(site, tightestVertex[center]));
            }
        }
        double earnings = knapsack.solve(capacity(center), whole ? NODES : 0);
        subproblem.spend(knapsack.work() + 4L * network.tiles().blocksOf(center));
        return earnings;
    }

    /** Adds how far the last packing serves each site, and what it uses of each capped sum, times its center's openness. */
    void addService(double openness, double[] served, double[] usage) {
        Scalarization aim = subproblem.aim();
        for (int item = 0; item < knapsack.count(); item++) {
            double share = openness * knapsack.taken(item);
            served[network.tiles().siteOf(knapsack.id(item))] += share;
            for (int cap = 0; cap < aim.linkCaps(); cap++) {
                usage[aim.cappedSum(cap)] += share * network.costs().exact(knapsack.id(item), aim.cappedSum(cap));
            }
        }
    }

    private double capacity(int center) {
        return network.capacity(center, tightestVertex[center]) * (1 + RelaxedProblem.ROUNDING);
    }
}
