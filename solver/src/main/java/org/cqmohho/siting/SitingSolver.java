package org.cqmohho.siting;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.cqmohho.Algorithm;
import org.cqmohho.KernelMode;
import org.cqmohho.Solver;
import org.cqmohho.SolverSettings;
import org.cqmohho.Tuning;
import org.cqmohho.internal.search.Budget;
import org.cqmohho.internal.search.RunState;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.Footprint;
import org.cqmohho.internal.siting.SiteSearch;
import org.cqmohho.internal.siting.SiteSearchLimits;
import org.cqmohho.internal.siting.model.Blocks;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Searches a {@link SitingCase} for its front of plans, as often as it is asked.
 *
 * <p>With a budget in evaluations or iterations, one seed gives the same front to the last bit, whatever the kernels,
 * the threads and the solves before. An exception from a callback reaches the caller as it is, and leaves the solver
 * usable.
 *
 * <p>All memory is allocated when the solver is built, and it starts no thread. It does one thing at a time: a call
 * during a solve throws {@link IllegalStateException}, except for {@link #cancel()} and the plain getters. Any number
 * of solvers may run side by side.
 */
public final class SitingSolver {
    private final SitingCase sitingCase;
    private final KernelMode kernels;
    private final int archive;
    private final RunState state;
    private final Network network;
    private final SiteSearch search;
    private final Runnable afterRound;
    private final @Nullable DistantDeliveries distant;

    private SitingSolver(Builder builder) {
        sitingCase = builder.sitingCase;
        kernels = builder.settings.kernels();
        archive = sitingCase.question().goals().size() == 1 ? 1 : builder.settings.archive();
        state = new RunState(builder.settings.cancelWhen());
        CrispCase crisp = new CrispCase(sitingCase);
        builder.requireRoom(crisp, crisp.estimatedSlots());
        FeasibilityChecks.requireNone(sitingCase, crisp);
        Blocks blocks = new Blocks(crisp);
        builder.requireRoom(crisp, (double) blocks.count() * SitingTiles.WIDTH);
        network = new Network(crisp, blocks);
        distant = crisp.leavesDistantOut() ? new DistantDeliveries(sitingCase) : null;
        search = new SiteSearch(network, builder.settings, builder.localSearch, state);
        Consumer<SitingProgress> listener = builder.listener;
        SitingProgress progress = new SitingProgress(search, sitingCase.question());
        afterRound = listener == null ? () -> {} : () -> listener.accept(progress);
    }

    /** Starts building a solver for a case. */
    public static Builder builder(SitingCase sitingCase) {
        return new Builder(sitingCase);
    }

    /** Returns the most evaluations that a solve of this case takes when no budget is given. */
    public static long defaultEvaluations(SitingCase sitingCase) {
        return SiteSearchLimits.defaultEvaluations(sitingCase.centers().size());
    }

    /** Runs a search and returns its front. Allocates that front and nothing else. */
    public SitingFront solve(long seed) {
        return solveInto(seed, newFront());
    }

    /** Returns an empty front of the right size for {@link #solveInto}. */
    public SitingFront newFront() {
        return new SitingFront(sitingCase, archive);
    }

    /**
     * Runs a search, overwrites {@code front} with the result and returns it. Allocates nothing, once the JVM has
     * compiled the kernels. If a callback throws, the front is left as it was.
     *
     * @throws IllegalArgumentException if the front was made for a case of another size, another question or a smaller archive
     */
    public SitingFront solveInto(long seed, SitingFront front) {
        if (!front.fits(sitingCase, archive)) {
            throw new IllegalArgumentException("This front does not fit this solver: get one from newFront()");
        }
        state.enter();
        try {
            front.fill(sitingCase, network, search, search.run(seed, SiteSearchLimits.NONE, afterRound), distant);
            return front;
        } finally {
            state.leave();
        }
    }

    /**
     * Ends the running solve, which returns its best front so far. Any thread may call this. It never touches a later
     * solve: to cancel one that may not have begun, use {@link Builder#cancelWhen}.
     *
     * @return whether a solve was running
     */
    public boolean cancel() {
        return state.cancel();
    }

    /**
     * Solves and discards for about this long, so that the JVM compiles the search before it is needed in earnest. It
     * does not call the progress callback, and changes no later result. Allocates one front.
     */
    public void warmUp(Duration duration) {
        long nanos = Budget.positiveNanos("The warm-up", duration);
        SitingFront scratch = newFront();
        long start = System.nanoTime();
        state.enter();
        try {
            search.setWarmingUp(true);
            for (long seed = 0, left = nanos; left > 0 && !state.isCancelled(); seed++) {
                scratch.fill(sitingCase, network, search, search.run(seed, left, () -> {}), distant);
                left = nanos - (System.nanoTime() - start);
            }
        } finally {
            search.setWarmingUp(false);
            state.leave();
        }
    }

    /**
     * Makes later solves start from an earlier front, until {@link #coldStart()}. Its case may differ from this one in
     * any way: centers and sites are matched by id, and plans that no longer fit are mended. Allocates their copies.
     */
    public void warmStart(SitingFront earlier) {
        startFrom(earlier.plans(), earlier.sitingCase());
    }

    /**
     * Makes later solves start from these plans of this solver's case, feasible or not. Allocates their copies.
     *
     * @throws IllegalArgumentException if a plan is for a case of another size
     */
    public void warmStart(List<Plan> plans) {
        plans.forEach(plan -> Assessment.requireSameShape(sitingCase, plan));
        startFrom(plans, sitingCase);
    }

    /** Forgets the plans of a warm start. */
    public void coldStart() {
        startFrom(List.of(), sitingCase);
    }

    /** Returns the kernels that a warm solver runs: {@link KernelMode#VECTOR} or {@link KernelMode#SCALAR}. */
    public KernelMode kernels() {
        return kernels.resolve();
    }

    /** Returns the size of the population. */
    public int population() {
        return search.population();
    }

    private void startFrom(List<Plan> plans, SitingCase theirCase) {
        Solution[] solutions = plans.stream()
                .map(new PlanTransfer(theirCase, sitingCase, network)::carry)
                .toArray(Solution[]::new);
        state.enter();
        try {
            search.warmStart(solutions);
        } finally {
            state.leave();
        }
    }

    /**
     * The settings of a solver. Each method refuses a bad value at once, with {@link IllegalArgumentException}.
     *
     * <p>A given budget replaces the default one and the stagnation stop. Of several, the first reached ends the solve.
     * Not thread-safe; it may build any number of independent solvers.
     */
    public static final class Builder {
        private final SitingCase sitingCase;
        private SolverSettings settings = SolverSettings.defaults();
        private boolean localSearch = true;
        private @Nullable Consumer<SitingProgress> listener;

        private Builder(SitingCase sitingCase) {
            this.sitingCase = requireNonNull(sitingCase, "sitingCase");
        }

        /** Replaces all the settings that {@link SolverSettings} holds. */
        public Builder settings(SolverSettings settings) {
            this.settings = requireNonNull(settings, "settings");
            return this;
        }

        /** Sets the algorithm that chooses centers and weightings; {@link Algorithm#CQ_MOHHO} by default. */
        public Builder algorithm(Algorithm algorithm) {
            return settings(settings.withAlgorithm(algorithm));
        }

        /** Sets the algorithm's own switches. */
        public Builder tuning(Tuning tuning) {
            return settings(settings.withTuning(tuning));
        }

        /** Sets the kernels; {@link KernelMode#AUTO} by default. */
        public Builder kernels(KernelMode kernels) {
            return settings(settings.withKernels(kernels));
        }

        /** Sets the size of the population, as {@link Solver.Builder#population} does. */
        public Builder population(int population) {
            return settings(settings.withPopulation(population));
        }

        /** Sets the most plans that a front holds, from 1; 100 by default. From 3, it has the best of each of three goals. */
        public Builder archive(int archive) {
            return settings(settings.withArchive(archive));
        }

        /** Limits the number of hawks turned into plans. Local search and bounds get work in proportion. */
        public Builder evaluations(long evaluations) {
            return settings(settings.withEvaluations(evaluations));
        }

        /** Limits the number of iterations, not counting the start. */
        public Builder iterations(long iterations) {
            return settings(settings.withIterations(iterations));
        }

        /** Limits the time of each solve. One greedy plan is always made, however short the limit. Later solves learn how long ending takes, and stop up to a tenth early. */
        public Builder timeLimit(Duration limit) {
            return settings(settings.withTimeLimit(limit));
        }

        /** Sets whether local search finishes the plans; on by default. Without it, sites are assigned greedily. */
        public Builder localSearch(boolean localSearch) {
            this.localSearch = localSearch;
            return this;
        }

        /**
         * Searches on several threads: the solving one, and {@code threads - 1} tasks that occupy the executor until
         * the solve ends. A busy or refusing executor only slows the solve.
         */
        public Builder executor(Executor executor, int threads) {
            return settings(settings.withExecutor(executor, threads));
        }

        /** Calls {@code listener} on the solving thread, after every few dozen evaluations. */
        public Builder onProgress(Consumer<SitingProgress> listener) {
            this.listener = requireNonNull(listener, "listener");
            return this;
        }

        /**
         * Cancels any solve during which {@code condition} is true, even from its start. It is asked often, from any
         * searching thread, so it must be quick and thread-safe: {@code flag::get}.
         */
        public Builder cancelWhen(BooleanSupplier condition) {
            return settings(settings.withCancelWhen(condition));
        }

        /** Returns roughly how many bytes the solver and one front will take. Quick, and allocates little. */
        public long estimatedBytes() {
            CrispCase crisp = new CrispCase(sitingCase);
            return (long) Footprint.bytes(crisp, crisp.estimatedSlots(), settings);
        }

        /**
         * Allocates all that a solve needs.
         *
         * @throws InfeasibleCaseException if the case plainly has no feasible plan
         * @throws IllegalArgumentException if the solver cannot fit the heap
         * @throws IllegalStateException if vector kernels were demanded and their module is missing
         */
        public SitingSolver build() {
            return new SitingSolver(this);
        }

        /**
         * Finds how near a plan can come to each limit, for a question that no plan meets. Each limit in turn is solved
         * as the only goal, with these settings and a share of their time. It is empty if even without limits no plan
         * is found. Allocates a solver for each.
         */
        public List<NearestLimit> nearestLimits(long seed) {
            return new NearestLimits(sitingCase, settings, localSearch).find(seed);
        }

        private void requireRoom(CrispCase crisp, double slots) {
            double needed = Footprint.bytes(crisp, slots, settings);
            long heap = Runtime.getRuntime().maxMemory();
            if (needed > 0.9 * heap) {
                throw new IllegalArgumentException("This case needs about " + ((long) (needed / 0.9) >> 20)
                        + " MiB of heap, and there are " + (heap >> 20)
                        + " MiB: raise -Xmx, or set a smaller max distance, archive or number of threads");
            }
        }
    }
}
