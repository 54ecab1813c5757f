package org.cqmohho.internal.siting;

import java.util.Arrays;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Where links add to two goals or more, one open set has many plans, and under split delivery a continuum. This caps one
 * such goal at a random value, and assigns anew the sets of the two plans on either side of it. That spreads the front
 * evenly, for one assignment a plan. Allocates only when constructed.
 */
final class GapFiller implements PortfolioMember {
    private static final int MOST_FOUND = 12;
    private static final int SWEEPS = 16;

    /** A new plan must gain this part of the front's extent. */
    private static final double LEAST_GAIN = 5e-4;

    private final FlatModel model;
    private final SearchState state;
    private final PlanArchive archive;
    private final int[] linkSums;
    private final Scalarization scalarization;
    private final double[] shares;
    private final Solution[] found = new Solution[MOST_FOUND];
    private int foundCount;

    /** Falls while its turns find nothing, since a front that is full has no more use for it. */
    private double claim;

    GapFiller(FlatModel model, SearchState state, int[] linkSums) {
        this.model = model;
        this.state = state;
        this.linkSums = linkSums;
        archive = state.archive();
        scalarization = new Scalarization(model);
        shares = new double[model.measures().count()];
        Arrays.setAll(found, index -> new Solution(model));
    }

    @Override
    public void reset() {
        foundCount = 0;
        claim = 4 * FULL_CLAIM;
    }

    @Override
    public double prepare() {
        return archive.size() > 1 ? claim : 0;
    }

    @Override
    public void run(Workspace workspace, long work, long seed) {
        Subproblem subproblem = workspace.subproblem;
        subproblem.random().seed(seed);
        Solution above = choose(subproblem.random());
        workspace.begin(scalarization, subproblem.random().nextLong());
        while (true) {
            Solution below = archive.best(scalarization);
            double rival = scalarization.admits(below)
                    ? scalarization.value(below) - LEAST_GAIN * scalarization.span()
                    : Scalarization.INFEASIBLE;
            assign(workspace, above, rival);
            if (below.open().hash() != above.open().hash() && foundCount < found.length) {
                assign(workspace, below, rival);
            }
            subproblem.spend(200 + 20L * archive.size());
            if (subproblem.work() >= work || foundCount == found.length || subproblem.isHalted()) {
                return;
            }
            above = choose(subproblem.random());
            workspace.turnTo(scalarization);
        }
    }

    /** Draws the cap, and returns the plan that is next above it. */
    private Solution choose(RandomStream random) {
        int capped = linkSums[random.nextInt(linkSums.length)];
        double cap = archive.least(capped) + random.nextDouble() * (archive.most(capped) - archive.least(capped));
        Solution above = archive.plan(0);
        for (int index = 1; index < archive.size(); index++) {
            double value = archive.plan(index).value(capped);
            above = value >= cap && (value < above.value(capped) || above.value(capped) < cap)
                    ? archive.plan(index)
                    : above;
        }
        for (int goal : linkSums) {
            shares[goal] = goal == capped ? CappedSearch.TRACE : 0.1 + random.nextDouble();
        }
        scalarization.set(shares, state.ranges());
        for (int goal = 0; goal < model.measures().goals(); goal++) {
            if (shares[goal] == 0 || goal == capped) {
                scalarization.capAt(goal, goal == capped ? cap : above.value(goal));
            }
        }
        return above;
    }

    private void assign(Workspace workspace, Solution plan, double rival) {
        workspace.open.copy(plan.open());
        if (scalarization.allows(workspace.open) && workspace.priceNear(plan, rival) && workspace.pricing.servesAll()) {
            workspace.assigner.finish(workspace.open, rival, SWEEPS, found[foundCount]);
            foundCount += scalarization.value(found[foundCount]) < rival ? 1 : 0;
        }
    }

    @Override
    public void collect() {
        claim = foundCount > 0 ? 4 * FULL_CLAIM : Math.max(FULL_CLAIM / 4, claim / 2);
        for (int index = 0; index < foundCount; index++) {
            archive.offer(found[index]);
        }
        foundCount = 0;
    }
}
