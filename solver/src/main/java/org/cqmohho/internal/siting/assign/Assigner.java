package org.cqmohho.internal.siting.assign;

import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Decides who serves whom in an open set, by one kind of delivery. A set is first priced, which rejects most, and only
 * then finished. Every plan that it writes is scored. Allocates only when constructed.
 */
public interface Assigner {
    /** Holds the bound and the prices of the set that was last priced. */
    Pricing pricing();

    /** Returns whether a set could give a plan below the cutoff, and leaves its bound in the {@link Pricing}. */
    boolean price(OpenSet open, float[] startPrices, double cutoff);

    /**
     * Writes a plan for the set that was last priced, feasible if it finds one.
     *
     * @param rival the value to beat
     * @param maxSweeps the longest anneal allowed
     */
    void finish(OpenSet open, double rival, int maxSweeps, Solution result);

    /** The same with little effort, and with none for a gain that is negligible. */
    void finishQuickly(OpenSet open, double rival, double negligible, Solution result);

    /** Tries to improve a plan from its own assignment. Its set must be the one last priced. */
    void polish(Solution plan, double heat, int sweeps);

    /** Whether {@link #finish} always gives a set's best plan, so that {@link #polish} has nothing to add. */
    boolean isOptimal();

    /**
     * Writes the best plan that it can find for a set, and returns a value that is proved: no plan of the set undercuts it.
     * It is infinite if none is feasible. For a set whose value is not below the cutoff it need not write a plan.
     */
    double solveExactly(OpenSet open, double cutoff, Solution result);

    /** Writes a plan without pricing or local search. It may open more centers. */
    void assignGreedily(OpenSet open, Solution result);
}
