package org.cqmohho.internal.algorithm.mixed;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.space.Space;
import org.jspecify.annotations.Nullable;

/**
 * Judges candidates before they cost an evaluation, by models of the objectives, the constraints and failure.
 *
 * <p>Allocates only when constructed.
 */
final class Surrogate {
    /** The aim of a trial that is to advance the front anywhere, rather than in one objective. */
    static final int WHOLE_FRONT = -1;

    private static final double TOLERATED_RISK = 0.4;

    /** Up to so many outputs of a kind get a model each. More share one, since each costs as much as all together. */
    private static final int MOST_OWN_MODELS = 3;

    private final Points points;
    private final Elite elite;
    private final Regression[] objectiveModels;
    private final Regression[] constraintModels;
    private final Regression[] models;
    private final @Nullable Equalities equalities;
    private final FailureModel failure;
    private final double[] predicted;
    private final int objectives;
    private final FrontToBeat front;

    // What promise() goes by.
    private int aim;
    private double hope;
    private double caution;

    Surrogate(Space space, Breeder breeder, TrainingSet data, boolean noisy, double[] tolerances) {
        Samples samples = breeder.samples();
        elite = breeder.elite();
        points = samples.points();
        objectives = samples.objectives();
        int outputs = samples.outputs();
        Warp.Kind traded = space.coarseShare() > 0.5 ? Warp.Kind.COARSE_TRADED_OBJECTIVE : Warp.Kind.TRADED_OBJECTIVE;
        Warp.Kind kind = noisy ? Warp.Kind.NOISY_OBJECTIVE : objectives == 1 ? Warp.Kind.LONE_OBJECTIVE : traded;
        objectiveModels = models(space, data, 0, objectives, true, kind);
        constraintModels =
                models(space, data, objectives, outputs - 2 * tolerances.length, noisy, Warp.Kind.CONSTRAINT);
        equalities = tolerances.length == 0 ? null : new Equalities(space, data, outputs, tolerances);
        models = Stream.of(
                        Stream.of(objectiveModels),
                        Stream.of(constraintModels),
                        Stream.ofNullable(equalities).map(Equalities::model))
                .flatMap(some -> some)
                .toArray(Regression[]::new);
        failure = new FailureModel(space, points, breeder.recent());
        predicted = new double[outputs];
        front = new FrontToBeat(objectives);
    }

    void reset() {
        for (Regression model : models) {
            model.process().reset();
        }
        failure.reset();
    }

    /** Learns from the training set, with so many steps up the likelihood, and the objectives' expected roughness. */
    void fit(int steps, double roughness) {
        for (Regression model : objectiveModels) {
            model.process().expectRoughness(roughness);
        }
        for (Regression model : models) {
            model.fit(steps);
        }
        failure.fit(steps);
    }

    /** Takes the elite's front as the one to beat. */
    void takeFront() {
        front.take(elite, points);
    }

    /**
     * Sets what {@link #promise} goes by: the objective to lower, or {@link #WHOLE_FRONT}; by how many standard
     * deviations the objectives may be better than expected; and by how many the constraints may be worse.
     */
    void lookFor(int aim, double hope, double caution) {
        this.aim = aim;
        this.hope = hope;
        this.caution = caution;
        objectiveModels[0].process().dropAnchor();
    }

    /** Rests hope only on the doubt whether a candidate beats this row. For one objective, until the next look. */
    void challenge(int row) {
        objectiveModels[0].process().anchor(points, row);
    }

    /** How unsure the first objective is at a row, only for comparing. */
    double doubt(int row) {
        objectiveModels[0].process().dropAnchor();
        objectiveModels[0].predict(points, row, 0, predicted);
        return objectiveModels[0].process().doubt(points, row);
    }

    /** Moves a row to where the equalities should hold. */
    void settle(int row) {
        if (equalities != null) {
            equalities.settle(points, row);
        }
    }

    /**
     * Predicts how good a row is; more is better. A feasible one scores between -1 and 1, by how far it lies beyond the
     * front, or by the objective that is its aim. Below that come those that break constraints, and last those that
     * are likely to fail. A row that cannot beat {@code rival} may get any score that does not.
     */
    double promise(int row, double rival) {
        double risk = failure.risk(row);
        if (risk > TOLERATED_RISK) {
            return -3 - risk;
        }
        predictConstraints(points, row, 0);
        double score = violation() > 0 ? -2 - squashed(violation()) : merit(row);
        if (score > rival && caution > 0 && constraintModels.length > 0) {
            predictConstraints(points, row, caution);
            return violation() > 0 ? -2 - squashed(violation()) : score;
        }
        return score;
    }

    /** Returns all outputs of a row, each made worse by so many standard deviations, until the next call. */
    double[] predict(Points source, int row, double margin) {
        objectiveModels[0].process().dropAnchor();
        for (Regression model : objectiveModels) {
            model.predict(source, row, -margin, predicted);
        }
        predictConstraints(source, row, margin);
        return predicted;
    }

    /** Counts on a point that is under way, so that the next ones look elsewhere. */
    void expect(Points source, int row) {
        predict(source, row, 0);
        if (objectives > 1 && violation() == 0) {
            front.add(predicted);
        }
        for (Regression model : objectiveModels) {
            model.process().assume(source, row);
        }
    }

    private double merit(int row) {
        for (Regression model : objectiveModels) {
            model.predict(points, row, hope, predicted);
        }
        return squashed(aim == WHOLE_FRONT ? front.gain(predicted) : front.leadIn(aim, predicted));
    }

    private void predictConstraints(Points source, int row, double margin) {
        for (Regression model : constraintModels) {
            model.predict(source, row, -margin, predicted);
        }
        if (equalities != null) {
            equalities.predict(source, row, predicted);
        }
    }

    private double violation() {
        return Points.violationOf(predicted, objectives, predicted.length - objectives);
    }

    private static Regression[] models(Space space, TrainingSet data, int from, int to, boolean apart, Warp.Kind kind) {
        int[] outputs = IntStream.range(from, to).toArray();
        if (outputs.length > (apart ? MOST_OWN_MODELS : 1)) {
            return new Regression[] {new Regression(space, data, outputs, kind)};
        }
        return Arrays.stream(outputs)
                .mapToObj(output -> new Regression(space, data, new int[] {output}, kind))
                .toArray(Regression[]::new);
    }

    private static double squashed(double value) {
        return Double.isInfinite(value) ? Math.signum(value) : value / (1 + Math.abs(value));
    }
}
