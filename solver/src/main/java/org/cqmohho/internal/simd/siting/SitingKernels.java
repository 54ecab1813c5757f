package org.cqmohho.internal.simd.siting;

/**
 * The loops of site selection, over {@link SitingTiles}. Both twins give the same bits. Stateless and allocation-free.
 *
 * <p>A link's priced cost is its cost plus {@link SitingTiles#charge}; {@code prices} holds three for each center.
 */
public interface SitingKernels {
    static SitingKernels of(boolean vector, SitingTiles tiles) {
        return vector ? VectorSitingKernels.over(tiles) : new ScalarSitingKernels(tiles);
    }

    /**
     * Writes each site's least priced cost among the listed blocks in {@code best}, and the first block that has it in
     * {@code choice}. A site that none reaches gets {@link SitingTiles#UNREACHED} and -1.
     */
    void cheapest(float[] costs, float[] prices, TileLists lists, float[] best, float[] choice);

    /** Lists the sites whose choices differ, ascending, and returns how many. */
    int differences(float[] choice, float[] earlier, int[] sites);

    /**
     * Lists this center's slots whose priced cost is below their site's limit plus the allowance, and returns how many.
     */
    int slotsBelow(float[] costs, int center, float[] prices, float[] limits, float allowance, int[] slots);

    /**
     * Sums by how much this center's priced costs are below their sites' limits: one sum for each of a tile's places,
     * so that the order does not depend on the vector's width.
     */
    void surpluses(float[] costs, int center, float[] prices, float[] limits, float[] sums);

    /**
     * Lists the entries from {@code first} up to {@code end} whose leaving costs less than the budget, counting the waste
     * or overflow that the center is then left with. Returns how many there are.
     */
    int ejectable(EjectionCandidates candidates, int first, int end, float budget, int[] listed);
}
