package org.cqmohho.internal.siting;

import org.cqmohho.SolverSettings;
import org.cqmohho.internal.search.Budget;
import org.cqmohho.internal.siting.model.Coarsening;

/**
 * A large model's budget, shared between its coarse search and its fine one. The fine one gets fewer evaluations by as
 * much as each costs more, so the time of a solve grows far more slowly than its model.
 *
 * @param mostWork what the coarse search, and then the fine one, may do before its evaluations are spent
 */
record LevelBudgets(SolverSettings coarse, SolverSettings fine, long mostWork) {
    /** The default evaluations are at most this over the work of a coarse pass, and at least the fewest. */
    private static final double DEFAULT_WORK = 6e7;

    private static final long FEWEST_EVALUATIONS = 200;

    /** Where capacity is tight, an evaluation costs many times the usual. The default then ends after this much work. */
    private static final long MOST_WORK = 2_000_000_000L;

    static LevelBudgets of(SolverSettings given, Coarsening coarsening) {
        if (given.hasBudget()) {
            return shared(given, coarsening, Budget.UNLIMITED);
        }
        long affordable = Math.max(
                FEWEST_EVALUATIONS, (long) (DEFAULT_WORK / coarsening.coarse().passWork()));
        long evaluations = Math.min(
                affordable, SiteSearch.defaultEvaluations(coarsening.fine().centers()));
        return shared(given.withEvaluations(evaluations), coarsening, MOST_WORK);
    }

    private static LevelBudgets shared(SolverSettings whole, Coarsening coarsening, long mostWork) {
        SolverSettings coarse = whole;
        SolverSettings fine = whole;
        if (whole.evaluations().isPresent()) {
            long all = whole.evaluations().getAsLong();
            fine = fine.withEvaluations(finePart(all, coarsening));
            coarse = coarse.withEvaluations(Math.max(1, all - finePart(all, coarsening)));
        }
        if (whole.iterations().isPresent()) {
            long all = whole.iterations().getAsLong();
            fine = fine.withIterations(finePart(all, coarsening));
            coarse = coarse.withIterations(Math.max(1, all - finePart(all, coarsening)));
        }
        return new LevelBudgets(coarse, fine, mostWork);
    }

    private static long finePart(long all, Coarsening coarsening) {
        return (long) Math.ceil(all / (1 + coarsening.ratio()));
    }
}
