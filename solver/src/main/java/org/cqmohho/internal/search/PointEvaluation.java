package org.cqmohho.internal.search;

import java.util.Arrays;

/** Evaluates with a function of one point, which gets arrays of exactly that point's lengths. */
public final class PointEvaluation implements Evaluation {
    /** The function of one point. */
    public interface Function {
        void evaluate(double[] x, double[] f, double[] g);
    }

    private final Function function;
    private final double[] x;
    private final double[] f;
    private final double[] g;

    public PointEvaluation(int variables, int objectives, int constraints, Function function) {
        this.function = function;
        x = new double[variables];
        f = new double[objectives];
        g = new double[constraints];
    }

    @Override
    public void evaluate(Trials trials, int from, int to) {
        for (int row = from; row < to; row++) {
            trials.read(row, x);
            // Most functions have two objectives and no constraint, and entering a loop costs more than that.
            f[0] = Double.NaN;
            f[f.length - 1] = Double.NaN;
            if (f.length > 2) {
                Arrays.fill(f, 1, f.length - 1, Double.NaN);
            }
            if (g.length > 0) {
                Arrays.fill(g, 0);
            }
            function.evaluate(x, f, g);
            trials.write(row, f, 0, g, 0);
        }
    }

    @Override
    public boolean isBatched() {
        return false;
    }
}
