package org.cqmohho.internal.search;

/** An algorithm, working on the rows of one {@link Search}. It allocates only when constructed. */
public interface Strategy {
    /** Forgets any earlier solve, and places and evaluates the first population. */
    void start();

    /** Does one iteration. */
    void iterate();
}
