package org.cqmohho.cli.optimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.problem.ProgramProblem;

/** The evaluations that were of no use, by cause. */
final class Setbacks {
    /** After a colon, a failure quotes the program, whose numbers differ from point to point. */
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\d.]*+(?:[eE][-+]?\\d+)?");

    private Setbacks() {}

    /**
     * The points that break one constraint, in the order of the search.
     *
     * @param worst the most by which one does
     */
    record Broken(String constraint, List<Evaluated> points, double worst) {}

    /** Every constraint, broken or not, in the problem's order. */
    static List<Broken> byConstraint(ProgramProblem problem, List<Evaluated> all) {
        List<Broken> broken = new ArrayList<>();
        for (String constraint : problem.constraints()) {
            int place = broken.size();
            broken.add(broken(constraint, all, point -> point.excesses()[place]));
        }
        return broken;
    }

    /** The failed points by cause, the commonest first. */
    static List<List<Evaluated>> byFailure(List<Evaluated> all) {
        return all.stream()
                .filter(Evaluated::hasFailed)
                .collect(Collectors.groupingBy(Setbacks::cause, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(points -> -points.size()))
                .toList();
    }

    private static Broken broken(String name, List<Evaluated> all, ToDoubleFunction<Evaluated> excess) {
        List<Evaluated> points =
                all.stream().filter(point -> excess.applyAsDouble(point) > 0).toList();
        return new Broken(
                name, points, points.stream().mapToDouble(excess).max().orElse(0));
    }

    private static String cause(Evaluated point) {
        String[] parts = point.failure().split(": ", 2);
        return parts.length < 2 ? parts[0] : parts[0] + NUMBER.matcher(parts[1]).replaceAll("0");
    }
}
