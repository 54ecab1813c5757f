package org.cqmohho;

/**
 * An algorithm of your own, which {@code cqmohho compare} sets beside the built-in ones. It has only to evaluate points:
 * the comparison counts them, keeps the time, and collects the front in a {@link ParetoArchive}.
 *
 * <p>Each run has a new instance, and several runs may go on at once. It may allocate as it likes.
 */
@FunctionalInterface
public interface Optimizer {
    /**
     * Searches by calling {@link Problem#evaluate} until it chooses to return, or until the budget is spent: that call
     * then throws an {@link Error}, which must be let pass.
     *
     * @param problem takes points within its bounds, and rounds integers and choices to the nearest
     * @param settings the budget in evaluations or time, and the population if one was asked for. Its {@link
     *     SolverSettings#cancelWhen()} becomes true when the budget is spent
     * @param seed for all random numbers
     */
    void search(Problem problem, SolverSettings settings, long seed);
}
