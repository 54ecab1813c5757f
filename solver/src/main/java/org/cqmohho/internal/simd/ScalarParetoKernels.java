package org.cqmohho.internal.simd;

/** The plain twin of {@link VectorParetoKernels}. */
final class ScalarParetoKernels implements ParetoKernels {
    static final long PLACE_BITS = (1 << 20) - 1;
    static final long VALUE_BITS = Long.MAX_VALUE & ~PLACE_BITS;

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
    public boolean anyCovers(ObjectiveColumns points, double[] f, int at) {
        for (int point = 0; point < points.size(); point++) {
            if (covers(points, point, f, at)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public int lastCovered(ObjectiveColumns points, double[] f, int at) {
        int point = points.size() - 1;
        while (point >= 0 && !isCovered(points, point, f, at)) {
            point--;
        }
        return point;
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
    public int nearest(ObjectiveColumns points, double[] scales, double[] f, int at, double[] distances) {
        for (int point = 0; point < points.size(); point++) {
            double gap = (points.get(point, 0) - f[at]) * scales[0];
            distances[point] = gap * gap;
        }
        for (int objective = 1; objective < points.objectives; objective++) {
            for (int point = 0; point < points.size(); point++) {
                double gap = (points.get(point, objective) - f[at + objective]) * scales[objective];
                distances[point] += gap * gap;
            }
        }
        return leastAt(distances, points.size());
    }

    @Override
    public int leastAt(double[] values, int count) {
        long least = Long.MAX_VALUE;
        for (int index = 0; index < count; index++) {
            least = Math.min(least, (Double.doubleToRawLongBits(values[index]) & VALUE_BITS) | index);
        }
        return (int) (least & PLACE_BITS);
    }

    static boolean isCovered(ObjectiveColumns points, int point, double[] f, int at) {
        int last = points.objectives - 1;
        long signs = bitsOfGap(points.get(point, 0), f[at])
                | bitsOfGap(points.get(point, 1), f[at + 1])
                | bitsOfGap(points.get(point, last), f[at + last]);
        for (int k = 2; k < last; k++) {
            signs |= bitsOfGap(points.get(point, k), f[at + k]);
        }
        return signs >= 0;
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
