package org.cqmohho.internal.siting;

import java.util.Arrays;
import org.cqmohho.internal.siting.front.Enumeration;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;

/** Settles whole open sets on the solving thread, between rounds: for the enumeration, and for the widest set. */
final class SetSettler implements Enumeration.SetProver {
    /** With more demands than this, one exact program would take a large part of any budget. */
    private static final int MOST_DEMANDS = 20_000;

    private final FlatModel model;
    private final SearchState state;
    private final Workspace workspace;
    private final OpenSet widest;
    private final Replanning replanning;

    SetSettler(FlatModel model, SearchState state, Workspace workspace) {
        this.model = model;
        this.state = state;
        this.workspace = workspace;
        widest = new OpenSet(model);
        widest.reset();
        for (int index = 0; index < model.freeCenters(); index++) {
            widest.set(model.freeCenter(index), true);
        }
        replanning = new Replanning(model, state, workspace, widest);
    }

    @Override
    public double settle(OpenSet open, int goal, double cutoff) {
        Arrays.fill(workspace.shares, 0);
        workspace.shares[goal] = 1;
        workspace.scalarization.set(workspace.shares, state.ranges());
        workspace.begin(workspace.scalarization, 0);
        workspace.trial.clear();
        double perUnit = workspace.scalarization.perUnit(goal);
        double bound = workspace.assigner.solveExactly(open, cutoff * perUnit, workspace.trial) / perUnit;
        workspace.subproblem.end();
        state.archive().offer(workspace.trial);
        return bound;
    }

    @Override
    public long work() {
        return workspace.subproblem.work();
    }

    /** Takes what the set of all centers can tell at once, if that set is allowed. */
    void settleWidestSet() {
        if (model.demands() <= MOST_DEMANDS && widest.hasAllowedCount()) {
            settleFreeGoals();
            replanning.trace();
        }
    }

    /** Where opening every center costs a goal nothing, one linear program gives that goal's best value. */
    private void settleFreeGoals() {
        boolean allowed = workspace.assigner.isOptimal();
        for (int measure = 0; measure < model.measures().count(); measure++) {
            allowed &= isFreeToOpen(measure) || model.measures().limit(measure) == Double.POSITIVE_INFINITY;
        }
        for (int goal = 0; goal < model.measures().goals() && allowed; goal++) {
            if (model.costs().isLinkSum(goal)
                    && isFreeToOpen(goal)
                    && !state.isLeast(goal, state.archive().leastSeen(goal))) {
                double bound = settle(widest, goal, Double.POSITIVE_INFINITY);
                state.raiseBound(goal, bound);
                if (bound == Double.POSITIVE_INFINITY) {
                    state.noteInfeasible();
                }
            }
        }
    }

    private boolean isFreeToOpen(int measure) {
        return model.freeCenters() == 0 || !model.costs().isOnCenters(measure);
    }
}
