package org.cqmohho.internal.siting;

import org.cqmohho.SolverSettings;
import org.cqmohho.internal.siting.model.Coarsening;

/**
 * A large model's budget, shared between its coarse search and its fine one. The fine one gets fewer evaluations by as
 * much as each costs more, so the time of a solve grows far more slowly than its model.
 *
 * @param mostRefined how many coarse plans are turned into fine ones
 */
record LevelBudgets(SolverSettings coarse, SolverSettings fine, int mostRefined) {
    /** The default evaluations are at most this over the work of a coarse pass, and at least the fewest. */
    private static final double DEFAULT_WORK = 6e7;

    private static final long FEWEST_EVALUATIONS = 128;

    /** The same for the plans that are refined by default, and a fine pass. */
    private static final double REFINING_WORK = 8e8;

    private static final int FEWEST_REFINED = 32;

    static LevelBudgets of(SolverSettings given, Coarsening coarsening) {
        if (given.hasBudget()) {
            return shared(given, coarsening, given.archive());
        }
        long affordable = Math.max(
                FEWEST_EVALUATIONS, (long) (DEFAULT_WORK / coarsening.coarse().passWork()));
        long evaluations = Math.min(
                affordable, SiteSearch.defaultEvaluations(coarsening.fine().centers()));
        int refined =
                (int) Math.max(FEWEST_REFINED, REFINING_WORK / coarsening.fine().passWork());
        return shared(given.withEvaluations(evaluations), coarsening, refined);
    }

    private static LevelBudgets shared(SolverSettings whole, Coarsening coarsening, int mostRefined) {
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
        return new LevelBudgets(coarse, fine, mostRefined);
    }

    private static long finePart(long all, Coarsening coarsening) {
        return (long) Math.ceil(all / (1 + coarsening.ratio()));
    }
}
