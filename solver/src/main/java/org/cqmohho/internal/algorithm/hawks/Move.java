package org.cqmohho.internal.algorithm.hawks;

/** One way of making a trial. A new move is a file like {@link Encirclement} and a line in {@link MoveSet}. */
interface Move {
    /** Writes the variables of row {@code trial}, starting from the pool's center. */
    void make(int trial, MatingPool pool);
}
