package org.cqmohho.bench.peers;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;

/**
 * The decoder that a careful user of a general optimiser would write, on flat arrays: each site, largest first, goes to
 * the open center that has room and serves it at the least weighted cost. A center that serves nobody closes. It knows
 * capacity and coverage, and no other constraint. Not thread-safe.
 */
final class GreedyDecoder {
    private static final int ECONOMIC = Question.paper().goals().indexOf(Goal.ECONOMIC);

    /** By site, then at {@code 3 * center + objective}; infinite out of reach. */
    private final double[][] costs;

    private final double[][] demands;
    private final double[][] capacities;
    private final double[][] room;
    private final double[] fixedCosts;
    private final double[] scales = new double[3];
    private final int[] largestFirst;
    private final int[] assignment;

    GreedyDecoder(SitingCase sitingCase) {
        int gmirK = sitingCase.settings().gmirK();
        demands =
                sitingCase.sites().stream().map(site -> vertices(site.demand())).toArray(double[][]::new);
        capacities = sitingCase.centers().stream()
                .map(center -> vertices(center.capacity().orElse(Fuzzy.of(1e15))))
                .toArray(double[][]::new);
        fixedCosts = sitingCase.centers().stream()
                .mapToDouble(center -> center.fixedCost().crisp(gmirK))
                .toArray();
        room = new double[capacities.length][3];
        assignment = new int[demands.length];
        largestFirst = IntStream.range(0, demands.length)
                .boxed()
                .sorted(Comparator.comparingDouble(site -> -demands[site][1]))
                .mapToInt(Integer::intValue)
                .toArray();
        costs = new double[demands.length][3 * capacities.length];
        for (int site = 0; site < demands.length; site++) {
            for (int center = 0; center < capacities.length; center++) {
                tabulate(sitingCase.delivery(center, site), costs[site], 3 * center);
            }
        }
    }

    /** Adds the plan's costs to {@code objectives}, and returns how many sites it leaves unserved. */
    int decode(int[] open, double[] weights, double[] objectives) {
        double[] scaled = new double[3];
        // A weight of 0 would hide an infinite cost.
        Arrays.setAll(scaled, k -> (weights[k] + 1e-9) / scales[k]);
        for (int center : open) {
            System.arraycopy(capacities[center], 0, room[center], 0, 3);
        }
        boolean[] used = new boolean[capacities.length];
        int unserved = 0;
        for (int site : largestFirst) {
            int center = cheapest(site, open, scaled);
            assignment[site] = center;
            if (center == Plan.UNSERVED) {
                unserved++;
                continue;
            }
            for (int k = 0; k < 3; k++) {
                room[center][k] -= demands[site][k];
                objectives[k] += costs[site][3 * center + k];
            }
            objectives[ECONOMIC] += used[center] ? 0 : fixedCosts[center];
            used[center] = true;
        }
        return unserved;
    }

    Plan lastPlan() {
        return Plan.of(assignment);
    }

    private int cheapest(int site, int[] open, double[] weights) {
        double[] cost = costs[site];
        double[] demand = demands[site];
        double least = Double.POSITIVE_INFINITY;
        int best = Plan.UNSERVED;
        for (int center : open) {
            double sum = weights[0] * cost[3 * center]
                    + weights[1] * cost[3 * center + 1]
                    + weights[2] * cost[3 * center + 2];
            if (sum < least
                    && demand[0] <= room[center][0]
                    && demand[1] <= room[center][1]
                    && demand[2] <= room[center][2]) {
                least = sum;
                best = center;
            }
        }
        return best;
    }

    private void tabulate(Optional<Delivery> delivery, double[] cost, int at) {
        for (Goal objective : Question.paper().goals()) {
            int k = Question.paper().goals().indexOf(objective);
            cost[at + k] = delivery.isPresent() ? delivery.get().value(objective) : Double.POSITIVE_INFINITY;
            scales[k] += delivery.isPresent() ? cost[at + k] : 0;
        }
    }

    private static double[] vertices(Fuzzy number) {
        return new double[] {number.low(), number.likely(), number.high()};
    }
}
