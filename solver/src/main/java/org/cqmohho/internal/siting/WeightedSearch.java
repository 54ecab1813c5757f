package org.cqmohho.internal.siting;

import java.util.Arrays;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.siting.bound.Branching;
import org.cqmohho.internal.siting.bound.Relaxation;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Measure;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;
import org.cqmohho.internal.siting.sets.Covering;
import org.cqmohho.internal.siting.sets.InterchangeUse;
import org.cqmohho.internal.siting.sets.SetAnnealer;
import org.jspecify.annotations.Nullable;

/**
 * The search along one scalarization, from below and from above. It shares its work among the activities that can help where it
 * stands. Allocates only when constructed.
 */
final class WeightedSearch {
    // Raising a Lagrangian bound; trying the sets that it suggests; walking from set to set; annealing the set where no
    // capacity binds; looking for a set that reaches every demand; and polishing the best plan.
    private static final int BOUND = 0;
    private static final int SUGGEST = 1;
    private static final int WALK = 2;
    private static final int INTERCHANGE = 3;
    private static final int COVER = 4;
    private static final int POLISH = 5;

    private static final double BOUND_SHARE = 1.5;
    private static final double LONE_BOUND_SHARE = 20;
    private static final double SUGGEST_SHARE = 0.6;
    private static final double INTERCHANGE_SHARE = 3;
    private static final double COVER_SHARE = 12;
    private static final double POLISH_SHARE = 0.5;

    /** The bound's steps before a sketch, and before its suggestions and its gap are trusted. */
    private static final int SKETCH_STEPS = 10;

    private static final int FIRST_STEPS = 40;

    private static final int STEPS_BEFORE_BRANCHING = 800;
    private static final int NODES_PER_SUGGESTION = 4;

    /** The capacity that a sketch first keeps spare, as a part of the total quantity. */
    private static final double SKETCH_SPARE = 0.04;

    /** The passes over the links that one stretch of a search among sets may take. */
    private static final int STRETCH_PASSES = 6;

    /** Until the bound is trusted, the gap is taken to be this part of the front's extent. */
    private static final double ASSUMED_GAP = 0.1;

    /** The bound tries the best plan's prices again once that plan has improved by this part. */
    private static final double PRICES_WORTH_TRYING = 0.01;

    private final FlatModel model;
    private final Scalarization scalarization;
    private final Relaxation relaxation;
    private final @Nullable Branching branching;
    private final SetWalk walk;
    private final SetAnnealer annealer;
    private final Covering covering;
    private final int[] coverages;
    private final double[] spent = new double[POLISH + 1];
    private final double[] share = new double[spent.length];
    private final boolean localSearch;
    private boolean boundFirst;
    private double pricesTriedAt;

    /** One whose bound is {@code reported} takes more care over it, and for a lone goal goes on to branch. */
    WeightedSearch(FlatModel model, boolean localSearch, boolean reported) {
        this.model = model;
        this.localSearch = localSearch;
        scalarization = new Scalarization(model);
        relaxation = new Relaxation(model, reported);
        branching = reported && model.measures().goals() == 1 ? new Branching(model, relaxation) : null;
        walk = new SetWalk(model, scalarization, relaxation, this::gap);
        annealer = new SetAnnealer(model);
        covering = new Covering(model);
        coverages = model.costs().coverageMeasures().toArray();
    }

    /** Starts afresh, once the scalarization is set. A search that will last does better to begin with the bound alone. */
    void restart(boolean lasting) {
        boundFirst = lasting;
        pricesTriedAt = Double.POSITIVE_INFINITY;
        relaxation.reset();
        if (branching != null) {
            branching.reset();
        }
        walk.reset();
        annealer.reset();
        covering.reset();
        Arrays.fill(spent, 0);
    }

    /** Takes the bound and the caps' prices from a search whose values are at most these, divided by the factor. */
    void borrowBound(WeightedSearch other, double factor) {
        relaxation.borrow(other.relaxation, factor);
        for (int index = scalarization.linkCaps(); index < scalarization.sumCaps(); index++) {
            scalarization.capPrices()[scalarization.cappedSum(index)] =
                    factor * other.scalarization.capPrices()[scalarization.cappedSum(index)];
        }
    }

    /** Makes a rough plan at once: a few steps of the bound, rounded with capacity to spare, and one short search. */
    void sketch(Workspace workspace) {
        while (relaxation.steps() < SKETCH_STEPS && !relaxation.hasSettled() && mayGoOn(workspace.subproblem)) {
            raiseBound(workspace);
        }
        for (int center = 0; center < model.centers(); center++) {
            workspace.decoder.setKey(center, relaxation.keyOf(center));
        }
        for (double spare = SKETCH_SPARE; spare < 1 && mayGoOn(workspace.subproblem); spare *= 4) {
            workspace.decoder.decode(workspace.open, spare);
            if (workspace.interchangeUse.improvesEverySet()) {
                workspace.descend(STRETCH_PASSES * model.passWork());
            }
            if (walk.tryOnce(workspace) || workspace.interchangeUse.improvesEverySet()) {
                return;
            }
        }
    }

    /** Works until the task has done about this much. The walk must have a plan, admitted or not, to start from. */
    void advance(Workspace workspace, long work, boolean untilAdmitted) {
        Subproblem subproblem = workspace.subproblem;
        if (localSearch) {
            walk.resume(workspace);
        }
        while (subproblem.work() < work && mayGoOn(subproblem) && !(untilAdmitted && walk.isAdmitted())) {
            boolean onlyBound =
                    !localSearch || (boundFirst && relaxation.steps() < FIRST_STEPS && !relaxation.hasSettled());
            int activity = onlyBound ? BOUND : mostNeglected(workspace);
            long before = subproblem.work();
            switch (activity) {
                case BOUND -> raiseBound(workspace);
                case SUGGEST ->
                    suggest(workspace, relaxation, workspace.subproblem.random().nextDouble());
                case WALK -> walk.step(workspace);
                case INTERCHANGE -> interchange(workspace);
                case COVER -> cover(workspace);
                default -> walk.polish(workspace, work);
            }
            spent[activity] += onlyBound ? 0 : (subproblem.work() - before) / share[activity];
        }
    }

    /** Shares the work by where the gap lies: between the best plan and its set's bound, or among the sets. */
    private int mostNeglected(Workspace workspace) {
        double withinSet = walk.isAdmitted() ? Math.max(0.02, Math.min(1, walk.gapWithinSet())) : 0.5;
        boolean hasChoice = model.freeCenters() > 0;
        boolean setSettles =
                workspace.interchangeUse == InterchangeUse.EXACT && scalarization.linkCaps() == 0 && !mindsWorstRows();
        boolean covers = hasChoice && walk.needsCover();
        share[BOUND] = !isBounding() ? 0 : branching != null ? LONE_BOUND_SHARE / (isAtRoot() ? 1 : 4) : BOUND_SHARE;
        share[SUGGEST] = hasChoice && relaxation.steps() >= SKETCH_STEPS ? SUGGEST_SHARE : 0;
        share[WALK] = hasChoice && !setSettles ? 1.1 - withinSet * withinSet : 0;
        boolean interchanges =
                (!covers && workspace.interchangeUse.suits(walk.isAdmitted(), walk.paysForCapacity())) || mindsRows();
        share[INTERCHANGE] = hasChoice && interchanges ? (setSettles ? INTERCHANGE_SHARE : 1) : 0;
        share[COVER] = covers ? (setSettles && !leavesRowsToInterchange() ? COVER_SHARE : 1) : 0;
        share[POLISH] = POLISH_SHARE * (setSettles || workspace.assigner.isOptimal() ? 0.02 : withinSet);
        int neglected = POLISH;
        for (int activity = 0; activity < POLISH; activity++) {
            if (share[activity] > 0 && spent[activity] < spent[neglected]) {
                neglected = activity;
            }
        }
        for (int activity = 0; activity < POLISH; activity++) {
            // One that has had no share is not owed the time that has passed.
            spent[activity] = Math.max(spent[activity], spent[neglected]);
        }
        return neglected;
    }

    /** Whether a coverage has a weight or a cap. Interchange is then a good guide, whatever the capacities. */
    private boolean mindsRows() {
        for (int measure : coverages) {
            if (scalarization.minds(measure)) {
                return true;
            }
        }
        return false;
    }

    /** Whether one such coverage is that of the worst scenario, of which interchange sees only the mean. */
    private boolean mindsWorstRows() {
        for (int measure : coverages) {
            if (scalarization.minds(measure) && model.measures().kind(measure) == Measure.Kind.WORST) {
                return true;
            }
        }
        return false;
    }

    /** Whether a cap on a coverage leaves a choice of rows, which weighting local search cannot make. */
    private boolean leavesRowsToInterchange() {
        for (int measure : coverages) {
            if (scalarization.isCapped(measure) && !scalarization.needsEveryRow(measure)) {
                return true;
            }
        }
        return false;
    }

    private void raiseBound(Workspace workspace) {
        if (walk.bestValue() < pricesTriedAt
                && walk.isAdmitted()
                && walk.paysForCapacity()
                && relaxation.steps() >= SKETCH_STEPS
                && scalarization.linkCaps() == 0) {
            pricesTriedAt = walk.bestValue() * (1 - PRICES_WORTH_TRYING);
            walk.priceBest(workspace);
            relaxation.tryPrices(workspace.subproblem, workspace.relaxed, workspace.pricing);
        }
        if (branching == null || isAtRoot()) {
            relaxation.step(workspace.subproblem, workspace.relaxed, walk.bestValue());
            return;
        }
        branching.step(workspace.subproblem, workspace.relaxed, walk.bestValue() * (1 - SearchState.CLOSED / 2));
        if (localSearch
                && (branching.isAtLeaf() || workspace.subproblem.random().nextInt(NODES_PER_SUGGESTION) == 0)) {
            suggest(workspace, branching.lastNode(), 0);
        }
    }

    /** Whether the bound is still rising without any branching. */
    boolean isAtRoot() {
        return !relaxation.hasSettled() && relaxation.steps() <= STEPS_BEFORE_BRANCHING;
    }

    /** Whether the bound may still rise. */
    private boolean isBounding() {
        return branching != null ? branching.isActive() : !relaxation.hasSettled();
    }

    /**
     * Opens each center about as often as the relaxation does. While the gap is wide it keeps capacity spare, since a
     * set that barely holds all demands is slow to assign and often infeasible.
     */
    private void suggest(Workspace workspace, Relaxation guide, double blur) {
        RandomStream random = workspace.subproblem.random();
        double draw = random.nextDouble();
        double lean = blur > 0 ? 0.3 * draw * draw : 0;
        for (int index = 0; index < model.freeCenters(); index++) {
            int center = model.freeCenter(index);
            double likely = guide.keyOf(center);
            double noise = blur * (random.nextDouble() - 0.5) + lean;
            workspace.decoder.setKey(center, likely + noise * Math.min(1, 0.01 + 8 * likely));
        }
        workspace.decoder.decode(workspace.open, blur > 0 ? 0.7 * random.nextDouble() * gapOverValue() : 0);
        if (workspace.interchangeUse.improvesEverySet() && (scalarization.linkCaps() == 0 || random.nextBoolean())) {
            workspace.descend(STRETCH_PASSES * model.passWork());
        }
        walk.consider(workspace);
    }

    private void interchange(Workspace workspace) {
        long stretch = STRETCH_PASSES * model.passWork();
        annealer.advance(
                workspace.subproblem, workspace.interchange, walk.best().open(), relaxation, stretch);
        workspace.open.copy(workspace.interchange.best());
        walk.consider(workspace);
    }

    private void cover(Workspace workspace) {
        if (covering.advance(workspace.subproblem, workspace.links, walk.best().open(), 2 * model.passWork())) {
            workspace.open.copy(covering.set());
            for (int index = 0;
                    index < model.freeCenters() && workspace.open.count() < scalarization.minOpen();
                    index++) {
                if (workspace.open.rival(model.freeCenter(index)) == OpenSet.NONE) {
                    workspace.open.set(model.freeCenter(index), true);
                }
            }
            walk.consider(workspace);
        }
    }

    private boolean mayGoOn(Subproblem subproblem) {
        return !subproblem.isHalted() && !isDone();
    }

    /** Whether more work could change nothing. */
    boolean isDone() {
        if (provesInfeasible() || (!localSearch && !isBounding())) {
            return true;
        }
        return walk.isAdmitted() && walk.bestValue() - bound() <= SearchState.CLOSED * walk.bestValue();
    }

    /** No admitted plan has a lower value. */
    double bound() {
        return Math.max(
                branching == null ? 0 : Math.max(0, branching.bound()), scalarization.roundUp(relaxation.bound()));
    }

    boolean provesInfeasible() {
        return relaxation.provesInfeasible() || (branching != null && branching.bound() == Double.POSITIVE_INFINITY);
    }

    /** The best plan's value above the bound. */
    private double gap() {
        double gap = walk.bestValue() - relaxation.bound();
        return (boundFirst && relaxation.steps() > 0) || relaxation.steps() >= FIRST_STEPS
                ? gap
                : Math.min(gap, ASSUMED_GAP * scalarization.span());
    }

    /** What more work could still gain, as a part of the front's extent; at most 1. */
    double gapOverSpan() {
        return Math.min(1, gap() / scalarization.span());
    }

    /** The same as a part of the best plan's value. */
    double gapOverValue() {
        return Math.min(1, gap() / walk.bestValue());
    }

    SetWalk walk() {
        return walk;
    }

    Scalarization scalarization() {
        return scalarization;
    }
}
