package org.cqmohho.internal.simd.siting;

/**
 * The layout of a case's links: sparse, yet in whole vectors.
 *
 * <p>Sites stand in tiles of {@value #WIDTH}, neighbours together. A center has one block for each tile in which it
 * reaches a site, and its blocks are contiguous. The link from block b to the tile's site l is slot
 * {@code b * WIDTH + l} of a cost array, which holds {@link #NO_LINK} where there is none. Never changed once built.
 */
public final class SitingTiles {
    public static final int WIDTH = 16;

    /** The cost of a link that does not exist. Finite, so that a weight of 0 does not make it NaN. */
    public static final float NO_LINK = 1e30f;

    /** Above every real cost, and below every blend of {@link #NO_LINK}. */
    public static final float UNREACHED = 1e29f;

    /** A float holds a block's number exactly up to here. */
    public static final int MAX_BLOCKS = 1 << 24;

    final int[] firstBlock;
    final int[] firstSite;
    final float[] low;
    final float[] likely;
    final float[] high;

    /**
     * Takes over the arrays.
     *
     * @param firstBlock center i has the blocks from {@code firstBlock[i]} up to {@code firstBlock[i + 1]}
     * @param firstSite the first site of each block's tile
     * @param demands the sites' low, likely and high demands, each padded with 0 to whole tiles
     */
    public SitingTiles(int[] firstBlock, int[] firstSite, float[][] demands) {
        this.firstBlock = firstBlock;
        this.firstSite = firstSite;
        low = demands[0];
        likely = demands[1];
        high = demands[2];
    }

    public int firstBlock(int center) {
        return firstBlock[center];
    }

    public int blocksOf(int center) {
        return firstBlock[center + 1] - firstBlock[center];
    }

    public int blocks() {
        return firstSite.length;
    }

    public int paddedSites() {
        return low.length;
    }

    public int siteOf(int slot) {
        return firstSite[slot / WIDTH] + slot % WIDTH;
    }

    public static int slot(int block, int site) {
        return block * WIDTH + site % WIDTH;
    }

    /** Whether a center's capacity is free, so that the kernels can leave its prices out. */
    static boolean isUnpriced(float[] prices, int center) {
        return prices[3 * center] + prices[3 * center + 1] + prices[3 * center + 2] == 0;
    }

    /** What a center's three capacity prices add to the cost of serving a site, to the bit as the kernels have it. */
    public float charge(float[] prices, int center, int site) {
        return low[site] * prices[3 * center]
                + likely[site] * prices[3 * center + 1]
                + high[site] * prices[3 * center + 2];
    }
}
