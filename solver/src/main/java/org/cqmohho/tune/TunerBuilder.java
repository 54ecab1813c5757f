package org.cqmohho.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.cqmohho.Problem;
import org.cqmohho.SolverBuilder;
import org.cqmohho.Variable;

/**
 * The settings of a {@link Tuner}. The budget is in evaluations or time, and 1,000 evaluations by default. The
 * population is the number of points in a batch, and by default that of the threads. All of those run on the executor,
 * while the caller's own thread chooses points. Each method refuses a bad value at once, with {@link
 * IllegalArgumentException}.
 *
 * <p>Not thread-safe; it allocates as it likes, and may build any number of independent tuners.
 */
public final class TunerBuilder extends SolverBuilder<TunerBuilder> {
    final TuningProblem problem;
    final List<double[]> starts = new ArrayList<>();
    final List<Measurement> known = new ArrayList<>();
    final NavigableMap<Long, Measurement> logged = new TreeMap<>();
    long seed = 1;
    boolean async;

    TunerBuilder(TuningProblem problem) {
        this.problem = problem;
    }

    /** Sets the seed; 1 by default. */
    public TunerBuilder seed(long seed) {
        this.seed = seed;
        return this;
    }

    /** Gives a new point whenever one is asked for, in place of batches. A run then depends on the order of results. */
    public TunerBuilder async() {
        async = true;
        return this;
    }

    /** Adds a point to measure at the start, after the default. It is moved into the bounds, steps and rules. */
    public TunerBuilder startFrom(double[] x) {
        starts.add(checked(problem, x));
        return this;
    }

    /**
     * Adds a point that was measured before, and costs none of the budget. The models learn from it even if it lies
     * outside the bounds, steps or rules, but it can then be no answer. NaN as an objective marks it as failed.
     */
    public TunerBuilder known(double[] x, double[] f, double[] g) {
        known.add(checked(problem, new Measurement(new Trial(0, Trial.Stage.SEARCH, x), f, g)));
        return this;
    }

    /**
     * Goes on from the measurements of a run that was broken off, which count toward the budget. A trial that is
     * missing among them is asked for again. With the same settings and no {@link #async()}, the run ends as an
     * unbroken one would.
     */
    public TunerBuilder resume(Collection<Measurement> measurements) {
        for (Measurement measurement : measurements) {
            long number = measurement.trial().number();
            if (number < 1 || logged.put(number, checked(problem, measurement)) != null) {
                throw new IllegalArgumentException("Each trial needs a number of its own, from 1, unlike " + number);
            }
        }
        return this;
    }

    /**
     * Returns the tuner, whose clock starts now.
     *
     * @throws IllegalArgumentException if the budget is in iterations, or if another algorithm than the default is to
     *     search a noisy problem or without batches
     */
    public Tuner build() {
        return new Tuner(this);
    }

    static Measurement checked(TuningProblem problem, Measurement measurement) {
        Problem plain = problem.problem();
        if (measurement.f().length != plain.objectives() || measurement.g().length != plain.constraints()) {
            throw new IllegalArgumentException("f and g must have lengths " + plain.objectives() + " and "
                    + plain.constraints() + ", not " + measurement.f().length + " and " + measurement.g().length);
        }
        Trial trial = measurement.trial();
        return new Measurement(
                new Trial(trial.number(), trial.stage(), checked(problem, trial.x())),
                measurement.f().clone(),
                measurement.g().clone());
    }

    private static double[] checked(TuningProblem problem, double[] values) {
        double[] x = problem.tidy(values);
        for (int place = 0;
                place < x.length;
                place += problem.problem().variable(place).places()) {
            Variable variable = problem.problem().variable(place);
            double[] own = Arrays.copyOfRange(x, place, place + variable.places());
            Axis axis = problem.domain().axes().get(place);
            boolean usable = variable.type() == Variable.Type.CHOICE
                    ? Arrays.stream(own).filter(axis::holds).distinct().count() == own.length
                    : Double.isFinite(own[0]) && (!variable.isLogScale() || axis.code(own[0]) > 0);
            if (!usable && !Arrays.stream(own).allMatch(Double::isNaN)) {
                throw new IllegalArgumentException(Arrays.toString(own) + " is no value of " + axis);
            }
        }
        return x;
    }
}
