package org.cqmohho;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;

/**
 * The setters that the builders of all solvers share. Each refuses a bad value at once, with {@link
 * IllegalArgumentException}.
 *
 * <p>A given budget replaces the default one and the stagnation stop. Of several, the first reached ends the solve.
 *
 * <p>Not thread-safe. Each setter allocates; a builder may build any number of independent solvers.
 *
 * @param <B> the builder's own type, which each setter returns
 */
public abstract class SolverBuilder<B extends SolverBuilder<B>> {
    private SolverSettings settings = SolverSettings.defaults();

    /** Starts from {@link SolverSettings#defaults()}. */
    protected SolverBuilder() {}

    /** Returns all that has been set through this class, as a value that another builder can take. */
    public SolverSettings settings() {
        return settings;
    }

    /** Replaces all the settings that {@link SolverSettings} holds. */
    public B settings(SolverSettings settings) {
        this.settings = requireNonNull(settings, "settings");
        return self();
    }

    /** Sets the algorithm; {@link Algorithm#CQ_MOHHO} by default. */
    public B algorithm(Algorithm algorithm) {
        return settings(settings.withAlgorithm(algorithm));
    }

    /** Sets the algorithm's own switches. */
    public B tuning(Tuning tuning) {
        return settings(settings.withTuning(tuning));
    }

    /** Sets the kernels; {@link KernelMode#AUTO} by default. */
    public B kernels(KernelMode kernels) {
        return settings(settings.withKernels(kernels));
    }

    /** Sets the size of the population, from 1. The default depends on the algorithm and the kind of problem. */
    public B population(int population) {
        return settings(settings.withPopulation(population));
    }

    /** Sets the most points that a front holds, from 1; 100 by default. */
    public B archive(int archive) {
        return settings(settings.withArchive(archive));
    }

    /** Limits the number of points evaluated. It is never exceeded. */
    public B evaluations(long evaluations) {
        return settings(settings.withEvaluations(evaluations));
    }

    /** Limits the number of iterations, not counting the start. */
    public B iterations(long iterations) {
        return settings(settings.withIterations(iterations));
    }

    /** Limits the time of each solve. However short the limit, one point is evaluated. */
    public B timeLimit(Duration limit) {
        return settings(settings.withTimeLimit(limit));
    }

    /**
     * Works on several threads: the solving one, and {@code threads - 1} tasks that occupy the executor until the
     * solve ends. A busy or refusing executor only slows the solve.
     */
    public B executor(Executor executor, int threads) {
        return settings(settings.withExecutor(executor, threads));
    }

    /**
     * Cancels any solve during which {@code condition} is true, even from its start. It is asked whenever the time
     * limit would be, from any working thread, so it must be quick and thread-safe: {@code flag::get}.
     */
    public B cancelWhen(BooleanSupplier condition) {
        return settings(settings.withCancelWhen(condition));
    }

    @SuppressWarnings("unchecked") // Every builder names itself as B.
    private B self() {
        return (B) this;
    }
}
