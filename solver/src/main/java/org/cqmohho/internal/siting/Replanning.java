package org.cqmohho.internal.siting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cqmohho.internal.siting.bound.PriceBound;
import org.cqmohho.internal.siting.front.WeightLattice;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.LinkRule;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Changes a plan in force where only the deliveries are in question: every center may open at no cost to a goal, and each
 * has many demands. One set then holds the whole front, and its prices all but settle each plan. So one assignment for each
 * weighting traces the front, and the prices at its corners bound the goals.
 *
 * <p>It works on the solving thread, before the first round. Allocates only when constructed.
 */
final class Replanning {
    /** With fewer demands to a center, packing them is a puzzle that needs the whole search. */
    private static final int DEMANDS_PER_CENTER = 20;

    private static final int WEIGHTINGS_OF_TWO = 7;
    private static final int WEIGHTINGS = 21;
    private static final int FIRST_SWEEPS = 16;
    private static final int SWEEPS = 64;

    /** The plan that moves least is the one most often taken, so it is annealed for longer. */
    private static final int LEAST_MOVE_SWEEPS = 256;

    private final FlatModel model;
    private final Measures measures;
    private final SearchState state;
    private final Workspace workspace;
    private final OpenSet widest;
    private final double[][] lattice;

    Replanning(FlatModel model, SearchState state, Workspace workspace, OpenSet widest) {
        this.model = model;
        this.state = state;
        this.workspace = workspace;
        this.widest = widest;
        measures = model.measures();
        lattice = suits() ? WeightLattice.of(measures.goals(), weightings()) : new double[0][];
    }

    private boolean suits() {
        return measures.moved() != Measures.NONE
                && measures.moved() < measures.goals()
                && model.scenarios().count() == 1
                && model.scenarios().termsAddUp()
                && model.newLinkRule() == LinkRule.ANY
                && model.demands() >= DEMANDS_PER_CENTER * widest.count()
                && IntStream.range(0, measures.goals()).allMatch(measures::isSum)
                && IntStream.range(0, measures.count())
                        .allMatch(measure -> !measures.matters(measure)
                                || model.freeCenters() == 0
                                || !model.costs().isOnCenters(measure));
    }

    private int weightings() {
        return measures.goals() == 2 ? WEIGHTINGS_OF_TWO : WEIGHTINGS;
    }

    /** Offers the plans to the archive, if the question is of this kind, and notes if one is proved to move least. */
    void trace() {
        if (lattice.length == 0) {
            return;
        }
        state.followFront();
        if (!hasLeastMove()) {
            assign(lattice[measures.moved()], 0);
        }
        for (int index = 0; index < lattice.length; index++) {
            if (index == measures.goals()) {
                state.followFront();
            }
            assign(lattice[index], CappedSearch.TRACE);
            if (workspace.subproblem.isHalted()) {
                return;
            }
        }
        if (hasLeastMove()) {
            state.noteReplanned();
        }
    }

    private boolean hasLeastMove() {
        return state.isLeast(measures.moved(), state.archive().leastSeen(measures.moved()));
    }

    /** Every goal gets at least the trace as its share, or for a lone goal the first tie breaker does. */
    private void assign(double[] weights, double trace) {
        Arrays.fill(workspace.shares, 0);
        workspace.shares[measures.firstTieBreaker()] = measures.goals() == 1 ? trace : 0;
        for (int goal = 0; goal < weights.length; goal++) {
            workspace.shares[goal] = Math.max(trace, weights[goal]);
        }
        Scalarization scalarization = workspace.scalarization;
        scalarization.set(workspace.shares, state.ranges());
        workspace.begin(scalarization, 0);
        Solution plan = workspace.trial;
        Solution known = state.archive().best(scalarization);
        plan.clear();
        workspace.open.copy(widest);
        workspace.priceNear(plan, Double.POSITIVE_INFINITY);
        workspace.assigner.finish(widest, scalarization.value(known), FIRST_SWEEPS, plan);
        for (int goal = 0; goal < weights.length; goal++) {
            if (weights[goal] == 1) {
                state.raiseBound(goal, PriceBound.of(model, goal, plan.prices(), scalarization.perUnit(goal)));
            }
        }
        if (!workspace.assigner.isOptimal()) {
            boolean knownIsBetter = scalarization.value(known) < scalarization.value(plan);
            polish(knownIsBetter ? known : plan, weights[measures.moved()] == 1 ? LEAST_MOVE_SWEEPS : SWEEPS);
        }
        workspace.subproblem.end();
        state.archive().offer(plan);
    }

    /** Leaves the result as the workspace's trial. Centers that the start had closed for being idle may serve again. */
    private void polish(Solution start, int sweeps) {
        workspace.trial.copy(start);
        workspace.trial.open().copy(widest);
        workspace.assigner.polish(workspace.trial, 1, sweeps);
        workspace.scorer.score(workspace.trial);
    }
}
