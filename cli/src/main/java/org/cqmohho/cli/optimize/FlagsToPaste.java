package org.cqmohho.cli.optimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.cqmohho.cli.optimize.jmh.JmhBenchmark;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.problem.ProgramProblem;

/** The best settings of a JMH benchmark, as a shell takes them. */
final class FlagsToPaste {
    private FlagsToPaste() {}

    /** Lines for the best point in each objective; none for a program. */
    static List<String> of(ProgramResult result) {
        ProgramProblem problem = result.problem();
        List<String> lines = new ArrayList<>();
        if (problem.jmh().isEmpty() || result.front().isEmpty()) {
            return lines;
        }
        JmhBenchmark benchmark = problem.jmh().get();
        for (int objective = 0; objective < problem.objectives().size(); objective++) {
            Map<String, String> point = problem.texts(best(result, objective).x());
            if (!benchmark.toPaste(point).isEmpty()) {
                lines.add("For the " + (problem.sign(objective) > 0 ? "least " : "most ")
                        + problem.objectives().get(objective) + ":");
                lines.add("  jmh   " + benchmark.toPaste(point));
            }
            if (!benchmark.jvmFlags(point).isEmpty()) {
                lines.add("  java  " + benchmark.jvmFlags(point));
            }
        }
        return lines;
    }

    private static Evaluated best(ProgramResult result, int objective) {
        return result.front().stream()
                .min(Comparator.comparingDouble(point -> result.problem().sign(objective) * point.f()[objective]))
                .orElseThrow();
    }
}
