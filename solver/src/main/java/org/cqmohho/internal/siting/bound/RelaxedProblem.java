package org.cqmohho.internal.siting.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;
import org.jspecify.annotations.Nullable;

/**
 * The case without the rule that each demand is served exactly once. Instead a demand pays a reward to whoever serves it,
 * and the scalarization's capped sums have prices.
 *
 * <p>Each center then packs the demands that pay more than they cost, and the centers with the best balance open. Every
 * feasible plan is a solution here at its own cost, so for any rewards the optimum is a lower bound. This class serves where
 * no supply can overflow, and {@link CapacitatedProblem} elsewhere. Allocates only when constructed.
 */
public class RelaxedProblem {

    /** Covers the rounding of sums in doubles, relative to the size of their terms. */
    static final double ROUNDING = 1e-11;

    private final Subproblem subproblem;
    private final FlatModel model;
    private final Packing packing;
    private final int[] ranked;
    private final boolean anySetServes;

    /** What each center earns from the rows of the coverages. */
    private final double[] earnings;

    /** Chooses the centers where groups or coverage make a budget count for more than the links do. */
    final @Nullable OptionChoice options;

    private Core core;
    private boolean withLinks;
    private int candidates;
    private int required;

    /** Each center's fixed cost less its earnings. */
    final double[] balance;

    /** How far each center is open, from 0 to 1. */
    final double[] openness;

    /** How often each demand is served. */
    final double[] served;

    /** The value of each capped sum. */
    final double[] usage;

    /** What the shortage earns, negated. It has no center, and so no place among the balances. */
    double shortageBalance;

    /** Finds a large model's first rewards. */
    @Nullable
    CoarseStart coarseStart;

    public RelaxedProblem(Subproblem subproblem) {
        this(subproblem, false);
    }

    RelaxedProblem(Subproblem subproblem, boolean packsWhole) {
        this.subproblem = subproblem;
        model = subproblem.model();
        packing = new Packing(subproblem, packsWhole);
        core = new Core(model);
        ranked = new int[model.freeCenters()];
        anySetServes = model.costs().hasCoverage() && anySetServes(model);

        earnings = new double[model.centers()];
        options = model.places().areCoupled() ? new OptionChoice(subproblem, this) : null;
        balance = new double[model.centers()];
        openness = new double[model.centers()];
        served = new double[model.demands()];
        usage = new double[model.measures().count()];
    }

    private static boolean anySetServes(FlatModel model) {
        if (model.centerSupplies() < model.supplies()) {
            return IntStream.range(0, model.demands()).allMatch(demand -> model.shortageSlot(demand) >= 0);
        }
        long everyPair = (long) model.demands() * (model.requiredCenters() + model.freeCenters());
        return model.priceCount() == 0 && model.costs().links() == everyPair;
    }

    /**
     * Returns a proved lower bound on the subproblem's blended cost.
     *
     * @param rewards one for each demand, padded with 0 to whole tiles
     * @param counts the prices of each coverage
     * @param rates each supply's last price of capacity, which this reads and updates; any will do that are 0 but at
     *     its {@link FlatModel#tightestVertexOf}
     * @param likelyOpen how often each center has been open
     * @param core the centers to look at. The result is a bound only if that is all of them.
     */
    double solve(float[] rewards, CountPrices[] counts, float[] rates, double[] likelyOpen, Core core) {
        withLinks = !ignoresLinks();
        packing.begin(rewards, rates);
        Arrays.fill(served, withLinks ? 0 : 1);
        Arrays.fill(earnings, 0);
        for (CountPrices prices : counts) {
            prices.addEarnings(subproblem, earnings);
        }
        Arrays.fill(usage, 0);
        this.core = core;
        candidates = 0;
        required = 0;
        for (int center = 0; center < model.centers(); center++) {
            if (core.has(center) && core.isFree(center)) {
                ranked[candidates++] = center;
            }
            required += core.mustOpen(center) ? 1 : 0;
            balance[center] = core.has(center)
                    ? firstBalance(center, likelyOpen[center])
                    : subproblem.lagrangian().fixedCost(center);
            openness[center] = core.mustOpen(center) ? 1 : 0;
        }
        double bound = openFreeCenters();
        shortageBalance = -serve(model.centerSupplies(), model.supplies(), 1);
        double magnitude = subproblem.lagrangian().offset() - shortageBalance;
        bound += shortageBalance - subproblem.lagrangian().offset();
        for (int center = 0; center < model.centers(); center++) {
            bound += core.mustOpen(center) ? balance[center] : 0;
            magnitude += 2 * subproblem.lagrangian().fixedCost(center) - balance[center];
        }
        for (int demand = 0; demand < model.demands(); demand++) {
            bound += rewards[demand];
            magnitude += rewards[demand];
        }
        countService();
        for (CountPrices prices : counts) {
            double paid = prices.chooseCounts(subproblem, openness, usage);
            bound += paid;
            magnitude += paid < Double.POSITIVE_INFINITY ? paid : 0;
        }
        return bound - ROUNDING * magnitude;
    }

    /** Whether only rows and centers count: links cost nothing, and no set can lack one. Every reward must then be 0. */
    final boolean ignoresLinks() {
        Scalarization scalarization = subproblem.scalarization();
        return anySetServes
                && !subproblem.lagrangian().weighsLinks()
                && scalarization.linkCaps() == 0
                && !scalarization.removesLinks();
    }

    /** A center's balance before any is chosen. With room for all, an estimate is off only by its rounding. */
    double firstBalance(int center, double likelyOpen) {
        return balance(center, false);
    }

    /** Sets the openness of the free centers, and returns the sum of their balances. */
    double openFreeCenters() {
        return options == null ? obeyCount(Double.NEGATIVE_INFINITY) : options.obeyBudgets(Double.NEGATIVE_INFINITY);
    }

    /** Whether most steps may look at a {@link Core} of the centers alone. */
    boolean allowsCore() {
        return options == null;
    }

    /** The part of the best plan's value that steps are sized by, while the bound is still far below it. */
    double boldness() {
        return 1;
    }

    /** Whether a demand's cheapest link foretells the size of its reward. */
    boolean rewardsStayNearCheapest() {
        return false;
    }

    /** A center's fixed cost less a bound on its earnings: a close one if {@code packed}, and else a quick one. */
    final double balance(int center, boolean packed) {
        double result = subproblem.lagrangian().fixedCost(center) - earnings[center];
        for (int supply = model.firstSupply(center); withLinks && supply < model.firstSupply(center + 1); supply++) {
            result -= packed ? packing.pack(supply) : packing.estimate(supply);
        }
        return result;
    }

    /** How many centers the present solve may open or close. */
    final int candidates() {
        return candidates;
    }

    final int candidate(int index) {
        return ranked[index];
    }

    final boolean mustOpen(int center) {
        return core.mustOpen(center);
    }

    /** Opens the best centers in an allowed number instead, if that costs more than {@code covering}. */
    final double obeyCount(double covering) {
        if (required > subproblem.scalarization().maxOpen()
                || (required + candidates < subproblem.scalarization().minOpen() && core.isWhole())) {
            return Double.POSITIVE_INFINITY;
        }
        int gaining = 0;
        for (int index = 0; index < candidates; index++) {
            gaining += balance[ranked[index]] < 0 ? 1 : 0;
        }
        int count = Math.max(
                subproblem.scalarization().minOpen() - required,
                Math.min(subproblem.scalarization().maxOpen() - required, gaining));
        count = Math.min(count, candidates);
        putBestFirst(count);
        double total = 0;
        for (int index = 0; index < count; index++) {
            total += balance[ranked[index]];
        }
        if (total <= covering) {
            return covering;
        }
        for (int index = 0; index < candidates; index++) {
            openness[ranked[index]] = index < count ? 1 : 0;
        }
        return total;
    }

    private void putBestFirst(int count) {
        subproblem.spend(Ranking.putLeastFirst(ranked, candidates, count, balance));
    }

    /** The balance that this many of the last solve's candidates are at or below. */
    double balanceOfRank(int count) {
        putBestFirst(count);
        double greatest = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < Math.min(count, candidates); index++) {
            greatest = Math.max(greatest, balance[ranked[index]]);
        }
        return greatest;
    }

    /** Packs some supplies, counts this much of their service, and returns their earnings. */
    private double serve(int from, int to, double part) {
        double earned = 0;
        for (int supply = from; withLinks && supply < to; supply++) {
            earned += packing.pack(supply);
            packing.addService(part, served, usage);
        }
        return earned;
    }

    /** Packs the open centers again, which is cheaper than storing every center's packing. */
    private void countService() {
        Scalarization scalarization = subproblem.scalarization();
        for (int center = 0; center < model.centers(); center++) {
            if (openness[center] > 0) {
                serve(model.firstSupply(center), model.firstSupply(center + 1), openness[center]);
                for (int cap = 0; cap < scalarization.sumCaps(); cap++) {
                    usage[scalarization.cappedSum(cap)] +=
                            openness[center] * model.costs().centerTerm(center, scalarization.cappedSum(cap));
                }
            }
        }
    }
}
