package org.cqmohho.internal.simd.siting;

/**
 * The layout of a case's links: sparse, yet in whole vectors.
 *
 * <p>Demands stand in tiles of {@value #WIDTH}, neighbours together. A supply has one block for each tile in which it
 * reaches a demand, and its blocks are contiguous. The link from block b to the tile's demand l is slot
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
    final int[] firstDemand;
    final float[] low;
    final float[] likely;
    final float[] high;

    /**
     * Takes over the arrays.
     *
     * @param firstBlock supply i has the blocks from {@code firstBlock[i]} up to {@code firstBlock[i + 1]}
     * @param firstDemand the first demand of each block's tile
     * @param quantities the demands' low, likely and high quantities, each padded with 0 to whole tiles
     */
    public SitingTiles(int[] firstBlock, int[] firstDemand, float[][] quantities) {
        this.firstBlock = firstBlock;
        this.firstDemand = firstDemand;
        low = quantities[0];
        likely = quantities[1];
        high = quantities[2];
    }

    public int firstBlock(int supply) {
        return firstBlock[supply];
    }

    public int blocksOf(int supply) {
        return firstBlock[supply + 1] - firstBlock[supply];
    }

    public int blocks() {
        return firstDemand.length;
    }

    public int paddedDemands() {
        return low.length;
    }

    public int demandOf(int slot) {
        return firstDemand[slot / WIDTH] + slot % WIDTH;
    }

    public static int slot(int block, int demand) {
        return block * WIDTH + demand % WIDTH;
    }

    /** Whether a supply's capacity is free, so that the kernels can leave its prices out. */
    static boolean isUnpriced(float[] prices, int supply) {
        return prices[3 * supply] + prices[3 * supply + 1] + prices[3 * supply + 2] == 0;
    }

    /** What a supply's three capacity prices add to the cost of serving a demand, to the bit as the kernels have it. */
    public float charge(float[] prices, int supply, int demand) {
        return low[demand] * prices[3 * supply]
                + likely[demand] * prices[3 * supply + 1]
                + high[demand] * prices[3 * supply + 2];
    }
}
