package org.cqmohho.siting;

import org.cqmohho.internal.siting.analysis.OverflowDraws;

/**
 * How often a plan holds when every demand and capacity is drawn on its own from its triangle. A center that sends a
 * share of a site's demand sends that share of the drawn one. A draw depends only on the seed, its number and the place,
 * so two plans of a case meet the same luck.
 *
 * <p>Immutable and thread-safe. It holds four bytes for each draw.
 */
public final class Reliability {
    private static final double Z_95 = 1.959964;

    private final OverflowDraws draws;

    Reliability(OverflowDraws draws) {
        this.draws = draws;
    }

    /** Returns how many draws of the whole case were made. */
    public int samples() {
        return draws.samples();
    }

    /** Returns in how many of them no center overflowed. */
    public int held() {
        return draws.held();
    }

    /** Returns the share of draws in which the plan held. */
    public double share() {
        return (double) held() / samples();
    }

    /** Returns the lower end of Wilson's 95% interval for the true share. */
    public double leastShare() {
        return wilson(share(), samples(), -1);
    }

    /** Returns the upper end of that interval. */
    public double greatestShare() {
        return wilson(share(), samples(), 1);
    }

    /** Returns in how many draws the depot at this position of {@link Stress#depots()} overflowed. */
    public int overflows(int depot) {
        return draws.overflows(depot);
    }

    /**
     * Estimates the {@link Question#credibility(double)} at which a plan like this one holds in the given share of
     * draws: the least at which these centers would, each with its demands scaled to fill it to that limit.
     *
     * @throws IllegalArgumentException unless the share is above 0 and at most 1
     */
    public double credibilityFor(double share) {
        if (!(share > 0 && share <= 1)) {
            throw new IllegalArgumentException("The share must be above 0 and at most 1, not " + share);
        }
        return (1 + draws.cautionFor(share)) / 2;
    }

    static double wilson(double share, int samples, int side) {
        double pull = Z_95 * Z_95 / samples;
        double halfWidth = Z_95 * Math.sqrt((share * (1 - share) + pull / 4) / samples);
        return (share + pull / 2 + side * halfWidth) / (1 + pull);
    }
}
