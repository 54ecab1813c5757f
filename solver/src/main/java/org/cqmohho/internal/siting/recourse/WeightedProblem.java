package org.cqmohho.internal.siting.recourse;

/** Deliveries to be chosen for the least weighted sum of {@link Outcomes}. Equal weights always give equal deliveries. */
interface WeightedProblem {
    /** Writes the outcomes of the best deliveries. Returns false if there are none. */
    boolean solve(double[] weights, double[] outcomes);

    /** Makes those deliveries this part of a plan. Returns false if there are none. */
    boolean deliver(double[] weights, double part);
}
