package org.cqmohho.internal.siting.model;

/** One blend of the three objectives, in the units of the floats. Allocates only when constructed. */
public final class Weighting {
    /** Every infeasible solution is worth at least this, and every feasible one less. */
    public static final double INFEASIBLE = 1e20;

    private final Network network;
    private final float[] weights = new float[3];
    private final double[] perUnit = new double[3];
    private double span;

    public Weighting(Network network) {
        this.network = network;
    }

    /**
     * Weighs each objective's range by its share. A single positive share gives that objective's floats exactly.
     *
     * @param shares not negative, and not all 0
     * @param ranges positive, in exact units
     */
    public void set(double[] shares, double[] ranges) {
        double sum = 0;
        for (int objective = 0; objective < 3; objective++) {
            perUnit[objective] =
                    shares[objective] / (ranges[objective] * network.costs().scale(objective));
            sum += perUnit[objective];
        }
        span = 0;
        for (int objective = 0; objective < 3; objective++) {
            weights[objective] = (float) (perUnit[objective] / sum);
            perUnit[objective] = weights[objective] * network.costs().scale(objective);
            span += perUnit[objective] * ranges[objective];
        }
    }

    /** Writes the blended cost of every slot. */
    public void blendInto(float[] costs) {
        network.costs().blend(weights, costs);
    }

    /** The blended fixed cost of a center. */
    public double fixedCost(int center) {
        return perUnit[Network.ECONOMIC] * network.fixedCost(center);
    }

    /** The blend of the objectives' ranges: what a difference in value is measured against. */
    public double span() {
        return span;
    }

    /** The blended objectives. Infeasible solutions rank behind all others, by their shortfall. */
    public double value(Solution solution) {
        if (!solution.isFeasible()) {
            return INFEASIBLE * (1 + solution.shortfall);
        }
        return value(solution.objectives[0], solution.objectives[1], solution.objectives[2]);
    }

    public double value(double urgency, double economic, double distance) {
        return perUnit[0] * urgency + perUnit[1] * economic + perUnit[2] * distance;
    }
}
