package org.cqmohho.bench.speed;

import java.util.Arrays;
import org.cqmohho.Problem;

/**
 * Problems as a caller writes them: a lambda of one point, so cheap that it does not hide the solver.
 * profiles/pagmo-timer.cpp has the same functions.
 */
public final class OwnFunctions {
    private OwnFunctions() {}

    /** ZDT1 for two objectives, and for more DTLZ2 with its circles written as (2t, 1 - t^2) / (1 + t^2). */
    public static Problem of(int objectives) {
        double[] upper = new double[objectives == 2 ? 30 : objectives + 9];
        Arrays.fill(upper, 1);
        Problem.Function function = objectives == 2 ? OwnFunctions::zdt1 : OwnFunctions::dtlz2;
        return Problem.of(new double[upper.length], upper, objectives, function);
    }

    private static void zdt1(double[] x, double[] f) {
        double sum = 0;
        for (int i = 1; i < x.length; i++) {
            sum += x[i];
        }
        double g = 1 + 9 * sum / (x.length - 1);
        f[0] = x[0];
        f[1] = g * (1 - Math.sqrt(x[0] / g));
    }

    private static void dtlz2(double[] x, double[] f) {
        int last = f.length - 1;
        double radius = 1;
        for (int i = last; i < x.length; i++) {
            radius += (x[i] - 0.5) * (x[i] - 0.5);
        }
        for (int i = 0; i < last; i++) {
            double share = radius / (1 + x[i] * x[i]);
            f[last - i] = share * 2 * x[i];
            radius = share * (1 - x[i] * x[i]);
        }
        f[0] = radius;
    }
}
