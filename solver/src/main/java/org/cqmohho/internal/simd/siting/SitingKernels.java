package org.cqmohho.internal.simd.siting;

/**
 * The loops of site selection, over {@link SitingTiles}. Both twins give the same bits. Stateless and allocation-free.
 *
 * <p>A link's priced cost is its cost plus {@link SitingTiles#charge}; {@code prices} holds three for each supply.
 */
public interface SitingKernels {
    static SitingKernels of(boolean vector, SitingTiles tiles) {
        return vector ? VectorSitingKernels.over(tiles) : new ScalarSitingKernels(tiles);
    }

    /**
     * Writes each demand's least priced cost among the listed blocks in {@code best}, and the first block that has it in
     * {@code choice}. A demand that none reaches gets {@link SitingTiles#UNREACHED} and -1.
     */
    void cheapest(float[] costs, float[] prices, TileLists lists, float[] best, float[] choice);

    /** Lists the demands whose choices differ, ascending, and returns how many. */
    int differences(float[] choice, float[] earlier, int[] demands);

    /**
     * Lists this supply's slots whose priced cost is below their demand's limit plus the allowance, and returns how many.
     */
    int slotsBelow(float[] costs, int supply, float[] prices, float[] limits, float allowance, int[] slots);

    /**
     * Sums by how much this supply's priced costs are below their demands' limits: one sum for each of a tile's places,
     * so that the order does not depend on the vector's width.
     */
    void surpluses(float[] costs, int supply, float[] prices, float[] limits, float[] sums);

    /**
     * Lists the entries from {@code first} up to {@code end} whose leaving costs less than the budget, counting the waste
     * or overflow that the supply is then left with. Returns how many there are.
     */
    int ejectable(EjectionCandidates candidates, int first, int end, float budget, int[] listed);
}
