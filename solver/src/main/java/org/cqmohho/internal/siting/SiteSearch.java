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

    private final PlanArchive archive;
    private final SiteSearchLimits limits;
    private final long maxEvaluations;
    private final int frontSize;
    private final RunState state;
    private final Workers workers;
    private final Rounds rounds;
    private final Solver hawks;
    private final Front hawkFront;
    private final double[] worst = new double[3];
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
        limits = SiteSearchLimits.of(settings);
        frontSize = settings.archive();
        workers = new Workers(settings.executor(), settings.threads());
        maxEvaluations =
                limits.isDefault() ? SiteSearchLimits.defaultEvaluations(network.centers()) : limits.evaluations();
        archive = new PlanArchive(network, frontSize);
        rounds = new Rounds(network, archive, workers, this::isHalted, localSearch);
        double[] upper = new double[rounds.genes()];
        Arrays.fill(upper, 1);
        Problem problem = Problem.ofBatch(new double[upper.length], upper, 3, 1, this::evaluate);
        // The hawks move too seldom for vector code to be compiled soon, and until then it would allocate.
        Solver.Builder builder = Solver.builder(problem)
                .settings(settings)
                .executor(Runnable::run, 1)
                .kernels(KernelMode.SCALAR)
                .cancelWhen(() -> isHalted() || isFinished())
                .onProgress(progress -> iterations = progress.iteration());
        hawks = (limits.isDefault() ? builder.evaluations(maxEvaluations) : builder).build();
        hawkFront = hawks.newFront();
    }

    /** The bytes that a search takes, roughly, its network included. */
    public static double bytes(int centers, int sites, double slots, int frontSize, int threads) {
        double solutions = PlanArchive.capacityFor(frontSize) + HawkPlans.ROUND + 5.0 * WeightedSearches.count(true);
        double perThread = 4 * slots + 450.0 * sites + 3000.0 * centers;
        return 37 * slots
                + solutions * (4.0 * sites + 13.0 * centers + 200)
                + threads * perThread
                + 5000.0 * centers
                + 2e6;
    }

    /** Makes later runs start from these solutions, which it takes over. */
    public void warmStart(Solution[] plans) {
        rounds.warmStart(plans);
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
            for (int objective = 0; objective < 3; objective++) {
                objectives[3 * hawk + objective] = plan.objective(objective);
            }
        }
    }

    /** Any thread may ask. */
    private boolean isHalted() {
        return state.isCancelled() || (allowedNanos != SiteSearchLimits.NONE && elapsedNanos() >= allowedNanos);
    }

    private boolean isFinished() {
        boolean stagnant =
                archive.size() > 0 && evaluations - evaluationsAtLastAdmission >= PATIENCE && !rounds.isEnumerating();
        return rounds.provesInfeasible() || (limits.isDefault() && (rounds.isExhaustive() || stagnant));
    }

    public PlanArchive archive() {
        return archive;
    }

    /** A value of an objective that no feasible plan undercuts. */
    public double bound(int objective) {
        return rounds.bound(objective);
    }

    /** Whether the archive holds the whole Pareto front. */
    public boolean isExact() {
        return rounds.isExhaustive() && !archive.wasThinned();
    }

    public boolean provesInfeasible() {
        return rounds.provesInfeasible();
    }

    /** An objective of the last run's {@link Solver#worst}, or NaN. */
    public double worst(int objective) {
        return hasWorst ? worst[objective] : Double.NaN;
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
