package org.cqmohho.cli.optimize.problem;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cqmohho.tune.Measurement;
import org.cqmohho.tune.Trial;

/**
 * One point and what the program made of it. Nobody changes the arrays.
 *
 * @param number its place in the search, from 1; 0 if it was known before the run
 * @param x NaN for a variable that is left out
 * @param f the objectives in their own signs; NaN if it failed
 * @param g the constraints; NaN if it failed
 * @param excesses by how much it breaks each constraint; NaN if it failed
 * @param extras the answer's other keys
 * @param failure why it failed, or empty
 */
@SuppressWarnings("ArrayRecordComponent")
public record Evaluated(
        long number,
        double[] x,
        double[] f,
        double[] g,
        double[] excesses,
        Map<String, JsonValue> extras,
        double seconds,
        String failure) {
    /** Under noise, the other key that says why a point was measured. */
    private static final String STAGE = "_stage";

    /** Takes the objectives and then the constraints. */
    public static Evaluated answered(
            ProgramProblem problem, long number, double[] x, double[] outputs, double seconds) {
        int objectives = problem.objectives().size();
        double[] g = Arrays.copyOfRange(outputs, objectives, outputs.length);
        double[] excesses = new double[g.length];
        Arrays.setAll(excesses, constraint -> problem.tuning().excess(constraint, g[constraint]));
        return new Evaluated(number, x, Arrays.copyOf(outputs, objectives), g, excesses, Map.of(), seconds, "");
    }

    public static Evaluated failed(ProgramProblem problem, long number, double[] x, double seconds, String failure) {
        double[] f = new double[problem.objectives().size()];
        double[] g = new double[problem.constraints().size()];
        Arrays.fill(f, Double.NaN);
        Arrays.fill(g, Double.NaN);
        return new Evaluated(number, x, f, g, g, Map.of(), seconds, failure);
    }

    /** Values as a key of a map. */
    public static List<Double> key(double[] values) {
        return Arrays.stream(values).map(value -> value + 0.0).boxed().toList();
    }

    public Evaluated withExtras(Map<String, JsonValue> others) {
        return new Evaluated(number, x, f, g, excesses, others, seconds, failure);
    }

    public Evaluated inStage(Trial.Stage stage) {
        Map<String, JsonValue> others = new LinkedHashMap<>(extras);
        others.put(STAGE, JsonValue.ofText(stage.name().toLowerCase(Locale.ROOT)));
        return withExtras(others);
    }

    /** The other keys that the program gave. */
    public Map<String, JsonValue> answeredExtras() {
        Map<String, JsonValue> others = new LinkedHashMap<>(extras);
        others.remove(STAGE);
        return others;
    }

    public Measurement measurement() {
        String named = extras.getOrDefault(STAGE, JsonValue.ofText("")).text();
        Trial.Stage stage = Arrays.stream(Trial.Stage.values())
                .filter(each -> each.name().equalsIgnoreCase(named))
                .findFirst()
                .orElse(Trial.Stage.SEARCH);
        return new Measurement(new Trial(number, stage, x), f, g);
    }

    public boolean hasFailed() {
        return !failure.isEmpty();
    }

    public boolean isFeasible() {
        return !hasFailed() && violation() == 0;
    }

    /** The sum of the excesses. */
    public double violation() {
        return Arrays.stream(excesses).sum();
    }
}
