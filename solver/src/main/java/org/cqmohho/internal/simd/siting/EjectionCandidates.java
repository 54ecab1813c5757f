package org.cqmohho.internal.simd.siting;

/**
 * The demands that could leave their supplies, as {@link SitingKernels#ejectable} reads them, and the supply in which it
 * looks for room. An entry holds a demand's three demands and the least that its leaving adds to the cost. Allocates only
 * when constructed. Not thread-safe.
 */
public final class EjectionCandidates {
    final float[] low;
    final float[] likely;
    final float[] high;
    final float[] leavingCost;
    final float[] room = new float[3];
    final float[] prices = new float[3];
    float penalty;

    /** A spare tile at the end lets the kernels read whole vectors from any entry. */
    public EjectionCandidates(int count) {
        low = new float[count + SitingTiles.WIDTH];
        likely = new float[low.length];
        high = new float[low.length];
        leavingCost = new float[low.length];
    }

    public void set(int entry, SitingTiles tiles, int demand, float cost) {
        low[entry] = tiles.low[demand];
        likely[entry] = tiles.likely[demand];
        high[entry] = tiles.high[demand];
        leavingCost[entry] = cost;
    }

    public void copy(int from, int to) {
        low[to] = low[from];
        likely[to] = likely[from];
        high[to] = high[from];
        leavingCost[to] = leavingCost[from];
    }

    /** Sets the supply's room at a vertex, which is negative where it overflows, and the price of leaving it unused. */
    public void setRoom(int vertex, float left, float price) {
        room[vertex] = left;
        prices[vertex] = price;
    }

    /** Sets the price of a unit of overflow. */
    public void setPenalty(float perUnit) {
        penalty = perUnit;
    }
}
