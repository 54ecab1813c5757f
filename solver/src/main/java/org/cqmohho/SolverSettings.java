package org.cqmohho;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import org.cqmohho.internal.search.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The settings that every kind of solver takes, as one value that several builders can share. The methods of {@link
 * SolverBuilder} say what each means. Each {@code with} method refuses a bad value at once, with {@link
 * IllegalArgumentException}.
 *
 * <p>Immutable and thread-safe; each {@code with} method allocates a new one.
 */
public final class SolverSettings {
    private static final int MAX_POINTS = 1_000_000;
    private static final int MAX_THREADS = 4096;

    // Written only on a copy that no caller has seen yet; the final field publishes them safely.
    private static final class Values {
        Algorithm algorithm = Algorithm.CQ_MOHHO;
        Tuning tuning = Tuning.defaults();
        KernelMode kernels = KernelMode.AUTO;
        OptionalInt population = OptionalInt.empty();
        int archive = 100;
        OptionalLong evaluations = OptionalLong.empty();
        OptionalLong iterations = OptionalLong.empty();

        @Nullable
        Duration timeLimit;

        Executor executor = Runnable::run;
        int threads = 1;
        BooleanSupplier cancelled = () -> false;
    }

    private final Values values;

    private SolverSettings(Values values) {
        this.values = values;
    }

    /** Returns the settings that a new builder has. */
    public static SolverSettings defaults() {
        return new SolverSettings(new Values());
    }

    /** Returns a copy with this algorithm. */
    public SolverSettings withAlgorithm(Algorithm algorithm) {
        Values copy = copy();
        copy.algorithm = requireNonNull(algorithm, "algorithm");
        return new SolverSettings(copy);
    }

    /** Returns a copy with these switches of the algorithm. */
    public SolverSettings withTuning(Tuning tuning) {
        Values copy = copy();
        copy.tuning = requireNonNull(tuning, "tuning");
        return new SolverSettings(copy);
    }

    /** Returns a copy with these kernels. */
    public SolverSettings withKernels(KernelMode kernels) {
        Values copy = copy();
        copy.kernels = requireNonNull(kernels, "kernels");
        return new SolverSettings(copy);
    }

    /** Returns a copy with this size of population, from 1. */
    public SolverSettings withPopulation(int population) {
        Values copy = copy();
        copy.population = OptionalInt.of((int) fromOneTo(MAX_POINTS, "The population", population));
        return new SolverSettings(copy);
    }

    /** Returns a copy whose front holds at most this many points, from 1. */
    public SolverSettings withArchive(int archive) {
        Values copy = copy();
        copy.archive = (int) fromOneTo(MAX_POINTS, "The archive", archive);
        return new SolverSettings(copy);
    }

    /** Returns a copy with this budget of evaluations. */
    public SolverSettings withEvaluations(long evaluations) {
        Values copy = copy();
        copy.evaluations = OptionalLong.of(fromOneTo(Long.MAX_VALUE, "The evaluations", evaluations));
        return new SolverSettings(copy);
    }

    /** Returns a copy with this budget of iterations. */
    public SolverSettings withIterations(long iterations) {
        Values copy = copy();
        copy.iterations = OptionalLong.of(fromOneTo(Long.MAX_VALUE, "The iterations", iterations));
        return new SolverSettings(copy);
    }

    /** Returns a copy with this time limit. */
    public SolverSettings withTimeLimit(Duration limit) {
        Values copy = copy();
        copy.timeLimit = Duration.ofNanos(Budget.positiveNanos("The time limit", limit));
        return new SolverSettings(copy);
    }

    /** Returns a copy that works on the solving thread and {@code threads - 1} tasks of the executor. */
    public SolverSettings withExecutor(Executor executor, int threads) {
        Values copy = copy();
        copy.threads = (int) fromOneTo(MAX_THREADS, "The threads", threads);
        copy.executor = requireNonNull(executor, "executor");
        return new SolverSettings(copy);
    }

    /** Returns a copy that cancels any solve during which {@code condition} is true. */
    public SolverSettings withCancelWhen(BooleanSupplier condition) {
        Values copy = copy();
        copy.cancelled = requireNonNull(condition, "condition");
        return new SolverSettings(copy);
    }

    /** Returns the algorithm. */
    public Algorithm algorithm() {
        return values.algorithm;
    }

    /** Returns the algorithm's own switches. */
    public Tuning tuning() {
        return values.tuning;
    }

    /** Returns the kernels asked for. */
    public KernelMode kernels() {
        return values.kernels;
    }

    /** Returns the size of the population, unless the algorithm's default holds. */
    public OptionalInt population() {
        return values.population;
    }

    /** Returns the most points that a front holds. */
    public int archive() {
        return values.archive;
    }

    /** Returns the budget of evaluations, if one was given. */
    public OptionalLong evaluations() {
        return values.evaluations;
    }

    /** Returns the budget of iterations, if one was given. */
    public OptionalLong iterations() {
        return values.iterations;
    }

    /** Returns the time limit, if one was given. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(values.timeLimit);
    }

    /** Returns whether a budget of any kind replaces the default one. */
    public boolean hasBudget() {
        return values.evaluations.isPresent() || values.iterations.isPresent() || values.timeLimit != null;
    }

    /** Returns the executor of all threads but the solving one. */
    public Executor executor() {
        return values.executor;
    }

    /** Returns the number of threads, the solving one included. */
    public int threads() {
        return values.threads;
    }

    /** Returns the condition that cancels a solve. */
    public BooleanSupplier cancelWhen() {
        return values.cancelled;
    }

    static long fromOneTo(long most, String what, long value) {
        if (value < 1 || value > most) {
            String range = value < 1 ? "at least 1" : "at most " + most;
            throw new IllegalArgumentException(what + " must be " + range + ", not " + value);
        }
        return value;
    }

    private Values copy() {
        Values copy = new Values();
        copy.algorithm = values.algorithm;
        copy.tuning = values.tuning;
        copy.kernels = values.kernels;
        copy.population = values.population;
        copy.archive = values.archive;
        copy.evaluations = values.evaluations;
        copy.iterations = values.iterations;
        copy.timeLimit = values.timeLimit;
        copy.executor = values.executor;
        copy.threads = values.threads;
        copy.cancelled = values.cancelled;
        return copy;
    }
}
