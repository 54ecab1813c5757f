package org.cqmohho.cli.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.problem.ProgramProblem;

/**
 * How far the points found so far were from the final front, as IGD+. Unlike the best value of each objective it sees
 * the front fill in, and since it falls to 0, a log scale shows the last improvements as well as the first. Each
 * objective counts in units of the front's extent, or with one objective in its own.
 */
final class FrontProgress {
    private static final int MOST_TARGETS = 300;

    /** A smaller fall would not show in a chart. */
    private static final double VISIBLE_RATIO = 0.99;

    private FrontProgress() {}

    /** Pairs of an evaluation's number and the distance after it, where that fell. The front must not be empty. */
    static List<double[]> steps(ProgramProblem problem, List<Evaluated> all, List<Evaluated> front) {
        double[] factors = factors(problem, front);
        int stride = 1 + (front.size() - 1) / MOST_TARGETS;
        List<Evaluated> targets = IntStream.iterate(0, at -> at < front.size(), at -> at + stride)
                .mapToObj(front::get)
                .toList();
        double[] nearest = new double[targets.size()];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        List<double[]> steps = new ArrayList<>();
        double drawn = Double.POSITIVE_INFINITY;
        for (Evaluated point : all) {
            if (point.isFeasible()) {
                double sum = 0;
                for (int target = 0; target < nearest.length; target++) {
                    nearest[target] = Math.min(nearest[target], shortfall(point, targets.get(target), factors));
                    sum += nearest[target];
                }
                if (sum / nearest.length < VISIBLE_RATIO * drawn) {
                    drawn = sum / nearest.length;
                    steps.add(new double[] {(double) point.number(), drawn});
                }
            }
        }
        return steps;
    }

    private static double[] factors(ProgramProblem problem, List<Evaluated> front) {
        double[] factors = new double[problem.objectives().size()];
        Arrays.setAll(factors, objective -> {
            var values =
                    front.stream().mapToDouble(point -> point.f()[objective]).summaryStatistics();
            double extent = values.getMax() - values.getMin();
            double unit = extent > 0 ? extent : Math.abs(values.getMax());
            return problem.sign(objective) / (factors.length > 1 && unit > 0 ? unit : 1);
        });
        return factors;
    }

    private static double shortfall(Evaluated point, Evaluated target, double[] factors) {
        double squares = 0;
        for (int objective = 0; objective < factors.length; objective++) {
            double worse = Math.max(0, factors[objective] * (point.f()[objective] - target.f()[objective]));
            squares += worse * worse;
        }
        return Math.sqrt(squares);
    }
}
