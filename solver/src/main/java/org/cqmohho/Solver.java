package org.cqmohho;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.cqmohho.internal.search.Budget;
import org.cqmohho.internal.search.Evaluator;
import org.cqmohho.internal.search.RunState;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.SearchLoop;
import org.cqmohho.internal.search.WarmStart;
import org.cqmohho.internal.simd.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Searches a {@link Problem} for its Pareto front, as often as it is asked.
 *
 * <p>With a budget in evaluations or iterations, one seed gives the same front to the last bit, whatever the kernels,
 * the threads and the solves before; only a costly function's default population depends on the threads.
 * An exception from the problem's function or a callback reaches the caller as it
 * is, and leaves the solver usable and the front so far in {@link #lastFront()}.
 *
 * <p>All memory is allocated when the solver is built, and it starts no thread. It does one thing at a time: a call
 * during a solve throws {@link IllegalStateException}, except for {@link #cancel()} and the plain getters. Solvers
 * share nothing that bears on a result, so any number may run side by side.
 */
public final class Solver {
    private final Problem problem;
    private final KernelMode kernels;
    private final String searchName;
    private final List<String> warnings;
    private final RunState state;
    private final Search search;
    private final SearchLoop loop;
    private final Evaluator evaluator;
    private final Handles handles;
    private final Runnable afterIteration;
    private final double[] worstColumns;

    private Solver(Builder builder) {
        problem = builder.problem;
        kernels = builder.settings().kernels();
        Method method = Assembly.method(builder);
        searchName = method.nameUnder(builder.settings());
        warnings = method.warnings(problem, builder.settings());
        state = new RunState(builder.settings().cancelWhen());
        Kernels loops = Kernels.of(kernels, Assembly.kindOfWork(builder));
        search = Assembly.search(builder, loops, state);
        loop = Assembly.loop(builder, search);
        evaluator = Assembly.evaluator(builder, loops, loop);
        handles = new Handles(problem, loop, state);
        worstColumns = new double[problem.signature().columns()];
        afterIteration = reporter(builder.listener);
    }

    /** Starts building a solver for a problem. */
    public static Builder builder(Problem problem) {
        return new Builder(problem);
    }

    /** Runs a search and returns its front. Allocates that front and nothing else. */
    public Front solve(long seed) {
        return solveInto(seed, newFront());
    }

    /** Returns an empty front of the right size for {@link #solveInto}. */
    public Front newFront() {
        return new Front(search.archive().capacity(), problem, loop.strategy().memoryLength());
    }

    /**
     * Runs a search, overwrites {@code front} with the result and returns it. Allocates nothing, once the JVM has
     * compiled the kernels. If the search throws, the front is left as it was.
     *
     * @throws IllegalArgumentException if the front was made for another shape of problem or a smaller archive
     */
    public Front solveInto(long seed, Front front) {
        front.requireFit(problem, loop);
        state.enter();
        try {
            Kernels.countSolve(kernels);
            run(seed, Budget.UNLIMITED, afterIteration, front);
            return front;
        } finally {
            state.leave();
        }
    }

    /**
     * Starts a search whose points the caller evaluates; the problem's function and the executor go unused. The solver
     * is in use until that search ends or is closed. Allocates nothing, as long as each search is closed.
     */
    public AskAndTell askAndTell(long seed) {
        Kernels.countSolve(kernels);
        return handles.open(seed, afterIteration);
    }

    /**
     * Returns the front of the last search, as far as that came: after an exception, the best of all that had been
     * evaluated, without a stop reason. Allocates that front.
     */
    public Front lastFront() {
        state.enter();
        try {
            return newFront().fill(problem, loop);
        } finally {
            state.leave();
        }
    }

    /**
     * Ends the running solve after the evaluations under way; it returns its best front so far. Any thread may call
     * this, and so may the problem's function. It never touches a later solve: to cancel one that may not have begun,
     * use {@link Builder#cancelWhen}.
     *
     * @return whether a solve was running
     */
    public boolean cancel() {
        return state.cancel();
    }

    /**
     * Solves and discards for about this long, so that the JVM compiles the search before it is needed in earnest. It
     * calls the problem's function but not the progress callback, and changes no later result.
     */
    public void warmUp(Duration duration) {
        long nanos = Budget.positiveNanos("The warm-up", duration);
        state.enter();
        WarmStart callers = search.warmStart();
        try {
            search.kernels().setWarmingUp(true);
            rehearse(nanos, callers);
        } finally {
            search.setWarmStart(callers);
            search.kernels().setWarmingUp(false);
            state.leave();
        }
    }

    /**
     * Makes later solves start from the points of a front, as {@link #warmStart(int, double[])} does. With one
     * objective, the front also carries the step sizes that its search had learnt.
     */
    public void warmStart(Front front) {
        if (front.variableCount() != problem.variables()) {
            throw new IllegalArgumentException(
                    "The front has " + front.variableCount() + " variables, but the problem " + problem.variables());
        }
        state.enter();
        try {
            startFrom(front, search.warmStart());
        } finally {
            state.leave();
        }
    }

    /**
     * Makes later solves start from these points, until {@link #coldStart()}. They are copied, moved into the bounds,
     * and evaluated anew by each solve before any other, since the function may have changed. Allocates nothing.
     *
     * @param count the number of points, at most the greater of population and archive
     * @param x variable j of point i at {@code x[i * variables + j]}
     */
    public void warmStart(int count, double[] x) {
        state.enter();
        try {
            search.warmStart().set(count, x, problem.signature().space());
        } finally {
            state.leave();
        }
    }

    /** Forgets the points of a warm start. */
    public void coldStart() {
        warmStart(0, Assembly.NO_POINTS);
    }

    /**
     * Gives the paper's "worst solution" of the last solve: the point with the greatest crowding distance in the last
     * feasible rank of the final population. Allocates nothing.
     *
     * @param objectives receives that point's objectives
     * @return false, leaving the array as it was, if the population holds no feasible point
     */
    public boolean worst(double[] objectives) {
        if (objectives.length != problem.objectives()) {
            throw new IllegalArgumentException(
                    "The array must hold " + problem.objectives() + " objectives, not " + objectives.length);
        }
        state.enter();
        try {
            boolean found = search.worst(worstColumns);
            for (int objective = 0; found && objective < objectives.length; objective++) {
                objectives[objective] = problem.signature().signed(objective, worstColumns[objective]);
            }
            return found;
        } finally {
            state.leave();
        }
    }

    /** Returns the kernels that a warm solver runs, as {@link KernelMode#resolve()} names them. */
    public KernelMode kernels() {
        return kernels.resolve();
    }

    /**
     * Returns the name of the search that runs: the algorithm's {@link Algorithm#id()}, or where the default algorithm
     * leaves this kind of problem to another search, that one's name, such as {@code surrogate-ga}.
     */
    public String searchName() {
        return searchName;
    }

    /** Returns a sentence for each {@link Tuning} setting that was changed, but does nothing in this search. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the problem that it searches. */
    public Problem problem() {
        return problem;
    }

    /** Returns the size of the population. */
    public int population() {
        return search.population();
    }

    /** Returns the most points that a {@link Problem.BatchFunction} or an ask gets at once. Never more than the population. */
    public int maxBatch() {
        return search.population();
    }

    private void run(long seed, long nanos, Runnable report, Front front) {
        try {
            for (int trials = loop.begin(seed, nanos, report); trials > 0; trials = loop.resume()) {
                evaluate(trials);
            }
        } finally {
            evaluator.release();
            search.budget().stopClock();
        }
        if (front.fill(problem, loop).stopReason() == StopReason.TIME_LIMIT) {
            search.budget().learnFromEnding();
        }
    }

    /** A solver with a time limit is likely to go on from its own fronts, so every other rehearsal does. */
    private void rehearse(long nanos, WarmStart callers) {
        Front front = newFront();
        WarmStart own = search.budget().isTimed() ? callers.emptyTwin() : callers;
        long start = System.nanoTime();
        for (long seed = 0, left = nanos; left > 0 && !state.isCancelled(); seed++) {
            search.setWarmStart(seed % 2 == 0 ? callers : own);
            run(seed, left, SearchLoop.SILENT, front);
            if (search.budget().isTimed()) {
                startFrom(front, own);
            }
            left = nanos - (System.nanoTime() - start);
        }
    }

    private void startFrom(Front front, WarmStart warmStart) {
        warmStart.set(front.size(), front.flatVariables(), problem.signature().space());
        warmStart.remember(front.memory());
    }

    private void evaluate(int trials) {
        try {
            evaluator.evaluate(trials);
        } catch (Throwable thrown) {
            loop.keepResults();
            throw thrown;
        }
    }

    private Runnable reporter(@Nullable Consumer<Progress> listener) {
        if (listener == null) {
            return SearchLoop.SILENT;
        }
        Progress progress = new Progress(problem, loop, newFront());
        return () -> listener.accept(progress);
    }

    /**
     * The settings of a solver. With an executor, only evaluation is shared out, and the function must be thread-safe.
     * Under a time limit, the clock is read between points, or between the calls of a batch function. Solves learn how
     * long ending takes, and later ones stop that much early.
     *
     * <p>Not thread-safe; it may build any number of independent solvers.
     */
    public static final class Builder extends SolverBuilder<Builder> {
        final Problem problem;
        int patience;
        double threshold;

        @Nullable
        Consumer<Progress> listener;

        private Builder(Problem problem) {
            this.problem = requireNonNull(problem, "problem");
        }

        /**
         * Also stops, whatever the budget, once the front has moved by at most {@code threshold} of its extent over
         * this many iterations in a row.
         */
        public Builder stagnation(int iterations, double threshold) {
            if (!(threshold >= 0 && threshold < 1)) {
                throw new IllegalArgumentException("The threshold must be from 0 to below 1, not " + threshold);
            }
            patience = (int) SolverSettings.fromOneTo(Integer.MAX_VALUE, "The iterations of stagnation", iterations);
            this.threshold = threshold;
            return this;
        }

        /** Calls {@code listener} on the solving thread, after the start and after each iteration. */
        public Builder onProgress(Consumer<Progress> listener) {
            this.listener = requireNonNull(listener, "listener");
            return this;
        }

        /**
         * Allocates all that a solve needs.
         *
         * @throws IllegalArgumentException if that cannot fit the heap
         * @throws IllegalStateException if vector kernels were demanded and their module is missing
         */
        public Solver build() {
            return new Solver(this);
        }

        // Programs compiled against version 1.0.0 link to these return types. A new setter needs no such override.

        @Override
        public Builder algorithm(Algorithm algorithm) {
            return super.algorithm(algorithm);
        }

        @Override
        public Builder tuning(Tuning tuning) {
            return super.tuning(tuning);
        }

        @Override
        public Builder kernels(KernelMode kernels) {
            return super.kernels(kernels);
        }

        @Override
        public Builder population(int population) {
            return super.population(population);
        }

        @Override
        public Builder archive(int archive) {
            return super.archive(archive);
        }

        @Override
        public Builder evaluations(long evaluations) {
            return super.evaluations(evaluations);
        }

        @Override
        public Builder iterations(long iterations) {
            return super.iterations(iterations);
        }

        @Override
        public Builder timeLimit(Duration limit) {
            return super.timeLimit(limit);
        }

        @Override
        public Builder executor(Executor executor, int threads) {
            return super.executor(executor, threads);
        }

        @Override
        public Builder cancelWhen(BooleanSupplier condition) {
            return super.cancelWhen(condition);
        }

        @Override
        public Builder settings(SolverSettings settings) {
            return super.settings(settings);
        }
    }
}
