package org.cqmohho.internal.simd;

import java.util.Arrays;

/** The plain twin of {@link VectorWellKernels}. Its products keep four variables' sums in registers. */
final class ScalarWellKernels implements WellKernels {
    private static final int VARIABLES_AT_ONCE = 4;

    private final Fold fold;
    private final int variables;
    private final int stride;

    ScalarWellKernels(Fold fold) {
        this.fold = fold;
        variables = fold.box.variables();
        stride = fold.box.stride();
    }

    @Override
    public void stretch(double[] draws, int rows, double[] scales, double[] steps) {
        for (int at = 0; at < rows * stride; at += stride) {
            for (int j = 0; j < variables; j++) {
                steps[at + j] = draws[at + j] * scales[j];
            }
        }
    }

    @Override
    public void transform(double[] draws, int rows, double[] axes, double[] steps) {
        for (int at = 0; at < rows * stride; at += stride) {
            for (int j = 0; j < variables; j += VARIABLES_AT_ONCE) {
                double first = 0;
                double second = 0;
                double third = 0;
                double fourth = 0;
                for (int axis = 0, from = j; axis < variables; axis++, from += stride) {
                    double draw = draws[at + axis];
                    first += axes[from] * draw;
                    second += axes[from + 1] * draw;
                    third += axes[from + 2] * draw;
                    fourth += axes[from + 3] * draw;
                }
                store(steps, at + j, first, second, third, fourth);
            }
        }
    }

    @Override
    public void reshape(double[] axes, double[] kept, double[] draws, double[] steps, double[] weights, int rows) {
        for (int axis = 0; axis < variables; axis++) {
            for (int j = 0, at = axis * stride; j < variables; j += VARIABLES_AT_ONCE, at += VARIABLES_AT_ONCE) {
                double first = axes[at] * kept[axis];
                double second = axes[at + 1] * kept[axis];
                double third = axes[at + 2] * kept[axis];
                double fourth = axes[at + 3] * kept[axis];
                for (int row = 0, from = 0; row < rows; row++, from += stride) {
                    double factor = draws[from + axis] * weights[row];
                    first += steps[from + j] * factor;
                    second += steps[from + j + 1] * factor;
                    third += steps[from + j + 2] * factor;
                    fourth += steps[from + j + 3] * factor;
                }
                store(axes, at, first, second, third, fourth);
            }
        }
    }

    @Override
    public void sum(double[] values, double[] weights, int rows, double[] sum) {
        Arrays.fill(sum, 0);
        for (int row = 0; row < rows; row++) {
            for (int j = 0; j < variables; j++) {
                sum[j] += values[row * stride + j] * weights[row];
            }
        }
    }

    @Override
    public void sumSquares(double[] values, double[] weights, int rows, double[] sum) {
        Arrays.fill(sum, 0);
        for (int row = 0; row < rows; row++) {
            for (int j = 0; j < variables; j++) {
                double value = values[row * stride + j];
                sum[j] += value * value * weights[row];
            }
        }
    }

    @Override
    public void place(double[] mean, double size, double[] steps, int first, int count, double[] x) {
        for (int row = 0; row < count; row++) {
            int from = (first + row) / 2 * stride;
            double signed = (first + row) % 2 == 0 ? size : -size;
            for (int j = 0; j < variables; j++) {
                x[row * stride + j] = fold.apply(j, steps[from + j] * signed + mean[j]);
            }
        }
    }

    private static void store(double[] into, int at, double first, double second, double third, double fourth) {
        into[at] = first;
        into[at + 1] = second;
        into[at + 2] = third;
        into[at + 3] = fourth;
    }
}
