package org.cqmohho.internal.siting.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class KnapsackTest {
    @Test
    void boundsTheBestPackingFromAboveAndReachesItGivenEnoughNodes() {
        for (int seed = 0; seed < 1000; seed++) {
            Random random = new Random(seed);
            int items = random.nextInt(11);
            double[] profits = random.ints(items, 0, 12).asDoubleStream().toArray();
            double[] weights = random.ints(items, 0, 12).asDoubleStream().toArray();
            double capacity = random.nextInt(40);
            double best = bestPacking(profits, weights, capacity);
            assertThat(solve(profits, weights, capacity, 0)).as("seed %d", seed).isGreaterThanOrEqualTo(best - 1e-9);
            assertThat(solve(profits, weights, capacity, 5)).as("seed %d", seed).isGreaterThanOrEqualTo(best - 1e-9);
            assertThat(solve(profits, weights, capacity, 5000))
                    .as("seed %d", seed)
                    .isCloseTo(best, within(1e-9));
        }
    }

    private static double solve(double[] profits, double[] weights, double capacity, int nodes) {
        Knapsack knapsack = new Knapsack(profits.length);
        for (int item = 0; item < profits.length; item++) {
            knapsack.add(item, profits[item], weights[item]);
        }
        return knapsack.solve(capacity, nodes);
    }

    private static double bestPacking(double[] profits, double[] weights, double capacity) {
        double best = 0;
        for (int packing = 0; packing < 1 << profits.length; packing++) {
            double profit = 0;
            double weight = 0;
            for (int item = 0; item < profits.length; item++) {
                profit += (packing >> item & 1) * profits[item];
                weight += (packing >> item & 1) * weights[item];
            }
            best = weight <= capacity ? Math.max(best, profit) : best;
        }
        return best;
    }
}
