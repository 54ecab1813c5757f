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
 * <p>A sample may be the mean of several readings. Points that are still being evaluated can be {@linkplain #assume
 * assumed}: they lower the variance around them, and leave the mean as it is.
 *
 * <p>Allocates only when constructed.
 */
final class GaussianProcess {
    static final int MOST_ASSUMED = 48;

    private static final double LEAST_LOG_NOISE = -24;
    private static final double GREATEST_LOG_NOISE = 2;
    private static final double FIRST_LOG_NOISE = -7;
    private static final double LEAST_LOG_RELEVANCE = -12;
    private static final double GREATEST_LOG_RELEVANCE = 3;

    /** A prior holds the logarithms of the relevances together, while there are few samples to tell them apart. */
    private static final double PRIOR_VARIANCE = 0.5;

    /** Among many switches and choices, some matter far more than others. */
    private static final double COARSE_PRIOR_VARIANCE = 4;

    private final Space space;
    private final int variables;
    private final double priorVariance;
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

    /** By sample: how many readings it is the mean of. */
    private final double[] readings;

    // By output: the squared deviations of the readings from their samples, and the scale of the prior.
    private final double[] scatters;
    private final double[] deviations;

    private final double[] anchorValues;
    private final double[] anchorWhitened;
    private boolean anchored;
    private double allReadings;
    private double noise;
    private double roughness;
    private int size;

    /** The samples and the assumed points. */
    private int known;

    GaussianProcess(Space space, int outputs, int capacity) {
        this.space = space;
        variables = space.variables();
        priorVariance = space.coarseShare() > 0.5 ? COARSE_PRIOR_VARIANCE : PRIOR_VARIANCE;
        cholesky = new Cholesky(capacity + MOST_ASSUMED);
        parameters = new ResilientAscent(variables + 1);
        inputs = new double[variables][capacity + MOST_ASSUMED];
        targets = new double[outputs][capacity];
        coefficients = new double[outputs][capacity];
        covariance = new double[capacity][capacity];
        sensitivity = new double[capacity][capacity];
        similarities = new double[capacity + MOST_ASSUMED];
        anchorWhitened = new double[capacity + MOST_ASSUMED];
        anchorValues = new double[variables];
        readings = new double[capacity];
        Arrays.fill(readings, 1);
        scatters = new double[outputs];
        deviations = new double[outputs];
        terms = new double[capacity];
        precisions = new double[variables];
        weights = new double[variables];
        gradient = new double[variables + 1];
    }

    void reset() {
        parameters.reset(-StrictMath.log(variables));
        parameters.set(variables, FIRST_LOG_NOISE);
    }

    /** Where to write an output's values before a fit. Far from all samples, 0 is expected. */
    double[] targets(int output) {
        return targets[output];
    }

    /**
     * Draws the logarithm of the relevances' sum toward this value, the more firmly the greater it is; at first 0, which
     * leaves it free. Without that, a model of noisy readings takes a narrow dip for noise, and never looks again.
     */
    void expectRoughness(double roughness) {
        this.roughness = roughness;
    }

    /** Where to write how many readings each sample is the mean of; 1 at first. */
    double[] readings() {
        return readings;
    }

    /** Sets the sum of the squared deviations of an output's readings from their samples. */
    void setScatter(int output, double scatter) {
        scatters[output] = scatter;
    }

    /** Takes in the samples, and so many steps up the likelihood, each of which costs the cube of their number. */
    void fit(Points points, int[] rows, int count, int steps) {
        size = count;
        known = count;
        anchored = false;
        allReadings = 0;
        for (int sample = 0; sample < size; sample++) {
            allReadings += readings[sample];
        }
        for (int variable = 0; variable < variables; variable++) {
            for (int sample = 0; sample < size; sample++) {
                inputs[variable][sample] = points.variable(rows[sample], variable);
            }
            precisions[variable] = precision(variable);
        }
        solve(points, rows);
        for (int step = 1; step < steps; step++) {
            learn();
            solve(points, rows);
        }
        for (int output = 0; output < targets.length; output++) {
            deviations[output] = Math.sqrt(Math.max(0, fitOf(output)) / allReadings);
        }
        if (steps > 0) {
            learn();
        }
    }

    /** Counts on a row's being evaluated. It gives up the anchor. */
    void assume(Points points, int row) {
        anchored = false;
        if (known == similarities.length) {
            return;
        }
        compare(points, row, similarities, 0);
        cholesky.whiten(similarities);
        if (cholesky.extend(similarities, 1 + noise)) {
            for (int variable = 0; variable < variables; variable++) {
                inputs[variable][known] = points.variable(row, variable);
            }
            known++;
        }
    }

    /** Makes {@link #doubt} that of the difference from this row, which is all that matters to which is better. */
    void anchor(Points points, int row) {
        compare(points, row, anchorWhitened, 0);
        cholesky.whiten(anchorWhitened);
        points.readVariables(row, anchorValues, 0);
        anchored = true;
    }

    void dropAnchor() {
        anchored = false;
    }

    /** The standard deviation at the row that was just predicted, in units of an output's {@link #deviation}. */
    double doubt(Points points, int row) {
        cholesky.whiten(similarities);
        double prior = 1;
        if (anchored) {
            double squared = 0;
            for (int variable = 0; variable < variables; variable++) {
                double gap = Math.abs(points.variable(row, variable) - anchorValues[variable]);
                squared += weights[variable] * (space.isUnordered(variable) ? Math.min(1, gap) : gap * gap);
            }
            prior = 2 * squared / (1 + squared);
            Cholesky.addMultiple(similarities, -1, anchorWhitened, 0, known);
        }
        return Math.sqrt(Math.max(0, prior - Cholesky.dot(similarities, similarities, 0, known)));
    }

    /** An output's standard deviation far from all samples. */
    double deviation(int output) {
        return deviations[output];
    }

    /** The slope of an output along a number, at the row that was just predicted. */
    double slope(Points points, int row, int output, int variable) {
        double value = points.variable(row, variable);
        double sum = 0;
        for (int sample = 0; sample < size; sample++) {
            double similarity = similarities[sample];
            sum += coefficients[output][sample] * similarity * similarity * (inputs[variable][sample] - value);
        }
        return 2 * weights[variable] * sum;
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
        while (!factor() && parameters.get(variables) < size) {
            parameters.set(variables, parameters.get(variables) + 2);
        }
        for (int output = 0; output < targets.length; output++) {
            System.arraycopy(targets[output], 0, coefficients[output], 0, size);
            cholesky.solve(coefficients[output]);
        }
    }

    private boolean factor() {
        noise = StrictMath.exp(parameters.get(variables));
        for (int sample = 0; sample < size; sample++) {
            covariance[sample][sample] = 1 + noise / readings[sample];
        }
        return cholesky.factor(covariance, size, 0);
    }

    /** Writes the kernel between a row and each sample from {@code first} on. */
    private void compare(Points points, int row, double[] into, int first) {
        Arrays.fill(into, first, known, 1);
        for (int variable = 0; variable < variables; variable++) {
            addSquaredDifferences(variable, points.variable(row, variable), weights[variable], into, first, known);
        }
        for (int sample = first; sample < known; sample++) {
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
            gradient[variables] += own[sample] * noise / readings[sample];
            for (int other = 0; other < sample; other++) {
                own[other] *= covariance[other][sample] * covariance[other][sample];
            }
            for (int variable = 0; variable < variables; variable++) {
                Arrays.fill(terms, 0, sample, 0);
                addSquaredDifferences(variable, inputs[variable][sample], weights[variable], terms, 0, sample);
                gradient[variable] -= Cholesky.dot(own, terms, 0, sample);
            }
        }
        for (int output = 0; output < targets.length; output++) {
            double fit = fitOf(output);
            gradient[variables] += fit > 0 ? allReadings * scatters[output] / (noise * fit) - (allReadings - size) : 0;
        }
        double mean = 0;
        for (int variable = 0; variable < variables; variable++) {
            mean += parameters.get(variable) / variables;
        }
        double pull = roughness * (roughness - StrictMath.log(variables) - mean);
        for (int variable = 0; variable < variables; variable++) {
            double slope = gradient[variable] - (parameters.get(variable) - mean) / priorVariance + pull;
            parameters.climb(variable, slope, LEAST_LOG_RELEVANCE, GREATEST_LOG_RELEVANCE);
        }
        parameters.climb(variables, gradient[variables], LEAST_LOG_NOISE, GREATEST_LOG_NOISE);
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
                Cholesky.addMultiple(sensitivity[sample], allReadings / fit * own[sample], own, 0, sample + 1);
            }
        }
    }

    private double fitOf(int output) {
        return Cholesky.dot(targets[output], coefficients[output], 0, size) + scatters[output] / noise;
    }
}
