package org.cqmohho.internal.siting;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.model.CoverageCounts;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;
import org.cqmohho.internal.siting.sets.SetMemory;

/**
 * Pareto local search  over open sets. It tries the neighbours of the front's
 * plans, and each has to beat only the plans that spend no more on centers than it does. So one pass serves every budget
 * at once, where a search under caps serves one. Allocates only when constructed.
 */
final class ParetoLocalSearch implements PortfolioMember {
    /** The members of this kind. Each takes the sets with its own remainder of the hash. */
    static final int MEMBERS = 2;

    private static final int MOST_FOUND = 8;
    private static final int NEIGHBOURS = 40;
    private static final int FIRST_SWEEPS = 16;
    private static final int MAX_SWEEPS = 1000;
    private static final int MEMORY_BITS = 14;

    /** Where several goals are weighed, each takes one of this many weights, so that what is learnt of a set is used again. */
    private static final int WEIGHT_LEVELS = 6;

    private final FlatModel model;
    private final SearchState state;
    private final PlanArchive archive;
    private final int remainder;
    private final int goals;
    private final Scalarization scalarization;
    private final SetMemory memory = new SetMemory(MEMORY_BITS);
    private final Solution[] found = new Solution[MOST_FOUND];
    private final double[] shares;

    /** The goals that mostly centers add to, in the plan whose neighbours are being tried. */
    private final boolean[] spentOnCenters;

    private final double[] budget;

    /** Where links add to no goal, the first coverage takes their place; else -1. Any other is a budget, as a cost of centers is. */
    private final int weighedCoverage;

    private int foundCount;
    private int rescalings;

    ParetoLocalSearch(FlatModel model, SearchState state, int remainder) {
        this.model = model;
        this.state = state;
        this.remainder = remainder;
        archive = state.archive();
        goals = model.measures().goals();
        scalarization = new Scalarization(model);
        Arrays.setAll(found, index -> new Solution(model));
        shares = new double[model.measures().count()];
        spentOnCenters = new boolean[goals];
        budget = new double[goals];
        weighedCoverage = IntStream.range(0, goals).anyMatch(model.costs()::isLinkSum)
                ? -1
                : model.costs()
                        .coverageMeasures()
                        .filter(measure -> measure < goals)
                        .findFirst()
                        .orElse(-1);
    }

    @Override
    public void reset() {
        memory.clear();
        foundCount = 0;
        rescalings = state.rescalings();
    }

    @Override
    public double prepare() {
        if (rescalings != state.rescalings()) {
            reset();
        }
        return archive.size() > 0 && model.freeCenters() > 0 ? 3 * FULL_CLAIM : 0;
    }

    @Override
    public void run(Workspace workspace, long work, long seed) {
        Subproblem subproblem = workspace.subproblem;
        subproblem.random().seed(seed);
        Solution plan = choose(subproblem.random());
        workspace.begin(scalarization, subproblem.random().nextLong());
        while (true) {
            for (int tries = 0; tries < NEIGHBOURS && mayGoOn(subproblem, work); tries++) {
                workspace.open.copy(plan.open());
                if ((tries == 0 || workspace.moves.propose(plan, null, workspace.open))
                        && Math.floorMod(workspace.open.hash() >> Integer.SIZE, MEMBERS) == remainder
                        && workspace.open.holdsDemand()) {
                    consider(workspace, plan);
                }
            }
            if (!mayGoOn(subproblem, work)) {
                return;
            }
            plan = choose(subproblem.random());
            workspace.turnTo(scalarization);
            subproblem.spend(200);
        }
    }

    private boolean mayGoOn(Subproblem subproblem, long work) {
        return subproblem.work() < work && foundCount < found.length && !subproblem.isHalted();
    }

    /** Draws a plan, weighs the goals that its links decide, and caps its greatest distance or time. */
    private Solution choose(RandomStream random) {
        Solution plan = archive.plan(random.nextInt(archive.size()));
        int weighed = 0;
        for (int goal = 0; goal < goals; goal++) {
            spentOnCenters[goal] = model.measures().isSum(goal)
                    && goal != weighedCoverage
                    && (!model.costs().isLinkSum(goal) || 2 * plan.open().total(goal) > plan.value(goal));
            weighed += model.measures().isSum(goal) && !spentOnCenters[goal] ? 1 : 0;
        }
        Arrays.fill(shares, 0);
        shares[model.measures().firstTieBreaker()] = weighed > 0 ? CappedSearch.TRACE * CappedSearch.TRACE : 1;
        long hash = 0;
        for (int goal = 0; goal < goals; goal++) {
            if (weighed == 0 && model.costs().isLinkSum(goal)) {
                spentOnCenters[goal] = false;
                shares[goal] = 1 / CappedSearch.TRACE;
            } else if (model.costs().isLinkSum(goal) || goal == weighedCoverage) {
                shares[goal] = spentOnCenters[goal]
                        ? CappedSearch.TRACE
                        : weighed > 1 ? 1 << random.nextInt(WEIGHT_LEVELS) : 1;
            }
            hash = HashCommon.mix(
                    hash + Double.hashCode(model.measures().isSum(goal) ? shares[goal] : plan.value(goal)));
        }
        scalarization.set(shares, state.ranges());
        for (int goal = 0; goal < goals; goal++) {
            if (!model.measures().isSum(goal)) {
                scalarization.capAt(goal, plan.value(goal));
            }
        }
        memory.turnTo(hash);
        return plan;
    }

    /** A set is tried again at its 2nd, 4th, 8th... visit, each time with longer anneals. */
    private void consider(Workspace workspace, Solution plan) {
        double rival = rival(plan, workspace) * (1 - SearchState.CLOSED);
        workspace.subproblem.spend(10L * archive.size());
        if (memory.rulesOut(workspace.open, rival)) {
            return;
        }
        int visits = memory.visit(workspace.open);
        if (Integer.bitCount(visits) != 1) {
            return;
        }
        boolean promising = workspace.priceNear(plan, rival) && workspace.pricing.servesAll();
        memory.noteBound(
                workspace.open, workspace.pricing.servesAll() ? workspace.pricing.bound() : Double.POSITIVE_INFINITY);
        if (promising) {
            int sweeps = (int) Math.min(MAX_SWEEPS, (long) FIRST_SWEEPS * visits);
            workspace.assigner.finish(workspace.open, rival, sweeps, found[foundCount]);
            foundCount += scalarization.value(found[foundCount]) < Math.min(rival, Scalarization.INFEASIBLE) ? 1 : 0;
        }
    }

    /** The least value among the plans that spend no more on centers than this neighbour of a plan would. */
    private double rival(Solution plan, Workspace workspace) {
        OpenSet neighbour = workspace.open;
        for (int goal = 0; goal < goals; goal++) {
            double spent = plan.value(goal) - plan.open().total(goal) + neighbour.total(goal);
            budget[goal] = spentOnCenters[goal] ? spent * (1 + FlatModel.TOLERANCE) : Double.POSITIVE_INFINITY;
        }
        for (CoverageCounts counts : workspace.coverages) {
            if (counts.measure() < goals && spentOnCenters[counts.measure()]) {
                budget[counts.measure()] = counts.valueOf(workspace.subproblem, neighbour) * (1 + FlatModel.TOLERANCE);
            }
        }
        double least = Double.POSITIVE_INFINITY;
        for (int index = -foundCount; index < archive.size(); index++) {
            Solution other = index < 0 ? found[-1 - index] : archive.plan(index);
            boolean within = true;
            for (int goal = 0; goal < goals; goal++) {
                within &= other.value(goal) <= budget[goal];
            }
            double value = within ? scalarization.value(other) : Double.POSITIVE_INFINITY;
            least = value < least && value < Scalarization.INFEASIBLE ? value : least;
        }
        return least;
    }

    @Override
    public void collect() {
        for (int index = 0; index < foundCount; index++) {
            archive.offer(found[index]);
        }
        foundCount = 0;
    }
}
