package org.cqmohho.internal.siting.assign;

import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scorer;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Lets centers share sites. A set's best plan is then the optimum of a linear program. A set too large for that is
 * filled greedily, at the capacities' prices. Allocates only when constructed.
 */
public final class SplitAssigner implements Assigner {
    /** The program's inverse is dense, so its time grows with the cube of this. */
    private static final int MAX_CENTERS = 330;

    /** The program's optimum is taken as proved once its dual bound is within this part of it. */
    public static final double PROOF_TOLERANCE = 1e-7;

    private final Subproblem subproblem;
    private final Network network;
    private final Pricing pricing;
    private final Transportation program;
    private final Greedy greedy;
    private final Scorer scorer;
    private final Solution attempt;
    private boolean programmed;

    SplitAssigner(Subproblem subproblem, Pricing pricing) {
        this.subproblem = subproblem;
        this.pricing = pricing;
        network = subproblem.network();
        program = new Transportation(subproblem, pricing, MAX_CENTERS);
        greedy = new Greedy(subproblem, pricing);
        scorer = new Scorer(network);
        attempt = new Solution(network);
    }

    @Override
    public boolean price(OpenSet open, float[] startPrices, double cutoff) {
        programmed = false;
        pricing.writeCosts(open, subproblem.aim().capPrices());
        boolean promising = pricing.price(open, startPrices, cutoff);
        if (!promising || !pricing.servesAll() || (pricing.isSettled() && !network.hasCapacities())) {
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
            greedy.assign(open, true, result);
            return;
        }
        result.open().copy(open);
        pricing.writeChoices(result);
        if (programmed) {
            program.writePlan(result);
        }
        scorer.score(result);
        subproblem.spend(10L * network.sites() + 10L * network.centers());
    }

    @Override
    public void finishQuickly(OpenSet open, double rival, double negligible, Solution result) {
        finish(open, rival, 0, result);
    }

    @Override
    public void polish(Solution plan, double heat, int sweeps) {
        finish(plan.open(), 0, 0, attempt);
        if (subproblem.aim().value(attempt) < subproblem.aim().value(plan)) {
            plan.copy(attempt);
        }
    }

    @Override
    public void assignGreedily(OpenSet open, Solution result) {
        pricing.writeCosts(open, subproblem.aim().capPrices());
        greedy.assign(open, false, result);
    }

    /** Writes a set's best plan, and returns whether that is proved: that none is better, or that none is feasible. */
    public boolean solveExactly(OpenSet open, Solution result) {
        pricing.writeCosts(open, subproblem.aim().capPrices());
        pricing.priceForced(open, Double.POSITIVE_INFINITY);
        programmed = pricing.servesAll();
        boolean feasible = programmed && program.solve();
        double bound = programmed ? program.dualBound() : 1;
        finish(open, 0, 0, result);
        if (!feasible) {
            return bound > 0;
        }
        return result.isFeasible() && Math.max(0, bound) >= subproblem.aim().value(result) * (1 - PROOF_TOLERANCE);
    }
}
