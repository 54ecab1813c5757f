package org.cqmohho.siting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.cqmohho.fuzzy.Fuzzy;

/**
 * How often a plan holds when every demand and capacity is drawn on its own from its triangle. A center that sends a
 * share of a site's demand sends that share of the drawn one.
 *
 * <p>Immutable and thread-safe. It holds four bytes for each draw.
 */
public final class Reliability {
    private static final double Z_95 = 1.959964;

    private final int[] overflows;
    private final int held;
    /** For each draw, ascending: the least caution, 2 × credibility − 1, at which centers filled to the limit hold. */
    private final float[] cautions;

    Reliability(SitingCase sitingCase, List<Depot> depots, int samples, long seed) {
        overflows = new int[depots.size()];
        cautions = new float[samples];
        SplittableRandom random = new SplittableRandom(seed);
        BitSet failed = new BitSet(samples);
        for (int position = 0; position < depots.size(); position++) {
            Depot depot = depots.get(position);
            if (depot.canOverflow()) {
                BitSet own = overflowingDraws(depot, new Demands(sitingCase, depot, random, seed), random);
                overflows[position] = own.cardinality();
                failed.or(own);
            }
        }
        held = samples - failed.cardinality();
        Arrays.sort(cautions);
    }

    /** Returns how many draws of the whole case were made. */
    public int samples() {
        return cautions.length;
    }

    /** Returns in how many of them no center overflowed. */
    public int held() {
        return held;
    }

    /** Returns the share of draws in which the plan held. */
    public double share() {
        return (double) held / samples();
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
        return overflows[depot];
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
        return (1 + Math.min(1.0, cautions[(int) Math.ceil(share * samples()) - 1])) / 2;
    }

    private BitSet overflowingDraws(Depot depot, Demands demands, SplittableRandom random) {
        Fuzzy capacity = depot.center().capacity().orElseThrow();
        double likelyLoad = depot.load().likely();
        double loadRise = depot.load().high() - likelyLoad;
        double capacityFall = capacity.likely() - capacity.low();
        BitSet overflowing = new BitSet(cautions.length);
        for (int sample = 0; sample < cautions.length; sample++) {
            double load = demands.drawSum();
            double room = quantile(capacity, random.nextDouble());
            overflowing.set(sample, load > room * (1 + CapacityRule.TOLERANCE));
            // Solves load * (likely capacity - t * fall) / (likely load + t * rise) = room for t.
            double caution = (load * capacity.likely() - room * likelyLoad) / (load * capacityFall + room * loadRise);
            if (caution > cautions[sample]) {
                cautions[sample] = (float) caution;
            }
        }
        return overflowing;
    }

    static double wilson(double share, int samples, int side) {
        double pull = Z_95 * Z_95 / samples;
        double halfWidth = Z_95 * Math.sqrt((share * (1 - share) + pull / 4) / samples);
        return (share + pull / 2 + side * halfWidth) / (1 + pull);
    }

    /** Inverts the distribution whose density has the triangle's shape. */
    static double quantile(Fuzzy triangle, double probability) {
        double width = triangle.high() - triangle.low();
        double rise = triangle.likely() - triangle.low();
        return probability * width < rise
                ? triangle.low() + Math.sqrt(probability * width * rise)
                : triangle.high() - Math.sqrt((1 - probability) * width * (triangle.high() - triangle.likely()));
    }

    /** What one depot sends. A shared site has a stream of its own, so that all its centers see the same demand. */
    private static final class Demands {
        private final Fuzzy[] parts;
        private final SplittableRandom[] streams;

        Demands(SitingCase sitingCase, Depot depot, SplittableRandom common, long seed) {
            parts = new Fuzzy[depot.deliveries().size()];
            streams = new SplittableRandom[parts.length];
            for (int part = 0; part < parts.length; part++) {
                Plan.Share sent = depot.deliveries().get(part);
                parts[part] = sitingCase.sites().get(sent.site()).demand().times(sent.share());
                streams[part] = sent.share() == 1 ? common : new SplittableRandom(31 * seed + sent.site()).split();
            }
        }

        double drawSum() {
            double sum = 0;
            for (int part = 0; part < parts.length; part++) {
                sum += quantile(parts[part], streams[part].nextDouble());
            }
            return sum;
        }
    }
}
