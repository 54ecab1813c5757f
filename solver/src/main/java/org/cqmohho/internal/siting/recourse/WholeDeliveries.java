package org.cqmohho.internal.siting.recourse;

import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Finds and proves a set's best whole deliveries, where each scenario is small enough for a {@link Packing}. It keeps the
 * caps on worst cases, and takes no notice of those on means. Allocates only when constructed.
 */
public final class WholeDeliveries {
    private static final int MOST_DEMANDS = 60;
    private static final long MOST_NODES = 40_000;

    // Each search of a scenario allows so many times the excess of the last, and the first this part of its bound.
    private static final double GROWTH = 3;
    private static final double FIRST_EXCESS = 0.004;
    private static final int MOST_SEARCHES = 7;

    /** Loads and caps are added up in another order than the scorer's. */
    private static final double ROUNDING = 1e-11;

    private final FlatModel model;
    private final Outcomes outcomes;
    private final ScenarioNetwork links;
    private final MinCostFlow flow;
    private final Packing packing;
    private final FirstStage stage;
    private final double[] weights;
    private final double[] caps;

    /** What each scenario adds at least. */
    private final double[] bounds;

    /** Whether the value is that of the worst scenario. Any other worst case is bounded by its mean. */
    private boolean worstAlone;

    public WholeDeliveries(FlatModel model, Outcomes outcomes) {
        this.model = model;
        this.outcomes = outcomes;
        links = new ScenarioNetwork(model, outcomes);
        flow = new MinCostFlow(links);
        packing = new Packing(model, outcomes, links, flow);
        stage = new FirstStage(model);
        weights = new double[outcomes.count()];
        caps = new double[outcomes.count()];
        bounds = new double[model.scenarios().count()];
    }

    /**
     * Returns a value that no whole deliveries of the set undercut. If that is below the cutoff it writes the best that it
     * found, unscored; a scenario in which it found none is left unserved.
     */
    public double solve(OpenSet open, Scalarization scalarization, double cutoff, Solution plan) {
        double fixed = turnTo(open, scalarization);
        for (int scenario = 0; scenario < bounds.length; scenario++) {
            bounds[scenario] = prepare(scenario, scalarization);
        }
        double bound = fixed + together();
        plan.clear();
        plan.open().copy(open);
        for (int scenario = 0; scenario < bounds.length && bound < cutoff; scenario++) {
            prepare(scenario, scalarization);
            double slack = cutoff - (worstAlone ? fixed + bounds[scenario] : bound);
            double excess = links.demands > MOST_DEMANDS ? 0 : leastExcess(slack, FIRST_EXCESS * bounds[scenario]);
            packing.write(plan);
            bounds[scenario] += excess;
            bound = excess >= slack ? cutoff : fixed + together();
        }
        return bound;
    }

    /** Returns what the centers add to the value. */
    private double turnTo(OpenSet open, Scalarization scalarization) {
        stage.openOnly(open);
        double fixed = 0;
        for (int measure = 0; measure < model.measures().count(); measure++) {
            fixed += scalarization.perUnit(measure) * stage.value(measure);
        }
        int weighted = 0;
        worstAlone = false;
        for (int outcome = 0; outcome < outcomes.tracked(); outcome++) {
            int measure = outcomes.measure(outcome);
            caps[outcome] =
                    (scalarization.cap(measure) * (1 + ROUNDING) - stage.value(measure)) / outcomes.unit(outcome);
            if (scalarization.perUnit(measure) > 0) {
                worstAlone = ++weighted == 1 && outcomes.isWorst(outcome);
            }
        }
        return fixed;
    }

    private double prepare(int scenario, Scalarization scalarization) {
        for (int outcome = 0; outcome < outcomes.tracked(); outcome++) {
            double part =
                    outcomes.isWorst(outcome) && !worstAlone ? model.scenarios().probability(scenario) : 1;
            weights[outcome] = part * scalarization.perUnit(outcomes.measure(outcome)) * outcomes.unit(outcome);
        }
        flow.work += links.load(scenario, stage, scalarization, false);
        flow.prepare(stage);
        flow.solve(weights, true);
        return packing.prepare(weights, caps);
    }

    /** A search with little excess allowed is quick, and proves that much if it finds nothing. */
    private double leastExcess(double slack, double first) {
        double proved = 0;
        double allowed = first > 0 ? first : slack;
        for (int searches = 1; proved < slack; searches++) {
            if (!packing.search(searches == MOST_SEARCHES ? slack : Math.min(slack, allowed), MOST_NODES)) {
                return proved;
            }
            proved = packing.excess();
            allowed *= GROWTH;
            if (packing.hasFound()) {
                break;
            }
        }
        return proved;
    }

    private double together() {
        double value = 0;
        for (double bound : bounds) {
            value = worstAlone ? Math.max(value, bound) : value + bound;
        }
        return value;
    }

    /** Returns the work since the last call. */
    public long takeWork() {
        long work = flow.work;
        flow.work = 0;
        return work;
    }
}
