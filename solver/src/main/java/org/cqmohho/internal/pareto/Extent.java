package org.cqmohho.internal.pareto;

import java.util.Arrays;
import org.cqmohho.internal.simd.PointBlocks;

/**
 * The box that a front fills, as the unit in which its points are compared. Mapping into it never reverses an order, so
 * a point that covers another still does as floats. Allocates only when constructed. Not thread-safe.
 */
final class Extent {
    /** How far a range may drift before all distances are measured anew. */
    private static final double DRIFT = 1.1;

    private final Points points;
    private final int objectives;
    private final double[] origin;
    private final double[] scales;

    Extent(Points points) {
        this.points = points;
        objectives = points.objectives();
        origin = new double[objectives];
        scales = new double[objectives];
    }

    void reset() {
        Arrays.fill(origin, 0);
        Arrays.fill(scales, 1);
    }

    /** Takes up these bounds if they have drifted from the last, and returns whether it has. */
    boolean fit(double[] least, double[] greatest) {
        boolean drifted = false;
        for (int k = 0; k < objectives; k++) {
            double scale = scaleOf(least[k], greatest[k]);
            drifted |= scale > DRIFT * scales[k] || scales[k] > DRIFT * scale;
            drifted |= Math.abs(least[k] - origin[k]) * scales[k] > DRIFT - 1;
        }
        for (int k = 0; drifted && k < objectives; k++) {
            origin[k] = least[k];
            scales[k] = scaleOf(least[k], greatest[k]);
        }
        return drifted;
    }

    /**
     * Writes a row's objectives so that the box spans 1 to 2. Away from 0, no gap between two floats is so small that
     * its square is subnormal, which some processors take a hundred cycles over.
     */
    void map(int row, float[] point) {
        for (int k = 0, at = row * objectives; k < objectives; k++) {
            point[k] = bounded(1 + (points.f[at + k] - origin[k]) * scales[k]);
        }
    }

    float map(int row, int objective) {
        return bounded(1 + (points.objective(row, objective) - origin[objective]) * scales[objective]);
    }

    /** Whether a row has the smaller sum of scaled objectives, with what it loses counted {@code times} over. */
    boolean isBetter(int row, int other, double times) {
        double excess = 0;
        double spread = 0;
        for (int k = 0; k < objectives; k++) {
            double gap = (points.f[row * objectives + k] - points.f[other * objectives + k]) * scales[k];
            excess += gap;
            spread += Math.abs(gap);
        }
        return (times + 1) * excess + (times - 1) * spread < 0;
    }

    /**
     * Whether a row lies {@code times} as far from the origin as another in the norms of order 2, 1 and 1/2 alike. A
     * round, a flat and a hollow front each keep one of those constant, so on none does that hold between neighbours.
     */
    boolean isBehind(int row, int other, double times) {
        double squares = 0;
        double sum = 0;
        double roots = 0;
        for (int k = 0; k < objectives; k++) {
            double own = Math.abs(points.objective(row, k) - origin[k]) * scales[k];
            double theirs = Math.abs(points.objective(other, k) - origin[k]) * scales[k] * times;
            squares += own * own - theirs * theirs;
            sum += own - theirs;
        }
        for (int k = 0; k < objectives && squares > 0 && sum > 0; k++) {
            roots += Math.sqrt(Math.abs(points.objective(row, k) - origin[k]) * scales[k])
                    - Math.sqrt(Math.abs(points.objective(other, k) - origin[k]) * scales[k] * times);
        }
        return roots > 0;
    }

    private static float bounded(double value) {
        return (float) (Math.abs(value) <= PointBlocks.LIMIT ? value : Math.copySign(PointBlocks.LIMIT, value));
    }

    /** Never 0 or infinite, so that no coordinate is NaN. */
    private static double scaleOf(double least, double greatest) {
        double range = greatest - least;
        return range >= Double.MIN_NORMAL ? 1 / Math.min(range, Double.MAX_VALUE) : 1;
    }
}
