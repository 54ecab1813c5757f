package org.cqmohho.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds both twins of the Pareto and sum kernels to their definitions, at lengths with and without a tail. */
class ScanKernelsTest {
    private static final List<Kernels> TWINS = List.of(Kernels.scalar(), Kernels.vector());

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 8, 9, 33, 101})
    void scansFindWhatTheDefinitionsDo(int size) {
        Random random = new Random(size);
        for (int round = 0; round < 40; round++) {
            int objectives = 2 + round % 4;
            double[][] rows = new double[size + 1][];
            Arrays.setAll(
                    rows, row -> random.ints(objectives, -3, 4).asDoubleStream().toArray());
            double[] point = rows[size];
            double[] ranks =
                    random.ints(Box.padded(size), 0, 9).asDoubleStream().toArray();
            ObjectiveColumns columns = new ObjectiveColumns(size, objectives);
            IntStream.range(0, size).forEach(row -> columns.add(rows[row], 0));
            int[] covering = IntStream.range(0, size)
                    .filter(row -> covers(rows[row], point))
                    .toArray();
            for (Kernels twin : TWINS) {
                ParetoKernels kernels = twin.pareto().get();
                assertThat(kernels.deepestCovering(columns, ranks, point, 0))
                        .isEqualTo(Arrays.stream(covering)
                                .mapToDouble(row -> ranks[row])
                                .max()
                                .orElse(-1));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 9, 127, 128, 129, 1001})
    void leastAtFindsTheFirstLeast(int count) {
        Random random = new Random(count);
        int[] values = new int[count + PointBlocks.SLOTS];
        for (int round = 0; round < 10; round++) {
            Arrays.setAll(values, at -> PointBlocks.SLOTS * (at < count ? random.nextInt(count) : count));
            List<Integer> used = Arrays.stream(values, 0, count).boxed().toList();
            for (Kernels twin : TWINS) {
                assertThat(twin.pareto().get().leastAt(values, count)).isEqualTo(used.indexOf(Collections.min(used)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 8, 13, 128, 129, 1001})
    void countBelowCounts(int count) {
        double[] values = new double[Box.padded(count + 1)];
        Arrays.setAll(values, at -> at < count ? at - 5 : Double.POSITIVE_INFINITY);
        for (double x = -6; x < count - 3; x += count > 200 ? 3.5 : 0.5) {
            for (Kernels twin : TWINS) {
                assertThat(twin.pareto().get().countBelow(values, count, x)).isEqualTo((int)
                        Math.max(0, Math.min(count, Math.ceil(x + 5))));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 8, 9, 30, 203})
    void sumsHaveTheSameBitsAndTheRightValue(int variables) {
        Random random = new Random(variables);
        int stride = Box.padded(variables);
        int rows = 1 + variables % SumKernels.MOST_ROWS;
        double[] x = random.doubles((rows + 1L) * stride, -5, 5).toArray();
        double[] centers = Arrays.copyOf(random.doubles(variables).toArray(), stride);
        double[] weights = Arrays.copyOf(random.doubles(variables).toArray(), stride);
        double[][] absolute = new double[2][rows];
        double[][] rastrigin = new double[2][rows];
        for (int twin = 0; twin < 2; twin++) {
            SumKernels kernels = TWINS.get(twin).sums().get();
            kernels.absolute(x, stride, rows, centers, weights, absolute[twin]);
            kernels.rastrigin(x, stride, rows, centers, weights, rastrigin[twin]);
        }
        assertThat(absolute[1]).isEqualTo(absolute[0]);
        assertThat(rastrigin[1]).isEqualTo(rastrigin[0]);
        for (int j = 0; j < variables; j++) {
            double gap = x[stride + j] - centers[j];
            absolute[0][0] -= weights[j] * Math.abs(gap);
            rastrigin[0][0] -= weights[j] * (gap * gap + 10 - 10 * Math.cos(4 * Math.PI * gap));
        }
        assertThat(absolute[0][0]).isCloseTo(0, within(1e-10));
        assertThat(rastrigin[0][0]).isCloseTo(0, within(1e-10));
    }

    private static boolean covers(double[] one, double[] other) {
        return IntStream.range(0, one.length).allMatch(k -> one[k] <= other[k]);
    }
}
