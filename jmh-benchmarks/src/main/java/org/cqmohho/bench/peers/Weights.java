package org.cqmohho.bench.peers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import org.moeaframework.util.weights.NormalBoundaryDivisions;
import org.moeaframework.util.weights.NormalBoundaryIntersectionGenerator;

/** MOEA/D's weight vectors, which jMetal would otherwise read from files that its jar lacks. */
final class Weights {
    private static final double GOLDEN = 0.6180339887498949;

    /** So that making them does not count in a peer's time. */
    private static final Map<List<Integer>, double[][]> MADE = new ConcurrentHashMap<>();

    private Weights() {}

    /** Exactly {@code count} weights: the largest lattice that fits, and for the rest a spiral or random ones. */
    static double[][] even(int objectives, int count) {
        return MADE.computeIfAbsent(List.of(objectives, count), any -> make(objectives, count));
    }

    private static double[][] make(int objectives, int count) {
        List<double[]> weights = new ArrayList<>();
        if (objectives == 2) {
            for (int i = 0; i < count; i++) {
                weights.add(new double[] {i / (count - 1.0), 1 - i / (count - 1.0)});
            }
            return weights.toArray(double[][]::new);
        }
        if (objectives > 3) {
            weights.addAll(
                    new NormalBoundaryIntersectionGenerator(objectives, divisions(objectives, count)).generate());
            weights.addAll(List.of(random(objectives, Math.max(0, count - weights.size()))));
            return weights.subList(0, count).toArray(double[][]::new);
        }
        int steps = (int) ((Math.sqrt(8.0 * count + 1) - 3) / 2);
        for (int i = 0; i <= steps; i++) {
            for (int j = 0; i + j <= steps; j++) {
                weights.add(new double[] {(double) i / steps, (double) j / steps, (double) (steps - i - j) / steps});
            }
        }
        int missing = count - weights.size();
        for (int i = 0; i < missing; i++) {
            double outward = Math.sqrt((i + 0.5) / missing);
            double across = (i + 1) * GOLDEN % 1;
            weights.add(new double[] {1 - outward, outward * across, outward * (1 - across)});
        }
        return weights.toArray(double[][]::new);
    }

    /** The largest lattice of at most {@code count} points, with an inner layer where the outer has no inside. */
    static NormalBoundaryDivisions divisions(int objectives, int count) {
        int outer = 1;
        while (new NormalBoundaryDivisions(outer + 1).getNumberOfReferencePoints(objectives) <= count) {
            outer++;
        }
        int inner = outer < objectives ? outer : 0;
        while (inner > 0 && new NormalBoundaryDivisions(outer, inner).getNumberOfReferencePoints(objectives) > count) {
            inner--;
        }
        return new NormalBoundaryDivisions(outer, inner);
    }

    /** Points drawn uniformly from the simplex, the same each time. */
    static double[][] random(int objectives, int count) {
        Random random = new Random(objectives);
        double[][] weights = new double[count][];
        Arrays.setAll(weights, any -> {
            double[] draws = random.doubles(objectives)
                    .map(unit -> -StrictMath.log(1 - unit))
                    .toArray();
            double sum = Arrays.stream(draws).sum();
            return Arrays.stream(draws).map(draw -> draw / sum).toArray();
        });
        return weights;
    }
}
