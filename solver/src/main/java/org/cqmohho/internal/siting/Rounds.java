package org.cqmohho.internal.siting;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Workers;
import org.cqmohho.internal.siting.front.Enumeration;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Does a search's work in rounds: a few hawks, and the directions' turns that their work pays for.
 *
 * <p>A round's tasks run at once. They only read the archive, each has its own seed and writes its own plan, and the
 * plans are merged afterwards in one order. So the result does not depend on the threads. Allocates only when
 * constructed.
 */
final class Rounds {
    /** The directions' work for each unit of the hawks'. */
    private static final double DIRECTIONS_PER_HAWK = 3;

    private static final int ENUMERATION_PER_HAWK = 8;
    private static final long ENUMERATION_SLICE = 10_000;

    private final Network network;
    private final PlanArchive archive;
    private final WeightedSearches directions;
    private final HawkPlans hawks;
    private final Enumeration enumeration;
    private final Workers workers;
    private final Workspace[] workspaces;
    private final BooleanSupplier halt;
    private final boolean localSearch;
    private final RandomStream random = new RandomStream();
    private final Workers.Task hunting = this::search;
    private final Workers.Task sketching = this::sketchOne;
    private final Workers.Task mending = this::mend;
    private final long[] seeds = new long[HawkPlans.ROUND + WeightedSearches.count(true)];
    private WarmPlans warm;
    private double[] genes = {};
    private int first;
    private int turns;
    private long earned;

    Rounds(Network network, PlanArchive archive, Workers workers, BooleanSupplier halt, boolean localSearch) {
        this.network = network;
        this.archive = archive;
        this.workers = workers;
        this.halt = halt;
        this.localSearch = localSearch;
        directions = new WeightedSearches(network, archive, localSearch);
        hawks = new HawkPlans(network, archive, directions.ranges(), localSearch);
        enumeration = new Enumeration(network, archive);
        workspaces = new Workspace[workers.threads()];
        Arrays.setAll(workspaces, worker -> new Workspace(network, halt));
        warm = new WarmPlans(network, new Solution[0]);
    }

    void warmStart(Solution[] plans) {
        warm = new WarmPlans(network, plans);
    }

    /** Makes one plan whatever the deadline, then mends the warm start's plans or else sketches the whole front. */
    void open(long seed) {
        random.seed(seed);
        archive.clear();
        directions.reset();
        enumeration.reset();
        makeFirstPlan(workspaces[0]);
        for (int rank = 0; rank < warm.count(); rank++) {
            archive.offer(warm.given(rank));
        }
        for (first = 0; first < warm.count() && !halt.getAsBoolean(); first += HawkPlans.ROUND) {
            run(Math.min(HawkPlans.ROUND, warm.count() - first), mending);
            for (int place = 0; place < Math.min(HawkPlans.ROUND, warm.count() - first); place++) {
                archive.offer(hawks.plan(place));
            }
        }
        earned = 0;
        if (warm.count() == 0 && localSearch) {
            sketch(0, WeightedSearches.CORNERS);
            sketch(WeightedSearches.CORNERS, WeightedSearches.count(true));
        }
        directions.followFront();
    }

    private void sketch(int from, int to) {
        run(directions.scheduleEach(from, to), sketching);
        directions.collect();
        directions.followFront();
    }

    private void sketchOne(int worker, int turn) {
        directions.sketch(turn, workspaces[worker], seeds[turn]);
    }

    /** With as many centers open as may be, the largest first, a greedy plan is most likely to fit. */
    private void makeFirstPlan(Workspace workspace) {
        Arrays.fill(workspace.shares, 1);
        workspace.weighting.set(workspace.shares, directions.ranges());
        workspace.begin(workspace.weighting, 0);
        for (int center = 0; center < network.centers(); center++) {
            workspace.decoder.setKey(center, 1 + network.share(center));
        }
        workspace.decoder.decode(workspace.open, 0);
        workspace.greedy.assign(workspace.open, workspace.trial);
        archive.offer(workspace.trial);
    }

    /** Plays one round with {@code count} hawks, from number {@code from}. {@link #plan} then has their plans. */
    void play(double[] hawkGenes, int from, int count) {
        genes = hawkGenes;
        first = from;
        turns = isExhaustive() ? 0 : directions.schedule(earned);
        run(turns + count, hunting);
        long hawkWork = 0;
        for (int place = 0; place < count; place++) {
            archive.offer(hawks.plan(place));
            hawkWork += hawks.work(place);
        }
        if (turns > 0) {
            directions.collect();
        }
        earned = (long) (DIRECTIONS_PER_HAWK * Math.max(hawkWork, count * network.passWork()));
        directions.followFront();
        enumerate(ENUMERATION_PER_HAWK * hawkWork);
    }

    private void run(int tasks, Workers.Task task) {
        for (int index = 0; index < tasks; index++) {
            seeds[index] = random.nextLong();
        }
        workers.run(tasks, task);
    }

    private void search(int worker, int task) {
        if (task < turns) {
            directions.runTurn(task, workspaces[worker], seeds[task]);
        } else if (halt.getAsBoolean()) {
            hawks.skip(task - turns);
        } else {
            hawks.decode(task - turns, genes, (first + task - turns) * hawks.genes(), workspaces[worker], seeds[task]);
        }
    }

    private void mend(int worker, int place) {
        hawks.skip(place);
        if (!halt.getAsBoolean()) {
            warm.mend(first + place, workspaces[worker], seeds[place], localSearch, hawks.plan(place));
        }
    }

    private void enumerate(long work) {
        for (long left = work;
                localSearch && left > 0 && enumeration.isActive() && !halt.getAsBoolean();
                left -= ENUMERATION_SLICE) {
            enumeration.advance(ENUMERATION_SLICE);
        }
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
        return enumeration.isComplete();
    }

    /** Whether the case is small enough that it may still become {@link #isExhaustive}. */
    boolean isEnumerating() {
        return localSearch && enumeration.isActive();
    }

    boolean provesInfeasible() {
        return archive.size() == 0 && (isExhaustive() || directions.provesInfeasible());
    }

    /** A value that no feasible plan undercuts. */
    double bound(int objective) {
        double best = archive.leastSeen(objective);
        double relaxed = directions.bound(objective) / network.costs().scale(objective);
        return isExhaustive() ? best : Math.min(best, Math.max(network.plainBound(objective), relaxed));
    }
}
