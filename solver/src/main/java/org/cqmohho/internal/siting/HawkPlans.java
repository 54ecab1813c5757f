package org.cqmohho.internal.siting;

import java.util.Arrays;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Weighting;
import org.cqmohho.internal.siting.sets.KeyDecoder;

/**
 * Turns hawks into plans. A hawk is a key for each free center, then a gene for each objective's weight, all from 0 to
 * 1.
 *
 * <p>With local search, a hawk's set is priced against the archive's best plan for its weighting, the leader. A set
 * that cannot compete gives way to a neighbour of the leader's, which is written back into the keys. Allocates only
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

    private final Network network;
    private final PlanArchive archive;
    private final double[] ranges;
    private final boolean localSearch;
    private final Solution[] plans = new Solution[ROUND];
    private final long[] work = new long[ROUND];

    HawkPlans(Network network, PlanArchive archive, double[] ranges, boolean localSearch) {
        this.network = network;
        this.archive = archive;
        this.ranges = ranges;
        this.localSearch = localSearch;
        Arrays.setAll(plans, place -> new Solution(network));
    }

    int genes() {
        return network.freeCenters() + 3;
    }

    /** Makes the plan for one place of the round, from the hawk at {@code genes[start]} and on. */
    void decode(int place, double[] genes, int start, Workspace workspace, long seed) {
        readWeights(genes, start + network.freeCenters(), workspace.shares);
        workspace.weighting.set(workspace.shares, ranges);
        workspace.begin(workspace.weighting, seed);
        for (int index = 0; index < network.freeCenters(); index++) {
            workspace.decoder.setKey(network.freeCenter(index), genes[start + index]);
        }
        workspace.decoder.decode(workspace.open, 0);
        if (localSearch) {
            finish(workspace, plans[place]);
            writeBack(plans[place].open(), genes, start);
        } else {
            workspace.greedy.assign(workspace.open, plans[place]);
        }
        work[place] = workspace.subproblem.work();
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

    private static void readWeights(double[] genes, int start, double[] shares) {
        double sum = 0;
        for (int objective = 0; objective < 3; objective++) {
            double above = Math.max(0, genes[start + objective] - DEAD_ZONE);
            shares[objective] = above * above;
            sum += shares[objective];
        }
        if (sum < 1e-30) {
            Arrays.fill(shares, 1);
        }
    }

    private void finish(Workspace workspace, Solution result) {
        Weighting weighting = workspace.weighting;
        Solution leader = archive.best(weighting);
        double rival = weighting.value(leader);
        double cutoff = leader.isFeasible()
                ? rival
                        + SLACK
                                * weighting.span()
                                * workspace.subproblem.random().nextDouble()
                : Double.POSITIVE_INFINITY;
        boolean promising = isPromising(workspace, leader, cutoff);
        for (int tries = 0; tries < NEIGHBOURS && !promising; tries++) {
            promising = workspace.moves.propose(leader, null, workspace.open) && isPromising(workspace, leader, cutoff);
        }
        if (!promising) {
            workspace.open.copy(leader.open());
            workspace.priceNear(leader, cutoff);
        }
        workspace.assigner.finishQuickly(workspace.open, rival, NEGLIGIBLE * weighting.span(), result);
        if (!result.isFeasible() && leader.isFeasible()) {
            result.copy(leader);
        }
    }

    private static boolean isPromising(Workspace workspace, Solution leader, double cutoff) {
        return (!leader.isFeasible() || workspace.open.holdsDemand()) && workspace.priceNear(leader, cutoff);
    }

    /** Mirrors each key that disagrees with the set, so that the hawk keeps how sure it was. */
    private void writeBack(OpenSet open, double[] genes, int start) {
        for (int index = 0; index < network.freeCenters(); index++) {
            double key = genes[start + index];
            if (open.has(network.freeCenter(index)) != (key > KeyDecoder.THRESHOLD)) {
                genes[start + index] = key == KeyDecoder.THRESHOLD ? Math.nextUp(key) : 1 - key;
            }
        }
    }
}
