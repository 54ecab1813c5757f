package org.cqmohho.internal.siting.bound;

import java.util.Arrays;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Lagrangian;
import org.cqmohho.internal.siting.model.Scalarization;

/**
 * The Lagrange multipliers of a scalarization's capped sums. Each is multiplied or divided by a factor, according to whether the
 * relaxed solutions of late exceed its cap, and the factor shrinks each time that turns. Going by the sign alone, it
 * needs no common scale with the demands' rewards. Allocates only when constructed.
 */
final class CapPrices {
    /** The steps of the rewards between two changes. The later half of them is listened to. */
    private static final int PERIOD = 16;

    private static final double WIDEST_FACTOR = 2;
    private static final double NODE_FACTOR = 1.15;

    /** A price starts where its cap is worth this part of the plan, and is dropped at a thousandth of that. */
    private static final double FIRST_WORTH = 0.2;

    private final FlatModel model;
    private final double[] prices;
    private final double[] factors;
    private final double[] excess;
    private final int[] streak;
    private double unrest;

    CapPrices(FlatModel model) {
        this.model = model;
        prices = new double[model.measures().count()];
        factors = new double[prices.length];
        excess = new double[prices.length];
        streak = new int[prices.length];
    }

    void begin(Scalarization scalarization) {
        System.arraycopy(scalarization.capPrices(), 0, prices, 0, prices.length);
        Arrays.fill(factors, WIDEST_FACTOR);
        Arrays.fill(excess, 0);
        Arrays.fill(streak, 0);
    }

    void resumeFrom(CapPrices other) {
        System.arraycopy(other.prices, 0, prices, 0, prices.length);
        Arrays.fill(factors, NODE_FACTOR);
        Arrays.fill(excess, 0);
        Arrays.fill(streak, 0);
    }

    double[] prices() {
        return prices;
    }

    /**
     * Takes note of a relaxed solution, and returns by how much that changed the price of all the caps.
     *
     * @param worth the size of a plan's value
     */
    double follow(Scalarization scalarization, double[] usage, int steps, double worth) {
        double change = 0;
        unrest = 0;
        for (int index = 0; index < scalarization.sumCaps(); index++) {
            int measure = scalarization.cappedSum(index);
            excess[measure] += steps % PERIOD >= PERIOD / 2 ? usage[measure] - scalarization.cap(measure) : 0;
            if (steps % PERIOD == PERIOD - 1) {
                double amount = Math.max(
                        scalarization.cap(measure), 1e-3 / model.costs().scale(measure));
                double before = prices[measure];
                move(measure, FIRST_WORTH * worth / amount);
                change += (prices[measure] - before) * scalarization.cap(measure);
                unrest = Math.max(unrest, prices[measure] == before ? 0 : factors[measure] - 1);
                excess[measure] = 0;
            }
        }
        return change;
    }

    /** How far the last call moved any price, as a part of it; 0 if it moved none. */
    double unrest() {
        return unrest;
    }

    private void move(int measure, double firstPrice) {
        int sign = excess[measure] > 0 ? 1 : -1;
        boolean turned = streak[measure] * sign < 0;
        streak[measure] = turned ? sign : streak[measure] + sign;
        if (turned && prices[measure] > 0) {
            factors[measure] = 1 + 0.6 * (factors[measure] - 1);
        } else if (Math.abs(streak[measure]) > 2) {
            factors[measure] = Math.min(WIDEST_FACTOR, 1 + 1.4 * (factors[measure] - 1));
        }
        if (sign > 0) {
            double raised = prices[measure] > 0 ? prices[measure] * factors[measure] : firstPrice;
            prices[measure] =
                    Math.min(raised, Lagrangian.GREATEST_PRICE * model.costs().scale(measure));
        } else {
            prices[measure] = prices[measure] > 1e-3 * firstPrice ? prices[measure] / factors[measure] : 0;
        }
    }
}
