package org.cqmohho.bench.kinds;

import static org.cqmohho.bench.kinds.Instances.dot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.cqmohho.Front;
import org.cqmohho.Problem;

/** The problems of hundreds of reals on which the search was developed. */
public final class WideProblems {
    private WideProblems() {}

    /** Two objectives that share the squared distance from a random point. On the front they add up to 1. */
    public static Problem scatteredOptima(int variables, long seed) {
        double[] optimum = new Random(seed).doubles(variables).toArray();
        return Instances.reals(variables)
                .minimize("f0")
                .minimize("f1")
                .function((x, f, g) -> {
                    double distance = 0;
                    for (int at = 1; at < x.length; at++) {
                        distance += (x[at] - optimum[at]) * (x[at] - optimum[at]);
                    }
                    f[0] = x[0] + distance;
                    f[1] = 1 - x[0] + distance;
                })
                .build();
    }

    /** Amounts from 0 to 1 with three linear costs, which must add up to a total. */
    public static final class Blend {
        private static final int WEIGHT_STEPS = 4;

        private final double[][] costs;
        private final int total;

        public Blend(int variables, int total, long seed) {
            this.total = total;
            costs = Instances.table(new Random(seed), 3, variables, 10, 100);
        }

        /** The sum may be above the total by this much, which may be infinite, and not below it. */
        public Problem problem(double excess) {
            return Instances.reals(costs[0].length)
                    .minimize("money")
                    .minimize("time")
                    .minimize("carbon")
                    .constraint("total")
                    .function((x, f, g) -> {
                        for (int cost = 0; cost < costs.length; cost++) {
                            f[cost] = dot(costs[cost], x);
                        }
                        double sum = Instances.sum(x);
                        g[0] = Math.max(total - sum, sum - total - excess);
                    })
                    .build();
        }

        /** The most by which the front's best is above the optimum, over 15 weightings that include each cost alone. */
        public double worstGap(Front front) {
            double worst = 0;
            for (int first = 0; first <= WEIGHT_STEPS; first++) {
                for (int second = 0; first + second <= WEIGHT_STEPS; second++) {
                    double[] weights = {first, second, WEIGHT_STEPS - first - second};
                    double best = Arrays.stream(front.objectives())
                            .mapToDouble(point -> dot(weights, point))
                            .min()
                            .orElse(Double.POSITIVE_INFINITY);
                    worst = Math.max(worst, best / optimum(weights) - 1);
                }
            }
            return worst;
        }

        /** The cheapest amounts are taken in full. */
        private double optimum(double[] weights) {
            return IntStream.range(0, costs[0].length)
                    .mapToObj(at -> dot(weights, new double[] {costs[0][at], costs[1][at], costs[2][at]}))
                    .sorted(Comparator.naturalOrder())
                    .limit(total)
                    .reduce(0.0, Double::sum);
        }
    }
}
