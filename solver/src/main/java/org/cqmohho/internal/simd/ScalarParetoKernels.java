package org.cqmohho.internal.simd;

/** The plain twin of {@link VectorParetoKernels}. */
final class ScalarParetoKernels implements ParetoKernels {
    @Override
    public int countBelow(double[] values, int count, double x) {
        int base = 0;
        for (int length = count + 1; length > 1; length -= length >>> 1) {
            int half = length >>> 1;
            base += half & (int) (bitsOfGap(values[base + half - 1], x) >> 63);
        }
        return base;
    }

    @Override
    public double deepestCovering(ObjectiveColumns points, double[] ranks, double[] f, int at) {
        double deepest = -1;
        for (int point = 0; point < points.size(); point++) {
            if (covers(points, point, f, at) && ranks[point] > deepest) {
                deepest = ranks[point];
            }
        }
        return deepest;
    }

    @Override
    public int leastAt(int[] values, int count) {
        int least = Integer.MAX_VALUE;
        for (int index = 0; index < count; index++) {
            least = Math.min(least, values[index]);
        }
        int place = 0;
        while (values[place] != least) {
            place++;
        }
        return place;
    }

    private static boolean covers(ObjectiveColumns points, int point, double[] f, int at) {
        int last = points.objectives - 1;
        long signs = bitsOfGap(f[at], points.get(point, 0))
                | bitsOfGap(f[at + 1], points.get(point, 1))
                | bitsOfGap(f[at + last], points.get(point, last));
        for (int k = 2; k < last; k++) {
            signs |= bitsOfGap(f[at + k], points.get(point, k));
        }
        return signs >= 0;
    }

    /** Negative if {@code value < other}: a comparison without a branch, which would be mispredicted half the time. */
    static long bitsOfGap(double value, double other) {
        return Double.doubleToRawLongBits(value - other);
    }
}
