package org.cqmohho.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both twins give the same bits, and those are what the plain formula gives. */
class WellKernelsTest {
    private static final int ROWS = 7;

    private final Random random = new Random(1);
    private int variables;
    private int stride;
    private Fold fold = new Fold(new Box(new double[1], new double[1]));

    private interface Term {
        double of(int row, int variable, int term);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 8, 13, 22})
    void productsAndSums(int variables) {
        setUp(variables);
        double[] draws = rows(ROWS);
        double[] steps = rows(ROWS);
        double[] axes = rows(variables);
        double[] kept = rows(1);
        double[] weights = random.doubles(ROWS, -1, 1).toArray();

        assertSums(
                both(rows(0), (twin, out) -> twin.stretch(draws, ROWS, kept, out)),
                ROWS,
                1,
                (row, j, any) -> draws[row * stride + j] * kept[j]);
        assertSums(
                both(rows(0), (twin, out) -> twin.transform(draws, ROWS, axes, out)),
                ROWS,
                variables,
                (row, j, axis) -> draws[row * stride + axis] * axes[axis * stride + j]);
        assertSums(
                both(axes, (twin, out) -> twin.reshape(out, kept, draws, steps, weights, ROWS)),
                variables,
                ROWS + 1,
                (axis, j, row) -> row == ROWS
                        ? kept[axis] * axes[axis * stride + j]
                        : weights[row] * draws[row * stride + axis] * steps[row * stride + j]);
        assertSums(
                both(rows(0), (twin, out) -> twin.sum(draws, weights, ROWS, out)),
                1,
                ROWS,
                (any, j, row) -> weights[row] * draws[row * stride + j]);
        assertSums(
                both(rows(0), (twin, out) -> twin.sumSquares(draws, weights, ROWS, out)),
                1,
                ROWS,
                (any, j, row) -> weights[row] * Math.pow(draws[row * stride + j], 2));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 8, 13, 22})
    void samplesAreMirroredPairsFoldedIntoTheBounds(int variables) {
        setUp(variables);
        double[] mean = rows(1);
        double[] steps = rows(ROWS);
        for (double size : new double[] {0.1, 1, 30}) {
            double[] x = both(rows(0), (twin, out) -> twin.place(mean, size, steps, 3, ROWS, out));
            assertSums(x, ROWS, 1, (row, j, any) -> {
                double number = mean[j] + (row % 2 == 0 ? -size : size) * steps[(3 + row) / 2 * stride + j];
                double reflected = Math.abs(number) > 1.25 ? Math.copySign(2.5, number) - number : number;
                return Math.max(-1, Math.min(1, reflected));
            });
        }
        double[] broken = both(rows(0), (twin, out) -> twin.place(mean, Double.NaN, steps, 0, 1, out));
        assertThat(Arrays.copyOf(broken, variables)).containsOnly(-1);
    }

    private void setUp(int variables) {
        this.variables = variables;
        stride = Box.padded(variables);
        double[] lower = new double[variables];
        double[] upper = new double[variables];
        Arrays.fill(lower, -1);
        Arrays.fill(upper, 1);
        fold = new Fold(new Box(lower, upper));
        for (int variable = 0; variable < variables; variable++) {
            fold.setClearance(variable, 0.25);
        }
    }

    /** So many random rows, in an array with room for any kernel. */
    private double[] rows(int count) {
        double[] values = new double[stride * stride];
        Arrays.setAll(values, at -> at / stride < count && at % stride < variables ? random.nextGaussian() : 0);
        return values;
    }

    private double[] both(double[] before, BiConsumer<WellKernels, double[]> kernel) {
        double[] scalar = before.clone();
        double[] vector = before.clone();
        kernel.accept(Kernels.scalar().well(fold).get(), scalar);
        kernel.accept(Kernels.vector().well(fold).get(), vector);
        // Only the padding may differ, in the sign of its zeros.
        assertThat(Arrays.stream(vector).map(value -> value + 0.0).toArray())
                .isEqualTo(Arrays.stream(scalar).map(value -> value + 0.0).toArray());
        return scalar;
    }

    private void assertSums(double[] actual, int rows, int terms, Term term) {
        double[] expected = new double[actual.length];
        for (int row = 0; row < rows; row++) {
            for (int variable = 0; variable < variables; variable++) {
                for (int at = 0; at < terms; at++) {
                    expected[row * stride + variable] += term.of(row, variable, at);
                }
            }
        }
        assertThat(actual).containsExactly(expected, within(1e-12));
    }
}
