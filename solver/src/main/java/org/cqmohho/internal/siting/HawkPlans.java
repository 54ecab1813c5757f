package org.cqmohho.internal.siting;

import java.util.Arrays;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.sets.Interchange;
import org.cqmohho.internal.siting.sets.KeyDecoder;

/**
 * Turns hawks into plans. A hawk is a key for each free center, then a gene for each goal, all from 0 to 1. A sum's gene
 * is its weight, and that of a greatest distance or time tightens a cap on it.
 *
 * <p>With local search, a hawk's set is priced against the archive's best plan for its weighting, the leader. A set
 * that cannot compete gives way to a neighbour of the leader's, which is written back into the keys. Where no
 * capacity binds, the leader's set instead takes in a few of the hawk's centers, and descends from there. Allocates only
 * when constructed.
 */
final class HawkPlans {
    /** The most hawks in one round. */
    static final int ROUND = 32;

    /** Genes below this give no weight, so that the front's edges and corners are hit exactly. */
    private static final double DEAD_ZONE = 0.15;

    /** A set may be this part of the front's extent behind the leader's plan, and still be assigned. */
    private static final double SLACK = 0.003;

    /** A plan within this part of the front's extent of its set's bound is good enough. */
    private static final double NEGLIGIBLE = 0.001;

    private static final int NEIGHBOURS = 3;

    /** A hawk that has done the work of this many passes over the links, and has no set to show for it, takes the leader's plan. */
    private static final int MOST_PASSES = 60;

    // Without capacities: the most of a hawk's centers that the leader's set takes in, and the passes to descend in.
    private static final int MOST_TAKEN_IN = 8;
    private static final double DESCENT_PASSES = 0.4;

    private final FlatModel model;

    private final PlanArchive archive;
    private final double[] ranges;
    private final boolean localSearch;
    private final Solution[] plans = new Solution[ROUND];
    private final long[] work = new long[ROUND];

    HawkPlans(FlatModel model, SearchState state, boolean localSearch) {
        this.model = model;

        archive = state.archive();
        ranges = state.ranges();
        this.localSearch = localSearch;
        Arrays.setAll(plans, place -> new Solution(model));
    }

    int genes() {
        return model.freeCenters() + model.measures().goals();
    }

    /** Makes the plan for one place of the round, from the hawk at {@code genes[start]} and on. */
    void decode(int place, double[] genes, int start, Workspace workspace, long seed) {
        readScalarization(genes, start + model.freeCenters(), workspace);
        workspace.begin(workspace.scalarization, seed);
        // With one goal every hawk has the same costs, which are then written only once.
        long idle = model.measures().goals() == 1 ? workspace.subproblem.work() : 0;
        Solution leader = archive.best(workspace.scalarization);
        boolean relinks =
                localSearch && workspace.interchangeUse.improvesEverySet() && workspace.scalarization.admits(leader);
        if (relinks) {
            relink(leader, genes, start, workspace);
        } else {
            for (int index = 0; index < model.freeCenters(); index++) {
                workspace.decoder.setKey(model.freeCenter(index), genes[start + index]);
            }
            workspace.decoder.decode(workspace.open, 0);
        }
        if (localSearch) {
            finish(workspace, leader, relinks ? 0 : NEIGHBOURS, plans[place]);
            writeBack(plans[place].open(), genes, start);
        } else {
            workspace.assigner.assignGreedily(workspace.open, plans[place]);
        }
        work[place] = workspace.subproblem.work() - idle;
    }

    void skip(int place) {
        plans[place].clear();
        work[place] = 0;
    }

    Solution plan(int place) {
        return plans[place];
    }

    long work(int place) {
        return work[place];
    }

    private void readScalarization(double[] genes, int start, Workspace workspace) {
        Measures measures = model.measures();
        double[] shares = workspace.shares;
        Arrays.fill(shares, 0);
        double sum = 0;
        for (int goal = 0; goal < measures.goals(); goal++) {
            shares[goal] = measures.isSum(goal) ? strength(genes[start + goal]) * strength(genes[start + goal]) : 0;
            sum += shares[goal];
        }
        boolean even = sum < 1e-30 || measures.goals() == 1;
        boolean onLinks = false;
        for (int goal = 0; goal < measures.goals(); goal++) {
            shares[goal] = measures.isSum(goal) && even ? 1 : shares[goal];
            onLinks |= shares[goal] > 0 && model.costs().isLinkSum(goal);
        }
        if (!onLinks) {
            shares[measures.firstTieBreaker()] += CappedSearch.TRACE * (even ? 1 : sum);
        }
        workspace.scalarization.set(shares, ranges);
        for (int goal = 0; goal < measures.goals() && archive.size() > 0; goal++) {
            double tightness = measures.goals() == 1 ? 1 : strength(genes[start + goal]) / (1 - DEAD_ZONE);
            if (!measures.isSum(goal) && tightness > 0) {
                double least = archive.least(goal);
                workspace.scalarization.capAt(goal, least + (1 - tightness) * (archive.most(goal) - least));
            }
        }
    }

    private static double strength(double gene) {
        return Math.max(0, gene - DEAD_ZONE);
    }

    /** Goes a few steps from the leader's set towards the hawk's, as path relinking does, and then downhill. */
    private void relink(Solution leader, double[] genes, int start, Workspace workspace) {
        RandomStream random = workspace.subproblem.random();
        Interchange interchange = workspace.interchange;
        interchange.begin(leader.open());
        int count = model.freeCenters();
        int wanted = 1 + random.nextInt(MOST_TAKEN_IN);
        int offset = random.nextInt(count + 1);
        int taken = 0;
        for (int step = 0; step < count && taken < wanted; step++) {
            int index = (offset + step) % count;
            if (genes[start + index] > KeyDecoder.THRESHOLD
                    && !interchange.current().has(model.freeCenter(index))) {
                interchange.force(model.freeCenter(index));
                taken++;
            }
        }
        interchange.forgetBest();
        interchange.descend((long) (DESCENT_PASSES * model.passWork()));
        workspace.open.copy(interchange.best());
    }

    private void finish(Workspace workspace, Solution leader, int neighbours, Solution result) {
        Scalarization scalarization = workspace.scalarization;
        double rival = scalarization.value(leader);
        double cutoff = scalarization.admits(leader) && neighbours > 0
                ? rival
                        + SLACK
                                * scalarization.span()
                                * workspace.subproblem.random().nextDouble()
                : Double.POSITIVE_INFINITY;
        // With one goal, the leader's plan is already the best that its set can give.
        boolean known = model.measures().goals() == 1 && workspace.assigner.isOptimal() && scalarization.admits(leader);
        boolean promising =
                !(known && workspace.open.hash() == leader.open().hash()) && isPromising(workspace, leader, cutoff);
        long mostWork = MOST_PASSES * model.passWork();
        for (int tries = 0; tries < neighbours && !promising && workspace.subproblem.work() < mostWork; tries++) {
            promising = workspace.moves.propose(leader, null, workspace.open) && isPromising(workspace, leader, cutoff);
        }
        if (!promising && (known || (scalarization.admits(leader) && workspace.subproblem.work() >= mostWork))) {
            result.copy(leader);
            return;
        }
        if (!promising) {
            workspace.open.copy(leader.open());
            workspace.priceNear(leader, cutoff);
        }
        workspace.assigner.finishQuickly(workspace.open, rival, NEGLIGIBLE * scalarization.span(), result);
        if (!scalarization.admits(result) && scalarization.admits(leader)) {
            result.copy(leader);
        }
    }

    private static boolean isPromising(Workspace workspace, Solution leader, double cutoff) {
        return (!workspace.scalarization.admits(leader) || workspace.open.holdsDemand())
                && workspace.priceNear(leader, cutoff);
    }

    /** Mirrors each key that disagrees with the set, so that the hawk keeps how sure it was. */
    private void writeBack(OpenSet open, double[] genes, int start) {
        for (int index = 0; index < model.freeCenters(); index++) {
            double key = genes[start + index];
            if (open.has(model.freeCenter(index)) != (key > KeyDecoder.THRESHOLD)) {
                genes[start + index] = key == KeyDecoder.THRESHOLD ? Math.nextUp(key) : 1 - key;
            }
        }
    }
}
