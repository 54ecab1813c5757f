package org.cqmohho.internal.siting.assign;

import static org.cqmohho.internal.siting.model.Network.VERTICES;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Puts a price on each open center's capacity, and lets every site take its cheapest priced link.
 *
 * <p>At any prices, that choice's cost less the price of all capacity is a lower bound on every plan with this open
 * set. Raising the prices of overfull centers lifts the bound, so most poor sets are rejected after a few vector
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

    private static final double MOMENTUM = 0.6;

    // The aim shrinks by this factor after so many passes without a gain, or one that loses so many times the aim.
    private static final double SHRINK = 0.6;
    private static final int PATIENCE = 3;
    private static final double OVERSHOOT = 4;

    private static final double MAX_PRICE = 1e9;

    private final Subproblem subproblem;
    private final Network network;
    private final SetCosts costs;
    private final int[] centers;
    private final float[] prices;
    private final float[] bestPrices;
    private final double[] loads;
    private final double[] heading;
    private final double[] change;
    private final PriceMetric metric;
    private final CandidateBlocks candidates;
    private final float[] cheapest;
    private final float[] choice;
    private final float[] counted;
    private final int[] changed;
    private int count;
    private int blocks;
    private int unserved;
    private double fixedCost;
    private double linkCost;
    private double bound;
    private double rise;
    private boolean forced;

    public Pricing(Subproblem subproblem) {
        this.subproblem = subproblem;
        network = subproblem.network();
        costs = new SetCosts(subproblem);
        centers = new int[network.centers()];
        prices = new float[VERTICES * network.centers()];
        bestPrices = new float[prices.length];
        loads = new double[prices.length];
        heading = new double[prices.length];
        change = new double[prices.length];
        candidates = new CandidateBlocks(subproblem, costs);
        metric = new PriceMetric(network);
        int sites = network.tiles().paddedSites();
        cheapest = new float[sites];
        choice = new float[sites];
        counted = new float[sites];
        changed = new int[sites];
    }

    /** Forgets the running sums. Call it whenever the subproblem turns to another aim. */
    public void reset() {
        Arrays.fill(counted, Solution.UNSERVED);
        Arrays.fill(loads, 0);
        unserved = network.sites();
        linkCost = 0;
    }

    /** Turns to a set, with these prices on the aim's caps. */
    void writeCosts(OpenSet open, double[] capPrices) {
        if (costs.write(open, capPrices)) {
            reset();
        }
    }

    /**
     * Prices the set whose costs are written, and returns whether its bound stays below the cutoff. If so, the choices are those of the best
     * prices found. A set that leaves a site unserved passes only an infinite cutoff.
     */
    boolean price(OpenSet open, float[] startPrices, double cutoff) {
        begin(open, startPrices);
        bound = choose();
        if (unserved > 0) {
            return cutoff == Double.POSITIVE_INFINITY;
        }
        rise = Math.min(1.5 * (cutoff - bound), 0.2 * linkCost + 1e-3 * Math.abs(fixedCost) + 1e-9);
        if (!network.hasCapacities()) {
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

    /** The same where no site has a choice, so that no price could help. */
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
        Scalarization aim = subproblem.aim();
        for (int index = 0; index < aim.linkCaps(); index++) {
            if (capPrice(aim.cappedSum(index)) > 0
                    || unserved > 0
                    || total(aim.cappedSum(index)) > aim.cap(aim.cappedSum(index))) {
                return false;
            }
        }
        return true;
    }

    private double total(int measure) {
        double total = 0;
        for (int index = 0; index < count; index++) {
            total += network.costs().centerTerm(centers[index], measure);
        }
        for (int site = 0; site < network.sites(); site++) {
            total += network.costs().exact(SitingTiles.slot(choice(site), site), measure);
        }
        subproblem.spend(2L * network.sites());
        return total;
    }

    private boolean fitsWithoutWaste() {
        for (int index = 0; index < count && network.hasCapacities(); index++) {
            for (int vertex = 0; vertex < network.vertices(); vertex++) {
                int limit = VERTICES * centers[index] + vertex;
                if (prices[limit] > 0 || loads[limit] > network.capacity(centers[index], vertex)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The price of one exact unit of a capped sum, in the set last priced. */
    public double capPrice(int measure) {
        return costs.blend().price(measure);
    }

    /** How many sites have no open center in reach. */
    public int unserved() {
        return unserved;
    }

    /** The lower bound of the last set priced. It steers the search; being summed from floats, it is no proof. */
    public double bound() {
        return bound;
    }

    /** Whether every site has an open center in reach. */
    public boolean servesAll() {
        return unserved == 0;
    }

    /** Writes the prices and each site's choice, which may overfill centers. */
    public void writeChoices(Solution solution) {
        System.arraycopy(prices, 0, solution.prices(), 0, solution.prices().length);
        solution.clearSideShares();
        for (int site = 0; site < network.sites(); site++) {
            solution.assign(site, (int) choice[site]);
        }
    }

    int openCount() {
        return count;
    }

    int openCenter(int index) {
        return centers[index];
    }

    /** The cost of each slot of the set. */
    float[] costs() {
        return costs.costs();
    }

    float[] prices() {
        return prices;
    }

    float cheapest(int site) {
        return cheapest[site];
    }

    int choice(int site) {
        return (int) choice[site];
    }

    /** The mean cost of a site's link: the scale of the costs that matter. */
    double meanLinkCost() {
        return linkCost / network.sites();
    }

    private void begin(OpenSet open, float[] startPrices) {
        count = 0;
        forced = false;
        fixedCost = -costs.blend().offset();
        for (int center = 0; center < network.centers(); center++) {
            if (open.has(center)) {
                centers[count++] = center;
                fixedCost += costs.blend().fixedCost(center);
            }
        }
        blocks = candidates.begin(centers, count);
        System.arraycopy(startPrices, 0, prices, 0, network.hasCapacities() ? prices.length : 0);
        subproblem.spend(50 + 2L * network.centers());
    }

    /** A subgradient ascent that aims each step at a level above the best bound, and lowers its aim when it stalls. */
    private void ascend(double cutoff, int passes) {
        System.arraycopy(prices, 0, bestPrices, 0, prices.length);
        Arrays.fill(heading, 0);
        double latest = bound;
        int stalled = 0;
        for (int pass = 0; pass < passes && bound < cutoff && !subproblem.isHalted(); pass++) {
            if (!step(bound + rise - latest)) {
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
            candidates.narrow(centers, count, prices, cheapest, (float) (meanLinkCost() + 1e-6));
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
        Arrays.fill(heading, 0);
        return choose();
    }

    /** Moves the prices far enough for {@code gain} if nothing else changed. False if they are optimal. */
    private boolean step(double gain) {
        double slope = 0;
        double norm = 0;
        for (int index = 0; index < count; index++) {
            int at = VERTICES * centers[index];
            for (int vertex = 0; vertex < VERTICES; vertex++) {
                double excess = loads[at + vertex] - network.capacity(centers[index], vertex);
                double counts = prices[at + vertex] > 0 || excess > 0 ? excess : 0;
                heading[at + vertex] = MOMENTUM * heading[at + vertex] + (1 - MOMENTUM) * excess;
                slope += counts * counts;
            }
            metric.steer(heading, prices, at, change);
            norm += heading[at] * change[at] + heading[at + 1] * change[at + 1] + heading[at + 2] * change[at + 2];
        }
        if (slope < 1e-24) {
            return false;
        }
        double length = gain / Math.max(norm, 0.1 * slope);
        for (int index = 0; index < count; index++) {
            move(VERTICES * centers[index], length);
        }
        subproblem.spend(20L * count);
        return true;
    }

    /** A price that reaches 0 stops there, and the others of its center make up for what it could not fall. */
    private void move(int at, double length) {
        double wanted = 0;
        double kept = 0;
        for (int limit = at; limit < at + VERTICES; limit++) {
            double price = prices[limit] + length * change[limit];
            wanted += price;
            kept += price > 0 ? price : 0;
        }
        double factor = wanted > 0 ? (wanted > MAX_PRICE ? MAX_PRICE : wanted) / kept : 0;
        for (int limit = at; limit < at + VERTICES; limit++) {
            double price = prices[limit] + length * change[limit];
            prices[limit] = (float) (price > 0 ? price * factor : 0);
        }
    }

    /** One pass over the open centers' links. Returns the bound at the present prices. */
    private double choose() {
        candidates.chooseCheapest(prices, cheapest, choice);
        int changes = subproblem.kernels().differences(choice, counted, changed);
        for (int index = 0; index < changes; index++) {
            int site = changed[index];
            count(site, (int) counted[site], -1);
            count(site, (int) choice[site], 1);
            counted[site] = choice[site];
        }
        subproblem.spend(30 + 10L * changes + 10L * count);
        double value = fixedCost + linkCost;
        for (int index = 0; index < count; index++) {
            for (int vertex = 0; vertex < network.vertices(); vertex++) {
                int limit = VERTICES * centers[index] + vertex;
                value += prices[limit] * (loads[limit] - network.capacity(centers[index], vertex));
            }
        }
        return value;
    }

    private void count(int site, int block, int sign) {
        if (block == Solution.UNSERVED) {
            unserved += sign;
            return;
        }
        int center = network.blocks().center(block);
        linkCost += sign * costs.costs()[SitingTiles.slot(block, site)];
        loads[VERTICES * center] += sign * network.demand(site, 0);
        loads[VERTICES * center + 1] += sign * network.demand(site, 1);
        loads[VERTICES * center + 2] += sign * network.demand(site, 2);
    }
}
