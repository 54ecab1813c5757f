package org.cqmohho.internal.algorithm.mixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.space.Space;
import org.junit.jupiter.api.Test;

class GaussianProcessTest {
    private static final int SAMPLES = 40;
    private static final int TESTS = 60;
    private static final int[] ROWS = IntStream.range(0, SAMPLES).toArray();

    private final Random random = new Random(1);

    /** A full set affords no step of learning before its solve, so the first fit has the prior's parameters. */
    @Test
    void aFirstFitPredictsByTheTextbookFormula() {
        Space space = new Space(
                new Box(new double[2], new double[] {50, 3}),
                new Space.Kind[] {Space.Kind.REAL, Space.Kind.NOMINAL},
                new boolean[2]);
        Points points = scatter(space);
        double[] targets = random.doubles(SAMPLES, -1, 1).toArray();
        GaussianProcess process = new GaussianProcess(space, 2, SAMPLES);
        process.reset();
        System.arraycopy(targets, 0, process.targets(1), 0, SAMPLES);
        process.fit(points, ROWS, SAMPLES, 1);

        double[][] covariance = new double[SAMPLES][];
        for (int sample = 0; sample < SAMPLES; sample++) {
            covariance[sample] = priorKernel(points, sample);
            covariance[sample][sample] += Math.exp(-7);
        }
        double[] coefficients =
                MatrixUtils.inverse(MatrixUtils.createRealMatrix(covariance)).operate(targets);
        double[] outputs = new double[2];
        for (int row = 0; row < SAMPLES + TESTS; row++) {
            process.predict(points, row, outputs);
            double expected = Cholesky.dot(coefficients, priorKernel(points, row), 0, SAMPLES);
            assertThat(outputs).containsExactly(new double[] {0, expected}, within(1e-8));
        }
    }

    @Test
    void furtherFitsLearnWhichVariablesMatter() {
        Space space = reals(6);
        Points points = scatter(space);
        ToDoubleFunction<Integer> function = row -> Math.sin(6 * points.variable(row, 2));
        double first = errorAfter(1, space, points, function, 0);
        assertThat(errorAfter(30, space, points, function, 0))
                .isLessThan(first / 20)
                .isLessThan(0.01);
    }

    @Test
    void furtherFitsLearnToSeeThroughNoise() {
        Space space = reals(1);
        Points points = scatter(space);
        assertThat(errorAfter(30, space, points, row -> 2 * points.variable(row, 0) - 1, 0.3))
                .isLessThan(0.15);
    }

    @Test
    void samplesThatCoincideGiveTheirMean() {
        Space space = reals(2);
        Points points = new Points(SAMPLES, space.box(), 2);
        GaussianProcess process = new GaussianProcess(space, 1, SAMPLES);
        process.reset();
        Arrays.setAll(process.targets(0), sample -> sample % 2 == 0 ? 1 : -1);
        double[] output = new double[1];
        for (int fit = 0; fit < 30; fit++) {
            process.fit(points, ROWS, SAMPLES, 1);
            process.predict(points, 0, output);
            assertThat(output[0]).isCloseTo(0, within(1e-6));
        }
    }

    /** The root mean square error at points that were not fitted. */
    private double errorAfter(int fits, Space space, Points points, ToDoubleFunction<Integer> function, double noise) {
        GaussianProcess process = new GaussianProcess(space, 1, SAMPLES);
        process.reset();
        Arrays.setAll(process.targets(0), row -> function.applyAsDouble(row) + noise * random.nextGaussian());
        for (int fit = 0; fit < fits; fit++) {
            process.fit(points, ROWS, SAMPLES, 1);
        }
        double[] output = new double[1];
        double squares = 0;
        for (int row = SAMPLES; row < SAMPLES + TESTS; row++) {
            process.predict(points, row, output);
            squares += Math.pow(output[0] - function.applyAsDouble(row), 2);
        }
        return Math.sqrt(squares / TESTS);
    }

    /** Between a row and each sample. Each variable has half the relevance; a real differs in twice its deviation. */
    private static double[] priorKernel(Points points, int row) {
        double[] reals =
                Arrays.stream(ROWS).mapToDouble(at -> points.variable(at, 0)).toArray();
        double mean = Arrays.stream(reals).sum() / SAMPLES;
        double variance = Arrays.stream(reals).map(x -> (x - mean) * (x - mean)).sum() / SAMPLES;
        return Arrays.stream(ROWS)
                .mapToDouble(at -> Math.pow(reals[at] - points.variable(row, 0), 2) / (4 * variance)
                        + (points.variable(at, 1) == points.variable(row, 1) ? 0 : 1))
                .map(squares -> 1 / (1 + squares / 2))
                .toArray();
    }

    private static Space reals(int variables) {
        double[] upper = new double[variables];
        Arrays.fill(upper, 1);
        return Space.ofReals(new Box(new double[variables], upper));
    }

    private Points scatter(Space space) {
        Points points = new Points(SAMPLES + TESTS, space.box(), 2);
        for (int row = 0; row < SAMPLES + TESTS; row++) {
            for (int variable = 0; variable < space.variables(); variable++) {
                points.setVariable(row, variable, space.box().at(variable, random.nextDouble()));
            }
            space.snap(points, row);
        }
        return points;
    }
}
