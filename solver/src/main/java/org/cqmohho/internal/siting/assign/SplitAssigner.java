package org.cqmohho.internal.siting.assign;

import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scorer;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;

/** Lets supplies share demands. A set's best plan is then the optimum of a linear program. Allocates only when constructed. */
public final class SplitAssigner extends SharingAssigner {
    /** A program that has only some of the links is solved again, with those that its own prices favour, this often at most. */
    private static final int MOST_SOLVES = 4;

    /** It is done once its prices raise the set's bound by less than this part. */
    private static final double SETTLED = 1e-5;

    /** With more links than this, a program is worth starting from prices found by ascent. */
    private static final int MANY_LINKS = 5000;

    private final Transportation program;
    private final Greedy greedy;
    private final Scorer scorer;
    private boolean programmed;

    public SplitAssigner(Subproblem subproblem) {
        super(subproblem);
        program = new Transportation(subproblem, pricing, true);
        greedy = new Greedy(subproblem, pricing);
        scorer = new Scorer(model);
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
        return solveProgram(open, cutoff);
    }

    private boolean solveProgram(OpenSet open, double cutoff) {
        programmed = true;
        for (int solves = 1; ; solves++) {
            double before = pricing.bound();
            boolean feasible = program.solve();
            boolean last = program.isComplete() || solves == MOST_SOLVES || subproblem.isHalted();
            if (!feasible && last) {
                return cutoff == Double.POSITIVE_INFINITY;
            }
            pricing.writeCosts(open, program.capPrices());
            boolean promising = pricing.priceAt(open, program.prices(), cutoff);
            if (last || !promising || (feasible && Math.abs(pricing.bound() - before) <= SETTLED * before)) {
                return promising;
            }
        }
    }

    @Override
    public void finish(OpenSet open, double rival, int maxSweeps, Solution result) {
        result.open().copy(open);
        pricing.writeChoices(result);
        if (programmed) {
            program.writePlan(result);
        }
        scorer.score(result);
        subproblem.spend(10L * model.demands() + 10L * model.centers());
    }

    @Override
    public void assignGreedily(OpenSet open, Solution result) {
        pricing.writeCosts(open, subproblem.scalarization().capPrices());
        greedy.assign(open, Greedy.Mode.OPENING, result);
    }

    @Override
    public double solveExactly(OpenSet open, double cutoff, Solution result) {
        pricing.writeCosts(open, subproblem.scalarization().capPrices());
        pricing.priceForced(open, Double.POSITIVE_INFINITY);
        programmed = pricing.servesAll();
        if (!programmed) {
            return Double.POSITIVE_INFINITY;
        }
        if (model.costs().links() > MANY_LINKS) {
            attempt.clear();
            pricing.price(open, attempt.prices(), Double.POSITIVE_INFINITY);
            solveProgram(open, Double.POSITIVE_INFINITY);
        } else {
            program.solve();
        }
        double bound = program.dualBound();
        if (bound < cutoff) {
            finish(open, 0, 0, result);
        }
        return bound;
    }
}
