package org.cqmohho;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cqmohho.Solves.scalar;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.cqmohho.indicators.Indicators;
import org.junit.jupiter.api.Test;

/** One small problem of each kind that traps a plain search. Where a setting is the remedy, it fails without. */
class HardKindsTest {
    private static final int VARIABLES = 12;

    @Test
    void scoutsCrossAnInfeasibleBarrier() {
        Problem problem = Problem.of(new double[VARIABLES], ones(VARIABLES), 2, 1, (x, f, g) -> {
            double distance = 10 * squaresFromOptimum(x);
            f[0] = x[0] + distance;
            f[1] = 1 - x[0] + distance;
            g[0] = (distance - 0.02) * (1 - distance);
        });
        ToDoubleFunction<Front> lag = front -> front.objective(0, 0) + front.objective(0, 1) - 1;
        // A gradient step can jump this barrier too.
        Tuning withoutJumps = Tuning.defaults().with("gradient-steps", "off");
        assertThat(median(problem, withoutJumps, lag)).isLessThan(0.05);
        assertThat(median(problem, withoutJumps.with("scouts", "off"), lag)).isGreaterThan(1.9);
    }

    @Test
    void scoutsSpreadAlongAThinBand() {
        Problem problem = Problem.of(new double[30], ones(30), 2, 2, (x, f, g) -> {
            for (int side = 0; side < 2; side++) {
                double distance = 0;
                for (int i = 1 + side; i < x.length; i += 2) {
                    distance += 2 * (x[i] - x[0]) * (x[i] - x[0]);
                }
                f[side] = (side == 0 ? x[0] : 1 - x[0]) + distance;
                g[side] = Math.abs(distance - 0.5) - 0.005;
            }
        });
        ToDoubleFunction<Front> width = front -> front.objective(front.size() - 1, 0) - front.objective(0, 0);
        assertThat(median(problem, Tuning.defaults(), width))
                .isGreaterThan(2 * median(problem, Tuning.defaults().with("scouts", "off"), width));
    }

    @Test
    void rememberedStepsLeaveLocalFronts() {
        double[][] reference = TestProblems.referenceFront("dtlz3");
        ToDoubleFunction<Front> igd = front -> Indicators.igd(front.objectives(), reference);
        assertThat(median(TestProblems.named("dtlz3"), Tuning.defaults(), igd)).isLessThan(0.07);
    }

    @Test
    void hundredsOfVariablesFindOptimaThatLieAnywhere() {
        double[] optimum = new Random(1).doubles(300).toArray();
        Problem problem = Problem.of(new double[300], ones(300), 2, (x, f) -> {
            double distance = 0;
            for (int i = 1; i < x.length; i++) {
                distance += (x[i] - optimum[i]) * (x[i] - optimum[i]);
            }
            f[0] = x[0] + distance;
            f[1] = 1 - x[0] + distance;
        });
        ToDoubleFunction<Front> sum = front -> front.objective(0, 0) + front.objective(0, 1);

        assertThat(median(problem, Tuning.defaults(), sum)).isLessThan(1.01);
        assertThat(median(problem, Tuning.defaults().with("gradient-steps", "off"), sum))
                .isGreaterThan(5);
    }

    /** Each cost is least where its cheapest third is taken in full. */
    @Test
    void linearCostsUnderATotalReachTheirLeast() {
        Random random = new Random(2);
        double[][] costs = new double[3][];
        Arrays.setAll(costs, any -> random.doubles(150, 1, 10).toArray());
        Problem problem = Problem.of(new double[150], ones(150), 3, 1, (x, f, g) -> {
            Arrays.fill(f, 0);
            g[0] = 50;
            for (int i = 0; i < x.length; i++) {
                for (int cost = 0; cost < 3; cost++) {
                    f[cost] += costs[cost][i] * x[i];
                }
                g[0] -= x[i];
            }
        });
        double[][] front = scalar(problem).evaluations(20_000).build().solve(1).objectives();

        for (int cost = 0; cost < 3; cost++) {
            int column = cost;
            assertThat(Arrays.stream(front)
                            .mapToDouble(point -> point[column])
                            .min()
                            .orElseThrow())
                    .isLessThan(
                            1.05 * Arrays.stream(costs[cost]).sorted().limit(50).sum());
        }
    }

    private static double median(Problem problem, Tuning tuning, ToDoubleFunction<Front> measure) {
        Solver solver = scalar(problem).tuning(tuning).evaluations(20_000).build();
        return LongStream.rangeClosed(1, 3)
                .mapToDouble(seed -> measure.applyAsDouble(solver.solve(seed)))
                .sorted()
                .toArray()[1];
    }

    private static double squaresFromOptimum(double[] x) {
        double sum = 0;
        for (int i = 1; i < x.length; i++) {
            sum += (x[i] - 0.3) * (x[i] - 0.3);
        }
        return sum;
    }

    private static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }
}
