package org.cqmohho.internal.siting.assign;

import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;

/** An assigner whose shares come from a linear program. It has only one way to finish a set, whatever the effort. */
abstract class SharingAssigner implements Assigner {
    final Subproblem subproblem;
    final FlatModel model;
    final Pricing pricing;
    final Solution attempt;

    SharingAssigner(Subproblem subproblem) {
        this.subproblem = subproblem;
        model = subproblem.model();
        pricing = new Pricing(subproblem, false);
        attempt = new Solution(model);
    }

    @Override
    public final Pricing pricing() {
        return pricing;
    }

    @Override
    public final void finishQuickly(OpenSet open, double rival, double negligible, Solution result) {
        finish(open, rival, 0, result);
    }

    @Override
    public final void polish(Solution plan, double heat, int sweeps) {
        finish(plan.open(), 0, 0, attempt);
        if (subproblem.scalarization().value(attempt)
                < subproblem.scalarization().value(plan)) {
            plan.copy(attempt);
        }
    }
}
