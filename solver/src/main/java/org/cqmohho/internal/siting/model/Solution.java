package org.cqmohho.internal.siting.model;

import java.util.Arrays;

/**
 * A plan under work: the open set, each site's block, and the capacity prices that led to it. Its objectives and
 * shortfall are those that {@link Scorer} last gave it. Allocates only when constructed.
 */
public final class Solution {
    /** The block of a site that no open center reaches. */
    public static final int UNSERVED = -1;

    private final OpenSet open;
    private final int[] blocks;
    private final float[] prices;
    final double[] objectives = new double[3];
    double shortfall = Double.POSITIVE_INFINITY;

    public Solution(Network network) {
        open = new OpenSet(network);
        blocks = new int[network.sites()];
        prices = new float[3 * network.centers()];
    }

    /** Makes this no plan at all, which any other beats. */
    public void clear() {
        shortfall = Double.POSITIVE_INFINITY;
        Arrays.fill(prices, 0);
    }

    public void copy(Solution other) {
        open.copy(other.open);
        System.arraycopy(other.blocks, 0, blocks, 0, blocks.length);
        System.arraycopy(other.prices, 0, prices, 0, prices.length);
        System.arraycopy(other.objectives, 0, objectives, 0, 3);
        shortfall = other.shortfall;
    }

    public OpenSet open() {
        return open;
    }

    public int block(int site) {
        return blocks[site];
    }

    public void assign(int site, int block) {
        blocks[site] = block;
    }

    /** Three for each center. The array is the solution's own. */
    public float[] prices() {
        return prices;
    }

    public double objective(int objective) {
        return objectives[objective];
    }

    /** The overflows, plus more than their size for each unserved site; 0 exactly when the plan is feasible. */
    public double shortfall() {
        return shortfall;
    }

    public boolean isFeasible() {
        return shortfall == 0;
    }

    public boolean exists() {
        return shortfall < Double.POSITIVE_INFINITY;
    }
}
