package org.cqmohho.internal.search;

import org.cqmohho.internal.pareto.Points;

/** A problem's function, with the buffers of one thread. Allocates nothing once made. */
public interface Evaluation {
    /** Calls {@link Points#setResult} for each of the rows from {@code from} up to {@code to}. */
    void evaluate(Points points, int from, int to);

    /** Whether to hand over many rows at once. Otherwise the search may be interrupted after each. */
    boolean isBatched();
}
