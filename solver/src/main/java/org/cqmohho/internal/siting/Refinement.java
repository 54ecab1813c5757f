package org.cqmohho.internal.siting;

import java.util.Arrays;
import org.cqmohho.internal.siting.assign.Assigner;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.model.Coarsening;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Turns the plans of a coarse model into fine ones. Each keeps its open set, and is assigned anew under the weighting at
 * which it is best, starting from the prices that its set has on the coarse model.
 *
 * <p>Each goal's best plan comes first, and then always the one farthest from those before it, so that a front that is
 * cut short is still spread out. Allocates only when constructed.
 */
final class Refinement implements Rounds.PlanMaker {
    private static final double HEAT = 1;
    private static final int SWEEPS = 4;

    /** A plan within this part of its set's bound needs no second anneal. */
    private static final double CLOSE = 0.003;

    private static final int MENDING_SWEEPS = 16;

    /** Where links tie, the distance gets this part of their priced cost. */
    private static final double DISTANCE_PART = 0.03;

    private final Coarsening coarsening;
    private final Measures measures;
    private final Rounds fine;
    private final Rounds coarse;
    private final boolean localSearch;
    private final PlanWeightings weightings;
    private final Solution[] plans;
    private final Solution[] attempts;
    private final int[] order;

    /** Each plan's squared distance from the nearest of those put in order; negative once it is one of them. */
    private final double[] room;

    private int count;

    Refinement(Coarsening coarsening, Rounds fine, Rounds coarse, int mostPlans, boolean localSearch) {
        this.coarsening = coarsening;
        this.fine = fine;
        this.coarse = coarse;
        this.localSearch = localSearch;
        measures = coarsening.fine().measures();
        weightings = new PlanWeightings(measures, mostPlans);
        plans = new Solution[mostPlans];
        attempts = new Solution[fine.threads()];
        Arrays.setAll(attempts, worker -> new Solution(coarsening.fine()));
        order = new int[mostPlans];
        room = new double[mostPlans];
    }

    /** Turns to a coarse archive's plans, or to its nearest miss, and returns how many that is. It must not change meanwhile. */
    int turnTo(PlanArchive archive) {
        count = Math.min(plans.length, archive.size());
        for (int plan = 0; plan < count; plan++) {
            plans[plan] = archive.plan(plan);
        }
        if (count == 0 && archive.nearestMiss().exists()) {
            plans[count++] = archive.nearestMiss();
        }
        weightings.choose(plans, count);
        Arrays.fill(room, Double.POSITIVE_INFINITY);
        int placed = 0;
        for (int goal = 0; goal < measures.goals() && count > 0; goal++) {
            int best = bestOn(goal);
            placed = room[best] < 0 ? placed : place(best, placed);
        }
        while (placed < count) {
            placed = place(loneliest(), placed);
        }
        return count;
    }

    private int bestOn(int goal) {
        int best = 0;
        for (int plan = 1; plan < count; plan++) {
            best = plans[plan].value(goal) < plans[best].value(goal) ? plan : best;
        }
        return best;
    }

    private int loneliest() {
        int loneliest = 0;
        for (int plan = 1; plan < count; plan++) {
            loneliest = room[plan] > room[loneliest] ? plan : loneliest;
        }
        return loneliest;
    }

    private int place(int next, int placed) {
        order[placed] = next;
        for (int plan = 0; plan < count; plan++) {
            double squared = 0;
            for (int goal = 0; goal < measures.goals(); goal++) {
                double step = (plans[plan].value(goal) - plans[next].value(goal))
                        / weightings.ranges()[goal];
                squared += step * step;
            }
            room[plan] = plan == next ? -1 : Math.min(room[plan], squared);
        }
        return placed + 1;
    }

    @Override
    public void make(int rank, int worker, long seed, Solution result) {
        Workspace workspace = fine.workspace(worker);
        Solution plan = plans[order[rank]];
        scalarize(order[rank], workspace);
        coarsening.carry(plan.open(), workspace.open);
        if (!localSearch) {
            workspace.begin(workspace.scalarization, seed);
            workspace.assigner.assignGreedily(workspace.open, result);
            return;
        }
        priceCoarsely(plan, coarse.workspace(worker), workspace.scalarization, seed, result);
        workspace.begin(workspace.scalarization, seed);
        coarsening.expand(plan, result);
        workspace.scorer.score(result);
        workspace.open.copy(result.open());
        double tiedCost = result.value(measures.distance()) > 0 ? LinkTies.costIfTied(workspace.subproblem, result) : 0;
        if (tiedCost > 0) {
            partTies(order[rank], worker, seed, tiedCost, result);
        } else {
            assign(workspace, result);
        }
    }

    /**
     * Where all links cost about the same, as they do for the unmet demand, no prices share out the demands. So this
     * puts some weight on the distance, and keeps that plan if it is better without that weight too.
     */
    private void partTies(int plan, int worker, long seed, double tiedCost, Solution result) {
        Workspace workspace = fine.workspace(worker);
        Scalarization scalarization = workspace.scalarization;
        double before = scalarization.value(result);
        int distance = measures.distance();
        Solution attempt = attempts[worker];
        attempt.copy(result);
        for (int measure = 0; measure < measures.count(); measure++) {
            workspace.shares[measure] =
                    scalarization.perUnit(measure) * weightings.ranges()[measure];
        }
        workspace.shares[distance] +=
                DISTANCE_PART * tiedCost / result.value(distance) * weightings.ranges()[distance];
        weigh(plan, workspace);
        priceCoarsely(plans[plan], coarse.workspace(worker), scalarization, seed, attempt);
        workspace.turnTo(scalarization);
        assign(workspace, attempt);
        scalarize(plan, workspace);
        if (scalarization.value(attempt) < before) {
            result.copy(attempt);
        }
    }

    /** Starts from the result's prices and deliveries, which fit or nearly do. */
    private static void assign(Workspace workspace, Solution result) {
        Assigner assigner = workspace.assigner;
        assigner.price(workspace.open, result.prices(), Double.POSITIVE_INFINITY);
        assigner.polish(result, HEAT, SWEEPS);
        if (!assigner.isOptimal() && workspace.scalarization.value(result) > (1 + CLOSE) * workspace.pricing.bound()) {
            assigner.polish(result, HEAT, MENDING_SWEEPS);
        }
        if (!assigner.isOptimal() && !workspace.scalarization.admits(result)) {
            assigner.finish(workspace.open, Double.POSITIVE_INFINITY, MENDING_SWEEPS, workspace.trial);
            if (workspace.scalarization.value(workspace.trial) < workspace.scalarization.value(result)) {
                result.copy(workspace.trial);
            }
        }
    }

    /** The plan's weighting, with a trace on each goal that it would leave to chance. */
    private void scalarize(int plan, Workspace workspace) {
        weightings.share(plan, workspace.shares);
        boolean onLinks = false;
        for (int measure = 0; measure < measures.count(); measure++) {
            boolean isLinkGoal =
                    measure < measures.goals() && coarsening.fine().costs().isLinkSum(measure);
            workspace.shares[measure] += isLinkGoal ? CappedSearch.TRACE : 0;
            onLinks |= isLinkGoal;
        }
        workspace.shares[measures.firstTieBreaker()] += onLinks ? 0 : CappedSearch.TRACE;
        weigh(plan, workspace);
    }

    /** A greatest distance or time may not exceed the coarse plan's. */
    private void weigh(int plan, Workspace workspace) {
        workspace.scalarization.set(workspace.shares, weightings.ranges());
        for (int goal = 0; goal < measures.goals(); goal++) {
            if (!measures.isSum(goal) && plans[plan].isFeasible()) {
                workspace.scalarization.capAt(goal, plans[plan].value(goal));
            }
        }
    }

    /** Writes the prices of a coarse plan's set into the result, and those of the caps into the scalarization. */
    private void priceCoarsely(
            Solution plan, Workspace rough, Scalarization scalarization, long seed, Solution result) {
        double unit = coarsening.pose(scalarization, rough.scalarization, rough.shares);
        rough.begin(rough.scalarization, seed);
        rough.open.copy(plan.open());
        rough.priceNear(plan, Double.POSITIVE_INFINITY);
        rough.pricing.writeChoices(rough.trial);
        rough.subproblem.end();
        coarsening.refinePrices(rough.trial.prices(), unit, result.prices());
        for (int cap = 0; cap < scalarization.linkCaps(); cap++) {
            int measure = scalarization.cappedSum(cap);
            scalarization.capPrices()[measure] = unit * rough.pricing.capPrice(measure);
        }
    }
}
