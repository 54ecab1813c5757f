package org.cqmohho.internal.siting.bound;

import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Bounds from above what one supply earns from the demands that pay more than they cost, within its capacity at its
 * tightest vertex. The supply's last rate, the worth of a unit of that capacity, spares most of the work. Allocates
 * only when constructed.
 */
final class Packing {
    private static final int NODES = 300;

    /** In a supply that holds more demands than this, packing them whole gains next to nothing. */
    private static final int FEW_DEMANDS = 20;

    /** Only the demands that pay this part of the last rate are looked at first. */
    private static final float SIEVE = 0.9f;

    /** Exceeds the rounding of a priced cost in floats, so that the kernels never miss a demand that pays. */
    private static final float GENEROSITY = 1 + 0x1p-20f;

    private final Subproblem subproblem;
    private final FlatModel model;
    private final boolean packsWhole;
    private final Knapsack knapsack;
    private final int[] tightestVertex;
    private final float[] generousRewards;
    private final int[] slots;
    private final float[] sums = new float[SitingTiles.WIDTH];
    private float[] rewards = {};
    private float[] rates = {};

    /** With {@code packsWhole} no supply may take a part of a demand. */
    Packing(Subproblem subproblem, boolean packsWhole) {
        this.packsWhole = packsWhole;
        this.subproblem = subproblem;
        model = subproblem.model();
        knapsack = new Knapsack(model.demands());
        tightestVertex = new int[model.supplies()];
        generousRewards = new float[model.tiles().paddedDemands()];
        slots = new int[generousRewards.length];
        Arrays.setAll(tightestVertex, model::tightestVertexOf);
    }

    void begin(float[] demandRewards, float[] supplyRates) {
        rewards = demandRewards;
        rates = supplyRates;
        for (int demand = 0; demand < model.demands(); demand++) {
            generousRewards[demand] = rewards[demand] * GENEROSITY + Float.MIN_NORMAL;
        }
    }

    /** The bound that the last rate gives, in one vector pass. */
    double estimate(int supply) {
        subproblem.kernels().surpluses(subproblem.costs(), supply, rates, generousRewards, sums);
        double surplus = 0;
        for (float sum : sums) {
            surplus += sum;
        }
        int blocks = model.tiles().blocksOf(supply);
        subproblem.spend(30 + 3L * blocks);
        return rates[VERTICES * supply + tightestVertex[supply]] * capacity(supply)
                + surplus * (1 + (blocks + 2) * 0x1p-23);
    }

    /** The bound that the best rate gives, or a closer one where the supply holds few demands. Updates the rate. */
    double pack(int supply) {
        int at = VERTICES * supply + tightestVertex[supply];
        boolean whole = packsWhole && model.share(supply) * model.demands() < FEW_DEMANDS;
        rates[at] *= whole ? 0 : SIEVE;
        double earnings = packAboveRate(supply, whole);
        for (int tries = 0; knapsack.rate() < rates[at]; tries++) {
            rates[at] *= tries == 0 ? 0.7f : 0;
            earnings = packAboveRate(supply, whole);
        }
        rates[at] = (float) Math.min(knapsack.rate(), 1e15);
        return earnings;
    }

    /** Holds only if the packing's own rate comes out at least as high as the supply's. */
    private double packAboveRate(int supply, boolean whole) {
        int count = subproblem.kernels().slotsBelow(subproblem.costs(), supply, rates, generousRewards, 0, slots);
        knapsack.clear();
        for (int index = 0; index < count; index++) {
            int demand = model.tiles().demandOf(slots[index]);
            double profit = (double) rewards[demand] - subproblem.costs()[slots[index]];
            if (profit > 0) {
                knapsack.add(slots[index], profit, model.quantity(demand, tightestVertex[supply]));
            }
        }
        double earnings = knapsack.solve(capacity(supply), whole ? NODES : 0);
        subproblem.spend(knapsack.work() + 4L * model.tiles().blocksOf(supply));
        return earnings;
    }

    /** Adds how far the last packing serves each demand, and what it uses of each capped sum, times its center's openness. */
    void addService(double openness, double[] served, double[] usage) {
        Scalarization scalarization = subproblem.scalarization();
        for (int item = 0; item < knapsack.count(); item++) {
            double share = openness * knapsack.taken(item);
            served[model.tiles().demandOf(knapsack.id(item))] += share;
            for (int cap = 0; cap < scalarization.linkCaps(); cap++) {
                usage[scalarization.cappedSum(cap)] +=
                        share * model.costs().exact(knapsack.id(item), scalarization.cappedSum(cap));
            }
        }
    }

    private double capacity(int supply) {
        return model.capacity(supply, tightestVertex[supply]) * (1 + RelaxedProblem.ROUNDING);
    }
}
