package org.cqmohho.internal.siting;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.cqmohho.KernelMode;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Workers;
import org.cqmohho.internal.siting.front.Enumeration;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.master.Decomposition;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Does a search's work in rounds. Each turns a few hawks into plans, and gives the portfolio three times the work that
 * the last round's hawks took.
 *
 * <p>A round's tasks run at once. They only read the archive, each has its own seed and writes its own plan, and the
 * plans are merged afterwards in one order. So the result does not depend on the threads. Allocates only when
 * constructed.
 */
final class Rounds {
    /** Makes numbered plans, any of them at once. */
    interface PlanMaker {
        void make(int number, int worker, long seed, Solution result);
    }

    /** The portfolio's work for each unit of the hawks'. */
    private static final double PORTFOLIO_PER_HAWK = 3;

    /** Hawks that take more than this many passes over the links each, as some linear programs do, earn no more for it. */
    private static final long MOST_PASSES_COUNTED = 120;

    // The floor on that work, the work of a pass from which all of it applies, and the hawks after which it sets in.
    private static final double FLOOR = 1.5e6;
    private static final double FLOOR_PASS = 8000;
    private static final int HAWKS_BEFORE_FLOOR = 100;

    /** The work of a pass over the links from which a linear program counts as large. */
    private static final long LONG_PASS = 50_000;

    private final FlatModel model;
    private final PlanArchive archive;
    private final SearchState state;
    private final Portfolio portfolio;
    private final HawkPlans hawks;
    private final SetSettler settler;
    private final ExactSearches exact;
    private final Workers workers;
    private final Workspace[] workspaces;
    private final BooleanSupplier halt;
    private final boolean localSearch;
    private final RandomStream random = new RandomStream();
    private final Workers.Task searching = this::search;
    private final Workers.Task sketching = this::sketchOne;
    private final Workers.Task making = this::make;
    private final PlanMaker mendingWarm = this::mendWarm;
    private final long[] seeds = new long[HawkPlans.ROUND + PortfolioMembers.MOST];
    private final Workers.Task runningOne = this::runOne;
    private Workers.Task running = searching;
    private PlanMaker maker = mendingWarm;
    private WarmPlans warm;
    private double[] genes = {};
    private int first;
    private int turns;
    private long mostWork = Long.MAX_VALUE;
    private long earned;
    private long played;

    Rounds(
            FlatModel model,
            Tactics tactics,
            PlanArchive archive,
            Workers workers,
            KernelMode kernels,
            LongSupplier nanosLeft,
            boolean localSearch) {
        this.model = model;
        this.archive = archive;
        this.workers = workers;
        halt = () -> nanosLeft.getAsLong() <= 0;
        this.localSearch = localSearch;
        state = new SearchState(model, archive);
        portfolio = new Portfolio(
                model,
                localSearch && tactics.needsNoPortfolio()
                        ? List.of()
                        : new PortfolioMembers(model, state).choose(random, localSearch));
        hawks = new HawkPlans(model, state, localSearch);

        workspaces = new Workspace[workers.threads()];
        Arrays.setAll(workspaces, worker -> new Workspace(model, tactics, kernels, nanosLeft));
        settler = new SetSettler(model, state, workspaces[0]);
        Enumeration enumeration = localSearch && tactics.enumeration().isPresent()
                ? tactics.enumeration().get().apply(archive, settler)
                : null;
        Decomposition decomposition = localSearch && tactics.decomposition().isPresent()
                ? new Decomposition(
                        workspaces[0].subproblem,
                        workspaces[0].assigner,
                        tactics.decomposition().get(),
                        archive,
                        workers,
                        halt)
                : null;
        exact = new ExactSearches(model.measures().goals(), state, halt, enumeration, decomposition);
        warm = new WarmPlans(model, new Solution[0]);
    }

    void warmStart(Solution[] plans) {
        warm = new WarmPlans(model, plans);
    }

    /** Later searches will be ended after about this much work, so no round is to take more. */
    void limitWork(long work) {
        mostWork = work;
    }

    void setWarmingUp(boolean warmingUp) {
        for (Workspace workspace : workspaces) {
            workspace.chooser.setWarmingUp(warmingUp);
        }
    }

    /** Makes one plan whatever the deadline, then mends the warm start's plans or else sketches the whole front. */
    void open(long seed) {
        reset(seed);
        makeFirstPlan();
        offerWarmPlans();
        takeIn(mendingWarm, 0, warm.count());
        settleWidestSet();
        if (warm.count() == 0 && !(isAnswered() && tiesAreDear())) {
            sketchCorners();
            sketch(model.measures().goals(), portfolio.size());
        }
        exact.open();
        state.followFront();
    }

    void reset(long seed) {
        random.seed(seed);
        state.reset();
        played = 0;
        portfolio.reset();
        for (Workspace workspace : workspaces) {
            workspace.workDone = 0;
        }
        exact.reset(mostWork);
        earned = 0;
    }

    /** Offers the warm start's plans as they are. */
    void offerWarmPlans() {
        for (int rank = 0; rank < warm.count(); rank++) {
            archive.offer(warm.given(rank));
        }
    }

    /** Has the plans from number {@code from} up to {@code to} made and offered, for as long as there is time. */
    void takeIn(PlanMaker plans, int from, int to) {
        maker = plans;
        for (first = from; first < to && !halt.getAsBoolean(); first += HawkPlans.ROUND) {
            run(Math.min(HawkPlans.ROUND, to - first), making);
            for (int place = 0; place < Math.min(HawkPlans.ROUND, to - first); place++) {
                archive.offer(hawks.plan(place));
            }
        }
    }

    /** Gives each goal a first bound and a rough plan. */
    void sketchCorners() {
        sketch(0, model.measures().goals());
    }

    /** Lets the portfolio do this much in the first round, for which no hawk has earned it any work. */
    void grant(long work) {
        state.followFront();
        earned = work;
        settleWidestSet();
    }

    private void settleWidestSet() {
        if (localSearch && !halt.getAsBoolean()) {
            settler.settleWidestSet();
        }
    }

    /** Whether each plan takes a large linear program, which has itself broken the ties within its set. */
    boolean tiesAreDear() {
        return isComplete()
                || (!exact.isLeaderActive() && workspaces[0].assigner.isOptimal() && model.passWork() > LONG_PASS);
    }

    /** Whether the front is as full as more work could make it, though that is not proved. */
    boolean isComplete() {
        return exact.hasLeaderEnded() || state.isReplanned();
    }

    /** The work of all tasks since the search began, whichever threads did them. */
    long workDone() {
        long sum = exact.workDone();
        for (Workspace workspace : workspaces) {
            sum += workspace.workDone;
        }
        return sum;
    }

    int threads() {
        return workspaces.length;
    }

    Workspace workspace(int worker) {
        return workspaces[worker];
    }

    private void sketch(int from, int to) {
        if (localSearch && portfolio.size() > 0) {
            run(portfolio.scheduleEach(from, to), sketching);
            portfolio.collect();
            state.followFront();
        }
    }

    private void sketchOne(int worker, int turn) {
        portfolio.sketch(turn, workspaces[worker], seeds[turn]);
    }

    /** With as many centers open as may be, the largest first, a greedy plan is most likely to fit. */
    void makeFirstPlan() {
        Workspace workspace = workspaces[0];
        Measures measures = model.measures();
        for (int measure = 0; measure < measures.count(); measure++) {
            workspace.shares[measure] = measures.isSum(measure) && measures.matters(measure) ? 1 : 0;
        }
        workspace.shares[measures.distance()] += CappedSearch.TRACE;
        workspace.scalarization.set(workspace.shares, state.ranges());
        workspace.begin(workspace.scalarization, 0);
        for (int center = 0; center < model.centers(); center++) {
            workspace.decoder.setKey(center, 1 + Math.min(1, model.centerShare(center)));
        }
        workspace.decoder.decode(workspace.open, 0);
        workspace.assigner.assignGreedily(workspace.open, workspace.trial);
        workspace.subproblem.end();
        archive.offer(workspace.trial);
    }

    /** Plays one round with {@code count} hawks, from number {@code from}. {@link #plan} then has their plans. */
    void play(double[] hawkGenes, int from, int count) {
        genes = hawkGenes;
        first = from;
        turns = isExhaustive() && model.measures().tieBreakers().isEmpty() ? 0 : portfolio.schedule(earned);
        run(turns + count, searching);
        long hawkWork = 0;
        for (int place = 0; place < count; place++) {
            archive.offer(hawks.plan(place));
            hawkWork += hawks.work(place);
        }
        portfolio.collect();
        played += count;
        long counted = Math.min(hawkWork, MOST_PASSES_COUNTED * count * model.passWork());
        long least = isAnswered() ? 0 : count * leastWorkPerHawk();
        earned = Math.max(least, (long) (PORTFOLIO_PER_HAWK * Math.max(counted, count * model.passWork())));
        state.followFront();
        exact.follow(count, hawkWork, least);
    }

    /**
     * A small case has cheap hawks, yet its packing can be as hard as any. So once the first hawks have not answered it, the
     * portfolio's work for each has a floor, which only tiny cases stay far below.
     */
    private long leastWorkPerHawk() {
        double floor = FLOOR * Math.min(1, model.passWork() / FLOOR_PASS * model.passWork() / FLOOR_PASS);
        return (long) (floor * Math.max(0, Math.min(1, (double) played / HAWKS_BEFORE_FLOOR - 1)));
    }

    private void run(int tasks, Workers.Task task) {
        for (int index = 0; index < tasks; index++) {
            seeds[index] = random.nextLong();
        }
        running = task;
        workers.run(tasks, runningOne);
    }

    private void runOne(int worker, int task) {
        running.run(worker, task);
        workspaces[worker].subproblem.end();
        workspaces[worker].workDone += workspaces[worker].subproblem.work();
    }

    private void search(int worker, int task) {
        if (task < turns) {
            portfolio.runTurn(task, workspaces[worker], seeds[task]);
        } else if (halt.getAsBoolean()) {
            hawks.skip(task - turns);
        } else {
            hawks.decode(task - turns, genes, (first + task - turns) * hawks.genes(), workspaces[worker], seeds[task]);
        }
    }

    private void make(int worker, int place) {
        hawks.skip(place);
        if (!halt.getAsBoolean()) {
            maker.make(first + place, worker, seeds[place], hawks.plan(place));
        }
    }

    private void mendWarm(int rank, int worker, long seed, Solution result) {
        warm.mend(rank, workspaces[worker], seed, localSearch, result);
    }

    int genes() {
        return hawks.genes();
    }

    /** The plan of a hawk of the last round. It does not exist if the round was halted before its turn. */
    Solution plan(int place) {
        return hawks.plan(place);
    }

    /** Whether every plan has been found or ruled out. */
    boolean isExhaustive() {
        return exact.isExhaustive();
    }

    /** Whether an exact search is still at work, so that it may yet become {@link #isExhaustive}. */
    boolean isProving() {
        return exact.areActive();
    }

    boolean provesInfeasible() {
        return archive.size() == 0 && (isExhaustive() || state.isInfeasible());
    }

    /** Whether nothing is left to find but, perhaps, a plan that breaks a tie better. */
    boolean isAnswered() {
        return isExhaustive() || (model.measures().goals() == 1 && state.isLeast(0, archive.leastSeen(0)));
    }

    /** A value of a goal that no feasible plan undercuts. It rests on all plans seen, whatever the archive has kept. */
    double bound(int goal) {
        return Math.min(archive.leastSeen(goal), state.bound(goal));
    }
}
