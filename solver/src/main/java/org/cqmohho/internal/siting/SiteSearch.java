package org.cqmohho.internal.siting;

import java.util.Arrays;
import org.cqmohho.Front;
import org.cqmohho.KernelMode;
import org.cqmohho.Problem;
import org.cqmohho.Solver;
import org.cqmohho.SolverSettings;
import org.cqmohho.StopReason;
import org.cqmohho.internal.search.RunState;
import org.cqmohho.internal.search.Workers;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Site selection as a problem for any algorithm: its points are hawks, and their objectives those of the plans that
 * {@link Rounds} makes of them. The plans themselves are kept in an archive beside the algorithm's.
 *
 * <p>Allocates only when constructed. One run at a time.
 */
public final class SiteSearch {
    /** Without a given budget, a search ends once this many evaluations in a row have added no plan. */
    private static final int PATIENCE = 400;

    /** Once a question is answered, this many more may still find a plan that breaks a tie better. */
    private static final int TIE_PATIENCE = 150;

    /** The algorithm's own archive only leads the hawks, and more than this would just take room. */
    private static final int MOST_LEADERS = 100;

    /** With more centers than this, evaluations are few and hawks are long, so there are fewer of them by default. */
    private static final int MANY_CENTERS = 1500;

    private static final int FEW_HAWKS = 24;

    private final int goals;
    private final boolean breaksTies;
    private final PlanArchive archive;
    private final SiteSearchLimits limits;
    private final long maxEvaluations;
    private final int frontSize;
    private final RunState state;
    private final Workers workers;
    private final Rounds rounds;
    private final Solver hawks;
    private final Front hawkFront;
    private final double[] worst;
    private Runnable afterRound = () -> {};
    private long startNanos;
    private long allowedNanos;

    /** How long recent runs took to end once their time was up. The next one stops that much earlier. */
    private long wrapUpNanos;

    private boolean hasWorst;
    private long evaluations;
    private long iterations;
    private long lastAdmissions;
    private long evaluationsAtLastAdmission;

    public SiteSearch(Network network, SolverSettings settings, boolean localSearch, RunState state) {
        this.state = state;
        goals = network.measures().goals();
        breaksTies = !network.measures().tieBreakers().isEmpty();
        worst = new double[goals];
        limits = SiteSearchLimits.of(settings);
        frontSize = settings.archive();
        workers = new Workers(settings.executor(), settings.threads());
        maxEvaluations =
                limits.isDefault() ? SiteSearchLimits.defaultEvaluations(network.centers()) : limits.evaluations();
        archive = new PlanArchive(network, frontSize);
        rounds = new Rounds(network, archive, workers, settings.kernels(), this::nanosLeft, localSearch);
        double[] upper = new double[rounds.genes()];
        Arrays.fill(upper, 1);
        Problem problem = Problem.ofBatch(new double[upper.length], upper, goals, 1, this::evaluate);
        // The hawks move too seldom for vector code to be compiled soon, and until then it would allocate.
        Solver.Builder builder = Solver.builder(problem)
                .settings(forHawks(settings, network))
                .executor(Runnable::run, 1)
                .kernels(KernelMode.SCALAR)
                .cancelWhen(() -> isHalted() || isFinished())
                .onProgress(progress -> iterations = progress.iteration());
        hawks = (limits.isDefault() ? builder.evaluations(maxEvaluations) : builder).build();
        hawkFront = hawks.newFront();
    }

    private static SolverSettings forHawks(SolverSettings settings, Network network) {
        boolean many = network.centers() > MANY_CENTERS;
        SolverSettings led = settings.withArchive(Math.min(settings.archive(), many ? FEW_HAWKS : MOST_LEADERS));
        return many && settings.population().isEmpty() ? led.withPopulation(FEW_HAWKS) : led;
    }

    /** About how many hawks the algorithm holds in all its arrays. */
    static int hawksHeld(SolverSettings settings, int centers) {
        int usual = centers > MANY_CENTERS ? FEW_HAWKS : MOST_LEADERS;
        return 6 * settings.population().orElse(usual) + 4 * usual;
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
     * Searches until a limit is reached, and leaves at most the front's size in the archive.
     *
     * @param nanos a further time limit
     */
    public StopReason run(long seed, long nanos, Runnable afterEachRound) {
        startNanos = System.nanoTime();
        long limit = Math.min(nanos, limits.nanos());
        allowedNanos = limit == SiteSearchLimits.NONE ? limit : limit - Math.min(limit / 10, wrapUpNanos);
        afterRound = afterEachRound;
        evaluations = 0;
        iterations = 0;
        lastAdmissions = 0;
        evaluationsAtLastAdmission = 0;
        try {
            rounds.open(seed);
            StopReason reason = hawks.solveInto(seed, hawkFront).stopReason();
            archive.thinTo(frontSize);
            hasWorst = hawks.worst(worst);
            wrapUpNanos = Math.max(wrapUpNanos - wrapUpNanos / 8, Math.min(limit / 10, elapsedNanos() - allowedNanos));
            if (reason != StopReason.CANCELLED || state.isCancelled()) {
                return reason;
            }
            return isFinished() ? StopReason.STAGNATION : StopReason.TIME_LIMIT;
        } finally {
            workers.release();
        }
    }

    private void evaluate(int count, double[] genes, double[] objectives, double[] shortfalls) {
        int roundCount = (count + HawkPlans.ROUND - 1) / HawkPlans.ROUND;
        for (int round = 0; round < roundCount && !isHalted() && !isFinished(); round++) {
            int from = (int) ((long) round * count / roundCount);
            int to = (int) ((round + 1L) * count / roundCount);
            rounds.play(genes, from, to - from);
            for (int hawk = from; hawk < to; hawk++) {
                report(rounds.plan(hawk - from), hawk, objectives, shortfalls);
            }
            if (archive.admissions() != lastAdmissions) {
                lastAdmissions = archive.admissions();
                evaluationsAtLastAdmission = evaluations;
            }
            afterRound.run();
        }
    }

    private void report(Solution plan, int hawk, double[] objectives, double[] shortfalls) {
        if (plan.exists()) {
            evaluations++;
            shortfalls[hawk] = plan.shortfall();
            for (int goal = 0; goal < goals; goal++) {
                objectives[goals * hawk + goal] = plan.value(goal);
            }
        }
    }

    /** Any thread may ask. */
    private boolean isHalted() {
        return nanosLeft() <= 0;
    }

    private long nanosLeft() {
        if (state.isCancelled()) {
            return 0;
        }
        return allowedNanos == SiteSearchLimits.NONE ? Long.MAX_VALUE : allowedNanos - elapsedNanos();
    }

    private boolean isFinished() {
        boolean stagnant =
                archive.size() > 0 && evaluations - evaluationsAtLastAdmission >= PATIENCE && !rounds.isEnumerating();
        boolean answered =
                breaksTies && rounds.isAnswered() && evaluations - evaluationsAtLastAdmission >= TIE_PATIENCE;
        return rounds.provesInfeasible()
                || answered
                || (limits.isDefault() && ((rounds.isExhaustive() && !breaksTies) || stagnant));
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

    /** A goal of the last run's {@link Solver#worst}, or NaN. */
    public double worst(int measure) {
        return hasWorst && measure < goals ? worst[measure] : Double.NaN;
    }

    public int population() {
        return hawks.population();
    }

    public long evaluations() {
        return evaluations;
    }

    public long iterations() {
        return iterations;
    }

    public long elapsedNanos() {
        return System.nanoTime() - startNanos;
    }

    /** How much of the nearest limit is spent, from 0 to 1. */
    public double fraction() {
        double counted = Math.max((double) evaluations / maxEvaluations, (double) iterations / limits.iterations());
        return Math.min(1, Math.max(counted, (double) elapsedNanos() / allowedNanos));
    }
}
