package org.cqmohho.internal.siting.bound;

import static org.cqmohho.internal.siting.model.Network.VERTICES;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * The case without the rule that each site is served exactly once. Instead a site pays a reward to whoever serves it,
 * and the aim's capped sums have prices.
 *
 * <p>Each center then packs the sites that pay more than they cost, and the centers with the best balance open. Every
 * feasible plan is a solution here at its own cost, so for any rewards the optimum is a lower bound. Two more
 * relaxations keep that true: a center obeys only its tightest vertex, and the open set obeys either the total demand
 * or the allowed count, whichever gives more. Allocates only when constructed.
 */
public final class RelaxedProblem {
    private static final int COVER_NODES = 1000;

    /** A center less likely than this is packed only if its estimate would open it. */
    private static final double WORTH_PACKING = 0.1;

    /** Covers the rounding of sums in doubles, relative to the size of their terms. */
    static final double ROUNDING = 1e-11;

    private final Subproblem subproblem;
    private final Network network;
    private final Knapsack knapsack;
    private final Packing packing;
    private final int coverVertex;
    private final int[] ranked;
    private final boolean[] packed;
    private Core core;
    private int candidates;
    private int required;

    /** Each center's fixed cost less its earnings. */
    final double[] balance;

    /** How far each center is open, from 0 to 1. */
    final double[] openness;

    /** How often each site is served. */
    final double[] served;

    /** The value of each capped sum. */
    final double[] usage;

    public RelaxedProblem(Subproblem subproblem) {
        this.subproblem = subproblem;
        network = subproblem.network();
        knapsack = new Knapsack(network.centers());
        packing = new Packing(subproblem);
        core = new Core(network);
        ranked = new int[network.freeCenters()];
        packed = new boolean[network.centers()];
        balance = new double[network.centers()];
        openness = new double[network.centers()];
        served = new double[network.sites()];
        usage = new double[network.measures().count()];
        double[] total = new double[VERTICES];
        for (int at = 0; at < VERTICES * network.centers(); at++) {
            total[at % VERTICES] += network.capacity(at / VERTICES, at % VERTICES);
        }
        coverVertex = network.tightestVertex(total);
    }

    /**
     * Returns a proved lower bound on the subproblem's blended cost.
     *
     * @param rewards one for each site, padded with 0 to whole tiles
     * @param rates each center's last price of capacity, which this reads and updates; any will do
     * @param likelyOpen how often each center has been open
     * @param core the centers to look at. The result is a bound only if that is all of them.
     */
    double solve(float[] rewards, float[] rates, double[] likelyOpen, Core core) {
        packing.begin(rewards, rates);
        this.core = core;
        candidates = 0;
        required = 0;
        for (int center = 0; center < network.centers(); center++) {
            if (core.has(center) && core.isFree(center)) {
                ranked[candidates++] = center;
            }
            required += core.mustOpen(center) ? 1 : 0;
            packed[center] = network.hasCapacities() && core.has(center) && likelyOpen[center] > WORTH_PACKING;
            balance[center] = subproblem.blend().fixedCost(center)
                    - (packed[center] ? packing.pack(center) : core.has(center) ? packing.estimate(center) : 0);
            openness[center] = core.mustOpen(center) ? 1 : 0;
        }
        double bound = openFreeCenters();
        // Without capacities an estimate is off only by its rounding, which is not worth another choice of centers.
        while (network.hasCapacities() && packOpenCenters()) {
            bound = openFreeCenters();
        }
        double magnitude = subproblem.blend().offset();
        bound -= subproblem.blend().offset();
        for (int center = 0; center < network.centers(); center++) {
            bound += core.mustOpen(center) ? balance[center] : 0;
            magnitude += 2 * subproblem.blend().fixedCost(center) - balance[center];
        }
        for (int site = 0; site < network.sites(); site++) {
            bound += rewards[site];
            magnitude += rewards[site];
        }
        countService();
        return bound - ROUNDING * magnitude;
    }

    /** Replaces the estimates of the centers that opened, and returns whether there were any. */
    private boolean packOpenCenters() {
        boolean any = false;
        for (int center = 0; center < network.centers(); center++) {
            if (openness[center] > 0 && !packed[center]) {
                packed[center] = true;
                balance[center] = subproblem.blend().fixedCost(center) - packing.pack(center);
                any = true;
            }
        }
        return any;
    }

    private double openFreeCenters() {
        if (!network.hasCapacities()) {
            return obeyCount(Double.NEGATIVE_INFINITY);
        }
        double covering = coverDemand();
        double count = 0;
        for (double open : openness) {
            count += open;
        }
        return count >= subproblem.aim().minOpen() && count <= subproblem.aim().maxOpen()
                ? covering
                : obeyCount(covering);
    }

    /** The cheapest centers that hold the total demand, found as the dearest ones that can stay closed. */
    private double coverDemand() {
        double spare = -network.totalDemand(coverVertex) * (1 - ROUNDING * network.centers());
        double total = 0;
        knapsack.clear();
        for (int center = 0; center < network.centers(); center++) {
            spare += core.mustOpen(center) ? network.capacity(center, coverVertex) : 0;
        }
        for (int index = 0; index < candidates; index++) {
            int center = ranked[index];
            spare += network.capacity(center, coverVertex);
            total += balance[center];
            openness[center] = 1;
            if (balance[center] > 0) {
                knapsack.add(center, balance[center], network.capacity(center, coverVertex));
            }
        }
        if (spare < 0) {
            return Double.POSITIVE_INFINITY;
        }
        total -= knapsack.solve(spare, COVER_NODES);
        for (int item = 0; item < knapsack.count(); item++) {
            openness[knapsack.id(item)] -= knapsack.taken(item);
        }
        subproblem.spend(knapsack.work());
        return total;
    }

    /** Opens the best centers in an allowed number instead, if that costs more than {@code covering}. */
    private double obeyCount(double covering) {
        if (required > subproblem.aim().maxOpen()
                || (required + candidates < subproblem.aim().minOpen() && core.isWhole())) {
            return Double.POSITIVE_INFINITY;
        }
        int gaining = 0;
        for (int index = 0; index < candidates; index++) {
            gaining += balance[ranked[index]] < 0 ? 1 : 0;
        }
        int count = Math.max(
                subproblem.aim().minOpen() - required, Math.min(subproblem.aim().maxOpen() - required, gaining));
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

    /** Quickselect: moves the candidates with the least balance to the front, in no order. */
    private void putBestFirst(int count) {
        int from = 0;
        int to = candidates;
        while (from < count && count < to) {
            int middle = (from + to) >>> 1;
            int pivot = ranked[middle];
            IntArrays.swap(ranked, middle, to - 1);
            int better = from;
            for (int index = from; index < to - 1; index++) {
                int center = ranked[index];
                if (balance[center] < balance[pivot] || (balance[center] == balance[pivot] && center < pivot)) {
                    IntArrays.swap(ranked, index, better++);
                }
            }
            IntArrays.swap(ranked, better, to - 1);
            subproblem.spend(6L * (to - from));
            from = better < count ? better + 1 : from;
            to = better < count ? to : better;
        }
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

    /** Packs the open centers again, which is cheaper than storing every center's packing. */
    private void countService() {
        Arrays.fill(served, 0);
        Arrays.fill(usage, 0);
        Scalarization aim = subproblem.aim();
        for (int center = 0; center < network.centers(); center++) {
            if (openness[center] > 0) {
                packing.pack(center);
                packing.addService(openness[center], served, usage);
                for (int cap = 0; cap < aim.sumCaps(); cap++) {
                    usage[aim.cappedSum(cap)] +=
                            openness[center] * network.costs().centerTerm(center, aim.cappedSum(cap));
                }
            }
        }
    }
}
