package org.cqmohho.internal.simd;

/** Rounds a row's whole variables, and hashes the result in the same pass. Both twins give the same bits. */
public interface RoundingKernels {
    /**
     * Rounds the row that starts at {@code x[at]} as the grid says, moves it into the grid's bounds, and returns a hash
     * of it. Allocates nothing.
     */
    long round(double[] x, int at, Grid grid);
}
