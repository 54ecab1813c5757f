package org.cqmohho.internal.siting.bound;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;

import java.util.Arrays;
import java.util.function.Function;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Coarsening;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Starts a large model's {@link Relaxation} near its end. It raises the coarse model's bound first, where steps are cheap,
 * and hands each cluster's reward down: a member gets the cost of its own cheapest link among the centers that are likely
 * to open, and its part of what the cluster got beyond that.
 *
 * <p>Any rewards give a bound, so the fine one owes nothing to the coarse one's being right. Serves one thread, and
 * allocates only when constructed.
 */
public final class CoarseStart {
    private static final int MOST_STEPS = 800;

    // The coarse steps may cost as much as this many fine ones: for a bound that is reported, and one that only guides.
    private static final int REPORTED_EFFORT = 40;
    private static final int GUIDING_EFFORT = 8;

    private static final double LIKELY = 0.3;

    /** Coarse plans cost more than fine ones, so steps reach at least this far above the coarse bound. */
    private static final double HEADROOM = 1.02;

    private final Coarsening coarsening;
    private final Subproblem fine;
    private final Subproblem coarse;
    private final RelaxedProblem problem;
    private final Relaxation relaxation;
    private final Scalarization scalarization;
    private final double[] shares;
    private final float[] cheapestOfCluster;
    private final float[] dearest;

    private CoarseStart(Subproblem fine, Coarsening coarsening, Function<Subproblem, RelaxedProblem> coarseProblem) {
        this.fine = fine;
        this.coarsening = coarsening;
        FlatModel model = coarsening.coarse();
        coarse = fine.sibling(model);
        problem = coarseProblem.apply(coarse);
        relaxation = new Relaxation(model, true);
        scalarization = new Scalarization(model);
        shares = new double[model.measures().count()];
        cheapestOfCluster = new float[model.demands()];
        dearest = new float[coarsening.fine().demands()];
    }

    /** Gives the relaxed problem of a fine subproblem its coarse start, and returns it. */
    public static RelaxedProblem attach(
            RelaxedProblem problem,
            Subproblem fine,
            Coarsening coarsening,
            Function<Subproblem, RelaxedProblem> coarseProblem) {
        problem.coarseStart = new CoarseStart(fine, coarsening, coarseProblem);
        return problem;
    }

    /** Replaces the first rewards, rates and prices of a fine relaxation, unless the coarse one finds none. */
    void improve(Relaxation started, double incumbent, boolean reported) {
        double unit = coarsening.pose(fine.scalarization(), scalarization, shares);
        int steps = (int) Math.min(MOST_STEPS, coarsening.ratio() * (reported ? REPORTED_EFFORT : GUIDING_EFFORT));
        raise(incumbent < Scalarization.INFEASIBLE ? incumbent / unit : incumbent, steps);
        if (!Double.isFinite(relaxation.bound())) {
            return;
        }
        started.capPrices.resumeFrom(relaxation.capPrices);
        for (int measure = 0; measure < shares.length; measure++) {
            started.capPrices.prices()[measure] *= unit;
        }
        // The fine assigner has no other source for the prices of the caps.
        System.arraycopy(started.capPrices.prices(), 0, fine.scalarization().capPrices(), 0, shares.length);
        for (int index = 0; index < started.counts.length; index++) {
            started.counts[index].take(relaxation.counts[index], unit);
        }
        coarsening.refineRates(relaxation.rates, unit, started.rates);
        System.arraycopy(relaxation.likelyOpen, 0, started.likelyOpen, 0, started.likelyOpen.length);
        coarse.reprice(relaxation.capPrices.prices());
        fine.reprice(started.capPrices.prices());
        findCheapest(coarse, relaxation.rates, cheapestOfCluster);
        findCheapest(fine, started.rates, started.rewards);
        for (int cluster = 0; cluster < cheapestOfCluster.length; cluster++) {
            handDown(cluster, unit, started.rewards);
        }
    }

    private void raise(double incumbent, int steps) {
        coarse.begin(scalarization, 0);
        relaxation.reset();
        while (relaxation.steps() < steps && !relaxation.hasSettled() && !fine.isHalted()) {
            long before = coarse.work();
            relaxation.step(coarse, problem, Math.max(incumbent, HEADROOM * relaxation.bound()));
            fine.spend(coarse.work() - before);
        }
    }

    /** Writes each demand's least priced cost among the likely supplies, infinite if none reaches it, and its dearest link. */
    private void findCheapest(Subproblem level, float[] rates, float[] cheapest) {
        FlatModel model = level.model();
        SitingTiles tiles = model.tiles();
        float[] costs = level.costs();
        Arrays.fill(cheapest, 0, model.demands(), Float.POSITIVE_INFINITY);
        Arrays.fill(dearest, 0);
        for (int supply = 0; supply < model.supplies(); supply++) {
            int end =
                    relaxation.likelyOpen(model.centerOf(supply)) >= LIKELY ? tiles.firstBlock(supply + 1) * WIDTH : 0;
            for (int slot = tiles.firstBlock(supply) * WIDTH; slot < end; slot++) {
                if (costs[slot] < SitingTiles.UNREACHED) {
                    int demand = tiles.demandOf(slot);
                    float priced = costs[slot] + tiles.charge(rates, supply, demand);
                    cheapest[demand] = priced < cheapest[demand] ? priced : cheapest[demand];
                    dearest[demand] = costs[slot] > dearest[demand] ? costs[slot] : dearest[demand];
                }
            }
            fine.spend(end > 0 ? 3L * WIDTH * tiles.blocksOf(supply) : 0);
        }
    }

    /** Members share by what a link costs them, or by their size where links are free. */
    private void handDown(int cluster, double unit, float[] rewards) {
        int from = coarsening.first(cluster);
        int to = coarsening.first(cluster + 1);
        boolean reached = cheapestOfCluster[cluster] < Float.POSITIVE_INFINITY;
        double beyond = unit * (relaxation.bestRewards[cluster] - (reached ? cheapestOfCluster[cluster] : 0));
        double costs = 0;
        double sizes = 0;
        for (int demand = from; demand < to; demand++) {
            costs += dearest[demand];
            sizes += fine.model().size(demand);
        }
        for (int demand = from; demand < to; demand++) {
            double part = reached && costs > 0
                    ? dearest[demand] / costs
                    : sizes > 0 ? fine.model().size(demand) / sizes : 1.0 / (to - from);
            rewards[demand] = (float) Math.max(0, (reached ? rewards[demand] : 0) + part * beyond);
        }
    }
}
