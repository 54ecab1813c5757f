package org.cqmohho.internal.siting.front;

/** Evenly spaced weightings of three objectives. */
public final class WeightLattice {
    private WeightLattice() {}

    /** Returns all triples of multiples of 1 / divisions that sum to 1, flat. Triple k, for k below 3, is objective k alone. */
    public static double[] of(int divisions) {
        double[] weights = new double[3 * (divisions + 1) * (divisions + 2) / 2];
        weights[0] = 1;
        weights[4] = 1;
        weights[8] = 1;
        int next = 9;
        for (int first = 0; first < divisions; first++) {
            for (int second = 0; second < divisions && first + second <= divisions; second++) {
                if (first + second > 0) {
                    weights[next++] = (double) first / divisions;
                    weights[next++] = (double) second / divisions;
                    weights[next++] = (double) (divisions - first - second) / divisions;
                }
            }
        }
        return weights;
    }
}
