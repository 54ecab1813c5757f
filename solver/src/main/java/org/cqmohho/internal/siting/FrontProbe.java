package org.cqmohho.internal.siting;

import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Searches under caps that a random plan of the front suggests: for one that dominates it, or for the next one beyond it.
 * That finds the plans that no weighting favours. Its tries last as Luby's sequence says, so that short and long ones
 * get equal time. Allocates only when constructed.
 */
final class FrontProbe implements PortfolioMember {

    private static final int TOURNAMENT = 3;

    /** How often a cap goes on a sum of links, where another goal would be cheaper to cap. */
    private static final double CAPS_LINKS = 0.25;

    private static final double BREAKS_TIES = 0.15;

    private final FlatModel model;
    private final SearchState state;
    private final PlanArchive archive;
    private final RandomStream random;
    private final CappedSearch search;
    private final int goals;
    private final int siteSums;
    private int tries;
    private int turnsLeft;

    /** The stream is drawn from only between rounds. */
    FrontProbe(FlatModel model, SearchState state, RandomStream random) {
        this.model = model;
        this.state = state;
        this.random = random;
        archive = state.archive();
        search = new CappedSearch(model, state);
        goals = model.measures().goals();
        int count = 0;
        for (int goal = 0; goal < goals; goal++) {
            count += isSiteSum(goal) ? 1 : 0;
        }
        siteSums = count;
    }

    @Override
    public void reset() {
        tries = 0;
        turnsLeft = 0;
    }

    @Override
    public double prepare() {
        if (archive.size() == 0) {
            return 0;
        }
        if (turnsLeft <= 0 || search.isDone()) {
            turnsLeft = luby(++tries);
            choose(lonelyPlan());
        }
        return goals == 1 ? FULL_CLAIM / 4 : 0.75 * FULL_CLAIM;
    }

    /** 1, 1, 2, 1, 1, 2, 4, 1... */
    private static int luby(int index) {
        int rest = index;
        while (Integer.bitCount(rest + 1) != 1) {
            rest -= Integer.highestOneBit(rest) - 1;
        }
        return (rest + 1) / 2;
    }

    /** The loneliest of a few random plans: where a front has its widest gaps, a miss costs the most. */
    private Solution lonelyPlan() {
        int chosen = random.nextInt(archive.size());
        for (int rival = 1; rival < TOURNAMENT; rival++) {
            int other = random.nextInt(archive.size());
            chosen = room(other) > room(chosen) ? other : chosen;
        }
        return archive.plan(chosen);
    }

    /** How far it is to the nearest plan that is better on one goal, for the goal where that is farthest, in parts of the front's extent. */
    private double room(int index) {
        double widest = 0;
        for (int goal = 0; goal < goals; goal++) {
            Solution next = nextBelow(archive.plan(index), goal);
            double distance = 0;
            for (int other = 0; other < goals; other++) {
                distance += Math.abs(archive.plan(index).value(other) - next.value(other)) / state.ranges()[other];
            }
            widest = Math.max(widest, distance);
        }
        return widest;
    }

    /** The plan with the greatest value of a goal below this plan's, or else this plan. */
    private Solution nextBelow(Solution plan, int goal) {
        Solution next = plan;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < archive.size(); index++) {
            double value = archive.plan(index).value(goal);
            if (value < plan.value(goal) && value > greatest) {
                greatest = value;
                next = archive.plan(index);
            }
        }
        return next;
    }

    private void choose(Solution plan) {
        search.clear();
        int goal = random.nextInt(goals);
        boolean beyond = random.nextBoolean();
        while (siteSums % goals > 0 && isSiteSum(goal) == beyond && random.nextDouble() > CAPS_LINKS) {
            goal = random.nextInt(goals);
        }
        if (goals == 1
                || state.isLeast(goal, plan.value(goal))
                || (siteSums == 0 && random.nextDouble() < BREAKS_TIES)) {
            hold(plan, CappedSearch.NO_GOAL);
        } else if (beyond) {
            goBeyond(plan, goal);
        } else {
            hold(plan, goal);
        }
        search.start();
    }

    /** Improves one goal, or with none the sums of links and the ties, while the others stay as good as in the plan. */
    private void hold(Solution plan, int improved) {
        for (int goal = 0; goal < goals; goal++) {
            if (isSiteSum(goal) && (goal == improved || improved == CappedSearch.NO_GOAL)) {
                search.weigh(goal, randomShare());
            } else if (goal == improved) {
                search.push(goal, plan.value(goal));
            } else {
                search.cap(goal, plan.value(goal), false);
            }
        }
    }

    /** Asks for less of one goal than the plan has, and lets others give way. */
    private void goBeyond(Solution plan, int capped) {
        Solution next = nextBelow(plan, capped);
        double below = next.value(capped) < plan.value(capped) ? next.value(capped) : state.bound(capped);
        // Just below a plan with shares lies its own copy, so the cap then goes well into the gap.
        boolean inside = (plan.sideShares() > 0 && model.costs().isLinkSum(capped)) || random.nextBoolean();
        double part = inside ? 0.2 + 0.6 * random.nextDouble() : 0;
        search.cap(capped, plan.value(capped) - part * (plan.value(capped) - below), true);
        for (int goal = 0; goal < goals; goal++) {
            if (goal != capped && goals > 2 && !isSiteSum(goal) && random.nextBoolean()) {
                search.cap(goal, plan.value(goal), false);
            } else if (goal != capped && model.measures().isSum(goal)) {
                search.weigh(goal, randomShare());
            }
        }
    }

    private double randomShare() {
        double draw = random.nextDouble();
        return siteSums < 2 || goals == 2 ? 1 : 0.01 + draw * draw;
    }

    private boolean isSiteSum(int goal) {
        return model.costs().isSiteSum(goal);
    }

    @Override
    public void run(Workspace workspace, long work, long seed) {
        search.run(workspace, work, seed);
        turnsLeft--;
    }

    @Override
    public void collect() {
        search.collect();
    }
}
