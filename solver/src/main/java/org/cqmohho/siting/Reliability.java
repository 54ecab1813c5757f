package org.cqmohho.siting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.cqmohho.fuzzy.Fuzzy;

/**
 * How often a plan holds when every demand and capacity is drawn on its own from its triangle. Immutable and
 * thread-safe.
 *
 * @param samples how many draws of the whole case were made
 * @param held in how many of them no center overflowed
 * @param overflows for each depot, in how many it overflowed
 */
public record Reliability(int samples, int held, List<Integer> overflows) {
    private static final double Z_95 = 1.959964;
    /** As in the model: a load that only rounding puts above a capacity still fits. */
    private static final double ROUNDING = 1 + 1e-9;

    /** Makes the draws. One seed always gives the same counts. */
    public static Reliability sample(SitingCase sitingCase, List<Depot> depots, int samples, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        BitSet failed = new BitSet(samples);
        List<Integer> overflows = new ArrayList<>();
        for (Depot depot : depots) {
            BitSet own = canOverflow(depot) ? overflowingDraws(sitingCase, depot, samples, random) : new BitSet();
            overflows.add(own.cardinality());
            failed.or(own);
        }
        return new Reliability(samples, samples - failed.cardinality(), overflows);
    }

    /** Returns whether any values within the triangles make this center overflow. */
    public static boolean canOverflow(Depot depot) {
        return !depot.holds(depot.load(), CapacityRule.WORST_CASE);
    }

    /** Returns the share of draws in which the plan held. */
    public double share() {
        return (double) held / samples;
    }

    /** Returns the share of draws in which the depot at this position overflowed. */
    public double overflowShare(int depot) {
        return (double) overflows.get(depot) / samples;
    }

    /** Returns the lower ({@code side} -1) or upper (+1) end of Wilson's 95% interval for the true share. */
    public double confidenceLimit(int side) {
        double pull = Z_95 * Z_95 / samples;
        double halfWidth = Z_95 * Math.sqrt((share() * (1 - share()) + pull / 4) / samples);
        return (share() + pull / 2 + side * halfWidth) / (1 + pull);
    }

    private static BitSet overflowingDraws(SitingCase sitingCase, Depot depot, int samples, SplittableRandom random) {
        Fuzzy capacity = depot.center().capacity().orElseThrow();
        Fuzzy[] demands = depot.sites().stream()
                .map(site -> sitingCase.sites().get(site).demand())
                .toArray(Fuzzy[]::new);
        BitSet overflowing = new BitSet(samples);
        for (int sample = 0; sample < samples; sample++) {
            double load = 0;
            for (Fuzzy demand : demands) {
                load += quantile(demand, random.nextDouble());
            }
            overflowing.set(sample, load > quantile(capacity, random.nextDouble()) * ROUNDING);
        }
        return overflowing;
    }

    /** Inverts the distribution whose density has the triangle's shape. */
    static double quantile(Fuzzy triangle, double probability) {
        double width = triangle.high() - triangle.low();
        double rise = triangle.likely() - triangle.low();
        return probability * width < rise
                ? triangle.low() + Math.sqrt(probability * width * rise)
                : triangle.high() - Math.sqrt((1 - probability) * width * (triangle.high() - triangle.likely()));
    }
}
