package org.cqmohho.internal.simd;

/** The plain twin of {@link VectorRoundingKernels}. */
final class ScalarRoundingKernels implements RoundingKernels {
    @Override
    public long round(double[] x, int at, Grid grid) {
        long hash = 0;
        for (int j = 0; j < grid.bounds.variables(); j++) {
            x[at + j] = grid.bounds.clamp(j, x[at + j] + grid.rounders[j] - grid.rounders[j]);
            long bits = Double.doubleToRawLongBits(x[at + j]);
            hash += (bits ^ (bits >>> Grid.FOLD)) * grid.multipliers[j];
        }
        return hash;
    }
}
