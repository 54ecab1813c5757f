package org.cqmohho.internal.siting.master;

import java.util.Arrays;
import org.cqmohho.internal.siting.assign.Assigner;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Measure;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;
import org.cqmohho.internal.siting.recourse.Outcomes;
import org.cqmohho.internal.siting.recourse.WholeDeliveries;
import org.jspecify.annotations.Nullable;

/**
 * Has the rule's own assigner make plans for a set, where a flow's deliveries would break the rule. Allocates only when
 * constructed.
 */
final class AssignedPlans {
    private static final int MOST_TRIES = 6;
    private static final int SWEEPS = 64;

    /** Each try weighs a capped worst case this many times more than the last. */
    private static final double STEEPER = 6;

    /** A plan this part above the best is unlikely to beat it in another try. */
    private static final double HOPELESS = 0.1;

    private final FlatModel model;
    private final Subproblem subproblem;
    private final Assigner assigner;
    private final Incumbent incumbent;
    private final @Nullable WholeDeliveries whole;
    private final ScenarioMixer mixer;
    private final Scalarization steered;
    private final Solution plan;
    private final double[] shares;
    private final double[] ones;
    private final double[] allowances;
    private long seed;
    private long work;

    AssignedPlans(Subproblem subproblem, Assigner assigner, FlowFit fit, Outcomes outcomes, Incumbent incumbent) {
        whole = fit == FlowFit.RELAXED && subproblem.model().maxSideShares() == 0
                ? new WholeDeliveries(subproblem.model(), outcomes)
                : null;
        this.subproblem = subproblem;
        this.assigner = assigner;
        this.incumbent = incumbent;
        model = subproblem.model();
        mixer = new ScenarioMixer(model);
        steered = new Scalarization(model);
        plan = new Solution(model);
        shares = new double[model.measures().count()];
        allowances = new double[shares.length];
        ones = new double[shares.length];
        Arrays.fill(ones, 1);
    }

    void reset() {
        seed = 0;
    }

    /** Offers a set's plans, and returns a value that none of them undercuts. */
    double offer(OpenSet open, Scalarization scalarization) {
        boolean capsWorst = allow(open, scalarization);
        mixer.clear();
        double bound = whole == null ? 0 : pack(whole, open, scalarization);
        if (bound >= incumbent.cutoff()) {
            return bound;
        }
        begin(scalarization);
        bound = Math.max(bound, assigner.solveExactly(open, incumbent.cutoff(), plan));
        end();
        for (int tries = 0; plan.exists() && bound < incumbent.cutoff() && tries < MOST_TRIES; tries++) {
            incumbent.offer(plan);
            Solution mixture = mixer.mix(open, plan, scalarization, allowances);
            incumbent.offer(mixture);
            work += 60L * model.demands();
            if (!capsWorst && (assigner.isOptimal() || isHopeless(mixture, scalarization, tries))) {
                break;
            }
            assignAgain(open, capsWorst ? steer(scalarization, tries) : scalarization);
        }
        return bound;
    }

    private double pack(WholeDeliveries deliveries, OpenSet open, Scalarization scalarization) {
        double bound = deliveries.solve(open, scalarization, incumbent.cutoff(), plan);
        work += deliveries.takeWork();
        if (bound < incumbent.cutoff()) {
            incumbent.offer(mixer.mix(open, plan, scalarization, allowances));
        }
        return bound;
    }

    private boolean isHopeless(Solution mixture, Scalarization scalarization, int tries) {
        return scalarization.admits(mixture)
                ? scalarization.value(mixture) > incumbent.cutoff() * (1 + HOPELESS / (1 + tries))
                : tries > 1;
    }

    /** Sets what each scenario may add to each worst case, and returns whether any has a cap. */
    private boolean allow(OpenSet open, Scalarization scalarization) {
        boolean capped = false;
        for (int measure = 0; measure < allowances.length; measure++) {
            allowances[measure] = Math.max(0, scalarization.cap(measure) - open.total(measure));
            capped |= isCappedWorst(measure, scalarization);
        }
        return capped;
    }

    private boolean isCappedWorst(int measure, Scalarization scalarization) {
        return model.measures().kind(measure) == Measure.Kind.WORST
                && model.costs().isLinkSum(measure)
                && scalarization.isCapped(measure);
    }

    /** The same scalarization, with a weight on each capped worst case that begins light and ends heavy. */
    private Scalarization steer(Scalarization scalarization, int tries) {
        double weight = 1 / STEEPER;
        for (int step = 0; step < tries; step++) {
            weight *= STEEPER;
        }
        double heaviest = 0;
        for (int measure = 0; measure < shares.length; measure++) {
            shares[measure] = scalarization.perUnit(measure);
            heaviest = Math.max(heaviest, shares[measure] / model.costs().scale(measure));
        }
        for (int measure = 0; measure < shares.length; measure++) {
            shares[measure] += isCappedWorst(measure, scalarization)
                    ? weight * heaviest * model.costs().scale(measure)
                    : 0;
        }
        steered.set(shares, ones);
        for (int measure = 0; measure < shares.length; measure++) {
            steered.capAt(measure, scalarization.cap(measure));
        }
        return steered;
    }

    private void assignAgain(OpenSet open, Scalarization scalarization) {
        begin(scalarization);
        if (assigner.price(open, plan.prices(), Double.POSITIVE_INFINITY)) {
            assigner.finish(open, Double.POSITIVE_INFINITY, SWEEPS, plan);
        }
        end();
    }

    private void begin(Scalarization scalarization) {
        subproblem.begin(scalarization, seed++);
        assigner.pricing().reset();
        plan.clear();
    }

    private void end() {
        subproblem.end();
        work += subproblem.work();
    }

    /** Returns the work since the last call. */
    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }
}
