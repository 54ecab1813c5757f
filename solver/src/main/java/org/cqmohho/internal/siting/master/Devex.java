package org.cqmohho.internal.siting.master;

import java.util.Arrays;

/**
 * Estimates how far the multipliers must move to mend each row, or each variable's bound (Harris, 1973). Dividing a
 * violation by that picks pivots that gain more. Allocates only when constructed.
 */
final class Devex {
    private final double[] weights;
    private final double[] before;

    Devex(int count) {
        weights = new double[count];
        before = new double[count];
    }

    void reset() {
        Arrays.fill(weights, 1);
    }

    /** Notes the present levels. A pivot has moved them, to mend a violation whose {@link #merit} is given; 0 for none. */
    void follow(double[] levels, int count, double merit) {
        double factor = merit > 0 ? 1 / merit : 0;
        for (int index = 0; index < count; index++) {
            double change = levels[index] - before[index];
            double weight = change * change * factor;
            weights[index] = weight > weights[index] ? weight : weights[index];
            before[index] = levels[index];
        }
    }

    /** What mending a violation promises. */
    double merit(int index, double violation) {
        return violation * violation / weights[index];
    }

    /** For one that has become tight, and so starts anew. */
    void forget(int index) {
        weights[index] = 1;
    }
}
