package org.cqmohho.internal.siting;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Scorer;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Earlier plans to start from. Each is mended under the weighting at which it comes nearest to being the best of them,
 * and those that come nearest go first. Allocates only when constructed.
 */
final class WarmPlans {
    private static final int SWEEPS = 8;

    private final FlatModel model;
    private final Solution[] plans;
    private final PlanWeightings weightings;
    private final int[] order;

    /** Takes over the solutions, which may break any constraint but that of status. */
    WarmPlans(FlatModel model, Solution[] plans) {
        this.model = model;
        this.plans = plans;
        weightings = new PlanWeightings(model.measures(), plans.length);
        order = new int[plans.length];
        Scorer scorer = new Scorer(model);
        for (Solution plan : plans) {
            scorer.score(plan);
        }
        weightings.choose(plans, plans.length);
        Arrays.setAll(order, index -> index);
        IntArrays.mergeSort(order, weightings::compare);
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
        weightings.share(order[rank], workspace.shares);
        workspace.scalarization.set(workspace.shares, weightings.ranges());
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
