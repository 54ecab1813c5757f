package org.cqmohho;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.cqmohho.internal.search.BatchEvaluation;
import org.cqmohho.internal.search.Evaluation;
import org.cqmohho.internal.search.PointEvaluation;
import org.cqmohho.internal.search.Signature;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Kernels;

/**
 * Variables between bounds, one or more objectives, and any number of constraints. The {@code of} methods take real
 * variables and minimise; {@link #builder()} adds names, integers, choices, permutations and maximising.
 *
 * <p>A point is feasible if every constraint value is at most 0 and every objective is finite. A function marks a
 * point as infeasible by giving NaN or an infinity for any objective. It must not keep the arrays that it is given.
 *
 * <p>Immutable; the bounds are copied. Solvers on several threads may share a problem if its function is thread-safe.
 */
public final class Problem {
    /** The objectives of one point. */
    @FunctionalInterface
    public interface Function {
        /** Writes the objectives of {@code x} into {@code f}. Changes to {@code x} are ignored. */
        void evaluate(double[] x, double[] f);
    }

    /** The objectives and constraints of one point. */
    @FunctionalInterface
    public interface ConstrainedFunction {
        /** Writes the objectives of {@code x} into {@code f}, and its constraint values into {@code g}. */
        void evaluate(double[] x, double[] f, double[] g);
    }

    /** The objectives and constraints of many points at once. */
    @FunctionalInterface
    public interface BatchFunction {
        /**
         * Evaluates {@code count} points, at most {@link Solver#maxBatch()}. Variable j of point i is at
         * {@code x[i * variables + j]}, and {@code f} and {@code g} are laid out alike; all three may be longer than
         * needed. The function may overwrite a point with a repaired one within the bounds, which the search then
         * keeps; a point that it moves outside them fails. Objectives that it leaves unwritten are NaN, and constraint
         * values 0.
         */
        void evaluate(int count, double[] x, double[] f, double[] g);
    }

    /** Makes the evaluation of one thread. */
    interface Evaluations {
        Evaluation create(Kernels kernels, int maxBatch);
    }

    /** A function, as {@link #evaluate} calls it and as a search does. */
    record Model(BatchFunction function, Evaluations evaluations) {
        static Model ofPoint(Signature signature, ConstrainedFunction function) {
            return new Model(
                    (count, x, f, g) -> function.evaluate(x, f, g),
                    (kernels, maxBatch) -> new PointEvaluation(
                            signature.variables(),
                            signature.objectives(),
                            signature.constraints(),
                            function::evaluate));
        }

        static Model ofBatch(Signature signature, BatchFunction function) {
            return new Model(
                    function, (kernels, maxBatch) -> new BatchEvaluation(signature, maxBatch, function::evaluate));
        }
    }

    private final Signature signature;
    private final Labels labels;
    private final Model model;
    private final boolean costly;
    private final boolean pointwise;

    Problem(Signature signature, Model model) {
        this(signature, Labels.byPlace(signature), model, false, false);
    }

    Problem(Signature signature, Labels labels, Model model, boolean costly, boolean pointwise) {
        this.pointwise = pointwise;
        this.signature = signature;
        this.labels = labels;
        this.model = model;
        this.costly = costly;
    }

    /** Starts describing a problem by names. */
    public static ProblemBuilder builder() {
        return new ProblemBuilder();
    }

    /**
     * Returns a problem without constraints.
     *
     * @throws IllegalArgumentException if the bounds are empty, unequal in length, out of order or beyond 1e150 in
     *     size, or there is no objective
     */
    public static Problem of(double[] lower, double[] upper, int objectives, Function function) {
        requireNonNull(function, "function");
        return of(lower, upper, objectives, 0, (x, f, g) -> function.evaluate(x, f));
    }

    /** Returns a problem with constraints, each met where its value is at most 0. */
    public static Problem of(
            double[] lower, double[] upper, int objectives, int constraints, ConstrainedFunction function) {
        requireNonNull(function, "function");
        Signature signature = Signature.plain(new Box(lower, upper), objectives, constraints);
        return new Problem(signature, Model.ofPoint(signature, function));
    }

    /** Returns a problem that evaluates many points in one call, on flat arrays, and may repair them. */
    public static Problem ofBatch(
            double[] lower, double[] upper, int objectives, int constraints, BatchFunction function) {
        requireNonNull(function, "function");
        Signature signature = Signature.plain(new Box(lower, upper), objectives, constraints);
        return new Problem(signature, Model.ofBatch(signature, function));
    }

    /** Returns the number of values in a point: one for each variable, and for a permutation one for each item. */
    public int variables() {
        return signature.variables();
    }

    /** Returns the number of objectives. */
    public int objectives() {
        return signature.objectives();
    }

    /** Returns the number of constraints. */
    public int constraints() {
        return signature.constraints();
    }

    /** Returns the lower bound of a variable. */
    public double lower(int variable) {
        return signature.space().bounds().lower(variable);
    }

    /** Returns the upper bound of a variable. */
    public double upper(int variable) {
        return signature.space().bounds().upper(variable);
    }

    /**
     * Returns the variable at a place of a point, which for a permutation is the same at all its places. Where none was
     * given a name, they are called {@code x[0]}, {@code x[1]} and so on.
     */
    public Variable variable(int index) {
        return labels.variables().get(index);
    }

    /** Returns the objectives' names; {@code f[0]} and so on where none was given. */
    public List<String> objectiveNames() {
        return labels.objectives();
    }

    /** Returns the constraints' names; {@code g[0]} and so on where none was given. */
    public List<String> constraintNames() {
        return labels.constraints();
    }

    /** Returns whether an objective is maximised. */
    public boolean isMaximized(int objective) {
        return signature.isMaximized(objective);
    }

    /**
     * Evaluates one point, outside any search. Allocates only what the function does.
     *
     * @throws IllegalArgumentException unless the lengths are those of the variables, objectives and constraints
     */
    public void evaluate(double[] x, double[] f, double[] g) {
        if (x.length != variables() || f.length != objectives() || g.length != constraints()) {
            throw new IllegalArgumentException("x, f and g must have lengths " + variables() + ", " + objectives()
                    + " and " + constraints() + ", not " + x.length + ", " + f.length + " and " + g.length);
        }
        model.function().evaluate(1, x, f, g);
    }

    Signature signature() {
        return signature;
    }

    Labels labels() {
        return labels;
    }

    /** Whether a builder gave it a function of one point, so that only the solver's threads evaluate several at once. */
    boolean isPointwise() {
        return pointwise;
    }

    boolean isCostly() {
        return costly;
    }

    Evaluation evaluation(Kernels kernels, int maxBatch) {
        return model.evaluations().create(kernels, maxBatch);
    }
}
