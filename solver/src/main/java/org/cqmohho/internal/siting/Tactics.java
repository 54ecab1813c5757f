package org.cqmohho.internal.siting;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cqmohho.internal.siting.assign.Assigner;
import org.cqmohho.internal.siting.bound.CoarseStart;
import org.cqmohho.internal.siting.bound.RelaxedProblem;
import org.cqmohho.internal.siting.front.Enumeration;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.master.FlowFit;
import org.cqmohho.internal.siting.model.Coarsening;
import org.cqmohho.internal.siting.model.Subproblem;
import org.cqmohho.internal.siting.sets.InterchangeUse;

/**
 * The classes with which a search goes about one kind of question. They are chosen once, when the question is compiled.
 *
 * @param kindOfWork names the searches for which the same kernels are the faster
 * @param assigner makes one thread's assigner
 * @param relaxation makes one thread's relaxed problem
 * @param interchange how far interchange can be trusted
 * @param enumeration makes the branch and bound, if the model is small enough for one
 * @param decomposition how flows fit the rule of delivery, if the model has scenarios for the L-shaped method to take apart
 */
public record Tactics(
        String kindOfWork,
        Function<Subproblem, Assigner> assigner,
        Function<Subproblem, RelaxedProblem> relaxation,
        InterchangeUse interchange,
        Optional<BiFunction<PlanArchive, Enumeration.SetProver, Enumeration>> enumeration,
        Optional<FlowFit> decomposition) {

    /** Whether the L-shaped method does the portfolio's work as well. */
    boolean needsNoPortfolio() {
        return decomposition.equals(Optional.of(FlowFit.EXACT));
    }

    public Tactics assigningBy(Function<Subproblem, Assigner> other) {
        return new Tactics(kindOfWork, other, relaxation, interchange, enumeration, decomposition);
    }

    /** The same, with each relaxation starting from that of a coarse model, which is searched by the given tactics. */
    public Tactics startingFrom(Coarsening coarsening, Tactics coarse) {
        return new Tactics(
                kindOfWork,
                assigner,
                subproblem ->
                        CoarseStart.attach(relaxation.apply(subproblem), subproblem, coarsening, coarse.relaxation()),
                interchange,
                enumeration,
                decomposition);
    }
}
