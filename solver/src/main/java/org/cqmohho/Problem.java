package org.cqmohho;

import static java.util.Objects.requireNonNull;

import org.cqmohho.internal.search.BatchEvaluation;
import org.cqmohho.internal.search.Evaluation;
import org.cqmohho.internal.search.PointEvaluation;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Kernels;

/**
 * Variables between bounds, two or more objectives to minimise, and any number of constraints.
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
         * keeps. Objectives that it leaves unwritten are NaN, and constraint values 0.
         */
        void evaluate(int count, double[] x, double[] f, double[] g);
    }

    /** Makes the evaluation of one thread. */
    interface Evaluations {
        Evaluation create(Kernels kernels, int maxBatch);
    }

    private final Box box;
    private final int objectives;
    private final int constraints;
    private final BatchFunction function;
    private final Evaluations evaluations;

    Problem(Box box, int objectives, int constraints, BatchFunction function, Evaluations evaluations) {
        if (objectives < 2) {
            throw new IllegalArgumentException("A problem needs at least 2 objectives, not " + objectives);
        }
        if (constraints < 0) {
            throw new IllegalArgumentException("The number of constraints must be 0 or more, not " + constraints);
        }
        this.box = box;
        this.objectives = objectives;
        this.constraints = constraints;
        this.function = function;
        this.evaluations = evaluations;
    }

    /**
     * Returns a problem without constraints.
     *
     * @throws IllegalArgumentException if the bounds are empty, unequal in length, out of order or beyond 1e150 in
     *     size, or there are fewer than 2 objectives
     */
    public static Problem of(double[] lower, double[] upper, int objectives, Function function) {
        requireNonNull(function, "function");
        return of(lower, upper, objectives, 0, (x, f, g) -> function.evaluate(x, f));
    }

    /** Returns a problem with constraints, each met where its value is at most 0. */
    public static Problem of(
            double[] lower, double[] upper, int objectives, int constraints, ConstrainedFunction function) {
        requireNonNull(function, "function");
        Box box = new Box(lower, upper);
        return new Problem(
                box,
                objectives,
                constraints,
                (count, x, f, g) -> function.evaluate(x, f, g),
                (kernels, maxBatch) ->
                        new PointEvaluation(box.variables(), objectives, constraints, function::evaluate));
    }

    /** Returns a problem that evaluates many points in one call, on flat arrays, and may repair them. */
    public static Problem ofBatch(
            double[] lower, double[] upper, int objectives, int constraints, BatchFunction function) {
        requireNonNull(function, "function");
        Box box = new Box(lower, upper);
        return new Problem(
                box,
                objectives,
                constraints,
                function,
                (kernels, maxBatch) ->
                        new BatchEvaluation(box.variables(), objectives, constraints, maxBatch, function::evaluate));
    }

    /** Returns the number of variables. */
    public int variables() {
        return box.variables();
    }

    /** Returns the number of objectives. */
    public int objectives() {
        return objectives;
    }

    /** Returns the number of constraints. */
    public int constraints() {
        return constraints;
    }

    /** Returns the lower bound of a variable. */
    public double lower(int variable) {
        return box.lower(variable);
    }

    /** Returns the upper bound of a variable. */
    public double upper(int variable) {
        return box.upper(variable);
    }

    /**
     * Evaluates one point, outside any search. Allocates only what the function does.
     *
     * @throws IllegalArgumentException unless the lengths are those of the variables, objectives and constraints
     */
    public void evaluate(double[] x, double[] f, double[] g) {
        if (x.length != variables() || f.length != objectives || g.length != constraints) {
            throw new IllegalArgumentException("x, f and g must have lengths " + variables() + ", " + objectives
                    + " and " + constraints + ", not " + x.length + ", " + f.length + " and " + g.length);
        }
        function.evaluate(1, x, f, g);
    }

    Box box() {
        return box;
    }

    Evaluation evaluation(Kernels kernels, int maxBatch) {
        return evaluations.create(kernels, maxBatch);
    }
}
