package org.cqmohho.internal.siting.analysis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.figures.CapacityRows;
import org.cqmohho.siting.Depot;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/** Draws a scenario, then its demands and capacities from their triangles, many times, and counts the overflows. Immutable. */
public final class OverflowDraws {
    private final int[] overflows;
    private final int held;
    /** For each draw, ascending: the least caution, 2 × credibility − 1, at which centers filled to the limit hold. */
    private final float[] cautions;

    public OverflowDraws(SitingCase sitingCase, Plan plan, int samples, long seed) {
        overflows = new int[plan.open().length];
        cautions = new float[samples];
        Draws draws = new Draws(seed);
        BitSet failed = new BitSet(samples);
        IntArrayList[] drawn = drawScenarios(sitingCase, draws);
        for (int scenario = 0; scenario < drawn.length; scenario++) {
            List<Depot> depots = drawn[scenario].isEmpty() ? List.of() : Depot.allOf(sitingCase, plan, scenario);
            for (int position = 0; position < depots.size(); position++) {
                Depot depot = depots.get(position);
                if (depot.canOverflow()) {
                    Demands demands = new Demands(sitingCase, scenario, depot, draws);
                    overflows[position] += markOverflows(depot, demands, draws, drawn[scenario], failed);
                }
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

    /** The draws in which each scenario comes true. */
    private IntArrayList[] drawScenarios(SitingCase sitingCase, Draws draws) {
        IntArrayList[] drawn = new IntArrayList[sitingCase.scenarioCount()];
        double[] cumulative = new double[drawn.length];
        for (int scenario = 0; scenario < drawn.length; scenario++) {
            drawn[scenario] = new IntArrayList();
            cumulative[scenario] = sitingCase.probability(scenario) + (scenario == 0 ? 0 : cumulative[scenario - 1]);
        }
        for (int sample = 0; sample < cautions.length; sample++) {
            int found = Arrays.binarySearch(cumulative, Draws.uniform(draws.keyOfScenarios(), draws.keyOfDraw(sample)));
            drawn[Math.min(drawn.length - 1, found < 0 ? -1 - found : found)].add(sample);
        }
        return drawn;
    }

    /** Marks those of the samples in which a depot overflows, and returns how many they are. */
    private int markOverflows(Depot depot, Demands demands, Draws draws, IntArrayList samples, BitSet failed) {
        Fuzzy capacity = depot.center().capacity().orElseThrow();
        double likelyLoad = depot.load().likely();
        double loadRise = depot.load().high() - likelyLoad;
        double capacityFall = capacity.likely() - capacity.low();
        int capacityKey = draws.keyOfCenter(depot.index());
        int overflowing = 0;
        for (int at = 0; at < samples.size(); at++) {
            int sample = samples.getInt(at);
            int drawKey = draws.keyOfDraw(sample);
            double load = demands.sum(drawKey);
            double room = quantile(capacity, Draws.uniform(capacityKey, drawKey));
            if (load > room * (1 + CapacityRows.TOLERANCE)) {
                failed.set(sample);
                overflowing++;
            }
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

        Demands(SitingCase sitingCase, int scenario, Depot depot, Draws draws) {
            parts = new Fuzzy[depot.deliveries().size()];
            siteKeys = new int[parts.length];
            for (int part = 0; part < parts.length; part++) {
                Plan.Share sent = depot.deliveries().get(part);
                parts[part] = sitingCase.demand(scenario, sent.site()).times(sent.share());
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

        int keyOfScenarios() {
            return key(-1);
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
