package org.cqmohho.bench.speed;

import java.util.stream.IntStream;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.simd.siting.SitingKernels;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.simd.siting.TileLists;

/** The loop that evaluates a set of centers: each of 400 sites finds the cheapest of 16 under changing prices. */
final class PricingPass {
    private static final int CENTERS = 16;
    private static final int SITES = 400;
    private static final int TILES = SITES / SitingTiles.WIDTH;
    private static final float GREATEST_PRICE = 0.02f;

    private final RandomStream random = new RandomStream();
    private final SitingKernels kernels;
    private final TileLists blocks;
    private final float[] costs = randomFloats(CENTERS * SITES);
    private final float[] prices = new float[3 * CENTERS];
    private final float[] best = new float[SITES];
    private final float[] choice = new float[SITES];
    private final float[] earlier = new float[SITES];
    private final int[] moved = new int[SITES];

    PricingPass(boolean vector) {
        int[] firstBlock =
                IntStream.rangeClosed(0, CENTERS).map(center -> center * TILES).toArray();
        int[] firstSite = IntStream.range(0, CENTERS * TILES)
                .map(block -> block % TILES * SitingTiles.WIDTH)
                .toArray();
        float[][] demands = {randomFloats(SITES), randomFloats(SITES), randomFloats(SITES)};
        SitingTiles tiles = new SitingTiles(firstBlock, firstSite, demands);
        kernels = SitingKernels.of(vector, tiles);
        blocks = new TileLists(tiles);
        IntStream.range(0, CENTERS).forEach(blocks::addSupply);
    }

    /** Returns how many sites changed their center. */
    int run() {
        for (int price = 0; price < prices.length; price++) {
            prices[price] = GREATEST_PRICE * (float) random.nextDouble();
        }
        System.arraycopy(choice, 0, earlier, 0, SITES);
        kernels.cheapest(costs, prices, blocks, best, choice);
        return kernels.differences(choice, earlier, moved);
    }

    private float[] randomFloats(int count) {
        float[] values = new float[count];
        for (int at = 0; at < count; at++) {
            values[at] = (float) random.nextDouble();
        }
        return values;
    }
}
