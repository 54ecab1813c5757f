package org.cqmohho.internal.siting.model;

import java.util.Arrays;

/**
 * One single-goal problem within a question: the least weighted sum of measures, each within a cap. The caps start as the
 * question's limits, and a search may tighten them, as the ε-constraint method does.
 *
 * <p>Values are in the units of the floats. Allocates only when constructed.
 */
public final class Scalarization {
    /** Every solution that breaks a constraint or a cap is worth at least this, and every other less. */
    public static final double INFEASIBLE = 1e20;

    /** Sums of the same terms in another order differ by about this, and count as equal. */
    public static final double ROUNDING = 1e-12;

    /** The least step, as a part of a value, that counts as getting below it. */
    private static final double LEAST_STEP = 1e-8;

    private final FlatModel model;
    private final Measures measures;
    private final LinkCosts costs;
    private final double[] perUnit;
    private final double[] caps;
    private final double[] capPrices;
    private final double[] penalties;
    private final int[] sumCaps;
    private int linkCapCount;
    private int sumCapCount;
    private boolean capped;
    private boolean removesLinks;
    private int minOpen;
    private int maxOpen;
    private double span;
    private double grain;

    public Scalarization(FlatModel model) {
        this.model = model;
        measures = model.measures();
        costs = model.costs();
        perUnit = new double[measures.count()];
        caps = new double[measures.count()];
        capPrices = new double[measures.count()];
        penalties = new double[measures.count() + FlatModel.VERTICES];
        sumCaps = new int[measures.count()];
    }

    /**
     * Weighs each measure's range by its share, and takes the question's limits as caps. A single positive share gives
     * that measure's floats exactly.
     *
     * @param shares not negative, not all 0, and 0 for a measure that is not a sum
     * @param ranges positive, in exact units
     */
    public void set(double[] shares, double[] ranges) {
        double sum = 0;
        for (int measure = 0; measure < perUnit.length; measure++) {
            perUnit[measure] = shares[measure] / (ranges[measure] * costs.scale(measure));
            sum += perUnit[measure];
        }
        span = 0;
        int weighted = 0;
        for (int measure = 0; measure < perUnit.length; measure++) {
            perUnit[measure] = (float) (perUnit[measure] / sum) * costs.scale(measure);
            span += perUnit[measure] * ranges[measure];
            caps[measure] = measures.limit(measure);
            if (perUnit[measure] > 0) {
                grain = ++weighted == 1 && costs.isWhole(measure) ? perUnit[measure] : 0;
            }
        }
        Arrays.fill(capPrices, 0);
        Arrays.fill(penalties, 0);
        minOpen = model.minOpen();
        maxOpen = model.maxOpen();
        sortCaps();
    }

    /** Lets a measure be at most this. */
    public void capAt(int measure, double most) {
        caps[measure] = Math.min(caps[measure], most * (1 + ROUNDING));
        if (measure == measures.centers()) {
            maxOpen = (int) Math.min(maxOpen, caps[measure]);
        }
        sortCaps();
    }

    /** Makes a measure stay below this. */
    public void capBelow(int measure, double value) {
        capAt(measure, costs.isWhole(measure) ? Math.ceil(value) - 1 : value * (1 - LEAST_STEP) - Double.MIN_NORMAL);
    }

    /** Drops even the question's own limit on a measure, so that the problem is a relaxation of the question. */
    public void uncap(int measure) {
        caps[measure] = Double.POSITIVE_INFINITY;
        if (measure == measures.centers()) {
            minOpen = model.requiredCenters();
            maxOpen = model.requiredCenters() + model.freeCenters();
        }
        sortCaps();
    }

    private void sortCaps() {
        capped = false;
        removesLinks = false;
        sumCapCount = 0;
        for (int measure = 0; measure < caps.length; measure++) {
            capped |= isCapped(measure);
            removesLinks |= !measures.isSum(measure) && caps[measure] < costs.greatestLink(measure);
            if (isCapped(measure) && costs.isLinkSum(measure)) {
                sumCaps[sumCapCount++] = measure;
            }
        }
        linkCapCount = sumCapCount;
        for (int measure = 0; measure < caps.length; measure++) {
            if (isCapped(measure)
                    && measures.isSum(measure)
                    && !costs.isOnLinks(measure)
                    && measure != measures.centers()) {
                sumCaps[sumCapCount++] = measure;
            }
        }
    }

    public boolean isCapped(int measure) {
        return caps[measure] < Double.POSITIVE_INFINITY;
    }

    public double cap(int measure) {
        return caps[measure];
    }

    /** How many sums have a cap, apart from the number of centers. */
    public int sumCaps() {
        return sumCapCount;
    }

    /** How many of those have terms on links. They come first; the open set alone settles the others. */
    public int linkCaps() {
        return linkCapCount;
    }

    /** The measure of one of the {@link #sumCaps}. */
    public int cappedSum(int index) {
        return sumCaps[index];
    }

    /** Whether a cap on the greatest distance or time rules out some links. */
    public boolean removesLinks() {
        return removesLinks;
    }

    /** The last known Lagrange multiplier of each measure's cap, per exact unit. Searches write it; any will do. */
    public double[] capPrices() {
        return capPrices;
    }

    /** What a search among sets last charged for exceeding each cap, and then each vertex's capacity; 0 at first. */
    public double[] penalties() {
        return penalties;
    }

    /** Whether a measure has a weight or a cap. */
    public boolean minds(int measure) {
        return perUnit[measure] > 0 || isCapped(measure);
    }

    /** Whether a measure is a coverage whose cap is kept only if every row that can have enough units has them. */
    public boolean needsEveryRow(int measure) {
        Coverage coverage = model.coverage(measure);
        return coverage != null && coverage.needsEveryRow(caps[measure]);
    }

    public int minOpen() {
        return minOpen;
    }

    public int maxOpen() {
        return maxOpen;
    }

    /** Whether a set has an allowed count, and leaves room under the caps for the cheapest links. */
    public boolean allows(OpenSet open) {
        return open.count() >= minOpen && hasRoom(open, OpenSet.NONE, OpenSet.NONE);
    }

    /**
     * Whether a set keeps to the groups, the greatest count and the caps once a center opens and one closes. Either may be
     * none. It does not look at a cap on a {@link Coverage}.
     */
    public boolean hasRoom(OpenSet open, int opening, int closing) {
        if (open.count() + (opening >= 0 ? 1 : 0) - (closing >= 0 ? 1 : 0) > maxOpen
                || !open.keepsGroups(opening, closing)) {
            return false;
        }
        for (int index = 0; index < sumCapCount; index++) {
            int measure = sumCaps[index];
            double total = open.total(measure)
                    + (opening >= 0 ? costs.centerTerm(opening, measure) : 0)
                    - (closing >= 0 ? costs.centerTerm(closing, measure) : 0);
            if ((total + costs.cheapestLinks(measure)) * (1 - ROUNDING)
                    > caps[measure] + ROUNDING / costs.scale(measure)) {
                return false;
            }
        }
        return true;
    }

    /** What one exact unit of a measure adds to a value. */
    public double perUnit(int measure) {
        return perUnit[measure];
    }

    /** What a link adds to a value, in exact terms. */
    public double ofLink(int slot) {
        double value = 0;
        for (int measure = 0; measure < perUnit.length; measure++) {
            value += perUnit[measure] > 0 && costs.isLinkSum(measure)
                    ? perUnit[measure] * costs.exact(slot, measure)
                    : 0;
        }
        return value;
    }

    /** The blend of the measures' ranges: what a difference in value is measured against. */
    public double span() {
        return span;
    }

    /** Raises a lower bound to the next value that a plan can have, where only whole numbers are possible. */
    public double roundUp(double bound) {
        return grain > 0 ? Math.ceil(bound / grain * (1 - ROUNDING)) * grain : bound;
    }

    /** Whether a solution is feasible and within the caps. */
    public boolean admits(Solution solution) {
        return value(solution) < INFEASIBLE;
    }

    /** The weighted sum. Solutions that are not admitted rank behind all others, by how far they miss. */
    public double value(Solution solution) {
        return value(solution.values, 0, solution.violation);
    }

    /** The same for the measures from {@code values[at]}. */
    public double value(double[] values, int at, double violation) {
        double miss = violation;
        for (int measure = 0; capped && measure < caps.length; measure++) {
            miss += model.excess(measure, values[at + measure], caps[measure]);
        }
        if (miss > 0) {
            return INFEASIBLE * (1 + miss);
        }
        double value = 0;
        for (int measure = 0; measure < perUnit.length; measure++) {
            value += perUnit[measure] * values[at + measure];
        }
        return value;
    }

    /** The violation and excess that a value stands for; 0 for an admitted one. */
    public static double missOf(double value) {
        return Math.max(0, value / INFEASIBLE - 1);
    }
}
