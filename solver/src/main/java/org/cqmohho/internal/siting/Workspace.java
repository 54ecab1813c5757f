package org.cqmohho.internal.siting;

import java.util.function.BooleanSupplier;
import org.cqmohho.internal.siting.assign.Greedy;
import org.cqmohho.internal.siting.assign.Pricing;
import org.cqmohho.internal.siting.assign.SingleSourceAssigner;
import org.cqmohho.internal.siting.bound.RelaxedProblem;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scorer;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;
import org.cqmohho.internal.siting.model.Weighting;
import org.cqmohho.internal.siting.sets.CenterMoves;
import org.cqmohho.internal.siting.sets.KeyDecoder;

/** One thread's tools. Nothing in them outlives a task, so it does not matter which thread runs which. */
final class Workspace {
    final Subproblem subproblem;
    final SingleSourceAssigner assigner;
    final Pricing pricing;
    final Greedy greedy;
    final KeyDecoder decoder;
    final CenterMoves moves;
    final RelaxedProblem relaxed;
    final Scorer scorer;
    final Weighting weighting;
    final OpenSet open;
    final Solution trial;
    final double[] shares = new double[3];

    Workspace(Network network, BooleanSupplier halt) {
        subproblem = new Subproblem(network, halt);
        assigner = new SingleSourceAssigner(subproblem);
        pricing = assigner.pricing();
        greedy = new Greedy(subproblem);
        decoder = new KeyDecoder(subproblem);
        moves = new CenterMoves(subproblem);
        relaxed = new RelaxedProblem(subproblem);
        scorer = new Scorer(network);
        weighting = new Weighting(network);
        open = new OpenSet(network);
        trial = new Solution(network);
    }

    void begin(Weighting aim, long seed) {
        subproblem.begin(aim, seed);
        pricing.reset();
    }

    /** Prices {@link #open}, starting from a similar plan's prices. Returns whether its bound is below the cutoff. */
    boolean priceNear(Solution similar, double cutoff) {
        return pricing.price(open, moves.startPrices(similar, open), cutoff);
    }
}
