package org.cqmohho.internal.siting;

import java.time.Duration;
import org.cqmohho.SolverSettings;
import org.cqmohho.StopReason;
import org.cqmohho.internal.search.Budget;
import org.cqmohho.internal.search.RunState;
import org.cqmohho.internal.search.Workers;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.master.Decomposition;
import org.cqmohho.internal.siting.model.Coarsening;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Searches a flat model for its front. It asks the chosen algorithm for hawks, has {@link Rounds} turn them into plans,
 * tells the algorithm their goals, and goes on until the answer is proved, nothing new comes, or the budget is spent.
 *
 * <p>The search of a large model opens with a {@link CoarsePhase}, which holds a second search.
 *
 * <p>Allocates only when constructed. One run at a time.
 */
public final class SiteSearch {
    /** Without a given budget, a search ends once this many evaluations in a row have added no plan. */
    private static final int PATIENCE = 400;

    /** Once a question is answered, this many more may still find a plan that breaks a tie better. */
    private static final int TIE_PATIENCE = 150;

    private final int goals;
    private final boolean breaksTies;
    private final PlanArchive archive;
    private final boolean stopsWhenStagnant;
    private final boolean isCounted;
    private final long maxNanos;
    private final Budget budget;
    private final int frontSize;
    private final RunState state;
    private final Workers workers;
    private final Rounds rounds;
    private final HawkSource hawks;
    private final Heartbeat heartbeat;
    private final Runnable beat;
    private @Nullable CoarsePhase coarse;
    private long mostWork = Budget.UNLIMITED;

    /** How long recent runs took to end once their time was up. The next one stops that much earlier. */
    private long wrapUpNanos;

    private long lastAdmissions;
    private long evaluationsAtLastAdmission;

    /** What the searches of a coarse and a fine model have in common. */
    private record Shared(
            boolean localSearch, boolean stopsWhenStagnant, RunState state, Workers workers, Heartbeat heartbeat) {
        Shared(FlatModel model, SolverSettings given, boolean localSearch, RunState state) {
            this(
                    localSearch,
                    !given.hasBudget(),
                    state,
                    new Workers(given.executor(), given.threads()),
                    new Heartbeat(model.passWork()));
        }
    }

    public SiteSearch(FlatModel model, Tactics tactics, SolverSettings given, boolean localSearch, RunState state) {
        this(
                model,
                tactics,
                given.hasBudget() ? given : given.withEvaluations(defaultEvaluations(model.centers())),
                new Shared(model, given, localSearch, state));
        if (!given.hasBudget() && tactics.decomposition().isPresent()) {
            mostWork = Decomposition.defaultWork(model);
        }
    }

    private SiteSearch(FlatModel model, Tactics tactics, SolverSettings budgeted, Shared shared) {
        state = shared.state();
        workers = shared.workers();
        heartbeat = shared.heartbeat();
        beat = heartbeat::beat;
        stopsWhenStagnant = shared.stopsWhenStagnant();
        goals = model.measures().goals();
        breaksTies = !model.measures().tieBreakers().isEmpty();
        SolverSettings settings = HawkSource.withDefaults(budgeted, model.centers());
        isCounted = settings.evaluations().isPresent() || settings.iterations().isPresent();
        maxNanos = settings.timeLimit().map(Duration::toNanos).orElse(Budget.UNLIMITED);
        budget = new Budget(
                settings.evaluations().orElse(Budget.UNLIMITED),
                settings.iterations().orElse(Budget.UNLIMITED),
                maxNanos,
                state);
        frontSize = settings.archive();
        archive = new PlanArchive(model, frontSize);
        rounds =
                new Rounds(model, tactics, archive, workers, settings.kernels(), this::nanosLeft, shared.localSearch());
        hawks = new HawkSource(model, rounds.genes(), settings);
    }

    /** Returns the search of a large model, which begins on its coarse one. */
    public static SiteSearch coarseFirst(
            Coarsening coarsening,
            Tactics fineTactics,
            Tactics coarseTactics,
            SolverSettings given,
            boolean localSearch,
            RunState state) {
        Shared shared = new Shared(coarsening.fine(), given, localSearch, state);
        LevelBudgets budgets = LevelBudgets.of(given, coarsening);
        SiteSearch rough = new SiteSearch(coarsening.coarse(), coarseTactics, budgets.coarse(), shared);
        SiteSearch fine = new SiteSearch(
                coarsening.fine(), fineTactics.startingFrom(coarsening, coarseTactics), budgets.fine(), shared);
        int mostPlans = PlanArchive.capacityFor(fine.frontSize, fine.goals);
        Refinement refinement = new Refinement(coarsening, fine.rounds, rough.rounds, mostPlans, localSearch);
        fine.coarse = new CoarsePhase(
                coarsening, rough, fine.rounds, fine.archive, refinement, budgets.mostWork(), shared.heartbeat());
        rough.mostWork = budgets.mostWork();
        fine.mostWork = budgets.mostWork();
        return fine;
    }

    /** The default budget. An evaluation also takes longer in a larger case, so this grows slowly, and then no more. */
    public static long defaultEvaluations(int centers) {
        return 500 + 10 * Math.round(3 * Math.sqrt(Math.min(centers, 1000)));
    }

    /** Makes later runs start from these solutions, which it takes over. */
    public void warmStart(Solution[] plans) {
        rounds.warmStart(plans);
        if (coarse != null) {
            coarse.warmStart(plans);
        }
    }

    /** Makes later runs end with the first round after this much work, once they have a plan. */
    public void limitWork(long work) {
        mostWork = Math.min(mostWork, work);
    }

    /** While warming up, vector kernels get their turn whatever that loses. */
    public void setWarmingUp(boolean warmingUp) {
        rounds.setWarmingUp(warmingUp);
        if (coarse != null) {
            coarse.search().setWarmingUp(warmingUp);
        }
    }

    /**
     * Searches, and leaves at most the front's size in the archive.
     *
     * @param nanos a further time limit, or {@link Budget#UNLIMITED}
     * @param listener is called on this thread, after each round and within those that last
     */
    public StopReason run(long seed, long nanos, Runnable listener) {
        heartbeat.start(listener);
        try {
            return search(seed, nanos, beat);
        } finally {
            workers.release();
        }
    }

    StopReason search(long seed, long nanos, Runnable afterRound) {
        long limit = Math.min(nanos, maxNanos);
        long allowed = limit == Budget.UNLIMITED ? limit : limit - Math.min(limit / 10, wrapUpNanos);
        budget.start(allowed);
        rounds.limitWork(mostWork);
        lastAdmissions = 0;
        evaluationsAtLastAdmission = 0;
        try {
            if (coarse != null) {
                coarse.open(seed, allowed);
            } else {
                rounds.open(seed);
            }
            hawks.begin(seed);
            StopReason reason = playRounds(afterRound);
            archive.thinTo(frontSize);
            wrapUpNanos = Math.max(wrapUpNanos - wrapUpNanos / 8, Math.min(limit / 10, elapsedNanos() - allowed));
            return reason;
        } finally {
            hawks.end();
            budget.stopClock();
        }
    }

    private StopReason playRounds(Runnable afterRound) {
        while (true) {
            int count = hawks.ask();
            if (count > 0) {
                playBatch(count, afterRound);
                hawks.tell();
            }
            while (budget.iterations() < hawks.iterations()) {
                budget.finishIteration();
            }
            StopReason reason = stopReason();
            if (reason != null || count == 0) {
                return reason != null ? reason : StopReason.STAGNATION;
            }
        }
    }

    /** Plays the hawks in rounds of equal size, for as long as there is no reason to stop. */
    private void playBatch(int count, Runnable afterRound) {
        int roundCount = (count + HawkPlans.ROUND - 1) / HawkPlans.ROUND;
        for (int round = 0; round < roundCount && stopReason() == null; round++) {
            int from = (int) ((long) round * count / roundCount);
            int to = (int) ((round + 1L) * count / roundCount);
            rounds.play(hawks.genes(), from, to - from);
            for (int hawk = from; hawk < to; hawk++) {
                if (rounds.plan(hawk - from).exists()) {
                    hawks.note(hawk, rounds.plan(hawk - from));
                    budget.spend(1);
                }
            }
            if (archive.admissions() != lastAdmissions) {
                lastAdmissions = archive.admissions();
                evaluationsAtLastAdmission = budget.evaluations();
            }
            afterRound.run();
        }
    }

    private @Nullable StopReason stopReason() {
        long idle = budget.evaluations() - evaluationsAtLastAdmission;
        if (state.isCancelled()) {
            return StopReason.CANCELLED;
        }
        if (rounds.provesInfeasible()
                || (rounds.isAnswered() && (!breaksTies || rounds.tiesAreDear() || idle >= TIE_PATIENCE))) {
            return StopReason.PROOF;
        }
        boolean stagnant = stopsWhenStagnant
                && archive.size() > 0
                && (rounds.isComplete() || (idle >= PATIENCE && !rounds.isProving()));
        StopReason spent = budget.stopReason();
        if (spent == null && archive.size() > 0 && rounds.workDone() >= mostWork) {
            return StopReason.EVALUATIONS;
        }
        return spent == null && stagnant ? StopReason.STAGNATION : spent;
    }

    /** Any thread may ask. */
    private long nanosLeft() {
        heartbeat.beatIfDue();
        return state.isCancelled() ? 0 : budget.nanosLeft();
    }

    public PlanArchive archive() {
        return archive;
    }

    /** A value of a measure that no feasible plan undercuts; 0 unless it is a goal. */
    public double bound(int measure) {
        return measure < goals ? rounds.bound(measure) : 0;
    }

    /** Whether the archive holds the whole Pareto front. */
    public boolean isExact() {
        return rounds.isExhaustive()
                ? !archive.wasThinned()
                : goals == 1 && archive.leastSeen(0) <= rounds.bound(0) && archive.size() > 0;
    }

    public boolean provesInfeasible() {
        return rounds.provesInfeasible();
    }

    /** A goal of the last run's "worst solution" in the paper's sense, or NaN. */
    public double worst(int measure) {
        return measure < goals ? hawks.worst(measure) : Double.NaN;
    }

    public int population() {
        return hawks.population();
    }

    public long evaluations() {
        return budget.evaluations() + (coarse == null ? 0 : coarse.search().evaluations());
    }

    public long iterations() {
        return budget.iterations() + (coarse == null ? 0 : coarse.search().iterations());
    }

    public long elapsedNanos() {
        return budget.elapsedNanos();
    }

    /** How much of the nearest limit is spent, from 0 to 1. */
    public double fraction() {
        if (coarse == null || !isCounted) {
            return Math.max(budget.fractionSpent(), Math.min(1, (double) rounds.workDone() / mostWork));
        }
        return Math.min(1, Math.max(coarse.fraction(budget.schedule()), (double) elapsedNanos() / maxNanos));
    }
}
