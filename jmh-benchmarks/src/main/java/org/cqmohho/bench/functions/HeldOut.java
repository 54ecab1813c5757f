package org.cqmohho.bench.functions;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/**
 * Families that no constant of the search was chosen on: fits, systems of equations and geometry. They were fixed before
 * the search first ran. Keep it so, and tune on {@link Classic}.
 */
public enum HeldOut implements Family {
    /** The least absolute deviations of a linear model with correlated features. */
    ROBUST_REGRESSION,
    /** The greatest deviation of the same. */
    MINIMAX_FIT,
    /** The squared errors of a network of tanh units that is to copy another. */
    NEURAL_NETWORK,
    /** Points in a plane, from their distances to each other and to three beacons. */
    LOCALIZATION,
    /** The residuals of a nonlinear boundary value problem, on a grid. */
    BOUNDARY_VALUE,
    /** Fletcher and Powell's random trigonometric equations. */
    FLETCHER_POWELL,
    /** The states of a damped pendulum, which its pushes are to steer along a course. */
    PENDULUM,
    /** Levy's rugged function, whose variables are nearly independent. */
    LEVY;

    /** Numbers that are to equal those of the optimum. */
    private interface Model {
        double[] outputs(double[] x);
    }

    @Override
    public ToDoubleFunction<double[]> draw(int variables, SplittableRandom random) {
        Frame frame = new Frame(variables, false, random);
        if (this == LEVY) {
            return x -> levy(frame.of(x));
        }
        Model model = model(variables, random);
        double[] wanted = model.outputs(frame.origin);
        return x -> misfit(model.outputs(x), wanted);
    }

    private Model model(int variables, SplittableRandom random) {
        double[][] data = new double[4 * variables][];
        Arrays.setAll(data, row -> Frame.normal(variables, random));
        return switch (this) {
            case NEURAL_NETWORK -> x -> each(data, input -> network(x, input));
            case LOCALIZATION -> HeldOut::distances;
            case BOUNDARY_VALUE -> HeldOut::residuals;
            case FLETCHER_POWELL -> x -> trigonometric(x, data);
            case PENDULUM -> HeldOut::swings;
            default -> {
                for (double[] features : data) {
                    for (int j = 1; j < variables; j++) {
                        features[j] = 0.9 * features[j - 1] + 0.4 * features[j];
                    }
                }
                yield x -> each(data, features -> Frame.dot(features, x));
            }
        };
    }

    private double misfit(double[] outputs, double[] wanted) {
        double misfit = 0;
        for (int k = 0; k < outputs.length; k++) {
            double error = Math.abs(outputs[k] - wanted[k]);
            misfit = switch (this) {
                case ROBUST_REGRESSION -> misfit + error;
                case MINIMAX_FIT -> Math.max(misfit, error);
                default -> misfit + error * error;
            };
        }
        return misfit;
    }

    private static double[] each(double[][] rows, ToDoubleFunction<double[]> output) {
        return Arrays.stream(rows).mapToDouble(output).toArray();
    }

    /** Each unit has five weights: three for inputs, a bias, and one for its output. */
    private static double network(double[] x, double[] input) {
        double sum = 0;
        for (int at = 0; at + 4 < x.length; at += 5) {
            double level = (x[at] * input[0] + x[at + 1] * input[1] + x[at + 2] * input[2] + x[at + 3]) / 4;
            sum += x[at + 4] * (1 - 2 / (1 + Math.exp(2 * level)));
        }
        return sum;
    }

    /** The beacons come first in the chain, and each point knows its distance to the three before it. */
    private static double[] distances(double[] x) {
        double[] chain = Arrays.copyOf(new double[] {-BOUND, -BOUND, BOUND, -BOUND, 0, BOUND}, 6 + x.length);
        System.arraycopy(x, 0, chain, 6, x.length);
        double[] distances = new double[3 * (x.length / 2)];
        for (int k = 0; k < distances.length; k++) {
            int at = 6 + 2 * (k / 3);
            int other = at - 2 - 2 * (k % 3);
            distances[k] = Math.hypot(chain[at] - chain[other], chain[at + 1] - chain[other + 1]);
        }
        return distances;
    }

    private static double[] residuals(double[] x) {
        double[] residuals = new double[x.length];
        double spacing = 1.0 / (x.length + 1);
        for (int j = 0; j < x.length; j++) {
            double neighbours = (j > 0 ? x[j - 1] : 0) + (j + 1 < x.length ? x[j + 1] : 0);
            residuals[j] = 2 * x[j] - neighbours + spacing * spacing / 2 * x[j] * x[j] * x[j];
        }
        return residuals;
    }

    private static double[] trigonometric(double[] x, double[][] data) {
        double[] sines =
                Arrays.stream(x).map(v -> Math.sin(v * Math.PI / BOUND)).toArray();
        double[] cosines =
                Arrays.stream(x).map(v -> Math.cos(v * Math.PI / BOUND)).toArray();
        double[] sums = new double[x.length];
        Arrays.setAll(sums, k -> 10 * (Frame.dot(data[2 * k], sines) + Frame.dot(data[2 * k + 1], cosines)));
        return sums;
    }

    private static double[] swings(double[] pushes) {
        double[] angles = new double[pushes.length];
        double angle = 0;
        double speed = 0;
        for (int tick = 0; tick < pushes.length; tick++) {
            speed += 0.3 * (pushes[tick] - 4 * Math.sin(angle) - 0.2 * speed);
            angle += 0.3 * speed;
            angles[tick] = angle;
        }
        return angles;
    }

    private static double levy(double[] z) {
        double sum = Math.pow(Math.sin(Math.PI * z[0] / 2), 2);
        for (int j = 0; j < z.length; j++) {
            double w = z[j] / 2;
            double ripple = j + 1 < z.length
                    ? 10 * Math.pow(Math.sin(Math.PI * w + 1), 2)
                    : Math.pow(Math.sin(2 * Math.PI * w), 2);
            sum += w * w * (1 + ripple);
        }
        return sum;
    }
}
