package org.cqmohho.internal.siting.assign;

import org.cqmohho.internal.siting.model.FlatModel;

/**
 * Turns a supply's excess loads into a change of its three prices.
 *
 * <p>Low, likely and high quantities are nearly proportional, so loads answer strongly to the sum of the prices and
 * hardly at all to their differences. Dividing by the quantities' second moments evens that out, as Newton's method would.
 * Immutable.
 */
final class PriceMetric {
    /** Added to the diagonal, as a part of it, so that exactly proportional demands still give an inverse. */
    private static final double RIDGE = 0.01;

    /** For each subset of the vertices, the inverse of its part of the moments; 0 in the other rows and columns. */
    private final double[] inverses = new double[8 * 9];

    PriceMetric(FlatModel model) {
        double[] moments = new double[9];
        for (int demand = 0; demand < model.demands(); demand++) {
            for (int entry = 0; entry < 9 && model.size(demand) > 0; entry++) {
                moments[entry] +=
                        model.quantity(demand, entry / 3) * model.quantity(demand, entry % 3) / model.size(demand);
            }
        }
        double floor = 1e-9 * (moments[0] + moments[4] + moments[8]) + 1e-30;
        for (int diagonal = 0; diagonal < 9; diagonal += 4) {
            moments[diagonal] = moments[diagonal] * (1 + RIDGE) + floor;
        }
        for (int subset = 1; subset < 8; subset++) {
            invert(moments, subset, model.demands());
        }
    }

    /** By cofactors, with the identity state in for the vertices left out. */
    private void invert(double[] moments, int subset, int demands) {
        double[] part = new double[9];
        for (int entry = 0; entry < 9; entry++) {
            part[entry] = includes(subset, entry) ? moments[entry] / demands : entry % 4 == 0 ? 1 : 0;
        }
        double determinant =
                part[0] * cofactor(part, 0, 0) + part[1] * cofactor(part, 0, 1) + part[2] * cofactor(part, 0, 2);
        for (int entry = 0; entry < 9; entry++) {
            inverses[9 * subset + entry] =
                    includes(subset, entry) ? cofactor(part, entry / 3, entry % 3) / determinant : 0;
        }
    }

    private static boolean includes(int subset, int entry) {
        return ((subset >> (entry / 3)) & (subset >> (entry % 3)) & 1) != 0;
    }

    private static double cofactor(double[] matrix, int row, int column) {
        int next = 3 * ((row + 1) % 3);
        int last = 3 * ((row + 2) % 3);
        return matrix[next + (column + 1) % 3] * matrix[last + (column + 2) % 3]
                - matrix[next + (column + 2) % 3] * matrix[last + (column + 1) % 3];
    }

    /** Writes the change for the three figures from {@code at}, which lowers no price that is 0. */
    void steer(double[] excess, float[] prices, int at, double[] change) {
        int zero = (prices[at] > 0 ? 0 : 1) | (prices[at + 1] > 0 ? 0 : 2) | (prices[at + 2] > 0 ? 0 : 4);
        int free = (7 & ~zero) | (excess[at] > 0 ? 1 : 0) | (excess[at + 1] > 0 ? 2 : 0) | (excess[at + 2] > 0 ? 4 : 0);
        int blocked = 0;
        do {
            free &= ~Integer.lowestOneBit(blocked);
            blocked = 0;
            for (int vertex = 0; vertex < 3; vertex++) {
                int row = 9 * free + 3 * vertex;
                change[at + vertex] = inverses[row] * excess[at]
                        + inverses[row + 1] * excess[at + 1]
                        + inverses[row + 2] * excess[at + 2];
                blocked |= change[at + vertex] < 0 ? zero & (1 << vertex) : 0;
            }
        } while (blocked != 0);
    }
}
