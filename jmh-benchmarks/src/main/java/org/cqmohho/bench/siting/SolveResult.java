package org.cqmohho.bench.siting;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingFront;

/** The objectives of a solve's plans, its lower bounds and its time. */
final class SolveResult {
    private final List<double[]> points;
    private final double[] bounds;
    private final double seconds;

    private SolveResult(List<double[]> points, double[] bounds, double seconds) {
        this.points = points;
        this.bounds = bounds;
        this.seconds = seconds;
    }

    static SolveResult of(SitingFront front) {
        List<double[]> points = IntStream.range(0, front.size())
                .mapToObj(plan -> Question.paper().goals().stream()
                        .mapToDouble(objective -> front.value(plan, objective))
                        .toArray())
                .toList();
        return new SolveResult(
                points,
                Question.paper().goals().stream().mapToDouble(front::boundOn).toArray(),
                front.elapsedNanos() / 1e9);
    }

    /** Reads a result.json. */
    static SolveResult of(JsonNode result) {
        List<double[]> points = new ArrayList<>();
        result.path("plans").forEach(plan -> points.add(byName(plan)));
        return new SolveResult(
                points,
                byName(result.path("bounds")),
                result.path("solve_seconds").asDouble());
    }

    /** The three objectives of a JSON object; NaN for one that it lacks. */
    static double[] byName(JsonNode figures) {
        return Question.paper().goals().stream()
                .mapToDouble(objective -> figures.path(objective.id()).asDouble(Double.NaN))
                .toArray();
    }

    static double weighted(double[] weights, double[] point) {
        return weights[0] * point[0] + weights[1] * point[1] + weights[2] * point[2];
    }

    List<double[]> points() {
        return points;
    }

    double best(int objective) {
        return points.stream().mapToDouble(point -> point[objective]).min().orElse(Double.POSITIVE_INFINITY);
    }

    double best(double[] weights) {
        return best(points, weights);
    }

    static double best(List<double[]> points, double[] weights) {
        return points.stream()
                .mapToDouble(point -> weighted(weights, point))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    double bound(int objective) {
        return bounds[objective];
    }

    double seconds() {
        return seconds;
    }
}
