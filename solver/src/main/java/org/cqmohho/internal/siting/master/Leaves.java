package org.cqmohho.internal.siting.master;

import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.recourse.FirstStage;
import org.cqmohho.internal.siting.recourse.Outcomes;
import org.cqmohho.internal.siting.recourse.Purpose;
import org.cqmohho.internal.siting.recourse.Recourse;
import org.jspecify.annotations.Nullable;

/** Turns a master's optimum whose centers are wholly open or closed into a plan. Allocates only when constructed. */
final class Leaves {
    /** Rounding or a dropped crumb may put a plan over a cap. It is then made again with these parts of the caps to spare. */
    private static final double[] MARGINS = {1e-7, 1e-5, 3e-4};

    private static final int MOST_PASSES_PER_MARGIN = 30;

    private final FlatModel model;
    private final MasterProblem master;
    private final Separation separation;
    private final Recourse recourse;
    private final Incumbent incumbent;
    private final @Nullable AssignedPlans assigned;
    private final FirstStage stage;
    private final Choices whole;
    private final OpenSet open;
    private final Solution plan;

    /** Without {@code assigned}, the flows' own deliveries keep the rule. */
    Leaves(
            FlatModel model,
            MasterProblem master,
            Separation separation,
            Recourse recourse,
            Incumbent incumbent,
            @Nullable AssignedPlans assigned) {
        this.model = model;
        this.master = master;
        this.separation = separation;
        this.recourse = recourse;
        this.incumbent = incumbent;
        this.assigned = assigned;
        stage = new FirstStage(model);
        whole = new Choices(model, FlowFit.EXACT);
        open = new OpenSet(model);
        plan = new Solution(model);
    }

    /** The set that was last read. */
    OpenSet open() {
        return open;
    }

    /** Offers the plan of the optimum as it stands, and returns whether the scalarization admits it. */
    boolean offer(Scalarization scalarization, double margin, boolean keepsCrumbs) {
        master.read(stage);
        open.reset();
        for (int center = 0; center < model.centers(); center++) {
            open.set(center, stage.open(center) > 0);
        }
        recourse.turnTo(stage, scalarization, margin);
        Outcomes outcomes = recourse.outcomes();
        for (int outcome = outcomes.means(); outcome < outcomes.tracked(); outcome++) {
            if (scalarization.perUnit(outcomes.measure(outcome)) > 0) {
                recourse.capWorst(outcome, Math.max(0, master.point()[master.variables.outcome(outcome, 0)]));
            }
        }
        recourse.write(open, plan, keepsCrumbs);
        incumbent.offer(plan);
        return scalarization.admits(plan);
    }

    /**
     * Offers the best plan that it can make of an optimum that no cut rules out, and returns a value that no plan of its set
     * undercuts. The master may be left with other choices.
     */
    double settle(Scalarization scalarization, double bound) {
        boolean admitted = offer(scalarization, 0, false);
        if (bound >= incumbent.cutoff()) {
            return bound;
        }
        if (assigned != null) {
            return Math.max(bound, assigned.offer(open, scalarization));
        }
        for (int center = 0; center < model.centers(); center++) {
            whole.choose(center, open.has(center));
        }
        for (int index = 0; index < MARGINS.length && !admitted; index++) {
            admitted = solveWith(scalarization, MARGINS[index]) && offer(scalarization, MARGINS[index], false);
        }
        if (incumbent.cutoff() == Double.POSITIVE_INFINITY && solveWith(scalarization, 0)) {
            offer(scalarization, 0, true);
        }
        master.setCaps(scalarization, 0);
        return bound;
    }

    private boolean solveWith(Scalarization scalarization, double margin) {
        master.setCaps(scalarization, margin);
        master.restrict(whole);
        int passes = 0;
        do {
            master.solve(Double.POSITIVE_INFINITY);
        } while (master.isOptimal()
                && passes++ < MOST_PASSES_PER_MARGIN
                && (separation.cut(scalarization, margin, Purpose.CUTS)
                        || separation.cutUnderCaps(scalarization, Purpose.CUTS)));
        return master.isOptimal();
    }
}
