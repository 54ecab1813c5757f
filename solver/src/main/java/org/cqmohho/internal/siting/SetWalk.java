package org.cqmohho.internal.siting;

import org.cqmohho.internal.siting.bound.Relaxation;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Weighting;
import org.cqmohho.internal.siting.sets.SetMemory;

/**
 * The best plan along one weighting, and a walk among the open sets around it. A set is screened by the Lagrangian
 * bound, then by its own priced bound, and only then annealed. Allocates only when constructed.
 */
final class SetWalk {
    /** A plan's loss is its value above its set's bound. A new set is assumed to lose at least this part as much. */
    private static final double LEAST_LOSS = 0.3;

    /** The walk may climb by up to this part of the gap that is left. */
    private static final double WARMTH = 0.1;

    /** While the loss is below this part of the gap, a set's bound tells its worth well enough to walk by. */
    private static final double SMALL_LOSS = 0.3;

    private static final int MAX_STEPS_AWAY = 30;
    private static final int FIRST_VISIT_SWEEPS = 16;
    private static final int FIRST_POLISH_SWEEPS = 30;
    private static final int MAX_SWEEPS = 1000;

    private final Weighting weighting;
    private final Relaxation relaxation;
    private final SetMemory memory = new SetMemory();
    private final Solution best;

    /** Its assignment may be only the priced choices, so it never leaves this class. */
    private final Solution current;

    private double bestBound;
    private double currentBound;
    private double currentValue;
    private int stepsAway;
    private int polishSweeps;
    private boolean improved;

    SetWalk(Network network, Weighting weighting, Relaxation relaxation) {
        this.weighting = weighting;
        this.relaxation = relaxation;
        best = new Solution(network);
        current = new Solution(network);
    }

    void reset() {
        memory.clear();
        best.clear();
        current.clear();
        improved = false;
    }

    /** Goes on from a plan found elsewhere, if it is better. */
    void adopt(Solution plan) {
        if (plan.exists() && weighting.value(plan) < bestValue() * (1 - 1e-12)) {
            keep(plan, Double.NaN);
            improved = false;
        }
    }

    /** Prices an adopted plan's set. Call it before the walk goes on. */
    void resume(Workspace workspace) {
        if (Double.isNaN(bestBound)) {
            priceBest(workspace);
            returnToBest();
        }
    }

    /** Tries a random neighbour of the current set. */
    void step(Workspace workspace) {
        if (workspace.moves.propose(current, relaxation, workspace.open)) {
            consider(workspace);
        }
    }

    /** Moves to the workspace's set if it makes a plan that is better than the current one, or not much worse. */
    void consider(Workspace workspace) {
        double rival = currentValue;
        double cutoff = Double.POSITIVE_INFINITY;
        if (current.isFeasible()) {
            double draw = workspace.subproblem.random().nextDouble();
            rival += WARMTH * draw * draw * gap();
            cutoff = rival - LEAST_LOSS * (currentValue - currentBound);
            if (!workspace.open.holdsDemand()
                    || memory.rulesOut(workspace.open, cutoff)
                    || relaxation.boundOf(workspace.open) >= rival) {
                return;
            }
        }
        // A set is tried again at its 2nd, 4th, 8th... visit, each time with longer anneals.
        int visits = memory.visit(workspace.open);
        if (Integer.bitCount(visits) == 1) {
            boolean promising = workspace.priceNear(current, cutoff);
            memory.noteBound(
                    workspace.open,
                    workspace.pricing.servesAll() ? workspace.pricing.bound() : Double.POSITIVE_INFINITY);
            if (promising) {
                enter(workspace, rival, (int) Math.min(MAX_SWEEPS, (long) FIRST_VISIT_SWEEPS * visits));
            }
        }
    }

    private void enter(Workspace workspace, double rival, int sweeps) {
        double bound = workspace.pricing.bound();
        double loss = bestValue() - bestBound;
        if (best.isFeasible() && loss < SMALL_LOSS * gap() && bound + LEAST_LOSS * loss > bestValue()) {
            if (bound + loss <= rival) {
                current.open().copy(workspace.open);
                workspace.pricing.writeChoices(current);
                stepAway(bound, bound + loss);
            }
            return;
        }
        workspace.assigner.finish(workspace.open, rival, sweeps, workspace.trial);
        double value = weighting.value(workspace.trial);
        if (value < bestValue()) {
            keep(workspace.trial, bound);
        } else if (value <= rival) {
            current.copy(workspace.trial);
            stepAway(bound, value);
        }
    }

    /** Anneals the workspace's set once, briefly, if it could beat the best plan. Returns whether that gave a feasible plan. */
    boolean tryOnce(Workspace workspace) {
        if (!workspace.priceNear(best, best.isFeasible() ? bestValue() : Double.POSITIVE_INFINITY)) {
            return false;
        }
        workspace.assigner.finishQuickly(workspace.open, bestValue(), Double.POSITIVE_INFINITY, workspace.trial);
        if (weighting.value(workspace.trial) < bestValue()) {
            keep(workspace.trial, workspace.pricing.bound());
        }
        return workspace.trial.isFeasible();
    }

    /** Anneals the best plan again, for longer each time, while that fits a turn of this much work. */
    void polish(Workspace workspace, long turn) {
        long before = workspace.subproblem.work();
        double value = bestValue();
        priceBest(workspace);
        workspace.assigner.polish(
                best, 0.3 + 1.4 * workspace.subproblem.random().nextDouble(), polishSweeps);
        if (bestValue() < value) {
            improved = true;
            returnToBest();
        }
        boolean fits = workspace.subproblem.work() - before < turn / 2 && polishSweeps < MAX_SWEEPS;
        polishSweeps = fits ? polishSweeps * 3 / 2 : Math.max(FIRST_POLISH_SWEEPS, polishSweeps / 2);
    }

    private void keep(Solution plan, double bound) {
        best.copy(plan);
        bestBound = bound;
        polishSweeps = FIRST_POLISH_SWEEPS;
        improved = true;
        returnToBest();
    }

    private void stepAway(double bound, double value) {
        currentBound = bound;
        currentValue = value;
        if (++stepsAway > MAX_STEPS_AWAY) {
            returnToBest();
        }
    }

    private void returnToBest() {
        current.copy(best);
        currentValue = bestValue();
        currentBound = bestBound;
        stepsAway = 0;
    }

    private void priceBest(Workspace workspace) {
        workspace.open.copy(best.open());
        workspace.priceNear(best, best.isFeasible() ? bestValue() * 1.0001 + 1e-12 : Double.POSITIVE_INFINITY);
        bestBound = workspace.pricing.bound();
    }

    /** The part of the gap that a better assignment of the best plan's own set could close. */
    double gapWithinSet() {
        return (bestValue() - Math.max(bestBound, relaxation.boundOf(best.open()))) / gap();
    }

    /** The best plan's value above the Lagrangian bound. */
    double gap() {
        return bestValue() - relaxation.bound();
    }

    double bestValue() {
        return weighting.value(best);
    }

    Solution best() {
        return best;
    }

    /** Whether the best plan has improved since this was last asked. */
    boolean takeImprovement() {
        boolean was = improved;
        improved = false;
        return was;
    }
}
