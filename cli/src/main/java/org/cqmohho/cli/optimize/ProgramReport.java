package org.cqmohho.cli.optimize;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.Variable;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.problem.JsonValue;
import org.cqmohho.cli.optimize.problem.ProgramInput;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.cqmohho.cli.report.HtmlPage;
import org.cqmohho.cli.result.Json;
import org.cqmohho.tune.Estimate;
import org.cqmohho.tune.TunedPoint;

/** report.html of a program's run: writes the data that optimize.js draws. */
final class ProgramReport {
    /** Where there is no front to choose from, the page shows so many of the best points. */
    private static final int BEST_POINTS = 100;

    private static final int MOST_BACKGROUND_POINTS = 2000;
    private static final int MOST_CAUSES = 50;
    private static final int POINTS_PER_CAUSE = 200;

    private final ProgramResult result;
    private final ProgramProblem problem;
    private final JsonGenerator json;
    private final List<String> permutations;

    /** The places of a point that get an axis. */
    private final int[] plotted;

    private ProgramReport(ProgramResult result, JsonGenerator json) {
        this.result = result;
        this.json = json;
        problem = result.problem();
        List<ProgramInput> inputs = problem.inputs();
        permutations = inputs.stream()
                .filter(input -> input.variable().isPermutation())
                .map(ProgramInput::name)
                .toList();
        plotted = IntStream.range(0, inputs.size())
                .filter(input -> !inputs.get(input).variable().isPermutation())
                .map(problem::firstPlace)
                .toArray();
    }

    static void write(ProgramResult result, OutputStream out) throws IOException {
        new HtmlPage(
                        result.problem().name(),
                        ProgramReport.class,
                        "optimize.html",
                        List.of("optimize.css"),
                        List.of("columns.js", "filters.js", "parallel.js", "points.js", "course.js", "optimize.js"))
                .writeTo(out, json -> new ProgramReport(result, json).write());
    }

    private void write() throws IOException {
        boolean tradeOff = problem.objectives().size() > 1 && !result.front().isEmpty();
        List<Evaluated> shown = tradeOff && !problem.tuning().isNoisy()
                ? result.front()
                : result.ranked()
                        .filter(point -> result.front().isEmpty() || point.isFeasible())
                        .limit(Math.max(BEST_POINTS, result.front().size() + 1))
                        .toList();
        // A permutation fits no axis, so the page shows it as text, like the answer's other keys.
        List<String> extras = Stream.concat(permutations.stream(), ProgramResult.extrasOf(shown).stream())
                .distinct()
                .toList();
        json.writeStartObject();
        json.writeStringField("name", problem.name());
        json.writeStringField("headline", result.headline() + " The search was " + result.search() + ".");
        Json.writeArray(json, "remarks", result.remarks());
        Json.writeArray(json, "paste", FlagsToPaste.of(result));
        json.writeBooleanField("noisy", problem.tuning().isNoisy());
        json.writeStringField("command", String.join(" ", problem.command()));
        json.writeStringField("shown", tradeOff ? "front" : result.front().isEmpty() ? "nearest" : "best");
        json.writeStringField("broken", result.nearest().map(result::broken).orElse(""));
        json.writeNumberField("evaluations", result.all().size());
        writeColumns();
        Json.writeArray(json, "extras", extras);
        writePoints("points", shown, extras, true);
        writeBackground();
        writeProgress();
        writeSetbacks();
        json.writeEndObject();
    }

    /** The columns of each point's values: objectives, variables, constraints. */
    private void writeColumns() throws IOException {
        json.writeArrayFieldStart("columns");
        for (int objective = 0; objective < problem.objectives().size(); objective++) {
            startColumn(problem.objectives().get(objective), problem.sign(objective) > 0 ? "minimize" : "maximize");
            json.writeEndObject();
        }
        for (ProgramInput input : problem.inputs()) {
            Variable variable = input.variable();
            if (variable.isPermutation()) {
                continue;
            }
            startColumn(input.name(), variable.type().name().toLowerCase(Locale.ROOT));
            Json.writeArray(json, "bounds", variable.lower(), variable.upper());
            Json.writeArray(json, "options", variable.options());
            json.writeBooleanField("log", variable.isLogScale());
            json.writeEndObject();
        }
        for (String constraint : problem.constraints()) {
            startColumn(constraint, "constraint");
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void startColumn(String name, String role) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", name);
        json.writeStringField("role", role);
    }

    private void writePoints(String name, List<Evaluated> points, List<String> extras, boolean isShown)
            throws IOException {
        json.writeArrayFieldStart(name);
        for (Evaluated point : points) {
            json.writeStartObject();
            json.writeNumberField("number", point.number());
            json.writeArrayFieldStart("values");
            double[] x =
                    IntStream.of(plotted).mapToDouble(place -> point.x()[place]).toArray();
            for (double[] part : List.of(point.f(), x, point.g())) {
                for (double value : part) {
                    writeNumber(value);
                }
            }
            json.writeEndArray();
            if (isShown) {
                writeEstimates(point);
            }
            JsonValue none = JsonValue.ofText("");
            Map<String, JsonValue> request = problem.request(point.x()).members();
            Json.writeArray(
                    json,
                    "extras",
                    extras.stream()
                            .map(key -> (permutations.contains(key) ? request : point.extras())
                                    .getOrDefault(key, none)
                                    .label())
                            .toList());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Says whether a point is the default, and gives the intervals of its objectives where it has them. */
    private void writeEstimates(Evaluated point) throws IOException {
        json.writeBooleanField(
                "isDefault",
                result.baseline()
                        .filter(today -> Arrays.equals(today.x(), point.x()))
                        .isPresent());
        json.writeArrayFieldStart("intervals");
        for (Estimate estimate : Stream.concat(result.tuned().front().stream(), result.tuned().baseline().stream())
                .filter(tuned -> problem.tuning().isNoisy() && Arrays.equals(tuned.x(), point.x()))
                .findFirst()
                .map(TunedPoint::objectives)
                .orElse(List.of())) {
            if (estimate.hasInterval()) {
                json.writeArray(new double[] {estimate.low(), estimate.high()}, 0, 2);
            } else {
                json.writeNull();
            }
        }
        json.writeEndArray();
    }

    private void writeBackground() throws IOException {
        List<Evaluated> feasible =
                result.all().stream().filter(Evaluated::isFeasible).toList();
        json.writeArrayFieldStart("background");
        for (int at = 0; at < feasible.size(); at += 1 + feasible.size() / MOST_BACKGROUND_POINTS) {
            Evaluated point = feasible.get(at);
            double[] values = Arrays.copyOf(point.f(), point.f().length + 1);
            values[point.f().length] = (double) point.number();
            json.writeArray(values, 0, values.length);
        }
        json.writeEndArray();
    }

    /** For each objective, the evaluations at which its best value improved. */
    private void writeProgress() throws IOException {
        json.writeArrayFieldStart("progress");
        for (int objective = 0; objective < problem.objectives().size(); objective++) {
            double best = Double.POSITIVE_INFINITY;
            json.writeStartArray();
            for (Evaluated point : result.all()) {
                if (point.isFeasible() && problem.sign(objective) * point.f()[objective] < best) {
                    best = problem.sign(objective) * point.f()[objective];
                    json.writeArray(new double[] {(double) point.number(), point.f()[objective]}, 0, 2);
                }
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("distance");
        if (!result.front().isEmpty() && !problem.tuning().isNoisy()) {
            for (double[] step : FrontProgress.steps(problem, result.all(), result.front())) {
                json.writeArray(step, 0, step.length);
            }
        }
        json.writeEndArray();
        Json.writeArray(json, "foundAt", numbers(result.front()));
    }

    private void writeSetbacks() throws IOException {
        json.writeNumberField(
                "failed", result.all().stream().filter(Evaluated::hasFailed).count());
        json.writeNumberField(
                "infeasible",
                result.all().stream().filter(point -> point.violation() > 0).count());
        json.writeArrayFieldStart("failures");
        for (List<Evaluated> points :
                result.failures().stream().limit(MOST_CAUSES).toList()) {
            startSetback(points.get(0).failure(), points);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("constraints");
        for (Setbacks.Broken broken : Setbacks.byConstraint(problem, result.all())) {
            startSetback(broken.constraint(), broken.points());
            json.writeNumberField("worst", broken.worst());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void startSetback(String cause, List<Evaluated> points) throws IOException {
        json.writeStartObject();
        json.writeStringField("cause", cause);
        Json.writeArray(json, "at", numbers(points));
        int stride = 1 + points.size() / POINTS_PER_CAUSE;
        writePoints(
                "points",
                IntStream.iterate(0, at -> at < points.size(), at -> at + stride)
                        .mapToObj(points::get)
                        .toList(),
                List.of(),
                false);
    }

    /** NaN stands for a value that a point does not have. */
    private void writeNumber(double value) throws IOException {
        if (Double.isNaN(value)) {
            json.writeNull();
        } else {
            json.writeNumber(value);
        }
    }

    private static int[] numbers(List<Evaluated> points) {
        return points.stream().mapToInt(point -> (int) point.number()).sorted().toArray();
    }
}
