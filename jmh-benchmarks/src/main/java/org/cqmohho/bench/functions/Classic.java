package org.cqmohho.bench.functions;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/**
 * Twelve functions in the manner of BBOB (Hansen et al., 2009), without its oscillations. The search was developed on
 * these, so they flatter it; {@link HeldOut} does not.
 */
public enum Classic implements Family {
    SPHERE(false),
    ELLIPSOID(false),
    RASTRIGIN(false),
    ROSENBROCK(false),
    ROTATED_ELLIPSOID(true),
    BENT_CIGAR(true),
    DISCUS(true),
    SHARP_RIDGE(true),
    DIFFERENT_POWERS(true),
    STEP_ELLIPSOID(true),
    ROTATED_ACKLEY(true),
    ROTATED_RASTRIGIN(true);

    private static final double CONDITION = 1e6;

    private final boolean rotated;

    Classic(boolean rotated) {
        this.rotated = rotated;
    }

    @Override
    public ToDoubleFunction<double[]> draw(int variables, SplittableRandom random) {
        Frame frame = new Frame(variables, rotated, random);
        double[] weights = new double[variables];
        Arrays.setAll(weights, j -> weight(j, j / Math.max(1.0, variables - 1)));
        return switch (this) {
            case SPHERE, ELLIPSOID, ROTATED_ELLIPSOID, BENT_CIGAR, DISCUS -> x -> squares(frame.of(x), weights);
            case RASTRIGIN, ROTATED_RASTRIGIN -> x -> rastrigin(frame.of(x));
            case ROSENBROCK -> x -> rosenbrock(frame.of(x));
            case SHARP_RIDGE -> x -> ridge(frame.of(x), weights);
            case DIFFERENT_POWERS -> x -> powers(frame.of(x), weights);
            case STEP_ELLIPSOID -> x -> steps(frame.of(x), weights);
            case ROTATED_ACKLEY -> x -> ackley(frame.of(x));
        };
    }

    private double weight(int variable, double share) {
        return switch (this) {
            case ELLIPSOID, ROTATED_ELLIPSOID -> Math.pow(CONDITION, share);
            case BENT_CIGAR -> variable == 0 ? 1 : CONDITION;
            case DISCUS -> variable == 0 ? CONDITION : 1;
            case SHARP_RIDGE -> variable == 0 ? 0 : 1;
            case DIFFERENT_POWERS -> 2 + 4 * share;
            case STEP_ELLIPSOID -> Math.pow(100, share);
            default -> 1;
        };
    }

    private static double squares(double[] z, double[] weights) {
        double sum = 0;
        for (int j = 0; j < z.length; j++) {
            sum += weights[j] * z[j] * z[j];
        }
        return sum;
    }

    private static double rastrigin(double[] z) {
        double sum = 0;
        for (double value : z) {
            sum += value * value + 10 * (1 - Math.cos(2 * Math.PI * value));
        }
        return sum;
    }

    private static double rosenbrock(double[] z) {
        double sum = 0;
        for (int j = 0; j + 1 < z.length; j++) {
            double offValley = z[j] * (z[j] + 2) - z[j + 1];
            sum += 100 * offValley * offValley + z[j] * z[j];
        }
        return sum;
    }

    private static double ridge(double[] z, double[] across) {
        return z[0] * z[0] + 100 * Math.sqrt(squares(z, across));
    }

    private static double powers(double[] z, double[] exponents) {
        double sum = 0;
        for (int j = 0; j < z.length; j++) {
            sum += Math.pow(Math.abs(z[j]), exponents[j]);
        }
        return Math.sqrt(sum);
    }

    private static double steps(double[] z, double[] weights) {
        double slope = Math.abs(z[0]) / 1e4;
        for (int j = 0; j < z.length; j++) {
            z[j] = Math.abs(z[j]) > 0.5 ? Math.rint(z[j]) : Math.rint(10 * z[j]) / 10;
        }
        return 0.1 * Math.max(slope, squares(z, weights));
    }

    /** On its usual range of about 32 to each side. */
    private static double ackley(double[] z) {
        double squares = 0;
        double cosines = 0;
        for (double value : z) {
            squares += 36 * value * value;
            cosines += Math.cos(12 * Math.PI * value);
        }
        return 20 - 20 * Math.exp(-0.2 * Math.sqrt(squares / z.length)) + Math.E - Math.exp(cosines / z.length);
    }
}
