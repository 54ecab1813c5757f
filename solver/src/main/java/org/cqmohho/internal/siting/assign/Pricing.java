package org.cqmohho.internal.siting.assign;

import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.CoverageCounts;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Puts a price on each open supply's capacity, and lets every demand take its cheapest priced link.
 *
 * <p>At any prices, that choice's cost less the price of all capacity is a lower bound on every plan with this open
 * set. Raising the prices of overfull supplies lifts the bound, so most poor sets are rejected after a few vector
 * passes, and for the others the prices tell which links matter. Allocates only when constructed.
 */
public final class Pricing {
    private static final int MAX_PASSES = 60;

    /** With fewer blocks than this, a pass is so short that narrowing it does not pay. */
    private static final int MANY_BLOCKS = 3000;

    private static final int FIRST_PASSES = 2;
    private static final int STRETCHES = 4;
    private static final int STRETCH_PASSES = 30;

    /** A stretch that moves the bound by less than this part of it is the last. */
    private static final double SETTLED = 1e-4;

    // The target shrinks by this factor after so many passes without a gain, or one that loses so many targets.
    private static final double SHRINK = 0.6;
    private static final int PATIENCE = 3;
    private static final double OVERSHOOT = 4;

    /** Good prices leave an overflow of less than this many mean demands for each supply. */
    private static final double STUCK = 1;

    private final Subproblem subproblem;
    private final FlatModel model;
    private final SetCosts costs;
    private final CoverageCounts[] coverages;

    /** The last set's value of each coverage that has a weight, and 0 for all other measures. */
    private final double[] ofCoverage;

    private final int[] centers;
    private final boolean[] available;
    private final int[] supplies;
    private final float[] prices;
    private final float[] bestPrices;
    private final double[] loads;
    private final PriceSteps steps;
    private final CandidateBlocks candidates;
    private final float[] cheapest;
    private final float[] choice;
    private final float[] counted;
    private final int[] changed;
    private int centerCount;
    private int count;

    /** The length of the prices that are in use: none where no supply can overflow. */
    private final int priceCount;

    private int blocks;
    private int unserved;
    private double fixedCost;
    private double linkCost;
    private double bound;
    private double rise;
    private boolean forced;

    /** With {@code ownCosts} each set's costs are a copy, from which the caller may take links away. */
    Pricing(Subproblem subproblem, boolean ownCosts) {
        this.subproblem = subproblem;
        model = subproblem.model();
        costs = new SetCosts(subproblem, ownCosts);
        priceCount = model.priceCount();
        coverages = CoverageCounts.of(model);
        ofCoverage = new double[model.measures().count()];
        centers = new int[model.centers()];
        available = new boolean[model.supplies()];
        supplies = new int[model.supplies()];
        prices = new float[VERTICES * model.supplies()];
        bestPrices = new float[prices.length];
        loads = new double[prices.length];
        candidates = new CandidateBlocks(subproblem, costs);
        steps = new PriceSteps(model);
        int demands = model.tiles().paddedDemands();
        cheapest = new float[demands];
        choice = new float[demands];
        counted = new float[demands];
        changed = new int[demands];
    }

    /** Forgets the running sums. Call it whenever the subproblem turns to another scalarization. */
    public void reset() {
        Arrays.fill(counted, Solution.UNSERVED);
        Arrays.fill(loads, 0);
        unserved = model.demands();
        linkCost = 0;
    }

    /** Turns to a set, with these prices on the scalarization's caps. */
    void writeCosts(OpenSet open, double[] capPrices) {
        if (costs.write(open, capPrices)) {
            reset();
        }
    }

    /**
     * Prices the set whose costs are written, and returns whether its bound stays below the cutoff. If so, the choices are those of the best
     * prices found. A set that leaves a demand unserved passes only an infinite cutoff.
     */
    boolean price(OpenSet open, float[] startPrices, double cutoff) {
        begin(open, startPrices);
        bound = choose();
        if (unserved > 0) {
            return cutoff == Double.POSITIVE_INFINITY;
        }
        rise = Math.min(1.5 * (cutoff - bound), 0.2 * linkCost + 1e-3 * Math.abs(fixedCost) + 1e-9);
        if (priceCount == 0) {
            return bound < cutoff;
        }
        if (blocks < MANY_BLOCKS) {
            ascend(cutoff, MAX_PASSES);
        } else {
            ascendNarrowly(cutoff);
        }
        return bound < cutoff;
    }

    /** The same at prices that are known to be the best. */
    boolean priceAt(OpenSet open, float[] best, double cutoff) {
        begin(open, best);
        bound = choose();
        return unserved == 0 ? bound < cutoff : cutoff == Double.POSITIVE_INFINITY;
    }

    /** The same where no demand has a choice, so that no price could help. */
    boolean priceForced(OpenSet open, double cutoff) {
        Arrays.fill(prices, 0);
        boolean promising = priceAt(open, prices, cutoff);
        forced = true;
        return promising && (cutoff == Double.POSITIVE_INFINITY || fitsWithoutWaste());
    }

    /** Whether the priced choices are the set's best plan as they stand. */
    boolean isSettled() {
        return forced || (fitsWithoutWaste() && keepsCapsForFree());
    }

    /** Takes the priced choices as the set's plan, since no other could be admitted either. */
    void giveUp() {
        forced = true;
    }

    private boolean keepsCapsForFree() {
        Scalarization scalarization = subproblem.scalarization();
        for (int index = 0; index < scalarization.linkCaps(); index++) {
            if (capPrice(scalarization.cappedSum(index)) > 0
                    || unserved > 0
                    || total(scalarization.cappedSum(index)) > scalarization.cap(scalarization.cappedSum(index))) {
                return false;
            }
        }
        return true;
    }

    /** What the open centers add to a measure. */
    double centerTotal(int measure) {
        double total = ofCoverage[measure];
        for (int index = 0; index < centerCount; index++) {
            total += model.costs().centerTerm(centers[index], measure);
        }
        return total;
    }

    private double total(int measure) {
        double total = centerTotal(measure);
        for (int demand = 0; demand < model.demands(); demand++) {
            total += model.costs().exact(SitingTiles.slot(choice(demand), demand), measure);
        }
        subproblem.spend(2L * model.demands());
        return total;
    }

    private boolean fitsWithoutWaste() {
        for (int index = 0; index < count; index++) {
            for (int vertex = 0; vertex < model.vertices(); vertex++) {
                int limit = VERTICES * supplies[index] + vertex;
                if (prices[limit] > 0 || loads[limit] > model.capacity(supplies[index], vertex)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The price of one exact unit of a capped sum, in the set last priced. */
    public double capPrice(int measure) {
        return costs.lagrangian().price(measure);
    }

    /** How many demands have no open supply in reach. */
    public int unserved() {
        return unserved;
    }

    /** The lower bound of the last set priced. It steers the search; being summed from floats, it is no proof. */
    public double bound() {
        return bound;
    }

    /** Whether every demand has an open supply in reach. */
    public boolean servesAll() {
        return unserved == 0;
    }

    /** Writes the prices and each demand's choice, which may overfill supplies. */
    public void writeChoices(Solution solution) {
        System.arraycopy(prices, 0, solution.prices(), 0, solution.prices().length);
        solution.clearSideShares();
        for (int demand = 0; demand < model.demands(); demand++) {
            solution.assign(demand, (int) choice[demand]);
        }
    }

    boolean isOpen(int supply) {
        return available[supply];
    }

    /**
     * Whether the choices overfill the supplies by far more than whole demands explain. Then many links tie, no prices can
     * part them, and those found by ascent are poor.
     */
    boolean isStuckOnTies() {
        return overflowPart() > STUCK * count / model.demands();
    }

    /** The part of all demand by which the choices overfill the supplies. */
    double overflowPart() {
        double overflow = 0;
        int last = model.vertices() - 1;
        for (int index = 0; index < count; index++) {
            double worst = 0;
            for (int vertex = 0; vertex <= last; vertex++) {
                worst = Math.max(
                        worst, loads[VERTICES * supplies[index] + vertex] - model.capacity(supplies[index], vertex));
            }
            overflow += worst;
        }
        return overflow / model.totalQuantity(last);
    }

    int openCount() {
        return count;
    }

    int openSupply(int index) {
        return supplies[index];
    }

    /** The cost of each slot of the set. */
    float[] costs() {
        return costs.costs();
    }

    float[] prices() {
        return prices;
    }

    /** The cost of a demand's cheapest link at the set's prices. */
    public float cheapest(int demand) {
        return cheapest[demand];
    }

    int choice(int demand) {
        return (int) choice[demand];
    }

    /** The mean cost of a demand's link: the scale of the costs that matter. */
    double meanLinkCost() {
        return linkCost / model.demands();
    }

    private void begin(OpenSet open, float[] startPrices) {
        count = 0;
        forced = false;
        fixedCost = -costs.lagrangian().offset();
        centerCount = 0;
        for (int center = 0; center < model.centers(); center++) {
            if (open.has(center)) {
                centers[centerCount++] = center;
                fixedCost += costs.lagrangian().fixedCost(center);
            }
        }
        for (CoverageCounts counts : coverages) {
            ofCoverage[counts.measure()] = counts.valueIfWeighted(subproblem, open);
            fixedCost += subproblem.scalarization().perUnit(counts.measure()) * ofCoverage[counts.measure()];
        }
        for (int supply = 0; supply < model.supplies(); supply++) {
            supplies[count] = supply;
            available[supply] = open.hasSupply(supply);
            count += available[supply] ? 1 : 0;
        }
        blocks = candidates.begin(supplies, count);
        System.arraycopy(startPrices, 0, prices, 0, priceCount);
        subproblem.spend(50 + 2L * model.supplies());
    }

    /** A subgradient ascent that sizes each step for a level above the best bound, and lowers that level when it stalls. */
    private void ascend(double cutoff, int passes) {
        System.arraycopy(prices, 0, bestPrices, 0, prices.length);
        steps.forget();
        double latest = bound;
        int stalled = 0;
        for (int pass = 0; pass < passes && bound < cutoff && !subproblem.isHalted(); pass++) {
            subproblem.spend(20L * count);
            if (!steps.take(prices, loads, supplies, count, bound + rise - latest)) {
                break;
            }
            latest = choose();
            if (latest > bound) {
                rise *= latest - bound > rise / 2 ? 1.5 : 1;
                bound = latest;
                stalled = 0;
                System.arraycopy(prices, 0, bestPrices, 0, prices.length);
            } else if (bound - latest > OVERSHOOT * rise) {
                rise *= SHRINK;
                stalled = 0;
                latest = returnToBest();
            } else if (++stalled == PATIENCE) {
                rise *= SHRINK;
                stalled = 0;
            }
        }
        if (latest < bound) {
            returnToBest();
        }
    }

    /** Passes over few blocks overrate the bound, so each stretch of them ends with one over all. */
    private void ascendNarrowly(double cutoff) {
        ascend(cutoff, FIRST_PASSES);
        for (int stretch = 0; stretch < STRETCHES && bound < cutoff && !subproblem.isHalted(); stretch++) {
            double before = bound;
            candidates.narrow(supplies, count, prices, cheapest, (float) (meanLinkCost() + 1e-6));
            ascend(cutoff, STRETCH_PASSES);
            candidates.widen();
            bound = choose();
            if (Math.abs(bound - before) < SETTLED * bound) {
                return;
            }
        }
    }

    private double returnToBest() {
        System.arraycopy(bestPrices, 0, prices, 0, prices.length);
        steps.forget();
        return choose();
    }

    /** One pass over the open supplies' links. Returns the bound at the present prices. */
    private double choose() {
        candidates.chooseCheapest(prices, cheapest, choice);
        int changes = subproblem.kernels().differences(choice, counted, changed);
        for (int index = 0; index < changes; index++) {
            int demand = changed[index];
            count(demand, (int) counted[demand], -1);
            count(demand, (int) choice[demand], 1);
            counted[demand] = choice[demand];
        }
        subproblem.spend(30 + 10L * changes + 10L * count);
        double value = fixedCost + linkCost;
        for (int index = 0; index < count; index++) {
            for (int vertex = 0; vertex < model.vertices(); vertex++) {
                int limit = VERTICES * supplies[index] + vertex;
                value += prices[limit] * (loads[limit] - model.capacity(supplies[index], vertex));
            }
        }
        return value;
    }

    private void count(int demand, int block, int sign) {
        if (block == Solution.UNSERVED) {
            unserved += sign;
            return;
        }
        int supply = model.blocks().supply(block);
        linkCost += sign * costs.costs()[SitingTiles.slot(block, demand)];
        loads[VERTICES * supply] += sign * model.quantity(demand, 0);
        loads[VERTICES * supply + 1] += sign * model.quantity(demand, 1);
        loads[VERTICES * supply + 2] += sign * model.quantity(demand, 2);
    }
}
