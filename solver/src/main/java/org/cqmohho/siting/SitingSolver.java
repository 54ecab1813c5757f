package org.cqmohho.siting;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.cqmohho.Algorithm;
import org.cqmohho.KernelMode;
import org.cqmohho.SolverBuilder;
import org.cqmohho.SolverSettings;
import org.cqmohho.Tuning;
import org.cqmohho.internal.search.Budget;
import org.cqmohho.internal.search.RunState;
import org.cqmohho.internal.simd.Kernels;
import org.cqmohho.internal.siting.SiteSearch;
import org.cqmohho.internal.siting.analysis.CrossValidation;
import org.cqmohho.internal.siting.analysis.Inquiry;
import org.cqmohho.internal.siting.analysis.LayoutDeliveries;
import org.cqmohho.internal.siting.analysis.LeastChange;
import org.cqmohho.internal.siting.analysis.NearestLimits;
import org.cqmohho.internal.siting.compile.CompiledQuestion;
import org.cqmohho.internal.siting.compile.Infeasibility;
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
    private final CompiledQuestion compiled;
    private final SiteSearch search;
    private final Runnable afterRound;

    private SitingSolver(Builder builder) {
        sitingCase = builder.sitingCase;
        kernels = builder.settings().kernels();
        archive = sitingCase.question().goals().size() == 1
                ? 1
                : builder.settings().archive();
        state = new RunState(builder.settings().cancelWhen());
        try {
            compiled = new CompiledQuestion(sitingCase, Reach::new, builder.settings(), builder.localSearch, state);
        } catch (Infeasibility cause) {
            throw new InfeasibleCaseException(cause);
        }
        search = compiled.search();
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
        return SiteSearch.defaultEvaluations(sitingCase.centers().size());
    }

    /** Runs a search and returns its front. Allocates that front and nothing else. */
    public SitingFront solve(long seed) {
        return solveInto(seed, newFront());
    }

    /** Returns an empty front of the right size for {@link #solveInto}. */
    public SitingFront newFront() {
        return new SitingFront(compiled, archive);
    }

    /**
     * Runs a search, overwrites {@code front} with the result and returns it. Allocates nothing, once the JVM has
     * compiled the kernels. If a callback throws, the front is left as it was.
     *
     * @throws IllegalArgumentException if the front was made for a case of another size, another question or a smaller archive
     */
    public SitingFront solveInto(long seed, SitingFront front) {
        if (!front.fits(compiled, archive)) {
            throw new IllegalArgumentException("This front does not fit this solver: get one from newFront()");
        }
        state.enter();
        try {
            Kernels.countSolve(kernels);
            front.fill(compiled, search.run(seed, Budget.UNLIMITED, afterRound));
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
                scratch.fill(compiled, search.run(seed, left, () -> {}));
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

    /** Forgets the plans of a warm start. Every solve still starts from the plan in force, if the case has one. */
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
        Solution[] solutions = compiled.solutionsOf(plans, theirCase);
        state.enter();
        try {
            search.warmStart(solutions);
        } finally {
            state.leave();
        }
    }

    /**
     * The settings of a solver. For site selection, the shared ones mean this:
     *
     * <ul>
     *   <li>The algorithm chooses centers and weightings. An evaluation turns one of its points into a plan, and local
     *       search and bounds get work in proportion.
     *   <li>An archive of three or more has the best plan on each of three goals.
     *   <li>However short the time limit, one greedy plan is made. Later solves learn how long ending takes, and stop
     *       up to a tenth early.
     *   <li>Threads share the whole search.
     * </ul>
     *
     * <p>Not thread-safe; it may build any number of independent solvers.
     */
    public static final class Builder extends SolverBuilder<Builder> {
        private final SitingCase sitingCase;
        private boolean localSearch = true;
        private @Nullable Consumer<SitingProgress> listener;

        private Builder(SitingCase sitingCase) {
            this.sitingCase = requireNonNull(sitingCase, "sitingCase");
        }

        /** Sets whether local search finishes the plans; on by default. Without it, sites are assigned greedily. */
        public Builder localSearch(boolean localSearch) {
            this.localSearch = localSearch;
            return this;
        }

        /** Calls {@code listener} on the solving thread, after every few dozen evaluations. */
        public Builder onProgress(Consumer<SitingProgress> listener) {
            this.listener = requireNonNull(listener, "listener");
            return this;
        }

        /** Returns roughly how many bytes the solver and one front will take. Quick, and allocates little. */
        public long estimatedBytes() {
            return CompiledQuestion.estimatedBytes(sitingCase, Reach::new, settings());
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
            return new NearestLimits(sitingCase, Reach::new, settings(), localSearch).find(seed);
        }

        /**
         * Finds the deliveries of a layout that leave least unmet, and then do best on the other goals in their order.
         * They keep the question's rules if any can. If not, sites may go short, and limits on sums are set aside. Where the
         * question holds stock and the layout gives none, the stock is chosen too.
         *
         * <p>Like {@link #mend(Plan, long)} and {@link #robustness}, it builds a few brief searches with counted budgets of
         * their own, so one seed gives one answer. Of these settings they take the kernels, the threads, the condition
         * that cancels, and the time limit, which they share.
         *
         * @throws IllegalArgumentException if the layout is for another case, or gives stock that the question does not hold
         */
        public BestDeliveries bestDeliveries(Layout layout, long seed) {
            return new LayoutDeliveries(inquiry(seed), sitingCase, layout).find();
        }

        /**
         * Finds the feasible plan that differs least from a plan, which is itself if it is feasible. It is empty if none
         * is found, or if the case has an own measure by the name of {@link Goal#MOVED}.
         *
         * @throws IllegalArgumentException if the plan is for a case of another size
         */
        public Optional<Mend> mend(Plan plan, long seed) {
            Assessment assessment = sitingCase.assess(plan);
            return assessment.isFeasible()
                    ? Optional.of(new Mend(plan, assessment, 0, List.of(), List.of(), true))
                    : new LeastChange(inquiry(seed), sitingCase, PlanInForce.of(sitingCase, plan)).find(List.of(plan));
        }

        /** Finds the same for a plan that may name places which the case no longer has. */
        public Optional<Mend> mend(PlanInForce plan, long seed) {
            return new LeastChange(inquiry(seed), sitingCase, plan).find(List.of());
        }

        /**
         * Estimates how a plan does on scenarios that it was not fitted to, and what it gains over planning for the mean.
         * It is empty with fewer than two scenarios, if time or heap do not suffice, or if no plan is found for some fold.
         *
         * @throws IllegalArgumentException if the plan is for a case of another size
         */
        public Optional<Robustness> robustness(Plan plan, long seed) {
            return new CrossValidation(inquiry(seed), sitingCase, plan)
                    .run()
                    .map(result -> new Robustness(sitingCase, result));
        }

        private Inquiry inquiry(long seed) {
            return new Inquiry(Reach::new, settings(), seed);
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
