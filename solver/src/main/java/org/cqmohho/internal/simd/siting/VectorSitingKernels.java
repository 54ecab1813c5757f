package org.cqmohho.internal.simd.siting;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector twin of {@link ScalarSitingKernels}. No vector crosses a call: one that C2 chose not to inline would be
 * boxed.
 */
final class VectorSitingKernels implements SitingKernels {
    private static final VectorSpecies<Float> SPECIES =
            FloatVector.SPECIES_PREFERRED.length() > WIDTH ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private final SitingTiles tiles;

    /** Lane l has bit l set. JDK 17 has no fast {@code VectorMask.toLong}; OR-ing the chosen lanes stands in. */
    private final float[] laneBits = new float[LANES];

    private VectorSitingKernels(SitingTiles tiles) {
        this.tiles = tiles;
        for (int lane = 0; lane < LANES; lane++) {
            laneBits[lane] = Float.intBitsToFloat(1 << lane);
        }
    }

    /** Returns the interface, so that verifying a caller does not load this class. */
    static SitingKernels over(SitingTiles tiles) {
        return new VectorSitingKernels(tiles);
    }

    /** A tile's demands and its best so far stay in registers while its blocks pass by. */
    @Override
    public void cheapest(float[] costs, float[] prices, TileLists lists, float[] best, float[] choice) {
        for (int demand = 0; demand < best.length; demand += LANES) {
            FloatVector low = FloatVector.fromArray(SPECIES, tiles.low, demand);
            FloatVector likely = FloatVector.fromArray(SPECIES, tiles.likely, demand);
            FloatVector high = FloatVector.fromArray(SPECIES, tiles.high, demand);
            FloatVector least = FloatVector.broadcast(SPECIES, SitingTiles.UNREACHED);
            FloatVector chosen = FloatVector.broadcast(SPECIES, -1f);
            int end = lists.ends[demand / WIDTH];
            for (int entry = lists.starts[demand / WIDTH]; entry < end; entry++) {
                int block = lists.blocks[entry];
                int at = 3 * lists.supplies[entry];
                FloatVector priced = low.mul(FloatVector.broadcast(SPECIES, prices[at]))
                        .add(likely.mul(FloatVector.broadcast(SPECIES, prices[at + 1])))
                        .add(high.mul(FloatVector.broadcast(SPECIES, prices[at + 2])))
                        .add(FloatVector.fromArray(SPECIES, costs, block * WIDTH + (demand & WIDTH - 1)));
                VectorMask<Float> cheaper = priced.lt(least);
                least = least.blend(priced, cheaper);
                chosen = chosen.blend(FloatVector.broadcast(SPECIES, (float) block), cheaper);
            }
            least.intoArray(best, demand);
            chosen.intoArray(choice, demand);
        }
    }

    @Override
    public int differences(float[] choice, float[] earlier, int[] demands) {
        int count = 0;
        long word = 0;
        for (int demand = 0; demand < choice.length; demand += LANES) {
            VectorMask<Float> same =
                    FloatVector.fromArray(SPECIES, choice, demand).eq(FloatVector.fromArray(SPECIES, earlier, demand));
            int lanes = FloatVector.fromArray(SPECIES, laneBits, 0)
                    .blend(FloatVector.zero(SPECIES), same)
                    .reinterpretAsInts()
                    .reduceLanes(VectorOperators.OR);
            word |= (long) lanes << demand;
            if ((demand + LANES) % Long.SIZE == 0) {
                count = append(word, demand + LANES - Long.SIZE, demands, count);
                word = 0;
            }
        }
        return append(word, choice.length & -Long.SIZE, demands, count);
    }

    @Override
    public int slotsBelow(float[] costs, int supply, float[] prices, float[] limits, float allowance, int[] slots) {
        return allowance == 0 && SitingTiles.isUnpriced(prices, supply)
                ? unpricedBelow(costs, supply, limits, slots)
                : pricedBelow(costs, supply, prices, limits, allowance, slots);
    }

    private int unpricedBelow(float[] costs, int supply, float[] limits, int[] slots) {
        int count = 0;
        int end = tiles.firstBlock[supply + 1] * WIDTH;
        long word = 0;
        for (int slot = tiles.firstBlock[supply] * WIDTH; slot < end; slot += LANES) {
            int demand = tiles.firstDemand[slot >>> 4] + (slot & WIDTH - 1);
            VectorMask<Float> below =
                    FloatVector.fromArray(SPECIES, costs, slot).lt(FloatVector.fromArray(SPECIES, limits, demand));
            int lanes = FloatVector.zero(SPECIES)
                    .blend(FloatVector.fromArray(SPECIES, laneBits, 0), below)
                    .reinterpretAsInts()
                    .reduceLanes(VectorOperators.OR);
            word |= (long) lanes << slot;
            if ((slot + LANES) % Long.SIZE == 0) {
                count = append(word, slot + LANES - Long.SIZE, slots, count);
                word = 0;
            }
        }
        return append(word, end & -Long.SIZE, slots, count);
    }

    private int pricedBelow(float[] costs, int supply, float[] prices, float[] limits, float allowance, int[] slots) {
        int count = 0;
        FloatVector extra = FloatVector.broadcast(SPECIES, allowance);
        FloatVector lowPrice = FloatVector.broadcast(SPECIES, prices[3 * supply]);
        FloatVector likelyPrice = FloatVector.broadcast(SPECIES, prices[3 * supply + 1]);
        FloatVector highPrice = FloatVector.broadcast(SPECIES, prices[3 * supply + 2]);
        int end = tiles.firstBlock[supply + 1] * WIDTH;
        long word = 0;
        for (int slot = tiles.firstBlock[supply] * WIDTH; slot < end; slot += LANES) {
            int demand = tiles.firstDemand[slot >>> 4] + (slot & WIDTH - 1);
            VectorMask<Float> below = FloatVector.fromArray(SPECIES, tiles.low, demand)
                    .mul(lowPrice)
                    .add(FloatVector.fromArray(SPECIES, tiles.likely, demand).mul(likelyPrice))
                    .add(FloatVector.fromArray(SPECIES, tiles.high, demand).mul(highPrice))
                    .add(FloatVector.fromArray(SPECIES, costs, slot))
                    .lt(FloatVector.fromArray(SPECIES, limits, demand).add(extra));
            int lanes = FloatVector.zero(SPECIES)
                    .blend(FloatVector.fromArray(SPECIES, laneBits, 0), below)
                    .reinterpretAsInts()
                    .reduceLanes(VectorOperators.OR);
            word |= (long) lanes << slot;
            if ((slot + LANES) % Long.SIZE == 0) {
                count = append(word, slot + LANES - Long.SIZE, slots, count);
                word = 0;
            }
        }
        return append(word, end & -Long.SIZE, slots, count);
    }

    @Override
    public void surpluses(float[] costs, int supply, float[] prices, float[] limits, float[] sums) {
        if (SitingTiles.isUnpriced(prices, supply)) {
            unpricedSurpluses(costs, supply, limits, sums);
        } else {
            pricedSurpluses(costs, supply, prices, limits, sums);
        }
    }

    /** One place of the tiles at a time, so that its sum stays in a register. */
    private void unpricedSurpluses(float[] costs, int supply, float[] limits, float[] sums) {
        FloatVector zero = FloatVector.zero(SPECIES);
        for (int lane = 0; lane < WIDTH; lane += LANES) {
            FloatVector sum = zero;
            for (int block = tiles.firstBlock[supply]; block < tiles.firstBlock[supply + 1]; block++) {
                FloatVector surplus = FloatVector.fromArray(SPECIES, limits, tiles.firstDemand[block] + lane)
                        .sub(FloatVector.fromArray(SPECIES, costs, block * WIDTH + lane));
                sum = sum.add(zero.blend(surplus, zero.lt(surplus)));
            }
            sum.intoArray(sums, lane);
        }
    }

    private void pricedSurpluses(float[] costs, int supply, float[] prices, float[] limits, float[] sums) {
        FloatVector lowPrice = FloatVector.broadcast(SPECIES, prices[3 * supply]);
        FloatVector likelyPrice = FloatVector.broadcast(SPECIES, prices[3 * supply + 1]);
        FloatVector highPrice = FloatVector.broadcast(SPECIES, prices[3 * supply + 2]);
        FloatVector zero = FloatVector.zero(SPECIES);
        Arrays.fill(sums, 0);
        int end = tiles.firstBlock[supply + 1] * WIDTH;
        for (int slot = tiles.firstBlock[supply] * WIDTH; slot < end; slot += LANES) {
            int lane = slot & WIDTH - 1;
            int demand = tiles.firstDemand[slot >>> 4] + lane;
            FloatVector priced = FloatVector.fromArray(SPECIES, tiles.low, demand)
                    .mul(lowPrice)
                    .add(FloatVector.fromArray(SPECIES, tiles.likely, demand).mul(likelyPrice))
                    .add(FloatVector.fromArray(SPECIES, tiles.high, demand).mul(highPrice))
                    .add(FloatVector.fromArray(SPECIES, costs, slot));
            FloatVector surplus = FloatVector.fromArray(SPECIES, limits, demand).sub(priced);
            FloatVector.fromArray(SPECIES, sums, lane)
                    .add(zero.blend(surplus, zero.lt(surplus)))
                    .intoArray(sums, lane);
        }
    }

    @Override
    public int ejectable(EjectionCandidates candidates, int first, int end, float budget, int[] listed) {
        FloatVector zero = FloatVector.zero(SPECIES);
        FloatVector penalty = FloatVector.broadcast(SPECIES, -candidates.penalty);
        int count = 0;
        long word = 0;
        for (int passed = 0; passed < end - first; passed += LANES) {
            int entry = first + passed;
            FloatVector low = FloatVector.fromArray(SPECIES, candidates.low, entry)
                    .add(FloatVector.broadcast(SPECIES, candidates.room[0]));
            FloatVector likely = FloatVector.fromArray(SPECIES, candidates.likely, entry)
                    .add(FloatVector.broadcast(SPECIES, candidates.room[1]));
            FloatVector high = FloatVector.fromArray(SPECIES, candidates.high, entry)
                    .add(FloatVector.broadcast(SPECIES, candidates.room[2]));
            VectorMask<Float> cheap = FloatVector.fromArray(SPECIES, candidates.leavingCost, entry)
                    .add(low.mul(
                            FloatVector.broadcast(SPECIES, candidates.prices[0]).blend(penalty, low.lt(zero))))
                    .add(likely.mul(
                            FloatVector.broadcast(SPECIES, candidates.prices[1]).blend(penalty, likely.lt(zero))))
                    .add(high.mul(
                            FloatVector.broadcast(SPECIES, candidates.prices[2]).blend(penalty, high.lt(zero))))
                    .lt(FloatVector.broadcast(SPECIES, budget));
            int lanes = zero.blend(FloatVector.fromArray(SPECIES, laneBits, 0), cheap)
                    .reinterpretAsInts()
                    .reduceLanes(VectorOperators.OR);
            word |= (long) (lanes & (1 << Math.min(LANES, end - entry)) - 1) << passed;
            if ((passed + LANES) % Long.SIZE == 0) {
                count = append(word, entry + LANES - Long.SIZE, listed, count);
                word = 0;
            }
        }
        return append(word, first + (end - first & -Long.SIZE), listed, count);
    }

    /** Lists the set bits. The end of this loop is mispredicted, so callers gather 64 lanes before they call. */
    private static int append(long word, int first, int[] list, int count) {
        for (long left = word; left != 0; left &= left - 1) {
            list[count++] = first + Long.numberOfTrailingZeros(left);
        }
        return count;
    }
}
