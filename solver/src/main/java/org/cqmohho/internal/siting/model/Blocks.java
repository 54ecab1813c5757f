package org.cqmohho.internal.siting.model;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.cqmohho.internal.simd.siting.SitingTiles;

/**
 * Which blocks a model has, seen from the demands' side. Those of a demand's tile are {@code at(index)} for the indices from
 * {@code first(demand)} up to {@code end(demand)}, by ascending supply. Immutable.
 */
public final class Blocks {
    final int[] sourceDemand;
    final int[] firstBlock;
    final int[] firstDemand;
    private final int[] tileStart;
    private final int[] byTile;
    private final int[] supplyOf;

    /** Finds the blocks, and allocates a few ints for each: far less than their costs will take. */
    public Blocks(ModelSource source) {
        sourceDemand = DemandOrder.of(source);
        tileStart = new int[(source.demands() + WIDTH - 1) / WIDTH + 1];
        firstBlock = new int[source.supplies() + 1];
        byTile = suppliesByTile(source);
        for (int supply = 0; supply < source.supplies(); supply++) {
            firstBlock[supply + 1] += firstBlock[supply];
        }
        firstDemand = new int[byTile.length];
        supplyOf = new int[byTile.length];
        int[] next = firstBlock.clone();
        for (int tile = 0; tile + 1 < tileStart.length; tile++) {
            for (int index = tileStart[tile]; index < tileStart[tile + 1]; index++) {
                int supply = byTile[index];
                int block = next[supply]++;
                byTile[index] = block;
                supplyOf[block] = supply;
                firstDemand[block] = tile * WIDTH;
            }
        }
    }

    private int[] suppliesByTile(ModelSource source) {
        IntArrayList listed = new IntArrayList();
        BitSet reaching = new BitSet(source.supplies());
        int[] suppliers = new int[source.supplies()];
        for (int tile = 0; tile + 1 < tileStart.length; tile++) {
            reaching.clear();
            for (int demand = tile * WIDTH; demand < Math.min(sourceDemand.length, (tile + 1) * WIDTH); demand++) {
                for (int index = source.suppliers(sourceDemand[demand], suppliers) - 1; index >= 0; index--) {
                    reaching.set(suppliers[index]);
                }
            }
            for (int supply = reaching.nextSetBit(0); supply >= 0; supply = reaching.nextSetBit(supply + 1)) {
                listed.add(supply);
                firstBlock[supply + 1]++;
            }
            if (listed.size() > SitingTiles.MAX_BLOCKS) {
                throw new IllegalArgumentException(
                        "The case has too many links in reach: set a smaller max distance, or split the case");
            }
            tileStart[tile + 1] = listed.size();
        }
        return listed.toIntArray();
    }

    public int count() {
        return byTile.length;
    }

    public int first(int demand) {
        return tileStart[demand / WIDTH];
    }

    public int end(int demand) {
        return tileStart[demand / WIDTH + 1];
    }

    public int at(int index) {
        return byTile[index];
    }

    public int supply(int block) {
        return supplyOf[block];
    }

    /** Returns the supply's block in the demand's tile, or a negative number. */
    public int find(int supply, int demand) {
        return Arrays.binarySearch(firstDemand, firstBlock[supply], firstBlock[supply + 1], demand - demand % WIDTH);
    }
}
