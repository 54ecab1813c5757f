package org.cqmohho.internal.siting.model;

import static org.cqmohho.internal.simd.siting.SitingTiles.NO_LINK;

import java.util.Arrays;

/**
 * The Lagrangian of a {@link Scalarization}: its weights plus a price on each capped sum, less the price of the caps
 * themselves. No admitted plan costs more here than its value. Allocates only when constructed.
 */
public final class Lagrangian {
    /** Keeps a priced blend below the exact one, whichever way its floats round. */
    private static final double SHRINK = 1 - 0x1p-20;

    /** With this as a weight, the cost that marks a missing link still fits a float. */
    public static final double GREATEST_PRICE = 1e7;

    private final FlatModel model;
    private final LinkCosts costs;
    private final double[] prices;
    private final double[] perUnit;
    private final float[] weights;
    private final double[] linkCaps;
    private final int[] weighted;
    private final int[] onCenters;
    private final PerKmBlend perKm;
    private int weightedCount;
    private int onCentersCount;
    private double offset;

    public Lagrangian(FlatModel model) {
        this.model = model;
        costs = model.costs();
        int count = model.measures().count();
        prices = new double[count];
        perUnit = new double[count];
        weights = new float[count];
        linkCaps = new double[count];
        weighted = new int[count];
        onCenters = new int[count];
        perKm = new PerKmBlend(model);
    }

    /**
     * Prices the first {@code pricedCaps} of the scalarization's capped sums.
     *
     * @return whether any link's cost differs from before
     */
    public boolean set(Scalarization scalarization, double[] capPrices, int pricedCaps) {
        Arrays.fill(prices, 0);
        offset = 0;
        for (int index = 0; index < pricedCaps; index++) {
            int measure = scalarization.cappedSum(index);
            prices[measure] = Math.min(capPrices[measure], GREATEST_PRICE * costs.scale(measure));
            offset += prices[measure] * scalarization.cap(measure);
        }
        boolean changed = false;
        weightedCount = 0;
        onCentersCount = 0;
        for (int measure = 0; measure < perUnit.length; measure++) {
            perUnit[measure] = scalarization.perUnit(measure) + prices[measure];
            double weight = perUnit[measure] / costs.scale(measure) * (scalarization.linkCaps() > 0 ? SHRINK : 1);
            float onLinks = costs.isLinkSum(measure) ? (float) weight : 0;
            boolean removes =
                    !model.measures().isSum(measure) && scalarization.cap(measure) < costs.greatestLink(measure);
            double cap = removes ? scalarization.cap(measure) : Double.POSITIVE_INFINITY;
            changed |= onLinks != weights[measure] || cap != linkCaps[measure];
            weights[measure] = onLinks;
            linkCaps[measure] = cap;
            if (onLinks > 0) {
                weighted[weightedCount++] = measure;
            }
            if (perUnit[measure] > 0 && costs.isOnCenters(measure)) {
                onCenters[onCentersCount++] = measure;
            }
        }
        perKm.set(weights);
        return changed;
    }

    /** Writes the cost of the slots from {@code from} up to {@code to}, with no link where a cap removes it. */
    public void write(float[] blended, int from, int to) {
        float total = 0;
        for (int index = 0; index < weightedCount; index++) {
            total += weights[weighted[index]];
        }
        if (perKm.isWeighted()) {
            perKm.write(blended, from, to);
        } else if (weightedCount == 0) {
            Arrays.fill(blended, from, to, 0);
        } else {
            writeFirstThree(blended, from, to);
        }
        for (int index = perKm.isWeighted() ? 0 : 3; index < weightedCount; index++) {
            if (!perKm.blends(weighted[index])) {
                add(costs.rounded(weighted[index]), weights[weighted[index]], blended, from, to);
            }
        }
        boolean marked = total > 0.5f || perKm.isWeighted();
        for (int measure = 0; measure < linkCaps.length; measure++) {
            if (linkCaps[measure] < Double.POSITIVE_INFINITY) {
                removeAbove(costs.exact(measure), linkCaps[measure], blended, from, to);
                marked = true;
            }
        }
        if (!marked) {
            removeAbove(costs.exact(model.measures().distance()), Double.MAX_VALUE, blended, from, to);
        }
    }

    /** A plain loop, which C2 vectorises. Written with the Vector API, it is called too seldom to stop allocating. */
    private void writeFirstThree(float[] blended, int from, int to) {
        float[] first = costs.rounded(weighted[0]);
        float[] second = weightedCount > 1 ? costs.rounded(weighted[1]) : first;
        float[] third = weightedCount > 2 ? costs.rounded(weighted[2]) : first;
        float firstWeight = weights[weighted[0]];
        float secondWeight = weightedCount > 1 ? weights[weighted[1]] : 0;
        float thirdWeight = weightedCount > 2 ? weights[weighted[2]] : 0;
        for (int slot = from; slot < to; slot++) {
            blended[slot] = first[slot] * firstWeight + second[slot] * secondWeight + third[slot] * thirdWeight;
        }
    }

    private static void add(float[] terms, float weight, float[] blended, int from, int to) {
        for (int slot = from; slot < to; slot++) {
            blended[slot] += terms[slot] * weight;
        }
    }

    private static void removeAbove(double[] terms, double cap, float[] blended, int from, int to) {
        for (int slot = from; slot < to; slot++) {
            blended[slot] = terms[slot] <= cap ? blended[slot] : NO_LINK;
        }
    }

    /** The work of writing one block. */
    public int blockWork() {
        int work = weightedCount == 0 ? 20 : 4;
        for (double cap : linkCaps) {
            work += cap < Double.POSITIVE_INFINITY ? 20 : 0;
        }
        return work;
    }

    /** The cost of opening a center. */
    public double fixedCost(int center) {
        double cost = 0;
        for (int index = 0; index < onCentersCount; index++) {
            cost += perUnit[onCenters[index]] * costs.centerTerm(center, onCenters[index]);
        }
        return cost;
    }

    /** What one exact unit of a measure costs, the price of its cap included. */
    public double perUnit(int measure) {
        return perUnit[measure];
    }

    /** Whether any link costs anything. */
    public boolean weighsLinks() {
        return weightedCount > 0;
    }

    /** No link costs more. */
    public double greatestLink() {
        double cost = 0;
        for (int index = 0; index < weightedCount; index++) {
            cost += perUnit[weighted[index]] * costs.greatestLink(weighted[index]);
        }
        return cost;
    }

    /** The price of all the caps, which is to be taken off a plan's cost. */
    public double offset() {
        return offset;
    }

    /** The price of one exact unit of a capped sum. */
    public double price(int measure) {
        return prices[measure];
    }
}
