package org.cqmohho.bench.functions;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.cqmohho.Problem;

/** Functions on the box from -5 to 5 whose least value is 0. A function keeps scratch, so it serves one thread. */
public interface Family {
    double BOUND = 5;

    String name();

    /** Draws one function of the family. */
    ToDoubleFunction<double[]> draw(int variables, SplittableRandom random);

    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    default ToDoubleFunction<double[]> instance(int variables, long seed) {
        return draw(variables, new SplittableRandom(seed));
    }

    static Problem problem(int variables, ToDoubleFunction<double[]> function) {
        return Problem.of(
                filled(variables, -BOUND), filled(variables, BOUND), 1, (x, f) -> f[0] = function.applyAsDouble(x));
    }

    static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }
}
