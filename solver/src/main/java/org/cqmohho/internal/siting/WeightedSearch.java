package org.cqmohho.internal.siting;

import java.util.Arrays;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.siting.bound.Relaxation;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.Subproblem;
import org.cqmohho.internal.siting.model.Weighting;

/**
 * The search along one fixed weighting, from below and from above. It shares its work among four activities: raising a
 * Lagrangian bound, trying the sets that the bound suggests, walking from set to set, and polishing the best plan.
 * Allocates only when constructed.
 */
final class WeightedSearch {
    private static final int BOUND = 0;
    private static final int SUGGEST = 1;
    private static final int WALK = 2;
    private static final int POLISH = 3;
    private static final double BOUND_SHARE = 1.5;
    private static final double SUGGEST_SHARE = 0.6;
    private static final double POLISH_SHARE = 0.5;

    /** A gap below this part of the value is rounding: the best plan is optimal. */
    private static final double CLOSED = 2e-7;

    /** The bound's steps before a sketch, and before any other activity: until then its suggestions mislead. */
    private static final int SKETCH_STEPS = 10;

    private static final int FIRST_STEPS = 40;

    /** The capacity that a sketch first keeps spare, as a part of the demand. */
    private static final double SKETCH_SPARE = 0.04;

    private final Network network;
    private final Weighting weighting;
    private final Relaxation relaxation;
    private final SetWalk walk;
    private final double[] spent = new double[4];
    private final double[] share = new double[4];
    private final boolean localSearch;

    /** Makes a direction; one whose bound is {@code reported} takes more care over it. */
    WeightedSearch(Network network, boolean localSearch, boolean reported) {
        this.network = network;
        this.localSearch = localSearch;
        weighting = new Weighting(network);
        relaxation = new Relaxation(network, reported);
        walk = new SetWalk(network, weighting, relaxation);
    }

    /** Starts afresh along another weighting. */
    void aim(double[] shares, double[] ranges) {
        weighting.set(shares, ranges);
        relaxation.reset();
        walk.reset();
        Arrays.fill(spent, 0);
    }

    /** Makes a rough plan at once: a few steps of the bound, rounded with capacity to spare, and one short anneal. */
    void sketch(Workspace workspace, long seed) {
        workspace.begin(weighting, seed);
        while (relaxation.steps() < SKETCH_STEPS && mayGoOn(workspace.subproblem)) {
            relaxation.step(workspace.subproblem, workspace.relaxed, walk.bestValue());
        }
        for (int center = 0; center < network.centers(); center++) {
            workspace.decoder.setKey(center, relaxation.likelyOpen(center));
        }
        for (double spare = SKETCH_SPARE; spare < 1 && mayGoOn(workspace.subproblem); spare *= 4) {
            workspace.decoder.decode(workspace.open, spare);
            if (walk.tryOnce(workspace)) {
                return;
            }
        }
    }

    /** Does about this much work. The walk must have a plan, feasible or not, to start from. */
    void advance(Workspace workspace, long work, long seed) {
        Subproblem subproblem = workspace.subproblem;
        workspace.begin(weighting, seed);
        if (localSearch) {
            walk.resume(workspace);
        }
        while (subproblem.work() < work && mayGoOn(subproblem)) {
            boolean onlyBound = !localSearch || relaxation.steps() < FIRST_STEPS;
            int activity = onlyBound ? BOUND : mostNeglected();
            long before = subproblem.work();
            switch (activity) {
                case BOUND -> relaxation.step(subproblem, workspace.relaxed, walk.bestValue());
                case SUGGEST -> suggest(workspace);
                case WALK -> walk.step(workspace);
                default -> walk.polish(workspace, work);
            }
            spent[activity] += onlyBound ? 0 : (subproblem.work() - before) / share[activity];
        }
    }

    /** Shares the work by where the gap lies: between the best plan and its set's bound, or among the sets. */
    private int mostNeglected() {
        double withinSet = walk.best().isFeasible() ? Math.max(0.02, Math.min(1, walk.gapWithinSet())) : 0.5;
        boolean hasChoice = network.freeCenters() > 0;
        share[BOUND] = relaxation.hasSettled() ? 0 : BOUND_SHARE;
        share[SUGGEST] = hasChoice ? SUGGEST_SHARE : 0;
        share[WALK] = hasChoice ? 1.1 - withinSet * withinSet : 0;
        share[POLISH] = POLISH_SHARE * withinSet;
        int neglected = POLISH;
        for (int activity = 0; activity < POLISH; activity++) {
            if (share[activity] > 0 && spent[activity] < spent[neglected]) {
                neglected = activity;
            }
        }
        return neglected;
    }

    /**
     * Opens each center about as often as the relaxation does. While the gap is wide it keeps capacity spare, since a
     * set that barely holds the demand is slow to assign and often infeasible.
     */
    private void suggest(Workspace workspace) {
        RandomStream random = workspace.subproblem.random();
        double blur = random.nextDouble();
        double draw = random.nextDouble();
        double lean = 0.3 * draw * draw;
        for (int index = 0; index < network.freeCenters(); index++) {
            int center = network.freeCenter(index);
            double likely = relaxation.likelyOpen(center);
            double noise = blur * (random.nextDouble() - 0.5) + lean;
            workspace.decoder.setKey(center, likely + noise * Math.min(1, 0.01 + 8 * likely));
        }
        workspace.decoder.decode(workspace.open, 0.7 * random.nextDouble() * gapOverValue());
        walk.consider(workspace);
    }

    private boolean mayGoOn(Subproblem subproblem) {
        return !subproblem.isHalted() && !isDone();
    }

    /** Whether more work could change nothing. */
    boolean isDone() {
        if (relaxation.provesInfeasible() || (!localSearch && relaxation.hasSettled())) {
            return true;
        }
        return walk.best().isFeasible() && (walk.bestValue() == 0 || walk.gap() <= CLOSED * walk.bestValue());
    }

    /** What more work could still gain, as a part of the front's extent; at most 1. */
    double gapOverSpan() {
        return Math.min(1, walk.gap() / weighting.span());
    }

    /** The same as a part of the best plan's value. */
    double gapOverValue() {
        return Math.min(1, walk.gap() / walk.bestValue());
    }

    SetWalk walk() {
        return walk;
    }

    Weighting weighting() {
        return weighting;
    }

    Relaxation relaxation() {
        return relaxation;
    }
}
