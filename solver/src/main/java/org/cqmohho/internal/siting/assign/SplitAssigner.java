package org.cqmohho.internal.siting.assign;

import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scorer;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Lets centers share demands. A set's best plan is then the optimum of a linear program. A set too large for that is
 * filled greedily, at the capacities' prices. Allocates only when constructed.
 */
public final class SplitAssigner implements Assigner {
    /** The program's inverse is dense, so its time grows with the cube of this. */
    private static final int MAX_CENTERS = 330;

    /** The program's optimum is taken as proved once its dual bound is within this part of it. */
    public static final double PROOF_TOLERANCE = 1e-7;

    private final Subproblem subproblem;
    private final FlatModel model;
    private final Pricing pricing;
    private final Transportation program;
    private final Greedy greedy;
    private final Scorer scorer;
    private final Solution attempt;
    private boolean programmed;

    public SplitAssigner(Subproblem subproblem) {
        this.subproblem = subproblem;
        pricing = new Pricing(subproblem, false);
        model = subproblem.model();
        program = new Transportation(subproblem, pricing, MAX_CENTERS);
        greedy = new Greedy(subproblem, pricing);
        scorer = new Scorer(model);
        attempt = new Solution(model);
    }

    @Override
    public Pricing pricing() {
        return pricing;
    }

    @Override
    public boolean isOptimal() {
        return true;
    }

    @Override
    public boolean price(OpenSet open, float[] startPrices, double cutoff) {
        programmed = false;
        pricing.writeCosts(open, subproblem.scalarization().capPrices());
        boolean promising = pricing.price(open, startPrices, cutoff);
        if (!promising || !pricing.servesAll() || (pricing.isSettled() && !program.hasCapacityRows())) {
            return promising;
        }
        programmed = true;
        if (!program.solve()) {
            return cutoff == Double.POSITIVE_INFINITY;
        }
        pricing.writeCosts(open, program.capPrices());
        return pricing.priceAt(open, program.prices(), cutoff);
    }

    @Override
    public void finish(OpenSet open, double rival, int maxSweeps, Solution result) {
        if (programmed && !program.keepsCapacities()) {
            greedy.assign(open, Greedy.Mode.AT_PRICES, result);
            return;
        }
        result.open().copy(open);
        pricing.writeChoices(result);
        if (programmed) {
            program.writePlan(result);
        }
        scorer.score(result);
        subproblem.spend(10L * model.demands() + 10L * model.centers());
    }

    @Override
    public void finishQuickly(OpenSet open, double rival, double negligible, Solution result) {
        finish(open, rival, 0, result);
    }

    @Override
    public void polish(Solution plan, double heat, int sweeps) {
        finish(plan.open(), 0, 0, attempt);
        if (subproblem.scalarization().value(attempt)
                < subproblem.scalarization().value(plan)) {
            plan.copy(attempt);
        }
    }

    @Override
    public void assignGreedily(OpenSet open, Solution result) {
        pricing.writeCosts(open, subproblem.scalarization().capPrices());
        greedy.assign(open, Greedy.Mode.OPENING, result);
    }

    @Override
    public boolean solveExactly(OpenSet open, Solution result) {
        pricing.writeCosts(open, subproblem.scalarization().capPrices());
        pricing.priceForced(open, Double.POSITIVE_INFINITY);
        programmed = pricing.servesAll();
        boolean feasible = programmed && program.solve();
        double bound = programmed ? program.dualBound() : 1;
        finish(open, 0, 0, result);
        if (!feasible) {
            return bound > 0;
        }
        return result.isFeasible()
                && Math.max(0, bound) >= subproblem.scalarization().value(result) * (1 - PROOF_TOLERANCE);
    }
}
