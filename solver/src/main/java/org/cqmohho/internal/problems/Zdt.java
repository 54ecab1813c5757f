package org.cqmohho.internal.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.search.Evaluation;
import org.cqmohho.internal.search.Trials;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Kernels;
import org.cqmohho.internal.simd.SumKernels;
import org.cqmohho.internal.simd.Twins;

/**
 * ZDT1-4 and ZDT6 (Zitzler, Deb and Thiele, 2000), and their shifted forms.
 *
 * <p>A shifted form has the same front, but g reads {@code |x[i] - o[i]|} for {@code x[i]}, where o[i] lies a share
 * {@code 0.2 + 0.6 * frac(i * 0.618...)} of the way from 0 to the upper bound. That takes the optimum off the bound
 * and the origin.
 */
final class Zdt implements TestProblem {
    private static final double GOLDEN_SECTION = 0.6180339887498949;
    private static final int MAX_VARIABLES = 10_000_000;

    private final ZdtShape shape;
    private final boolean shifted;
    private final int variables;
    private final double[] optimum;
    private final double[] weights;

    private Zdt(ZdtShape shape, boolean shifted, int variables) {
        this.shape = shape;
        this.shifted = shifted;
        this.variables = variables;
        optimum = new double[Box.padded(variables)];
        weights = new double[optimum.length];
        for (int variable = 1; variable < variables; variable++) {
            double turns = variable * GOLDEN_SECTION;
            optimum[variable] = shifted ? (0.2 + 0.6 * (turns - Math.floor(turns))) * shape.upper() : 0;
            weights[variable] = 1;
        }
    }

    static List<TestProblem> all() {
        List<TestProblem> problems = new ArrayList<>();
        for (boolean shifted : new boolean[] {false, true}) {
            for (ZdtShape shape : ZdtShape.values()) {
                problems.add(new Zdt(shape, shifted, shape.usualVariables()));
            }
        }
        return problems;
    }

    @Override
    public String name() {
        return shifted ? "shifted-".concat(shape.id()) : shape.id();
    }

    @Override
    public double[] lower() {
        return bounds(0, shape.lower());
    }

    @Override
    public double[] upper() {
        return bounds(1, shape.upper());
    }

    @Override
    public int objectives() {
        return 2;
    }

    @Override
    public double[][] referenceFront() {
        return shape.referenceFront();
    }

    @Override
    public TestProblem withVariables(int count) {
        if (count < 2 || count > MAX_VARIABLES) {
            throw new IllegalArgumentException(name() + " takes 2 to " + MAX_VARIABLES + " variables, not " + count);
        }
        return new Zdt(shape, shifted, count);
    }

    @Override
    public void evaluate(double[] x, double[] f, double[] g) {
        sum(Kernels.SCALAR_SUMS, x, 0, 1, f);
        finish(x[0], f[0], f);
    }

    @Override
    public Evaluation evaluation(Kernels kernels, int maxBatch) {
        Twins<SumKernels> sumKernels = kernels.sums();
        double[] sums = new double[SumKernels.MOST_ROWS];
        double[] f = new double[2];
        return new Evaluation() {
            @Override
            public void evaluate(Trials trials, int from, int to) {
                Points points = trials.points();
                for (int first = from; first < to; first += sums.length) {
                    int rows = Math.min(sums.length, to - first);
                    sum(sumKernels.get(), points.variables(), points.start(first), rows, sums);
                    for (int index = 0; index < rows; index++) {
                        finish(points.variable(first + index, 0), sums[index], f);
                        points.setResult(first + index, f, 0, 0);
                    }
                }
            }

            @Override
            public boolean isBatched() {
                return true;
            }
        };
    }

    private void sum(SumKernels kernels, double[] x, int at, int rows, double[] sums) {
        if (shape == ZdtShape.ZDT4) {
            kernels.rastrigin(x, at, rows, optimum, weights, sums);
        } else {
            kernels.absolute(x, at, rows, optimum, weights, sums);
        }
    }

    private void finish(double position, double sum, double[] f) {
        f[0] = shape.first(position);
        f[1] = shape.second(f[0], shape.distance(sum, variables - 1));
    }

    private double[] bounds(double first, double others) {
        double[] bounds = new double[variables];
        Arrays.fill(bounds, others);
        bounds[0] = first;
        return bounds;
    }
}
