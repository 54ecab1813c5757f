package org.cqmohho.internal.siting.assign;

import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Scorer;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Serves each demand whole, with as much effort as the set deserves: it anneals briefly, and longer only while the plan
 * could still beat its rival. Allocates only when constructed.
 */
public class SingleSourceAssigner implements Assigner {
    private static final int FIRST_SWEEPS = 4;
    private static final int GROWTH = 4;
    private static final int MAX_BREADTH = 16;

    /** The part of a plan's distance from its bound that the next, longer anneal is hoped to remove. */
    private static final double HOPE = 0.4;

    /** An overflow of more mean quantities than this is not worth a second anneal, where a feasible rival exists. Each further one asks for less. */
    private static final double NEAR_MISS = 3;

    /** Without the linear program, an overflow of this part of all demand takes too long to anneal away. */
    private static final double HOPELESS = 0.05;

    private final Subproblem subproblem;
    private final FlatModel model;
    private final Pricing pricing;
    private final Annealer annealer;
    private final Greedy greedy;
    private final Greedy.Mode greedyMode;
    private final Transportation program;
    private final boolean programs;
    private final Scorer scorer;
    private final Solution attempt;

    /** Whether the set last priced has so many ties that annealing should start from its linear program. */
    private boolean tied;

    public SingleSourceAssigner(Subproblem subproblem) {
        this(subproblem, new Pricing(subproblem, false), Greedy.Mode.OPENING);
    }

    SingleSourceAssigner(Subproblem subproblem, Pricing pricing, Greedy.Mode greedyMode) {
        this(subproblem, pricing, greedyMode, true);
    }

    /** One for so many demands that a linear program would take too long. It keeps the prices that the caps come with. */
    public static Assigner withoutProgram(Subproblem subproblem) {
        return new SingleSourceAssigner(subproblem, new Pricing(subproblem, false), Greedy.Mode.OPENING, false);
    }

    private SingleSourceAssigner(Subproblem subproblem, Pricing pricing, Greedy.Mode greedyMode, boolean programs) {
        this.programs = programs;
        this.greedyMode = greedyMode;
        this.subproblem = subproblem;
        this.pricing = pricing;
        model = subproblem.model();
        annealer = new Annealer(subproblem, pricing);
        greedy = new Greedy(subproblem, pricing);
        program =
                new Transportation(subproblem, pricing, programs && (model.mayCapLinkSums() || model.priceCount() > 0));
        scorer = new Scorer(model);
        attempt = new Solution(model);
    }

    @Override
    public final Pricing pricing() {
        return pricing;
    }

    @Override
    public boolean isOptimal() {
        return false;
    }

    @Override
    public double solveExactly(OpenSet open, double cutoff, Solution result) {
        attempt.clear();
        if (price(open, attempt.prices(), cutoff)) {
            finish(open, cutoff, GROWTH * FIRST_SWEEPS, result);
        }
        return 0;
    }

    @Override
    public boolean price(OpenSet open, float[] startPrices, double cutoff) {
        writeCosts(open, subproblem.scalarization().capPrices());
        return priceWritten(open, startPrices, cutoff);
    }

    /** Prices the set whose costs are written. */
    final boolean priceWritten(OpenSet open, float[] startPrices, double cutoff) {
        tied = false;
        boolean promising = pricing.price(open, startPrices, cutoff);
        if (!programs && promising && pricing.overflowPart() > HOPELESS) {
            pricing.giveUp();
        }
        if (!programs || !promising || !pricing.servesAll() || pricing.isSettled()) {
            return promising;
        }
        tied = pricing.isStuckOnTies();
        if (!tied && subproblem.scalarization().linkCaps() == 0) {
            return true;
        }
        if (!program.solve()) {
            if (!program.hasCapacityRows()) {
                pricing.giveUp();
            }
            return cutoff == Double.POSITIVE_INFINITY;
        }
        writeCosts(open, program.capPrices());
        return pricing.priceAt(open, program.prices(), cutoff);
    }

    void writeCosts(OpenSet open, double[] capPrices) {
        pricing.writeCosts(open, capPrices);
    }

    @Override
    public void finish(OpenSet open, double rival, int maxSweeps, Solution result) {
        begin(open, rival, result);
        int breadth = tied ? 2 : 1;
        for (int sweeps = GROWTH * FIRST_SWEEPS;
                sweeps <= maxSweeps && pricing.servesAll() && !pricing.isSettled() && !subproblem.isHalted();
                sweeps *= GROWTH) {
            boolean admitted = subproblem.scalarization().admits(result);
            if (admitted) {
                if (!mayBeat(result, rival, 0)) {
                    return;
                }
            } else if (rival < Scalarization.INFEASIBLE && miss(result) * breadth * breadth > NEAR_MISS) {
                return;
            } else {
                breadth = Math.min(GROWTH * breadth, MAX_BREADTH);
            }
            anew(open, admitted ? loss(result) : Double.POSITIVE_INFINITY, sweeps, breadth, result);
        }
    }

    /** In one short anneal, or in two if a feasible plan could gain more than is negligible. */
    @Override
    public void finishQuickly(OpenSet open, double rival, double negligible, Solution result) {
        begin(open, rival, result);
        if (subproblem.scalarization().admits(result) && mayBeat(result, rival, negligible) && !subproblem.isHalted()) {
            anew(open, loss(result), GROWTH * FIRST_SWEEPS, 1, result);
        }
    }

    private void begin(OpenSet open, double rival, Solution result) {
        result.clear();
        double lead = rival - pricing.bound();
        anew(open, lead > 0 ? 2 * lead : Double.POSITIVE_INFINITY, FIRST_SWEEPS, 1, result);
    }

    private void anew(OpenSet open, double gap, int sweeps, int breadth, Solution best) {
        attempt.open().copy(open);
        pricing.writeChoices(attempt);
        if (tied && !pricing.isSettled()) {
            program.writeRounded(attempt);
        }
        improve(gap, sweeps, breadth, best);
    }

    private boolean mayBeat(Solution plan, double rival, double negligible) {
        double value = subproblem.scalarization().value(plan);
        return loss(plan) > negligible + 1e-6 * value && value - HOPE * loss(plan) <= rival;
    }

    /** A plan's value above the bound of the set last priced. */
    private double loss(Solution plan) {
        return Math.max(0, subproblem.scalarization().value(plan) - pricing.bound());
    }

    private double miss(Solution plan) {
        return Scalarization.missOf(subproblem.scalarization().value(plan));
    }

    @Override
    public void polish(Solution plan, double heat, int sweeps) {
        attempt.open().copy(plan.open());
        pricing.writeChoices(attempt);
        int movable = pricing.isSettled() ? 0 : model.demands();
        for (int demand = 0; demand < movable; demand++) {
            int block = plan.block(demand);
            if (block != Solution.UNSERVED
                    && pricing.costs()[SitingTiles.slot(block, demand)] < SitingTiles.UNREACHED) {
                attempt.assign(demand, block);
            }
        }
        System.arraycopy(attempt.prices(), 0, plan.prices(), 0, plan.prices().length);
        improve(heat * loss(plan), sweeps, subproblem.scalarization().admits(plan) ? 1 : GROWTH, plan);
    }

    @Override
    public void assignGreedily(OpenSet open, Solution result) {
        writeCosts(open, subproblem.scalarization().capPrices());
        greedy.assign(open, greedyMode, result);
    }

    private void improve(double gap, int sweeps, int breadth, Solution best) {
        if (!pricing.isSettled()) {
            annealer.anneal(attempt, gap, sweeps, breadth, tied);
        }
        scorer.score(attempt);
        subproblem.spend(10L * model.demands() + 10L * model.centers());
        if (subproblem.scalarization().value(attempt)
                < subproblem.scalarization().value(best)) {
            best.copy(attempt);
        }
    }
}
