package org.cqmohho.internal.simd;

/**
 * Choices made by arithmetic, for conditions that are as good as random. The JIT compiles a choice between doubles to a
 * jump, and a mispredicted jump costs as much as a whole move.
 */
public final class Branchless {
    private Branchless() {}

    /** All ones if {@code value < other}, else 0. Neither may be NaN or negative zero, nor both infinite. */
    public static long isBelow(double value, double other) {
        return Double.doubleToRawLongBits(value - other) >> 63;
    }

    /** {@code ifSet} where the mask is all ones, and {@code otherwise} where it is 0. */
    public static double choose(long mask, double ifSet, double otherwise) {
        long bits = Double.doubleToRawLongBits(otherwise);
        return Double.longBitsToDouble(bits ^ ((bits ^ Double.doubleToRawLongBits(ifSet)) & mask));
    }
}
