package org.cqmohho.internal.algorithm.mixed;

import java.util.Arrays;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.space.Space;

/**
 * Judges candidates before they cost an evaluation. One model predicts the objectives and constraints from the best and
 * the latest points, and a second, once points have failed, whether a candidate will.
 *
 * <p>Allocates only when constructed.
 */
final class Surrogate {
    /** The most points that a model learns from. Its cost grows with the cube of this. */
    private static final int SAMPLES = 160;

    /** The aim of a trial that is to advance the front anywhere, rather than in one objective. */
    static final int WHOLE_FRONT = -1;

    private static final double TOLERATED_RISK = 0.4;

    private final Samples samples;
    private final Points points;
    private final Elite elite;
    private final RecentPoints recent;
    private final GaussianProcess outputs;
    private final GaussianProcess failure;
    private final Warp[] warps;
    private final int[] rows = new int[SAMPLES];
    private final double[] scratch = new double[SAMPLES];
    private final double[] predicted;
    private final int objectives;
    private double failureRate;

    /** The objectives of the front, and those predicted for the trials already chosen, in units of its extent. */
    private final double[] front;

    private int frontSize;

    Surrogate(Space space, Samples samples, Elite elite, RecentPoints recent, int batch) {
        this.samples = samples;
        this.elite = elite;
        this.recent = recent;
        points = samples.points();
        objectives = samples.objectives();
        outputs = new GaussianProcess(space, samples.outputs(), SAMPLES);
        failure = new GaussianProcess(space, 1, SAMPLES);
        warps = new Warp[samples.outputs()];
        Arrays.setAll(warps, output -> new Warp());
        predicted = new double[samples.outputs()];
        front = new double[(Elite.CAPACITY + batch) * objectives];
    }

    void reset() {
        outputs.reset();
        failure.reset();
    }

    /** Learns from the elite, which must not be empty, and from the recent points. */
    void fit() {
        fitOutputs();
        fitFailure();
        frontSize = elite.frontSize();
        for (int at = 0; at < frontSize * objectives; at++) {
            int objective = at % objectives;
            front[at] = points.objective(elite.row(at / objectives), objective) / elite.extent(objective);
        }
    }

    /**
     * Predicts how good a row is; more is better. A feasible one scores between -1 and 1, by how far it lies beyond the
     * front, or by the objective that is its aim. Below that come those that break constraints, and last those that
     * are likely to fail.
     */
    double promise(int row, int aim) {
        if (failureRate > 0) {
            failure.predict(points, row, scratch);
            double risk = failureRate + scratch[0];
            if (risk > TOLERATED_RISK) {
                return -3 - risk;
            }
        }
        double violation = predict(row);
        if (violation > 0) {
            return -2 - squashed(violation);
        }
        return squashed(aim == WHOLE_FRONT ? advance() : front[aim] - predicted[aim]);
    }

    /** Counts on a chosen row's prediction, so that the rest of the batch fills other gaps of the front. */
    void expect(int row) {
        if (objectives > 1 && predict(row) == 0) {
            System.arraycopy(predicted, 0, front, frontSize++ * objectives, objectives);
        }
    }

    private double predict(int row) {
        outputs.predict(points, row, predicted);
        double violation = 0;
        for (int output = 0; output < predicted.length; output++) {
            double value = warps[output].undo(predicted[output]);
            if (output < objectives) {
                predicted[output] = value / elite.extent(output);
            } else {
                violation += Math.max(0, value);
            }
        }
        return violation;
    }

    /** The additive epsilon indicator: by how much the prediction could worsen before the front dominated it. */
    private double advance() {
        double least = frontSize == 0 ? 0 : Double.POSITIVE_INFINITY;
        for (int member = 0; member < frontSize; member++) {
            double lead = Double.NEGATIVE_INFINITY;
            for (int objective = 0; objective < objectives; objective++) {
                lead = Math.max(lead, front[member * objectives + objective] - predicted[objective]);
            }
            least = Math.min(least, lead);
        }
        return least;
    }

    private void fitOutputs() {
        int best = Math.min(elite.size(), SAMPLES / 2);
        int count = 0;
        for (; count < best; count++) {
            rows[count] = elite.row(count);
        }
        for (int age = 0; age < recent.size() && count < SAMPLES; age++) {
            int row = recent.row(age);
            if (!points.isHopeless(row) && !isAmongFirst(best, row)) {
                rows[count++] = row;
            }
        }
        for (int output = 0; output < warps.length; output++) {
            double[] targets = outputs.targets(output);
            for (int sample = 0; sample < count; sample++) {
                targets[sample] = samples.output(rows[sample], output);
            }
            warps[output].fit(targets, count, scratch);
        }
        outputs.fit(points, rows, count);
    }

    private boolean isAmongFirst(int count, int row) {
        for (int sample = 0; sample < count; sample++) {
            if (samples.serial(rows[sample]) == samples.serial(row)) {
                return true;
            }
        }
        return false;
    }

    /** Takes the latest failures and the latest successes, up to half of each, so that neither is forgotten soon. */
    private void fitFailure() {
        int failed = 0;
        int count = 0;
        for (int age = 0; age < recent.size(); age++) {
            boolean hopeless = points.isHopeless(recent.row(age));
            if ((hopeless ? failed : count - failed) < SAMPLES / 2) {
                rows[count++] = recent.row(age);
                failed += hopeless ? 1 : 0;
            }
        }
        failureRate = (double) failed / count;
        if (failed > 0) {
            for (int sample = 0; sample < count; sample++) {
                failure.targets(0)[sample] = (points.isHopeless(rows[sample]) ? 1 : 0) - failureRate;
            }
            failure.fit(points, rows, count);
        }
    }

    private static double squashed(double value) {
        return value / (1 + Math.abs(value));
    }
}
