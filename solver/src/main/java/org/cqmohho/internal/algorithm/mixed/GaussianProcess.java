package org.cqmohho.internal.algorithm.mixed;

import java.util.Arrays;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.space.Space;

/**
 * Gaussian process regression of several outputs with one kernel (Rasmussen and Williams, 2006).
 *
 * <p>The kernel is {@code 1 / (1 + r²)}, where r² sums each variable's squared difference times its <i>relevance</i>.
 * Numbers differ in units of their spread among the samples, and choices by 0 or 1. Each fit moves the relevances and
 * the noise a few steps up the marginal likelihood, from where the last fit left them.
 *
 * <p>Allocates only when constructed.
 */
final class GaussianProcess {
    private static final double LEAST_LOG_NOISE = -20;
    private static final double FIRST_LOG_NOISE = -7;
    private static final double LEAST_LOG_RELEVANCE = -12;
    private static final double GREATEST_LOG_RELEVANCE = 3;

    /** A weak prior holds the logarithms of the relevances together, while there are few samples to tell them apart. */
    private static final double PRIOR_VARIANCE = 4;

    private static final int MOST_STEPS = 8;

    private final Space space;
    private final int variables;
    private final Cholesky cholesky;
    private final ResilientAscent parameters;

    // By variable or output, then by sample.
    private final double[][] inputs;
    private final double[][] targets;
    private final double[][] coefficients;

    private final double[][] covariance;
    private final double[][] sensitivity;
    private final double[] similarities;
    private final double[] terms;

    // By variable: one over its spread squared, and that times its relevance.
    private final double[] precisions;
    private final double[] weights;

    private final double[] gradient;
    private int size;

    GaussianProcess(Space space, int outputs, int capacity) {
        this.space = space;
        variables = space.variables();
        cholesky = new Cholesky(capacity);
        parameters = new ResilientAscent(variables + 1);
        inputs = new double[variables][capacity];
        targets = new double[outputs][capacity];
        coefficients = new double[outputs][capacity];
        covariance = new double[capacity][capacity];
        sensitivity = new double[capacity][capacity];
        similarities = new double[capacity];
        terms = new double[capacity];
        precisions = new double[variables];
        weights = new double[variables];
        gradient = new double[variables + 1];
    }

    void reset() {
        parameters.reset(-StrictMath.log(variables));
        parameters.set(variables, FIRST_LOG_NOISE);
    }

    /** Where to write an output's values before a fit. They should have a mean of 0. */
    double[] targets(int output) {
        return targets[output];
    }

    void fit(Points points, int[] rows, int count) {
        size = count;
        for (int variable = 0; variable < variables; variable++) {
            for (int sample = 0; sample < size; sample++) {
                inputs[variable][sample] = points.variable(rows[sample], variable);
            }
            precisions[variable] = precision(variable);
        }
        // A step costs the cube of the size, so a small set can afford more of them.
        int steps = Math.min(MOST_STEPS, terms.length * terms.length / (size * size));
        solve(points, rows);
        for (int step = 1; step < steps; step++) {
            learn();
            solve(points, rows);
        }
        learn();
    }

    /** Writes the expected value of each output at a row. */
    void predict(Points points, int row, double[] outputs) {
        compare(points, row, similarities, 0);
        for (int output = 0; output < targets.length; output++) {
            outputs[output] = Cholesky.dot(coefficients[output], similarities, 0, size);
        }
    }

    private double precision(int variable) {
        double width = space.box().width(variable);
        if (!space.isNumber(variable) || width == 0) {
            return 1;
        }
        double mean = 0;
        for (int sample = 0; sample < size; sample++) {
            mean += inputs[variable][sample] / size;
        }
        double leastSpread = width / Math.min(1e9, (double) space.levels(variable)) / 2;
        double variance = leastSpread * leastSpread + Double.MIN_NORMAL;
        for (int sample = 0; sample < size; sample++) {
            double deviation = inputs[variable][sample] - mean;
            variance += deviation * deviation / size;
        }
        return 1 / (4 * variance);
    }

    private void solve(Points points, int[] rows) {
        for (int variable = 0; variable < variables; variable++) {
            weights[variable] = precisions[variable] * StrictMath.exp(parameters.get(variable));
        }
        for (int sample = 0; sample < size; sample++) {
            compare(points, rows[sample], covariance[sample], sample);
        }
        while (!cholesky.factor(covariance, size, noise()) && parameters.get(variables) < size) {
            parameters.set(variables, parameters.get(variables) + 2);
        }
        for (int output = 0; output < targets.length; output++) {
            System.arraycopy(targets[output], 0, coefficients[output], 0, size);
            cholesky.solve(coefficients[output]);
        }
    }

    private double noise() {
        return StrictMath.exp(parameters.get(variables));
    }

    /** Writes the kernel between a row and each sample from {@code first} on. */
    private void compare(Points points, int row, double[] into, int first) {
        Arrays.fill(into, first, size, 1);
        for (int variable = 0; variable < variables; variable++) {
            addSquaredDifferences(variable, points.variable(row, variable), weights[variable], into, first, size);
        }
        for (int sample = first; sample < size; sample++) {
            into[sample] = 1 / into[sample];
        }
    }

    private void addSquaredDifferences(int variable, double value, double weight, double[] sums, int from, int to) {
        double[] column = inputs[variable];
        if (space.isUnordered(variable)) {
            for (int sample = from; sample < to; sample++) {
                sums[sample] += weight * Math.min(1, Math.abs(column[sample] - value));
            }
            return;
        }
        for (int sample = from; sample < to; sample++) {
            double difference = column[sample] - value;
            sums[sample] += weight * (difference * difference);
        }
    }

    /** One step along the gradient of the log marginal likelihood (their eq. 5.9), which the next solve takes up. */
    private void learn() {
        measureSensitivity();
        Arrays.fill(gradient, 0);
        for (int sample = 0; sample < size; sample++) {
            double[] own = sensitivity[sample];
            gradient[variables] += own[sample];
            for (int other = 0; other < sample; other++) {
                own[other] *= covariance[other][sample] * covariance[other][sample];
            }
            for (int variable = 0; variable < variables; variable++) {
                Arrays.fill(terms, 0, sample, 0);
                addSquaredDifferences(variable, inputs[variable][sample], weights[variable], terms, 0, sample);
                gradient[variable] -= Cholesky.dot(own, terms, 0, sample);
            }
        }
        double mean = 0;
        for (int variable = 0; variable < variables; variable++) {
            mean += parameters.get(variable) / variables;
        }
        for (int variable = 0; variable < variables; variable++) {
            double slope = gradient[variable] - (parameters.get(variable) - mean) / PRIOR_VARIANCE;
            parameters.climb(variable, slope, LEAST_LOG_RELEVANCE, GREATEST_LOG_RELEVANCE);
        }
        parameters.climb(variables, gradient[variables], LEAST_LOG_NOISE, 0);
    }

    /** Twice the likelihood's slope in each covariance, with each output's own variance at its best. */
    private void measureSensitivity() {
        cholesky.invert(sensitivity);
        int informative = 0;
        for (int output = 0; output < targets.length; output++) {
            informative += fitOf(output) > 0 ? 1 : 0;
        }
        for (int sample = 0; sample < size; sample++) {
            for (int other = 0; other <= sample; other++) {
                sensitivity[sample][other] *= -informative;
            }
        }
        for (int output = 0; output < targets.length; output++) {
            double fit = fitOf(output);
            double[] own = coefficients[output];
            for (int sample = 0; sample < size && fit > 0; sample++) {
                Cholesky.addMultiple(sensitivity[sample], size / fit * own[sample], own, 0, sample + 1);
            }
        }
    }

    private double fitOf(int output) {
        return Cholesky.dot(targets[output], coefficients[output], 0, size);
    }
}
