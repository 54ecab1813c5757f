package org.cqmohho.internal.simd;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static org.cqmohho.internal.simd.Lanes.DOUBLES;
import static org.cqmohho.internal.simd.Lanes.LANES;

import jdk.incubator.vector.DoubleVector;

/**
 * The vector twin of {@link ScalarWellKernels}. Its products make four rows at once, so that one load feeds four sums
 * and no addition waits for the one before.
 */
final class VectorWellKernels implements WellKernels {
    private final Fold fold;
    private final int variables;
    private final int stride;

    private VectorWellKernels(Fold fold) {
        this.fold = fold;
        variables = fold.box.variables();
        stride = fold.box.stride();
    }

    static WellKernels create(Fold fold) {
        return new VectorWellKernels(fold);
    }

    @Override
    public void stretch(double[] draws, int rows, double[] scales, double[] steps) {
        for (int j = 0; j < variables; j += LANES) {
            for (int row = 0, at = j; row < rows; row++, at += stride) {
                fromArray(DOUBLES, draws, at).mul(fromArray(DOUBLES, scales, j)).intoArray(steps, at);
            }
        }
    }

    @Override
    public void transform(double[] draws, int rows, double[] axes, double[] steps) {
        for (int at = 0; at < rows * stride; at += ROWS_AT_ONCE * stride) {
            for (int j = 0; j < variables; j += LANES) {
                DoubleVector first = zero(DOUBLES);
                DoubleVector second = first;
                DoubleVector third = first;
                DoubleVector fourth = first;
                for (int axis = 0; axis < variables; axis++) {
                    DoubleVector along = fromArray(DOUBLES, axes, axis * stride + j);
                    first = along.mul(draws[at + axis]).add(first);
                    second = along.mul(draws[at + stride + axis]).add(second);
                    third = along.mul(draws[at + 2 * stride + axis]).add(third);
                    fourth = along.mul(draws[at + 3 * stride + axis]).add(fourth);
                }
                zero(DOUBLES).add(first).intoArray(steps, at + j);
                zero(DOUBLES).add(second).intoArray(steps, at + stride + j);
                zero(DOUBLES).add(third).intoArray(steps, at + 2 * stride + j);
                zero(DOUBLES).add(fourth).intoArray(steps, at + 3 * stride + j);
            }
        }
    }

    @Override
    public void reshape(double[] axes, double[] kept, double[] draws, double[] steps, double[] weights, int rows) {
        for (int axis = 0; axis < variables; axis += ROWS_AT_ONCE) {
            for (int j = 0; j < variables; j += LANES) {
                int at = axis * stride + j;
                DoubleVector first = fromArray(DOUBLES, axes, at).mul(kept[axis]);
                DoubleVector second = fromArray(DOUBLES, axes, at + stride).mul(kept[axis + 1]);
                DoubleVector third = fromArray(DOUBLES, axes, at + 2 * stride).mul(kept[axis + 2]);
                DoubleVector fourth = fromArray(DOUBLES, axes, at + 3 * stride).mul(kept[axis + 3]);
                for (int row = 0; row < rows; row++) {
                    int from = row * stride;
                    DoubleVector step = fromArray(DOUBLES, steps, from + j);
                    first = step.mul(draws[from + axis] * weights[row]).add(first);
                    second = step.mul(draws[from + axis + 1] * weights[row]).add(second);
                    third = step.mul(draws[from + axis + 2] * weights[row]).add(third);
                    fourth = step.mul(draws[from + axis + 3] * weights[row]).add(fourth);
                }
                zero(DOUBLES).add(first).intoArray(axes, at);
                zero(DOUBLES).add(second).intoArray(axes, at + stride);
                zero(DOUBLES).add(third).intoArray(axes, at + 2 * stride);
                zero(DOUBLES).add(fourth).intoArray(axes, at + 3 * stride);
            }
        }
    }

    @Override
    public void sum(double[] values, double[] weights, int rows, double[] sum) {
        for (int j = 0; j < variables; j += LANES) {
            DoubleVector total = zero(DOUBLES);
            for (int row = 0; row < rows; row++) {
                total = fromArray(DOUBLES, values, row * stride + j)
                        .mul(weights[row])
                        .add(total);
            }
            zero(DOUBLES).add(total).intoArray(sum, j);
        }
    }

    @Override
    public void sumSquares(double[] values, double[] weights, int rows, double[] sum) {
        for (int j = 0; j < variables; j += LANES) {
            DoubleVector total = zero(DOUBLES);
            for (int row = 0; row < rows; row++) {
                DoubleVector value = fromArray(DOUBLES, values, row * stride + j);
                total = value.mul(value).mul(weights[row]).add(total);
            }
            zero(DOUBLES).add(total).intoArray(sum, j);
        }
    }

    /** The steps of {@link Fold#apply}, without its short cut. */
    @Override
    public void place(double[] mean, double size, double[] steps, int first, int count, double[] x) {
        for (int row = 0; row < count; row++) {
            int from = ((first + row) >> 1) * stride;
            double signed = size * (1 - 2 * ((first + row) & 1));
            for (int j = 0; j < variables; j += LANES) {
                DoubleVector number =
                        fromArray(DOUBLES, steps, from + j).mul(signed).add(fromArray(DOUBLES, mean, j));
                DoubleVector least = fromArray(DOUBLES, fold.lowerMirror, j);
                DoubleVector most = fromArray(DOUBLES, fold.upperMirror, j);
                DoubleVector mirror =
                        least.blend(number, number.compare(GE, least)).blend(most, number.compare(GT, most));
                DoubleVector folded = mirror.sub(number.sub(mirror));
                DoubleVector lower = fromArray(DOUBLES, fold.box.lower, j);
                DoubleVector upper = fromArray(DOUBLES, fold.box.upper, j);
                lower.blend(folded, folded.compare(GE, lower))
                        .blend(upper, folded.compare(GT, upper))
                        .add(0.0)
                        .intoArray(x, row * stride + j);
            }
        }
    }
}
