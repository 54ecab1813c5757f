package org.cqmohho.internal.siting.master;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Measure;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Scenarios;
import org.cqmohho.internal.siting.model.Scorer;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Joins plans of one open set into one that has the best deliveries of each scenario. An assigner takes a worst case for
 * a mean; this is what holds each scenario to it. Allocates only when constructed.
 */
final class ScenarioMixer {
    private final FlatModel model;
    private final Scenarios scenarios;
    private final Scorer scorer;
    private final int[] worsts;

    // For each scenario of the mixture and of a candidate: how far it is from allowed, and what it costs.
    private final double[] misses;
    private final double[] costs;
    private final double[] newMisses;
    private final double[] newCosts;

    private final double[][] outcomes;
    private final boolean[] taken;
    private Solution mixture;
    private Solution next;

    ScenarioMixer(FlatModel model) {
        this.model = model;
        scenarios = model.scenarios();
        scorer = new Scorer(model);
        worsts = IntStream.range(0, model.measures().count())
                .filter(measure -> model.measures().kind(measure) == Measure.Kind.WORST
                        && model.costs().isLinkSum(measure))
                .toArray();
        misses = new double[scenarios.count()];
        costs = new double[misses.length];
        newMisses = new double[misses.length];
        newCosts = new double[misses.length];
        outcomes = new double[worsts.length][misses.length];
        taken = new boolean[misses.length];
        mixture = new Solution(model);
        next = new Solution(model);
    }

    void clear() {
        Arrays.fill(misses, Double.POSITIVE_INFINITY);
    }

    /**
     * Takes from a plan the scenarios that it does better, and returns the mixture, scored.
     *
     * @param allowances by measure, what a scenario may add to a worst case
     */
    Solution mix(OpenSet open, Solution plan, Scalarization scalarization, double[] allowances) {
        judge(plan, scalarization, allowances);
        for (int scenario = 0; scenario < taken.length; scenario++) {
            taken[scenario] = newMisses[scenario] < misses[scenario]
                    || (newMisses[scenario] == misses[scenario] && newCosts[scenario] < costs[scenario]);
            misses[scenario] = taken[scenario] ? newMisses[scenario] : misses[scenario];
            costs[scenario] = taken[scenario] ? newCosts[scenario] : costs[scenario];
        }
        next.clear();
        next.open().copy(open);
        copyScenarios(plan, true);
        copyScenarios(mixture, false);
        scorer.score(next);
        Solution spare = mixture;
        mixture = next;
        next = spare;
        return mixture;
    }

    private void copyScenarios(Solution from, boolean wanted) {
        for (int demand = 0; demand < model.demands(); demand++) {
            if (taken[scenarios.of(demand)] == wanted) {
                next.assign(demand, from.block(demand));
            }
        }
        for (int index = 0; index < from.sideShares(); index++) {
            if (taken[scenarios.of(model.tiles().demandOf(from.sideSlot(index)))] == wanted) {
                next.addSideShare(from.sideSlot(index), from.sideShare(index));
            }
        }
    }

    private void judge(Solution plan, Scalarization scalarization, double[] allowances) {
        Arrays.fill(newMisses, 0);
        Arrays.fill(newCosts, 0);
        scorer.score(plan);
        for (int demand = 0; demand < model.demands(); demand++) {
            add(plan.block(demand), demand, 1, scalarization);
        }
        for (int index = 0; index < plan.sideShares(); index++) {
            int demand = model.tiles().demandOf(plan.sideSlot(index));
            add(plan.sideSlot(index) / SitingTiles.WIDTH, demand, plan.sideShare(index), scalarization);
            add(plan.block(demand), demand, -plan.sideShare(index), scalarization);
        }
        for (int index = 0; index < worsts.length; index++) {
            for (int scenario = 0; scenario < taken.length; scenario++) {
                double outcome = outcomes[index][scenario] / scenarios.probability(scenario);
                newMisses[scenario] +=
                        outcome > allowances[worsts[index]] ? 1 - allowances[worsts[index]] / outcome : 0;
            }
            Arrays.fill(outcomes[index], 0);
        }
    }

    private void add(int block, int demand, double share, Scalarization scalarization) {
        int scenario = scenarios.of(demand);
        if (block == Solution.UNSERVED || overflows(model.blocks().supply(block))) {
            newMisses[scenario] += model.demands();
            return;
        }
        int slot = SitingTiles.slot(block, demand);
        newCosts[scenario] += share * scalarization.ofLink(slot);
        for (int index = 0; index < worsts.length; index++) {
            outcomes[index][scenario] += share * model.costs().exact(slot, worsts[index]);
        }
    }

    private boolean overflows(int supply) {
        boolean over = false;
        for (int vertex = 0; vertex < model.vertices() && supply < model.centerSupplies(); vertex++) {
            over |= scorer.load(supply, vertex) > model.capacity(supply, vertex);
        }
        return over;
    }
}
