package org.cqmohho.internal.siting;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.front.WeightLattice;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Scorer;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Earlier plans to start from. Each is mended under the weighting at which it comes nearest to being the best of them,
 * and those that come nearest go first. Allocates only when constructed.
 */
final class WarmPlans {
    private static final int WEIGHTINGS = 91;
    private static final int SWEEPS = 8;

    private final FlatModel model;
    private final Solution[] plans;
    private final double[][] lattice;
    private final double[] ranges;
    private final int[] favourite;
    private final int[] order;

    /** Takes over the solutions, which may break any constraint but that of status. */
    WarmPlans(FlatModel model, Solution[] plans) {
        this.model = model;
        this.plans = plans;
        lattice = WeightLattice.of(model.measures().goals(), WEIGHTINGS);
        ranges = new double[model.measures().count()];
        favourite = new int[plans.length];
        order = new int[plans.length];
        Scorer scorer = new Scorer(model);
        for (Solution plan : plans) {
            scorer.score(plan);
        }
        for (int measure = 0; measure < ranges.length; measure++) {
            int column = measure;
            var values =
                    Arrays.stream(plans).mapToDouble(plan -> plan.value(column)).summaryStatistics();
            ranges[measure] = PlanArchive.range(values.getMin(), values.getMax());
        }
        chooseWeightings();
    }

    private void chooseWeightings() {
        double[] regret = new double[plans.length];
        Arrays.fill(regret, Double.POSITIVE_INFINITY);
        for (int weighting = 0; weighting < lattice.length; weighting++) {
            double least = Double.POSITIVE_INFINITY;
            for (Solution plan : plans) {
                least = Math.min(least, value(plan, weighting));
            }
            for (int index = 0; index < plans.length; index++) {
                if (value(plans[index], weighting) - least < regret[index]) {
                    regret[index] = value(plans[index], weighting) - least;
                    favourite[index] = weighting;
                }
            }
        }
        Arrays.setAll(order, index -> index);
        IntComparator byRegret = (first, second) -> Double.compare(regret[first], regret[second]);
        IntArrays.mergeSort(order, byRegret.thenComparing((first, second) -> favourite[first] - favourite[second]));
    }

    private double value(Solution plan, int weighting) {
        double value = 0;
        for (int measure = 0; measure < lattice[weighting].length; measure++) {
            value += lattice[weighting][measure] * plan.value(measure) / ranges[measure];
        }
        return value;
    }

    int count() {
        return plans.length;
    }

    /** The plan as it was given, scored for this case. */
    Solution given(int rank) {
        return plans[order[rank]];
    }

    /** Writes a plan for this case that stays close to the given one of this rank. */
    void mend(int rank, Workspace workspace, long seed, boolean localSearch, Solution result) {
        scalarizeFor(rank, workspace);
        workspace.begin(workspace.scalarization, seed);
        result.copy(given(rank));
        workspace.open.copy(result.open());
        if (!result.isFeasible()) {
            completeSet(workspace, result);
        }
        if (!localSearch) {
            workspace.assigner.assignGreedily(workspace.open, result);
            return;
        }
        workspace.priceNear(result, Double.POSITIVE_INFINITY);
        if (!result.isFeasible()) {
            workspace.assigner.polish(result, 1, 0);
        }
        workspace.assigner.polish(result, 0.5, SWEEPS);
    }

    /** A greatest distance or time has no weight, so the distance stands in for it. */
    private void scalarizeFor(int rank, Workspace workspace) {
        Arrays.fill(workspace.shares, 0);
        double[] weights = lattice[favourite[order[rank]]];
        for (int goal = 0; goal < weights.length; goal++) {
            workspace
                    .shares[
                    model.measures().isSum(goal) ? goal : model.measures().distance()] += weights[goal];
        }
        workspace.scalarization.set(workspace.shares, ranges);
    }

    /** Where the set can no longer do, adds centers: first those that would serve the unserved demands best. */
    private void completeSet(Workspace workspace, Solution plan) {
        for (int center = 0; center < model.centers(); center++) {
            workspace.decoder.setKey(
                    center,
                    plan.open().has(center)
                            ? 1
                            : 0.1 * workspace.subproblem.random().nextDouble());
        }
        workspace.decoder.favourServersOfUnserved(plan);
        workspace.decoder.decode(workspace.open, 0);
        plan.open().copy(workspace.open);
        workspace.scorer.score(plan);
        workspace.open.copy(plan.open());
    }
}
