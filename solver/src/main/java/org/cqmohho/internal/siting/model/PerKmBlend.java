package org.cqmohho.internal.siting.model;

import static org.cqmohho.internal.simd.siting.SitingTiles.NO_LINK;
import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cqmohho.internal.simd.siting.SitingTiles;

/**
 * Blends the distance and the sums that {@link ModelSource#isPerKm} in one stream: a slot costs its distance times a
 * weight of its demand. Allocates only when constructed.
 */
final class PerKmBlend {
    /** Outweighs the rounding of a weight and of its product, so that a blend stays below the exact one. */
    private static final double SHRINK = 1 - 0x1p-23;

    /** Above every distance in floats, and nothing beside {@link SitingTiles#NO_LINK}. */
    private static final float BEYOND_LINKS = 0x1p31f;

    /** A run of this many blocks stays in the cache between its two passes. */
    private static final int LONGEST_RUN = 128;

    private final FlatModel model;
    private final LinkCosts costs;
    private final int distance;
    private final int[] sums;
    private final float[] weights;
    private final float[] perKm;
    private final float[] ofShortage;
    private boolean weighted;
    private boolean stale;

    PerKmBlend(FlatModel model) {
        this.model = model;
        costs = model.costs();
        distance = model.measures().distance();
        weights = new float[model.measures().count()];
        sums = IntStream.range(0, weights.length).filter(costs::isPerKm).toArray();
        perKm = new float[sums.length > 0 ? model.tiles().paddedDemands() : 0];
        ofShortage = new float[perKm.length];
    }

    /** Takes the weight of each measure's floats. */
    void set(float[] next) {
        stale |= !Arrays.equals(weights, next);
        System.arraycopy(next, 0, weights, 0, weights.length);
        weighted = false;
        for (int measure : sums) {
            weighted |= weights[measure] > 0;
        }
    }

    /** Whether any sum that is kept for each km has a weight. Only then is this blend needed. */
    boolean isWeighted() {
        return weighted;
    }

    /** Whether {@link #write} takes care of a measure. */
    boolean blends(int measure) {
        return weighted && (measure == distance || costs.isPerKm(measure));
    }

    /** Writes the whole blocks from slot {@code from} up to {@code to}, with their missing links marked. */
    void write(float[] blended, int from, int to) {
        if (stale) {
            weighDemands();
        }
        SitingTiles tiles = model.tiles();
        for (int start = from, end; start < to; start = end) {
            int demand = tiles.demandOf(start);
            int last = Math.min(to, start + LONGEST_RUN * WIDTH);
            end = start + WIDTH;
            while (end < last && tiles.demandOf(end) == demand + end - start) {
                end += WIDTH;
            }
            // C2 vectorises a loop only if its arrays share one index, so the weights are first put in place.
            System.arraycopy(perKm, demand, blended, start, end - start);
            multiply(costs.rounded(distance), blended, start, end);
        }
        for (int slot = Math.max(from, model.firstBlock(model.centers()) * WIDTH); slot < to; slot++) {
            blended[slot] += ofShortage[tiles.demandOf(slot)];
        }
    }

    private static void multiply(float[] distances, float[] blended, int from, int to) {
        for (int slot = from; slot < to; slot++) {
            blended[slot] =
                    Math.min(NO_LINK, Math.max(distances[slot] * blended[slot], distances[slot] - BEYOND_LINKS));
        }
    }

    private void weighDemands() {
        stale = false;
        for (int demand = 0; demand < perKm.length; demand++) {
            double factor = 0;
            double shortage = 0;
            for (int measure : sums) {
                double perUnit = weights[measure] * costs.scale(measure);
                factor += perUnit * costs.perKm(measure)[demand];
                shortage += perUnit * costs.shortageTerms(measure)[demand];
            }
            perKm[demand] = (float) Math.min(NO_LINK, SHRINK * (weights[distance] + factor / costs.scale(distance)));
            ofShortage[demand] = (float) (SHRINK * shortage);
        }
    }
}
