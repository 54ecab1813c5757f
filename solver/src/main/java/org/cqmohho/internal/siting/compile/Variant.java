package org.cqmohho.internal.siting.compile;

import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.Optional;
import org.cqmohho.internal.siting.Tactics;
import org.cqmohho.internal.siting.assign.Assigner;
import org.cqmohho.internal.siting.assign.FlowAssigner;
import org.cqmohho.internal.siting.assign.NearestAssigner;
import org.cqmohho.internal.siting.assign.SingleSourceAssigner;
import org.cqmohho.internal.siting.assign.SplitAssigner;
import org.cqmohho.internal.siting.bound.CapacitatedProblem;
import org.cqmohho.internal.siting.bound.RelaxedProblem;
import org.cqmohho.internal.siting.master.FlowFit;
import org.cqmohho.internal.siting.model.Deliveries;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.LinkRule;
import org.cqmohho.internal.siting.model.ModelSource;
import org.cqmohho.internal.siting.model.NearestLinks;
import org.cqmohho.internal.siting.model.Subproblem;
import org.cqmohho.internal.siting.sets.InterchangeUse;
import org.cqmohho.siting.DeliveryRule;

/**
 * Settles what kind of question a model is: its rule of delivery, and whether any capacity can bind. The answer is data
 * in the {@link FlatModel} and a choice of classes in the {@link Tactics}, so nothing below has to ask. Immutable.
 */
public final class Variant {
    /** Under split delivery, no link carries a smaller part of a demand than this. */
    private static final double LEAST_SPLIT_SHARE = 1.01e-4;

    /** The L-shaped method's master problem is dense, and grows with the square of the centers. */
    static final int MOST_CENTERS_IN_MASTER = 2000;

    /** Scenarios with more demands than this, on average, are too few and too large for their cuts to lead a search. */
    private static final int MOST_DEMANDS_PER_FLOW = 400;

    private final ModelSource source;
    private final DeliveryRule rule;

    public Variant(ModelSource source, DeliveryRule rule) {
        this.source = source;
        this.rule = rule;
    }

    /**
     * The most links that a solution uses beyond one for each demand: one for each capacity or limit that can bind. Flows
     * of scenarios are also mixed, which may give each demand one more.
     */
    private int sideShares() {
        if (!splits()) {
            return 0;
        }
        boolean areFlows = source.scenarios() > 1;
        int supplies = source.supplies();
        // In a large case few supplies are full at all three vertices.
        int full = areFlows && !source.hasFuzzyQuantity() ? supplies : 2 * supplies;
        return source.measures().count()
                + Math.max(full, Math.min(VERTICES * supplies, 1000))
                + (areFlows ? source.demands() : 0);
    }

    public Deliveries deliveries() {
        return new Deliveries(
                splits() ? LEAST_SPLIT_SHARE : 1,
                sideShares(),
                goesToNearest() ? NearestLinks::new : model -> LinkRule.ANY);
    }

    public Tactics tactics(FlatModel model) {
        boolean capacitated = model.priceCount() > 0;
        Optional<FlowFit> fit = flowFit(model);
        if (fit.equals(Optional.of(FlowFit.EXACT))) {
            return new Tactics(
                    "scenarios", FlowAssigner::new, RelaxedProblem::new, InterchangeUse.NEVER, Optional.empty(), fit);
        }
        return new Tactics(
                capacitated ? "site selection" : "site selection without capacities",
                this::assigner,
                subproblem ->
                        capacitated ? new CapacitatedProblem(subproblem, !splits()) : new RelaxedProblem(subproblem),
                interchange(capacitated),
                new EnumerationChoice(model, rule, capacitated).choose(),
                fit);
    }

    private Optional<FlowFit> flowFit(FlatModel model) {
        return flowFit(
                model.vertices() == 1 || model.priceCount() == 0,
                model.scenarios().termsAddUp());
    }

    /** How the L-shaped method suits the source; empty where it does not run. A flow has one capacity for each supply. */
    Optional<FlowFit> flowFit(boolean oneCapacityEach, boolean termsAddUp) {
        if (source.scenarios() == 1 || source.centers() > MOST_CENTERS_IN_MASTER) {
            return Optional.empty();
        }
        boolean areFlows = splits() && oneCapacityEach;
        boolean leads = !termsAddUp || source.demands() <= MOST_DEMANDS_PER_FLOW * source.scenarios();
        return Optional.of(areFlows && leads ? FlowFit.EXACT : goesToNearest() ? FlowFit.FORCED : FlowFit.RELAXED);
    }

    private Assigner assigner(Subproblem subproblem) {
        return switch (rule) {
            case SINGLE -> new SingleSourceAssigner(subproblem);
            case SPLIT -> new SplitAssigner(subproblem);
            case NEAREST -> new NearestAssigner(subproblem);
        };
    }

    private InterchangeUse interchange(boolean capacitated) {
        if (goesToNearest()) {
            return capacitated ? InterchangeUse.NEVER : InterchangeUse.GUIDE;
        }
        return capacitated ? InterchangeUse.WHERE_ROOM : InterchangeUse.EXACT;
    }

    boolean splits() {
        return rule == DeliveryRule.SPLIT;
    }

    boolean goesToNearest() {
        return rule == DeliveryRule.NEAREST;
    }
}
