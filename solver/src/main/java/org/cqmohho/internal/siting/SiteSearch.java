package org.cqmohho.internal.siting;

import java.time.Duration;
import org.cqmohho.SolverSettings;
import org.cqmohho.StopReason;
import org.cqmohho.internal.search.Budget;
import org.cqmohho.internal.search.RunState;
import org.cqmohho.internal.search.Workers;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Searches a flat model for its front. It asks the chosen algorithm for hawks, has {@link Rounds} turn them into plans,
 * tells the algorithm their goals, and goes on until the answer is proved, nothing new comes, or the budget is spent.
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
    private final long maxNanos;
    private final Budget budget;
    private final int frontSize;
    private final RunState state;
    private final Workers workers;
    private final Rounds rounds;
    private final HawkSource hawks;

    /** How long recent runs took to end once their time was up. The next one stops that much earlier. */
    private long wrapUpNanos;

    private long lastAdmissions;
    private long evaluationsAtLastAdmission;

    public SiteSearch(FlatModel model, Tactics tactics, SolverSettings given, boolean localSearch, RunState state) {
        this.state = state;
        goals = model.measures().goals();
        breaksTies = !model.measures().tieBreakers().isEmpty();
        stopsWhenStagnant = !given.hasBudget();
        SolverSettings settings = HawkSource.withDefaults(
                given.hasBudget() ? given : given.withEvaluations(defaultEvaluations(model.centers())),
                model.centers());
        maxNanos = settings.timeLimit().map(Duration::toNanos).orElse(Budget.UNLIMITED);
        budget = new Budget(
                settings.evaluations().orElse(Budget.UNLIMITED),
                settings.iterations().orElse(Budget.UNLIMITED),
                maxNanos,
                state);
        frontSize = settings.archive();
        workers = new Workers(settings.executor(), settings.threads());
        archive = new PlanArchive(model, frontSize);
        rounds = new Rounds(model, tactics, archive, workers, settings.kernels(), this::nanosLeft, localSearch);
        hawks = new HawkSource(model, rounds.genes(), settings);
    }

    /** The default budget. An evaluation also takes longer in a larger case, so this grows slowly, and then no more. */
    public static long defaultEvaluations(int centers) {
        return 500 + 10 * Math.round(3 * Math.sqrt(Math.min(centers, 1000)));
    }

    /** Makes later runs start from these solutions, which it takes over. */
    public void warmStart(Solution[] plans) {
        rounds.warmStart(plans);
    }

    /** While warming up, vector kernels get their turn whatever that loses. */
    public void setWarmingUp(boolean warmingUp) {
        rounds.setWarmingUp(warmingUp);
    }

    /**
     * Searches, and leaves at most the front's size in the archive.
     *
     * @param nanos a further time limit, or {@link Budget#UNLIMITED}
     */
    public StopReason run(long seed, long nanos, Runnable afterRound) {
        long limit = Math.min(nanos, maxNanos);
        long allowed = limit == Budget.UNLIMITED ? limit : limit - Math.min(limit / 10, wrapUpNanos);
        budget.start(allowed);
        lastAdmissions = 0;
        evaluationsAtLastAdmission = 0;
        try {
            rounds.open(seed);
            hawks.begin(seed);
            StopReason reason = search(afterRound);
            archive.thinTo(frontSize);
            wrapUpNanos = Math.max(wrapUpNanos - wrapUpNanos / 8, Math.min(limit / 10, elapsedNanos() - allowed));
            return reason;
        } finally {
            hawks.end();
            workers.release();
            budget.stopClock();
        }
    }

    private StopReason search(Runnable afterRound) {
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
        if (rounds.provesInfeasible() || (rounds.isAnswered() && (!breaksTies || idle >= TIE_PATIENCE))) {
            return StopReason.PROOF;
        }
        boolean stagnant = stopsWhenStagnant && archive.size() > 0 && idle >= PATIENCE && !rounds.isEnumerating();
        StopReason spent = budget.stopReason();
        return spent == null && stagnant ? StopReason.STAGNATION : spent;
    }

    /** Any thread may ask. */
    private long nanosLeft() {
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
        return budget.evaluations();
    }

    public long iterations() {
        return budget.iterations();
    }

    public long elapsedNanos() {
        return budget.elapsedNanos();
    }

    /** How much of the nearest limit is spent, from 0 to 1. */
    public double fraction() {
        return budget.fractionSpent();
    }
}
