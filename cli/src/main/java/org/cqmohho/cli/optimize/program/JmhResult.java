package org.cqmohho.cli.optimize.program;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.cli.optimize.jmh.Metrics;
import org.cqmohho.cli.optimize.problem.JsonValue;
import org.cqmohho.cli.optimize.problem.ProgramProblem;

/** Turns the JSON that JMH writes into the answer that a program would give. */
final class JmhResult {
    private static final JsonValue NOTHING = JsonValue.ofText("");

    private JmhResult() {}

    /** A metric that a first result lacks is a fault of the problem's. Later, it fails only that point. */
    static JsonValue answer(ProgramProblem problem, List<JsonValue> runs, boolean hasAnswered) {
        if (runs.size() > 1) {
            throw new BadInputException(problem.file() + ": JMH made " + runs.size()
                    + " runs for one point. Remove from" + " \"options\" what names another benchmark.");
        }
        JsonValue primary = member(runs.get(0), "primaryMetric");
        Map<String, JsonValue> metrics = new LinkedHashMap<>(Map.of(Metrics.SCORE, member(primary, "score")));
        // Before version 1.37, a profiler's metrics start with a dot.
        member(runs.get(0), "secondaryMetrics")
                .members()
                .forEach((name, metric) -> metrics.putIfAbsent(name.replace("\u00b7", ""), member(metric, "score")));
        Map<String, JsonValue> answer = new LinkedHashMap<>();
        for (String output : problem.outputs()) {
            JsonValue value = Metrics.percentile(output)
                    .map(key -> member(member(primary, "scorePercentiles"), key))
                    .orElse(metrics.getOrDefault(
                            output, Metrics.isZeroWhenAbsent(output) ? JsonValue.ofNumber("0") : NOTHING));
            if (!value.equals(NOTHING)) {
                answer.put(output, value);
            } else if (!hasAnswered) {
                throw new BadInputException(problem.file() + ": JMH measures no " + Wording.quote(output) + ", only "
                        + Wording.some(List.copyOf(metrics.keySet()), 20) + " and percentiles such as p99. For another"
                        + " profiler's metric, add \"-prof\" and its name to \"options\".");
            }
        }
        answer.putIfAbsent(Metrics.SCORE, member(primary, "score"));
        answer.putIfAbsent("unit", member(primary, "scoreUnit"));
        return JsonValue.ofObject(answer);
    }

    private static JsonValue member(JsonValue object, String key) {
        return object.members().getOrDefault(key, NOTHING);
    }
}
