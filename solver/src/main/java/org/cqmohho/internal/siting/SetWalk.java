package org.cqmohho.internal.siting;

import java.util.function.DoubleSupplier;
import org.cqmohho.internal.siting.bound.Relaxation;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.sets.SetMemory;

/**
 * The best plan along one scalarization, and a walk among the open sets around it. A set is screened by the Lagrangian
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

    private final Scalarization scalarization;
    private final Relaxation relaxation;

    private final DoubleSupplier gap;
    private final SetMemory memory = new SetMemory(12);
    private final Solution best;

    /** Its assignment may be only the priced choices, so it never leaves this class. */
    private final Solution current;

    private double bestValue;
    private double bestBound;
    private double currentBound;
    private double currentValue;
    private int stepsAway;
    private int polishSweeps;
    private boolean improved;
    private boolean needsCover;
    private boolean paysForCapacity;

    SetWalk(FlatModel model, Scalarization scalarization, Relaxation relaxation, DoubleSupplier gap) {

        this.gap = gap;
        this.scalarization = scalarization;
        this.relaxation = relaxation;
        best = new Solution(model);
        current = new Solution(model);
    }

    void reset() {
        memory.clear();
        best.clear();
        current.clear();
        bestValue = Double.POSITIVE_INFINITY;
        improved = false;
    }

    /** Goes on from a plan found elsewhere, if it is better. */
    void adopt(Solution plan) {
        boolean brokeOtherCaps = best.exists() && plan.isFeasible() && !scalarization.admits(plan);
        if (plan.exists() && !brokeOtherCaps && scalarization.value(plan) < bestValue() * (1 - 1e-12)) {
            keep(plan, Double.NaN);
            improved = false;
        }
    }

    /** Prices an adopted plan's set. Call it before the walk goes on. */
    void resume(Workspace workspace) {
        if (Double.isNaN(bestBound)) {
            priceBest(workspace);
            if (!isAdmitted() && (best.isFeasible() || scalarization.removesLinks())) {
                // It was made under other caps, and may use links that this scalarization lacks.
                workspace.assigner.finish(
                        workspace.open, Double.POSITIVE_INFINITY, FIRST_VISIT_SWEEPS, workspace.trial);
                keep(workspace.trial, bestBound);
                noteCapPrices(workspace);
            }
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
        double draw = workspace.subproblem.random().nextDouble();
        if (currentValue >= Scalarization.INFEASIBLE) {
            rival += Scalarization.INFEASIBLE * Scalarization.missOf(rival) * draw * draw;
            if (workspace.open.deficit() > Scalarization.missOf(rival)) {
                return;
            }
        } else {
            rival += WARMTH * draw * draw * gap.getAsDouble();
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
            if (promising && workspace.pricing.unserved() <= Scalarization.missOf(rival)) {
                enter(workspace, rival, (int) Math.min(MAX_SWEEPS, (long) FIRST_VISIT_SWEEPS * visits));
            }
        }
    }

    private void enter(Workspace workspace, double rival, int sweeps) {
        double bound = workspace.pricing.bound();
        double loss = bestValue() - bestBound;
        if (isAdmitted() && loss < SMALL_LOSS * gap.getAsDouble() && bound + LEAST_LOSS * loss > bestValue()) {
            if (bound + loss <= rival) {
                current.open().copy(workspace.open);
                workspace.pricing.writeChoices(current);
                stepAway(bound, bound + loss);
            }
            return;
        }
        workspace.assigner.finish(workspace.open, rival, sweeps, workspace.trial);
        double value = scalarization.value(workspace.trial);
        if (value < bestValue()) {
            keep(workspace.trial, bound);
            noteCapPrices(workspace);
        } else if (value <= rival) {
            current.copy(workspace.trial);
            stepAway(bound, value);
        }
    }

    /** Anneals the workspace's set once, briefly, if it could beat the best plan. Returns whether that gave a feasible plan. */
    boolean tryOnce(Workspace workspace) {
        if (!workspace.priceNear(best, isAdmitted() ? bestValue() : Double.POSITIVE_INFINITY)) {
            return false;
        }
        workspace.assigner.finishQuickly(workspace.open, bestValue(), Double.POSITIVE_INFINITY, workspace.trial);
        if (scalarization.value(workspace.trial) < bestValue()) {
            keep(workspace.trial, workspace.pricing.bound());
        }
        return scalarization.admits(workspace.trial);
    }

    /** Anneals the best plan again, for longer each time, while that fits a turn of this much work. */
    void polish(Workspace workspace, long turn) {
        long before = workspace.subproblem.work();
        double value = bestValue();
        priceBest(workspace);
        workspace.assigner.polish(
                best, 0.3 + 1.4 * workspace.subproblem.random().nextDouble(), polishSweeps);
        if (scalarization.value(best) < value) {
            improved = true;
            describeBest();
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
        describeBest();
        returnToBest();
    }

    private void describeBest() {
        bestValue = scalarization.value(best);
        needsCover = !isAdmitted()
                && !(best.reachesEveryDemand() && scalarization.hasRoom(best.open(), OpenSet.NONE, OpenSet.NONE));
        for (int index = 0; index < scalarization.sumCaps(); index++) {
            int measure = scalarization.cappedSum(index);
            needsCover |= scalarization.needsEveryRow(measure) && best.value(measure) > scalarization.cap(measure);
        }
        paysForCapacity = false;
        for (float price : best.prices()) {
            paysForCapacity |= price > 0;
        }
    }

    /** The best plan's prices on the caps are where its neighbours' start. */
    private void noteCapPrices(Workspace workspace) {
        for (int index = 0; index < scalarization.linkCaps() && isAdmitted(); index++) {
            scalarization.capPrices()[scalarization.cappedSum(index)] =
                    workspace.pricing.capPrice(scalarization.cappedSum(index));
        }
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

    /** Leaves the best plan's set priced in the workspace. */
    void priceBest(Workspace workspace) {
        workspace.open.copy(best.open());
        workspace.priceNear(best, isAdmitted() ? bestValue() * 1.0001 + 1e-12 : Double.POSITIVE_INFINITY);
        bestBound = workspace.pricing.bound();
        noteCapPrices(workspace);
    }

    /** The part of the gap that a better assignment of the best plan's own set could close. */
    double gapWithinSet() {
        return (bestValue() - Math.max(bestBound, relaxation.boundOf(best.open()))) / gap.getAsDouble();
    }

    double bestValue() {
        return bestValue;
    }

    boolean isAdmitted() {
        return bestValue < Scalarization.INFEASIBLE;
    }

    /** Whether the best plan leaves a demand out of reach or a needed row short, or opens more than the caps allow. */
    boolean needsCover() {
        return needsCover;
    }

    /** Whether the best plan puts a price on any capacity. */
    boolean paysForCapacity() {
        return paysForCapacity;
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
