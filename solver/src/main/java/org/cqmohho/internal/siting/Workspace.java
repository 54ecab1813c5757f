package org.cqmohho.internal.siting;

import java.util.function.LongSupplier;
import org.cqmohho.KernelMode;
import org.cqmohho.internal.simd.Kernels;
import org.cqmohho.internal.siting.assign.Assigner;
import org.cqmohho.internal.siting.assign.Pricing;
import org.cqmohho.internal.siting.bound.RelaxedProblem;
import org.cqmohho.internal.siting.model.CoverageCounts;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Scorer;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;
import org.cqmohho.internal.siting.sets.CenterMoves;
import org.cqmohho.internal.siting.sets.Interchange;
import org.cqmohho.internal.siting.sets.InterchangeUse;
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
    final InterchangeUse interchangeUse;
    final RelaxedProblem relaxed;
    final Scorer scorer;
    final CoverageCounts[] coverages;
    final Scalarization scalarization;
    final OpenSet open;
    final Solution trial;
    final double[] shares;

    /** The work of all its tasks in the present search. */
    long workDone;

    Workspace(FlatModel model, Tactics tactics, KernelMode kernels, LongSupplier nanosLeft) {
        chooser = Kernels.of(kernels, tactics.kindOfWork());
        subproblem = new Subproblem(model, chooser, nanosLeft);
        assigner = tactics.assigner().apply(subproblem);
        pricing = assigner.pricing();
        interchangeUse = tactics.interchange();
        decoder = new KeyDecoder(subproblem);
        moves = new CenterMoves(subproblem);
        links = new NearestTwo(subproblem);
        interchange = new Interchange(subproblem, links);
        relaxed = tactics.relaxation().apply(subproblem);
        scorer = new Scorer(model);
        coverages = CoverageCounts.of(model);
        scalarization = new Scalarization(model);
        open = new OpenSet(model);
        trial = new Solution(model);
        shares = new double[model.measures().count()];
    }

    void begin(Scalarization next, long seed) {
        subproblem.begin(next, seed);
        pricing.reset();
    }

    /** Goes on with another scalarization within one task. */
    void turnTo(Scalarization next) {
        subproblem.turnTo(next);
        pricing.reset();
    }

    /** Prices {@link #open}, starting from a similar plan's prices. Returns whether its bound is below the cutoff. */
    boolean priceNear(Solution similar, double cutoff) {
        for (CoverageCounts counts : coverages) {
            if (cutoff < Scalarization.INFEASIBLE && !counts.keepsCap(subproblem, open)) {
                return false;
            }
        }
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
