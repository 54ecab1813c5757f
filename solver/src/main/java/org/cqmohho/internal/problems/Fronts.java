package org.cqmohho.internal.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cqmohho.indicators.Indicators;

/** Computes the shapes of reference fronts, each of about a thousand points. */
final class Fronts {
    static final int POINTS = 1000;

    /** Gives 1,035 points. */
    private static final int DIVISIONS = 44;

    private static final int FINE_SAMPLES = 20_001;

    private Fronts() {}

    /** Samples a path at even steps from 0 to 1, ends included. */
    static double[][] along(int points, DoubleFunction<double[]> path) {
        return IntStream.range(0, points)
                .mapToObj(i -> path.apply(i / (points - 1.0)))
                .toArray(double[][]::new);
    }

    /** The second objective as a function of the first, at even steps from 0 to 1. */
    static double[][] graph(DoubleUnaryOperator second) {
        return along(POINTS, first -> new double[] {first, second.applyAsDouble(first)});
    }

    /** Das and Dennis's lattice on the triangle where three objectives add up to {@code sum}. */
    static double[][] triangle(double sum) {
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i <= DIVISIONS; i++) {
            for (int j = 0; i + j <= DIVISIONS; j++) {
                points.add(
                        new double[] {sum * i / DIVISIONS, sum * j / DIVISIONS, sum * (DIVISIONS - i - j) / DIVISIONS});
            }
        }
        return points.toArray(double[][]::new);
    }

    /** That lattice, projected onto the unit sphere. */
    static double[][] sphere() {
        double[][] points = triangle(1);
        for (double[] point : points) {
            double length = Math.sqrt(point[0] * point[0] + point[1] * point[1] + point[2] * point[2]);
            Arrays.setAll(point, k -> point[k] / length);
        }
        return points;
    }

    /**
     * The non-dominated part of some paths through two objectives, at even steps along them. A path gives an empty
     * array where it is infeasible.
     */
    static double[][] bestOf(int points, List<DoubleFunction<double[]>> paths) {
        double[][] fine = Indicators.nonDominated(paths.stream()
                .flatMap(path -> Arrays.stream(along(FINE_SAMPLES, path)))
                .filter(point -> point.length > 0)
                .toArray(double[][]::new));
        return along(points, share -> fine[(int) Math.round(share * (fine.length - 1))]);
    }
}
