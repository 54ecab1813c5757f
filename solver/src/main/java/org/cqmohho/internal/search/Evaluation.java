package org.cqmohho.internal.search;

/** A problem's function, with the buffers of one thread. Allocates nothing once made. */
public interface Evaluation {
    /** Gives each of the rows from {@code from} up to {@code to} its result. */
    void evaluate(Trials trials, int from, int to);

    /** Whether to hand over many rows at once. Otherwise the search may be interrupted after each. */
    boolean isBatched();
}
