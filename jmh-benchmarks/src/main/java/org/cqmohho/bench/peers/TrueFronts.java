package org.cqmohho.bench.peers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.indicators.Indicators;
import org.uma.jmetal.problem.multiobjective.lircmop.LIRCMOP5;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;

/** The fronts of the {@link HardProblem}s, computed from their formulas and never from a search. */
final class TrueFronts {
    private static final int POINTS = 1000;
    private static final int RANDOM_POINTS = 3000;
    /** No LIRCMOP front has a greater objective. */
    private static final double FARTHEST = 5;

    private static final double STEP = 0.002;
    private static final int BISECTIONS = 20;

    private TrueFronts() {}

    /** The plane on which the objectives sum to {@code sum}. */
    static double[][] plane(int objectives, double sum) {
        return mapped(simplex(objectives), point -> scaled(point, sum));
    }

    static double[][] sphere(int objectives) {
        return mapped(simplex(objectives), point -> {
            double squares = Arrays.stream(point).map(value -> value * value).sum();
            return scaled(point, 1 / Math.sqrt(squares));
        });
    }

    /** Changes one objective of a point; both count from 0. */
    interface Distortion {
        double apply(int objective, double value);
    }

    static double[][] distortedSphere(int objectives, Distortion distortion) {
        return mapped(
                sphere(objectives),
                point -> IntStream.range(0, objectives)
                        .mapToDouble(objective -> distortion.apply(objective, point[objective]))
                        .toArray());
    }

    /** LIRCMOP1 to 4: the near edge of the band, which lies 0.5 behind a curve, wherever the first variable may be. */
    static double[][] band(DoubleUnaryOperator curve, DoublePredicate allowed) {
        return IntStream.rangeClosed(0, POINTS)
                .mapToDouble(step -> (double) step / POINTS)
                .filter(allowed)
                .mapToObj(x -> new double[] {x + 0.5, curve.applyAsDouble(x) + 0.5})
                .toArray(double[][]::new);
    }

    /**
     * LIRCMOP9 to 12, which reach any point above a curve and are constrained in their objectives alone: the lowest
     * feasible point over each first objective. The factors are jMetal's.
     */
    static double[][] behindBarriers(LIRCMOP5 problem, DoubleUnaryOperator curve) {
        DoubleSolution solution = problem.createSolution();
        DoublePredicate feasible = second -> {
            solution.objectives()[1] = second;
            problem.evaluateConstraints(solution);
            return ConstraintHandling.isFeasible(solution);
        };
        List<double[]> points = new ArrayList<>();
        double ceiling = FARTHEST;
        for (int step = 0; step * STEP < FARTHEST; step++) {
            solution.objectives()[0] = step * STEP;
            double floor = 1.7957 * curve.applyAsDouble(Math.min(1, step * STEP / 1.7057));
            double second = lowest(feasible, floor, ceiling);
            if (second < ceiling) {
                points.add(new double[] {step * STEP, second});
                ceiling = second;
            }
        }
        return Indicators.nonDominated(points.toArray(double[][]::new));
    }

    private static double lowest(DoublePredicate feasible, double floor, double ceiling) {
        double high = floor;
        while (!feasible.test(high)) {
            if (high >= ceiling) {
                return ceiling;
            }
            high += STEP;
        }
        double low = Math.max(floor, high - STEP);
        for (int bisection = 0; bisection < BISECTIONS; bisection++) {
            double middle = (low + high) / 2;
            if (feasible.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    /** With more objectives a lattice lies almost wholly on the border, and NSGA-III aims at that very lattice. */
    private static double[][] simplex(int objectives) {
        if (objectives <= 3) {
            return Weights.even(objectives, POINTS);
        }
        double[][] corners = new double[objectives][objectives];
        IntStream.range(0, objectives).forEach(corner -> corners[corner][corner] = 1);
        return Stream.of(corners, Weights.random(objectives, RANDOM_POINTS))
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
    }

    private static double[][] mapped(double[][] points, UnaryOperator<double[]> change) {
        return Arrays.stream(points).map(change).toArray(double[][]::new);
    }

    private static double[] scaled(double[] point, double factor) {
        return Arrays.stream(point).map(value -> value * factor).toArray();
    }
}
