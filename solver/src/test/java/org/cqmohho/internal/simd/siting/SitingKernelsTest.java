package org.cqmohho.internal.simd.siting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SitingKernelsTest {
    private static final int CENTERS = 5;

    static LongStream seeds() {
        return LongStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void twinsGiveTheSameBits(long seed) {
        assertThat(trace(true, seed)).isEqualTo(trace(false, seed));
    }

    /** Runs every loop on a random sparse layout, and returns all that they wrote. */
    private static List<String> trace(boolean vector, long seed) {
        Random random = new Random(seed);
        SitingTiles tiles = layout(random);
        SitingKernels kernels = SitingKernels.of(vector, tiles);
        int slots = tiles.blocks() * WIDTH;
        float[] costs = floats(random, slots);
        for (int slot = random.nextInt(5); slot < slots; slot += 1 + random.nextInt(5)) {
            costs[slot] = SitingTiles.NO_LINK;
        }
        float[] prices = floats(random, 3 * CENTERS);
        Arrays.fill(prices, 0, 3 * random.nextInt(CENTERS), 0);
        float[] best = new float[tiles.paddedDemands()];
        float[] choice = new float[best.length];
        Arrays.fill(best, SitingTiles.UNREACHED);
        int[] listed = new int[best.length];
        TileLists lists = new TileLists(tiles);
        List<String> trace = new ArrayList<>();
        for (int center = 0; center < CENTERS; center++) {
            float[] earlier = choice.clone();
            int below = kernels.slotsBelow(costs, center, prices, best, random.nextInt(3) / 8f, listed);
            float[] sums = new float[WIDTH];
            kernels.surpluses(costs, center, prices, floats(random, best.length), sums);
            trace.add(Arrays.toString(sums));
            trace.add(Arrays.toString(Arrays.copyOf(listed, below)));
            for (int block = tiles.firstBlock(center); block < tiles.firstBlock(center + 1); block++) {
                if (random.nextInt(5) > 0) {
                    lists.add(block, center);
                }
            }
            kernels.cheapest(costs, prices, lists, best, choice);
            int changed = kernels.differences(choice, earlier, listed);
            trace.add(
                    Arrays.toString(best) + Arrays.toString(choice) + Arrays.toString(Arrays.copyOf(listed, changed)));
        }
        trace.add(ejectable(kernels, tiles, random));
        return trace;
    }

    private static String ejectable(SitingKernels kernels, SitingTiles tiles, Random random) {
        int[] listed = new int[tiles.paddedDemands()];
        EjectionCandidates candidates = new EjectionCandidates(listed.length);
        for (int entry = 0; entry < listed.length; entry++) {
            candidates.set(entry, tiles, entry, random.nextFloat() - 0.5f);
        }
        for (int vertex = 0; vertex < 3; vertex++) {
            candidates.setRoom(vertex, -random.nextInt(4) / 8f, random.nextFloat());
        }
        candidates.setPenalty(3 * random.nextFloat());
        int count = kernels.ejectable(candidates, random.nextInt(5), listed.length - random.nextInt(11), 0.6f, listed);
        return Arrays.toString(Arrays.copyOf(listed, count));
    }

    private static SitingTiles layout(Random random) {
        int sites = WIDTH * (1 + random.nextInt(12));
        int[] firstBlock = new int[CENTERS + 1];
        IntArrayList firstSite = new IntArrayList();
        for (int center = 0; center < CENTERS; center++) {
            for (int site = 0; site < sites; site += WIDTH) {
                if (random.nextInt(4) > 0) {
                    firstSite.add(site);
                }
            }
            firstBlock[center + 1] = firstSite.size();
        }
        return new SitingTiles(firstBlock, firstSite.toIntArray(), new float[][] {
            floats(random, sites), floats(random, sites), floats(random, sites)
        });
    }

    /** Half are eighths, which makes ties. */
    private static float[] floats(Random random, int count) {
        float[] values = new float[count];
        for (int index = 0; index < count; index++) {
            values[index] = random.nextBoolean() ? random.nextFloat() : random.nextInt(4) / 8f;
        }
        return values;
    }
}
