package org.cqmohho.internal.siting.assign;

import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scorer;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;
import org.cqmohho.internal.siting.model.Weighting;

/**
 * Makes a plan of an open set, with as much effort as the set deserves: it prices the set, anneals briefly, and anneals
 * longer only while the plan could still beat its rival. Allocates only when constructed.
 */
public final class SingleSourceAssigner {
    private static final int FIRST_SWEEPS = 4;
    private static final int GROWTH = 4;
    private static final int MAX_BREADTH = 16;

    /** The part of a plan's distance from its bound that the next, longer anneal is hoped to remove. */
    private static final double HOPE = 0.4;

    /** An overflow of more mean demands than this is not worth a second anneal, where a feasible rival exists. */
    private static final double NEAR_MISS = 3;

    private final Subproblem subproblem;
    private final Pricing pricing;
    private final Annealer annealer;
    private final Scorer scorer;
    private final Solution attempt;

    public SingleSourceAssigner(Subproblem subproblem) {
        this.subproblem = subproblem;
        pricing = new Pricing(subproblem);
        annealer = new Annealer(subproblem, pricing);
        scorer = new Scorer(subproblem.network());
        attempt = new Solution(subproblem.network());
    }

    public Pricing pricing() {
        return pricing;
    }

    /**
     * Writes a plan for the set that was last priced, feasible if it finds one.
     *
     * @param rival the value to beat
     * @param maxSweeps the longest anneal allowed
     */
    public void finish(OpenSet open, double rival, int maxSweeps, Solution result) {
        begin(open, rival, result);
        int breadth = 1;
        for (int sweeps = GROWTH * FIRST_SWEEPS;
                sweeps <= maxSweeps && pricing.servesAll() && !subproblem.isHalted();
                sweeps *= GROWTH) {
            if (result.isFeasible()) {
                if (!mayBeat(result, rival, 0)) {
                    return;
                }
            } else if (rival < Weighting.INFEASIBLE && (breadth > 1 || result.shortfall() > NEAR_MISS)) {
                return;
            } else {
                breadth = Math.min(GROWTH * breadth, MAX_BREADTH);
            }
            anew(open, result.isFeasible() ? loss(result) : Double.POSITIVE_INFINITY, sweeps, breadth, result);
        }
    }

    /** The same in one short anneal, or in two if a feasible plan could gain more than is negligible. */
    public void finishQuickly(OpenSet open, double rival, double negligible, Solution result) {
        begin(open, rival, result);
        if (result.isFeasible() && mayBeat(result, rival, negligible) && !subproblem.isHalted()) {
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
        improve(gap, sweeps, breadth, best);
    }

    private boolean mayBeat(Solution plan, double rival, double negligible) {
        double value = subproblem.weighting().value(plan);
        return loss(plan) > negligible + 1e-6 * value && value - HOPE * loss(plan) <= rival;
    }

    /** A plan's value above the bound of the set last priced. */
    private double loss(Solution plan) {
        return Math.max(0, subproblem.weighting().value(plan) - pricing.bound());
    }

    /** Anneals a plan again, starting from its own assignment. Its set must be the one last priced. */
    public void polish(Solution plan, double heat, int sweeps) {
        attempt.open().copy(plan.open());
        pricing.writeChoices(attempt);
        for (int site = 0; site < subproblem.network().sites(); site++) {
            if (plan.block(site) != Solution.UNSERVED) {
                attempt.assign(site, plan.block(site));
            }
        }
        System.arraycopy(attempt.prices(), 0, plan.prices(), 0, plan.prices().length);
        improve(heat * loss(plan), sweeps, plan.isFeasible() ? 1 : GROWTH, plan);
    }

    /** Makes a plan from another case fit this one, then polishes it. Its set must be the one last priced. */
    public void mend(Solution plan, int sweeps) {
        if (!plan.isFeasible()) {
            polish(plan, 1, 0);
        }
        polish(plan, 0.5, sweeps);
    }

    private void improve(double gap, int sweeps, int breadth, Solution best) {
        annealer.anneal(attempt, gap, sweeps, breadth);
        scorer.score(attempt);
        subproblem.spend(
                10L * subproblem.network().sites() + 10L * subproblem.network().centers());
        if (subproblem.weighting().value(attempt) < subproblem.weighting().value(best)) {
            best.copy(attempt);
        }
    }
}
