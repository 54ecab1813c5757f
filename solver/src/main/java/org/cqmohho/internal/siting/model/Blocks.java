package org.cqmohho.internal.siting.model;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.cqmohho.internal.simd.siting.SitingTiles;

/**
 * Which blocks a case has, seen from the sites' side. Those of a site's tile are {@code at(index)} for the indices from
 * {@code first(site)} up to {@code end(site)}, by ascending center. Immutable.
 */
public final class Blocks {
    final int[] caseSite;
    final int[] firstBlock;
    final int[] firstSite;
    private final int[] tileStart;
    private final int[] byTile;
    private final int[] centerOf;

    /** Finds the blocks, and allocates a few ints for each: far less than their costs will take. */
    public Blocks(CaseSource source) {
        caseSite = SiteOrder.of(source);
        tileStart = new int[(source.sites() + WIDTH - 1) / WIDTH + 1];
        firstBlock = new int[source.centers() + 1];
        byTile = centersByTile(source);
        for (int center = 0; center < source.centers(); center++) {
            firstBlock[center + 1] += firstBlock[center];
        }
        firstSite = new int[byTile.length];
        centerOf = new int[byTile.length];
        int[] next = firstBlock.clone();
        for (int tile = 0; tile + 1 < tileStart.length; tile++) {
            for (int index = tileStart[tile]; index < tileStart[tile + 1]; index++) {
                int center = byTile[index];
                int block = next[center]++;
                byTile[index] = block;
                centerOf[block] = center;
                firstSite[block] = tile * WIDTH;
            }
        }
    }

    private int[] centersByTile(CaseSource source) {
        IntArrayList listed = new IntArrayList();
        BitSet reaching = new BitSet(source.centers());
        int[] servers = new int[source.centers()];
        for (int tile = 0; tile + 1 < tileStart.length; tile++) {
            reaching.clear();
            for (int site = tile * WIDTH; site < Math.min(caseSite.length, (tile + 1) * WIDTH); site++) {
                for (int index = source.servers(caseSite[site], servers) - 1; index >= 0; index--) {
                    reaching.set(servers[index]);
                }
            }
            for (int center = reaching.nextSetBit(0); center >= 0; center = reaching.nextSetBit(center + 1)) {
                listed.add(center);
                firstBlock[center + 1]++;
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

    public int first(int site) {
        return tileStart[site / WIDTH];
    }

    public int end(int site) {
        return tileStart[site / WIDTH + 1];
    }

    public int at(int index) {
        return byTile[index];
    }

    public int center(int block) {
        return centerOf[block];
    }

    /** Returns the center's block in the site's tile, or a negative number. */
    public int find(int center, int site) {
        return Arrays.binarySearch(firstSite, firstBlock[center], firstBlock[center + 1], site - site % WIDTH);
    }
}
