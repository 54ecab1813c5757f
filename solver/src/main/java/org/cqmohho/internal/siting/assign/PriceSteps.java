package org.cqmohho.internal.siting.assign;

import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.Arrays;
import org.cqmohho.internal.siting.model.FlatModel;

/** The steps of {@link Pricing}'s ascent: along a running mean of the supplies' excess loads. Allocates only when constructed. */
final class PriceSteps {
    private static final double MOMENTUM = 0.6;
    private static final double MAX_PRICE = 1e9;

    private final FlatModel model;
    private final PriceMetric metric;
    private final double[] direction;
    private final double[] change;

    PriceSteps(FlatModel model) {
        this.model = model;
        metric = new PriceMetric(model);
        direction = new double[VERTICES * model.supplies()];
        change = new double[direction.length];
    }

    /** Starts the running mean afresh. */
    void forget() {
        Arrays.fill(direction, 0);
    }

    /** Moves the first {@code count} supplies' prices far enough for {@code gain} if nothing else changed. False if they are optimal. */
    boolean take(float[] prices, double[] loads, int[] supplies, int count, double gain) {
        double slope = 0;
        double norm = 0;
        for (int index = 0; index < count; index++) {
            int at = VERTICES * supplies[index];
            for (int vertex = 0; vertex < VERTICES; vertex++) {
                double excess = loads[at + vertex] - model.capacity(supplies[index], vertex);
                double counts = prices[at + vertex] > 0 || excess > 0 ? excess : 0;
                direction[at + vertex] = MOMENTUM * direction[at + vertex] + (1 - MOMENTUM) * excess;
                slope += counts * counts;
            }
            metric.steer(direction, prices, at, change);
            norm += direction[at] * change[at]
                    + direction[at + 1] * change[at + 1]
                    + direction[at + 2] * change[at + 2];
        }
        if (slope < 1e-24) {
            return false;
        }
        double length = gain / Math.max(norm, 0.1 * slope);
        for (int index = 0; index < count; index++) {
            move(prices, VERTICES * supplies[index], length);
        }

        return true;
    }

    /** A price that reaches 0 stops there, and the others of its supply make up for what it could not fall. */
    private void move(float[] prices, int at, double length) {
        double wanted = 0;
        double kept = 0;
        for (int limit = at; limit < at + VERTICES; limit++) {
            double price = prices[limit] + length * change[limit];
            wanted += price;
            kept += price > 0 ? price : 0;
        }
        double factor = wanted > 0 ? (wanted > MAX_PRICE ? MAX_PRICE : wanted) / kept : 0;
        for (int limit = at; limit < at + VERTICES; limit++) {
            double price = prices[limit] + length * change[limit];
            prices[limit] = (float) (price > 0 ? price * factor : 0);
        }
    }
}
