package org.cqmohho.internal.siting.recourse;

/**
 * A {@link WeightedProblem} with a cap on one outcome. The cap gets a price, at which two sets of deliveries are equally
 * good, one above the cap and one within it; the answer is their mixture. The secant method finds that price exactly,
 * since the outcomes are linear. One of these may wrap another.
 *
 * <p>The wrapped problem is always solved last at the weights that prove the answer, or its failure. Allocates only when
 * constructed.
 */
final class CappedProblem implements WeightedProblem {
    private static final int MOST_STEPS = 40;
    private static final double ROUNDING = 1e-12;
    private static final double ROUGH = 3e-3;
    private static final double NO_ROOM = 1e-8;

    /** For a plan, the other weights count this much while the capped outcome is made least. */
    private static final double TRACE = 1e-7;

    private final WeightedProblem inner;
    private final int capped;
    private final Side above;
    private final Side within;
    private final Side trial;
    private double cap;
    private boolean lenient;
    private double precision;
    private double partAbove;

    /** Deliveries, by the weights that give them. */
    private static final class Side {
        final double[] weights;
        final double[] outcomes;

        Side(int count) {
            weights = new double[count];
            outcomes = new double[count];
        }

        void copy(Side other) {
            System.arraycopy(other.weights, 0, weights, 0, weights.length);
            System.arraycopy(other.outcomes, 0, outcomes, 0, outcomes.length);
        }

        double value(double[] by) {
            double value = 0;
            for (int outcome = 0; outcome < outcomes.length; outcome++) {
                value += by[outcome] * outcomes[outcome];
            }
            return value;
        }
    }

    CappedProblem(WeightedProblem inner, int capped, int outcomes) {
        this.inner = inner;
        this.capped = capped;
        above = new Side(outcomes);
        within = new Side(outcomes);
        trial = new Side(outcomes);
    }

    /** The cap may be infinite. */
    void setCap(double cap, Purpose purpose) {
        this.cap = cap;
        lenient = purpose == Purpose.PLAN;
        precision = purpose == Purpose.ROUGH_CUTS ? ROUGH : ROUNDING;
    }

    @Override
    public boolean solve(double[] weights, double[] outcomes) {
        if (!mix(weights)) {
            return false;
        }
        for (int outcome = 0; outcome < outcomes.length; outcome++) {
            outcomes[outcome] = partAbove == 1
                    ? above.outcomes[outcome]
                    : partAbove * above.outcomes[outcome] + (1 - partAbove) * within.outcomes[outcome];
        }
        return true;
    }

    @Override
    public boolean deliver(double[] weights, double part) {
        if (cap == Double.POSITIVE_INFINITY) {
            return inner.deliver(weights, part);
        }
        return mix(weights)
                && (partAbove == 0 || inner.deliver(above.weights, part * partAbove))
                && (partAbove == 1 || inner.deliver(within.weights, part * (1 - partAbove)));
    }

    private boolean mix(double[] weights) {
        System.arraycopy(weights, 0, above.weights, 0, weights.length);
        partAbove = 1;
        if (!inner.solve(weights, above.outcomes)) {
            return false;
        }
        if (keepsCap(above)) {
            return true;
        }
        double heaviest = Double.MIN_NORMAL;
        for (double weight : weights) {
            heaviest = Math.max(heaviest, weight);
        }
        for (int outcome = 0; outcome < weights.length; outcome++) {
            within.weights[outcome] = outcome == capped ? 1 : lenient ? weights[outcome] / heaviest * TRACE : 0;
        }
        partAbove = 0;
        if (!inner.solve(within.weights, within.outcomes)) {
            return false;
        }
        // A cap at the least value leaves a plan nothing to trade, and has so steep a price that finding it takes long.
        boolean leavesRoom = !lenient || cap - within.outcomes[capped] > NO_ROOM * cap;
        return (keepsCap(within) && leavesRoom) ? narrow(weights) : lenient;
    }

    private boolean narrow(double[] weights) {
        for (int step = 0; step < MOST_STEPS; step++) {
            double price =
                    (within.value(weights) - above.value(weights)) / (above.outcomes[capped] - within.outcomes[capped]);
            System.arraycopy(weights, 0, trial.weights, 0, weights.length);
            trial.weights[capped] += Math.max(0, price);
            if (!inner.solve(trial.weights, trial.outcomes)) {
                return false;
            }
            double gain = within.value(trial.weights) - trial.value(trial.weights);
            if (gain <= ROUNDING * within.value(trial.weights) + precision * within.value(weights)) {
                break;
            }
            (keepsCap(trial) ? within : above).copy(trial);
        }
        partAbove = Math.max(0, (cap - within.outcomes[capped]) / (above.outcomes[capped] - within.outcomes[capped]));
        return true;
    }

    private boolean keepsCap(Side side) {
        return side.outcomes[capped] <= cap + ROUNDING * (Math.abs(cap) + ROUNDING);
    }
}
