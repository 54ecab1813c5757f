package org.cqmohho.internal.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.cqmohho.internal.simd.Box.BLOCK;
import static org.cqmohho.internal.simd.Lanes.DOUBLES;
import static org.cqmohho.internal.simd.Lanes.LANES;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * The vector twin of {@link ScalarSumKernels}. The inner loop runs down the rows, since a row is often only a few
 * vectors long, and a loop that short costs more to enter than to run.
 */
final class VectorSumKernels implements SumKernels {
    private final double[] partial = new double[MOST_ROWS * BLOCK];

    private VectorSumKernels() {}

    static SumKernels create() {
        return new VectorSumKernels();
    }

    @Override
    public void absolute(double[] x, int at, int rows, double[] centers, double[] weights, double[] sums) {
        int stride = weights.length;
        for (int j = 0; j < stride; j += LANES) {
            DoubleVector center = fromArray(DOUBLES, centers, j);
            DoubleVector weight = fromArray(DOUBLES, weights, j);
            for (int row = 0; row < rows; row++) {
                DoubleVector term =
                        fromArray(DOUBLES, x, at + row * stride + j).sub(center).abs();
                int slot = row * BLOCK + (j & (BLOCK - 1));
                fromArray(DOUBLES, partial, slot).add(weight.mul(term)).intoArray(partial, slot);
            }
        }
        collect(rows, sums);
    }

    @Override
    public void rastrigin(double[] x, int at, int rows, double[] centers, double[] weights, double[] sums) {
        int stride = weights.length;
        for (int j = 0; j < stride; j += LANES) {
            for (int row = 0; row < rows; row++) {
                DoubleVector gap = fromArray(DOUBLES, x, at + row * stride + j).sub(fromArray(DOUBLES, centers, j));
                DoubleVector turns = gap.mul(2.0);
                DoubleVector offWhole = turns.sub(turns.add(Polynomials.ROUNDER).sub(Polynomials.ROUNDER))
                        .abs();
                DoubleVector angle = broadcast(DOUBLES, 0.25).sub(offWhole).mul(2 * Math.PI);
                DoubleVector square = angle.mul(angle);
                DoubleVector series = square.mul(Polynomials.SIN9).add(Polynomials.SIN8);
                series = series.mul(square).add(Polynomials.SIN7).mul(square).add(Polynomials.SIN6);
                series = series.mul(square).add(Polynomials.SIN5).mul(square).add(Polynomials.SIN4);
                series = series.mul(square).add(Polynomials.SIN3).mul(square).add(Polynomials.SIN2);
                series = series.mul(square).add(Polynomials.SIN1).mul(square).add(1.0);
                DoubleVector term = gap.mul(gap).sub(series.mul(angle).sub(1.0).mul(10.0));
                int slot = row * BLOCK + (j & (BLOCK - 1));
                fromArray(DOUBLES, partial, slot)
                        .add(fromArray(DOUBLES, weights, j).mul(term))
                        .intoArray(partial, slot);
            }
        }
        collect(rows, sums);
    }

    /** Adds up each row's partial sums, and leaves them 0 for the next call. */
    private void collect(int rows, double[] sums) {
        for (int row = 0; row < rows; row++) {
            double total = 0;
            for (int lane = 0; lane < BLOCK; lane += 2) {
                total += partial[row * BLOCK + lane] + partial[row * BLOCK + lane + 1];
            }
            sums[row] = total;
        }
        Arrays.fill(partial, 0, rows * BLOCK, 0);
    }
}
