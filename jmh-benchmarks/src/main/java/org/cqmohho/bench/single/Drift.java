package org.cqmohho.bench.single;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.cqmohho.bench.functions.Frame;

/** A quadratic whose least value is 0, at a point that moves with every tick. Not thread-safe. */
final class Drift implements ToDoubleFunction<double[]> {
    /** About how far each variable of the optimum moves in a tick. */
    private static final double PACE = 0.02;

    private static final double ORBIT = 2;

    private final Frame frame;
    private final double[] weights;
    private final double[] phases;
    private final boolean erratic;
    private final SplittableRandom random;

    /**
     * @param condition 1 for a sphere; any other gives a rotated ellipsoid
     * @param erratic whether the optimum moves at random, so that nothing can foresee it, and not in a smooth orbit
     */
    Drift(int variables, double condition, boolean erratic) {
        this.erratic = erratic;
        random = new SplittableRandom(variables);
        frame = new Frame(variables, condition > 1, random);
        weights = new double[variables];
        Arrays.setAll(weights, j -> Math.pow(condition, j / (variables - 1.0)));
        phases = random.doubles(variables, 0, 2 * Math.PI).toArray();
        tick();
    }

    void tick() {
        for (int j = 0; j < phases.length; j++) {
            phases[j] += PACE / ORBIT * (erratic ? 2 * random.nextDouble(-1, 1) : 1);
            frame.origin[j] = ORBIT * Math.sin(phases[j]);
        }
    }

    @Override
    public double applyAsDouble(double[] x) {
        double[] z = frame.of(x);
        double sum = 0;
        for (int j = 0; j < z.length; j++) {
            sum += weights[j] * z[j] * z[j];
        }
        return sum;
    }
}
