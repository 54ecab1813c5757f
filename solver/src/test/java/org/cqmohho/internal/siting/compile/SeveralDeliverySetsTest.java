package org.cqmohho.internal.siting.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.cqmohho.siting.DeliveryRule;
import org.junit.jupiter.api.Test;

/** One set of open centers serves two sets of deliveries, each with its own demands, capacities and costs. */
class SeveralDeliverySetsTest {
    private static final int CENTERS = 5;
    private static final int SETS = 2;
    private static final int OPEN = 2;
    private static final int DEMANDS = 6;
    private static final double SHORTAGE_COST = 30;

    private final double[] fixedCosts = new double[CENTERS];
    private final double[][] capacities = new double[SETS][CENTERS];
    private final double[][] quantities = new double[SETS][DEMANDS];
    private final double[][][] costs = new double[SETS][DEMANDS][CENTERS];

    @Test
    void theSearchAgreesWithTryingEveryPlan() {
        for (int seed = 0; seed < 30; seed++) {
            ListedModel model = draw(new SplittableRandom(seed), seed % 3 == 0 ? 1e6 : 20);
            ListedModel.Answer answer = model.solve(DeliveryRule.SINGLE);
            double best = bruteForce();
            assertThat(answer.value()).as("seed %d", seed).isCloseTo(best, withinPercentage(1e-7));
            assertThat(answer.bound()).isLessThanOrEqualTo(best * (1 + 1e-12));
            assertThat(model.solve(DeliveryRule.SPLIT).value()).isLessThanOrEqualTo(best * (1 + 1e-9));
        }
    }

    private ListedModel draw(SplittableRandom random, double greatestCapacity) {
        ListedModel model = new ListedModel(true, OPEN);
        for (int center = 0; center < CENTERS; center++) {
            fixedCosts[center] = random.nextDouble(20);
            model.addCenter(false, fixedCosts[center]);
            for (int set = 0; set < SETS; set++) {
                capacities[set][center] = random.nextDouble(5, greatestCapacity);
                model.addSupply(crisp(capacities[set][center]));
            }
        }
        for (int set = 0; set < SETS; set++) {
            for (int site = 0; site < DEMANDS; site++) {
                quantities[set][site] = random.nextDouble(1, 8);
                int demand = model.addDemand(crisp(quantities[set][site]));
                model.addLink(ListedModel.SHORTAGE, demand, SHORTAGE_COST, 0);
                for (int center = 0; center < CENTERS; center++) {
                    costs[set][site][center] = random.nextDouble(20);
                    model.addLink(SETS * center + set, demand, costs[set][site][center], 1);
                }
            }
        }
        return model;
    }

    private static double[] crisp(double value) {
        return new double[] {value, value, value};
    }

    private double bruteForce() {
        double best = Double.POSITIVE_INFINITY;
        for (int first = 0; first < CENTERS; first++) {
            for (int second = 0; second < first; second++) {
                double value = fixedCosts[first] + fixedCosts[second];
                for (int set = 0; set < SETS; set++) {
                    value += cheapest(set, 0, new int[] {first, second}, capacities[set].clone());
                }
                best = Math.min(best, value);
            }
        }
        return best;
    }

    private double cheapest(int set, int site, int[] open, double[] room) {
        if (site == DEMANDS) {
            return 0;
        }
        double best = SHORTAGE_COST + cheapest(set, site + 1, open, room);
        for (int center : open) {
            double[] left = room.clone();
            left[center] -= quantities[set][site];
            best = left[center] < 0
                    ? best
                    : Math.min(best, costs[set][site][center] + cheapest(set, site + 1, open, left));
        }
        return best;
    }
}
