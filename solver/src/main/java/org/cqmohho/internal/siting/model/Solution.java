package org.cqmohho.internal.siting.model;

import java.util.Arrays;

/**
 * A plan under work: the open set, each demand's block, and the capacity prices that led to it. Under split delivery a
 * demand may also have side shares from other blocks, and its own block then sends the rest.
 *
 * <p>Its values and violation are those that {@link Scorer} last gave it. Allocates only when constructed.
 */
public final class Solution {
    /** The block of a demand that no open center reaches. */
    public static final int UNSERVED = -1;

    private final OpenSet open;
    private final int[] blocks;
    private final float[] prices;
    private final int[] shareSlots;
    private final double[] shares;
    private int shareCount;
    final double[] values;
    double violation = Double.POSITIVE_INFINITY;

    public Solution(FlatModel model) {
        open = new OpenSet(model);
        blocks = new int[model.demands()];
        prices = new float[model.priceCount()];
        shareSlots = new int[model.maxSideShares()];
        shares = new double[shareSlots.length];
        values = new double[model.measures().count()];
    }

    /** Makes this no plan at all, which any other beats. */
    public void clear() {
        violation = Double.POSITIVE_INFINITY;
        shareCount = 0;
        Arrays.fill(prices, 0);
    }

    public void copy(Solution other) {
        open.copy(other.open);
        System.arraycopy(other.blocks, 0, blocks, 0, blocks.length);
        System.arraycopy(other.prices, 0, prices, 0, prices.length);
        System.arraycopy(other.values, 0, values, 0, values.length);
        shareCount = other.shareCount;
        System.arraycopy(other.shareSlots, 0, shareSlots, 0, shareCount);
        System.arraycopy(other.shares, 0, shares, 0, shareCount);
        violation = other.violation;
    }

    public OpenSet open() {
        return open;
    }

    public int block(int demand) {
        return blocks[demand];
    }

    public void assign(int demand, int block) {
        blocks[demand] = block;
    }

    public void clearSideShares() {
        shareCount = 0;
    }

    /** Lets a slot's link, which is not its demand's own, send a share. Returns false if there is no room to note it. */
    public boolean addSideShare(int slot, double share) {
        if (shareCount == shares.length) {
            return false;
        }
        shareSlots[shareCount] = slot;
        shares[shareCount++] = share;
        return true;
    }

    public int sideShares() {
        return shareCount;
    }

    public int sideSlot(int index) {
        return shareSlots[index];
    }

    public double sideShare(int index) {
        return shares[index];
    }

    /** One for each supply and vertex, or none where no capacity can bind. The array is the solution's own. */
    public float[] prices() {
        return prices;
    }

    public double value(int measure) {
        return values[measure];
    }

    /** The overflows and excesses, plus more than their size for each unserved demand; 0 exactly when it is feasible. */
    public double violation() {
        return violation;
    }

    public boolean isFeasible() {
        return violation == 0;
    }

    public boolean exists() {
        return violation < Double.POSITIVE_INFINITY;
    }

    /** Whether every demand has a link to an open center, if only an overfull one. */
    public boolean reachesEveryDemand() {
        for (int block : blocks) {
            if (block == UNSERVED) {
                return false;
            }
        }
        return true;
    }
}
