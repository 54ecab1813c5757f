package org.cqmohho.internal.siting;

import java.util.function.LongSupplier;
import org.cqmohho.KernelMode;
import org.cqmohho.internal.simd.Kernels;
import org.cqmohho.internal.siting.assign.Assigner;
import org.cqmohho.internal.siting.assign.Pricing;
import org.cqmohho.internal.siting.bound.RelaxedProblem;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Scorer;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;
import org.cqmohho.internal.siting.sets.CenterMoves;
import org.cqmohho.internal.siting.sets.Interchange;
import org.cqmohho.internal.siting.sets.KeyDecoder;
import org.cqmohho.internal.siting.sets.NearestTwo;

/** One thread's tools. Nothing in them outlives a task, so it does not matter which thread runs which. */
final class Workspace {
    final Kernels chooser;
    final Subproblem subproblem;
    final Pricing pricing;
    final Assigner assigner;
    final KeyDecoder decoder;
    final CenterMoves moves;
    final NearestTwo links;
    final Interchange interchange;
    final RelaxedProblem relaxed;
    final Scorer scorer;
    final Scalarization aim;
    final OpenSet open;
    final Solution trial;
    final double[] shares;

    Workspace(Network network, KernelMode kernels, LongSupplier nanosLeft) {
        chooser = Kernels.of(kernels, network.hasCapacities() ? "site selection" : "site selection without capacities");
        subproblem = new Subproblem(network, chooser, nanosLeft);
        pricing = new Pricing(subproblem);
        assigner = Assigner.of(subproblem, pricing);
        decoder = new KeyDecoder(subproblem);
        moves = new CenterMoves(subproblem);
        links = new NearestTwo(subproblem);
        interchange = new Interchange(subproblem, links);
        relaxed = new RelaxedProblem(subproblem);
        scorer = new Scorer(network);
        aim = new Scalarization(network);
        open = new OpenSet(network);
        trial = new Solution(network);
        shares = new double[network.measures().count()];
    }

    void begin(Scalarization taskAim, long seed) {
        subproblem.begin(taskAim, seed);
        pricing.reset();
    }

    /** Goes on with another aim within one task. */
    void turnTo(Scalarization taskAim) {
        subproblem.turnTo(taskAim);
        pricing.reset();
    }

    /** Prices {@link #open}, starting from a similar plan's prices. Returns whether its bound is below the cutoff. */
    boolean priceNear(Solution similar, double cutoff) {
        return assigner.price(open, moves.startPrices(similar, open), cutoff);
    }

    /** Replaces {@link #open} by the local optimum below it, taking no notice of capacities. */
    void descend(long work) {
        interchange.begin(open);
        interchange.doubtAll();
        interchange.descend(work);
        open.copy(interchange.best());
    }
}
