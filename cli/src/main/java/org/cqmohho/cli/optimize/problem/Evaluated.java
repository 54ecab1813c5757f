package org.cqmohho.cli.optimize.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * One point and what the program made of it. Nobody changes the arrays.
 *
 * @param number its place in the search, from 1
 * @param f the objectives in their own signs; NaN if it failed
 * @param g the constraints; NaN if it failed
 * @param extras the answer's other keys
 * @param failure why it failed, or empty
 */
@SuppressWarnings("ArrayRecordComponent")
public record Evaluated(
        long number,
        double[] x,
        double[] f,
        double[] g,
        Map<String, JsonValue> extras,
        double seconds,
        String failure) {
    public static Evaluated failed(ProgramProblem problem, long number, double[] x, double seconds, String failure) {
        double[] f = new double[problem.objectives().size()];
        double[] g = new double[problem.constraints().size()];
        Arrays.fill(f, Double.NaN);
        Arrays.fill(g, Double.NaN);
        return new Evaluated(number, x, f, g, Map.of(), seconds, failure);
    }

    /** Values as a key of a map. */
    public static List<Double> key(double[] values) {
        return Arrays.stream(values).map(value -> value + 0.0).boxed().toList();
    }

    public boolean hasFailed() {
        return !failure.isEmpty();
    }

    public boolean isFeasible() {
        return !hasFailed() && violation() == 0;
    }

    /** The sum of the constraint values above 0. */
    public double violation() {
        return Arrays.stream(g).map(value -> Math.max(0, value)).sum();
    }
}
