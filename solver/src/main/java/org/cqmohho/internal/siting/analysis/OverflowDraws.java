package org.cqmohho.internal.siting.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.figures.CapacityRows;
import org.cqmohho.siting.Depot;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/** Draws every demand and capacity of a plan from its triangle, many times, and counts the overflows. Immutable. */
public final class OverflowDraws {
    private final int[] overflows;
    private final int held;
    /** For each draw, ascending: the least caution, 2 × credibility − 1, at which centers filled to the limit hold. */
    private final float[] cautions;

    public OverflowDraws(SitingCase sitingCase, List<Depot> depots, int samples, long seed) {
        overflows = new int[depots.size()];
        cautions = new float[samples];
        Draws draws = new Draws(seed);
        BitSet failed = new BitSet(samples);
        for (int position = 0; position < depots.size(); position++) {
            Depot depot = depots.get(position);
            if (depot.canOverflow()) {
                BitSet own = overflowingDraws(depot, new Demands(sitingCase, depot, draws), draws);
                overflows[position] = own.cardinality();
                failed.or(own);
            }
        }
        held = samples - failed.cardinality();
        Arrays.sort(cautions);
    }

    /** In how many draws no center overflowed. */
    public int held() {
        return held;
    }

    public int samples() {
        return cautions.length;
    }

    public int overflows(int depot) {
        return overflows[depot];
    }

    /** The caution that is enough for this share of the draws. */
    public double cautionFor(double share) {
        return Math.min(1.0, cautions[(int) Math.ceil(share * samples()) - 1]);
    }

    private BitSet overflowingDraws(Depot depot, Demands demands, Draws draws) {
        Fuzzy capacity = depot.center().capacity().orElseThrow();
        double likelyLoad = depot.load().likely();
        double loadRise = depot.load().high() - likelyLoad;
        double capacityFall = capacity.likely() - capacity.low();
        int capacityKey = draws.keyOfCenter(depot.index());
        BitSet overflowing = new BitSet(cautions.length);
        for (int sample = 0; sample < cautions.length; sample++) {
            int drawKey = draws.keyOfDraw(sample);
            double load = demands.sum(drawKey);
            double room = quantile(capacity, Draws.uniform(capacityKey, drawKey));
            overflowing.set(sample, load > room * (1 + CapacityRows.TOLERANCE));
            // Solves load * (likely capacity - t * fall) / (likely load + t * rise) = room for t.
            double caution = (load * capacity.likely() - room * likelyLoad) / (load * capacityFall + room * loadRise);
            if (caution > cautions[sample]) {
                cautions[sample] = (float) caution;
            }
        }
        return overflowing;
    }

    /** Inverts the distribution whose density has the triangle's shape. */
    public static double quantile(Fuzzy triangle, double probability) {
        double width = triangle.high() - triangle.low();
        double rise = triangle.likely() - triangle.low();
        return probability * width < rise
                ? triangle.low() + Math.sqrt(probability * width * rise)
                : triangle.high() - Math.sqrt((1 - probability) * width * (triangle.high() - triangle.likely()));
    }

    /** What one depot sends. */
    private static final class Demands {
        private final Fuzzy[] parts;
        private final int[] siteKeys;

        Demands(SitingCase sitingCase, Depot depot, Draws draws) {
            parts = new Fuzzy[depot.deliveries().size()];
            siteKeys = new int[parts.length];
            for (int part = 0; part < parts.length; part++) {
                Plan.Share sent = depot.deliveries().get(part);
                parts[part] = sitingCase.sites().get(sent.site()).demand().times(sent.share());
                siteKeys[part] = draws.keyOfSite(sent.site());
            }
        }

        double sum(int drawKey) {
            double sum = 0;
            for (int part = 0; part < parts.length; part++) {
                sum += quantile(parts[part], Draws.uniform(siteKeys[part], drawKey));
            }
            return sum;
        }
    }

    /**
     * Uniform numbers as a hash of a place and a draw. The arithmetic has 32 bits, so that the script of a report can
     * make the very same draws for any plan that its reader chooses.
     */
    private record Draws(int seedKey) {
        private static final int GOLDEN = 0x9e3779b9;

        Draws(long seed) {
            this(mix((int) seed ^ mix((int) (seed >>> 32))));
        }

        int keyOfSite(int site) {
            return key(3 * site);
        }

        int keyOfCenter(int center) {
            return key(3 * center + 1);
        }

        int keyOfDraw(int draw) {
            return key(3 * draw + 2);
        }

        static double uniform(int placeKey, int drawKey) {
            return (mix(placeKey + drawKey) >>> 1) * 0x1p-31;
        }

        private int key(int number) {
            return mix(seedKey + GOLDEN * number);
        }

        /** The finalizer of MurmurHash3. */
        private static int mix(int bits) {
            int mixed = (bits ^ (bits >>> 16)) * 0x85ebca6b;
            mixed = (mixed ^ (mixed >>> 13)) * 0xc2b2ae35;
            return mixed ^ (mixed >>> 16);
        }
    }
}
