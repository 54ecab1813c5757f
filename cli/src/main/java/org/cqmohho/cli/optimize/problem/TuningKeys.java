package org.cqmohho.cli.optimize.problem;

import static org.cqmohho.cases.internal.text.Wording.quote;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cqmohho.Problem;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.tune.TuningProblem;
import org.cqmohho.tune.TuningProblemBuilder;

/**
 * The keys of problem.json that tuning adds, once the variables, objectives and constraints have been read. The library
 * judges their meaning, and this gives each of its refusals a place in the file.
 */
final class TuningKeys {
    static final String EQUALITIES_EXAMPLE = "{\"balance\": 1e-4}";

    private final Keys keys;
    private final Map<ProgramInput, Keys> variables;
    private final Findings findings;
    private final TuningProblemBuilder builder;
    private final List<String> canonical = new ArrayList<>();

    /** Takes each variable with the keys of its entry. */
    TuningKeys(Problem problem, Keys keys, Map<ProgramInput, Keys> variables, Findings findings) {
        this.keys = keys;
        this.variables = variables;
        this.findings = findings;
        builder = TuningProblem.builder(problem);
    }

    /** Says that today a variable without a "default" is not set at all. Rules need values, so with them it does nothing. */
    void leaveOutByDefault() {
        if (keys.get("rules").isEmpty()) {
            variables.keySet().forEach(input -> builder.defaultValue(input.name(), Double.NaN));
        }
    }

    /** Throws if the file has any error. */
    TuningProblem read(boolean noisyByDefault) {
        readNoisy(noisyByDefault);
        forEachVariable("step", this::readStep);
        forEachVariable("default", this::readDefault);
        forEachVariable("when", this::readConditions);
        keys.get("rules").ifPresent(this::readRules);
        readNumbers("equalities", EQUALITIES_EXAMPLE, (name, tolerance) -> {
            builder.equality(name, tolerance);
            canonical.add("equality " + JsonValue.ofText(name).json() + " within " + Figures.exact(tolerance));
        });
        readNumbers("stop", "{\"latency\": 2.5}", builder::stopAt);
        findings.throwIfErrors();
        List<TuningProblem> built = new ArrayList<>();
        attempt(keys, "rules", rules -> built.add(builder.build()));
        findings.throwIfErrors();
        TuningProblem problem = built.isEmpty() ? builder.build() : built.get(0);
        problem.defaultPoint().ifPresent(this::warnOfMissingDefaults);
        return problem;
    }

    /**
     * A line for each key that decides which points there are, or which are feasible. Stored logs depend on every
     * character. The others may change between a run and its resumption.
     */
    List<String> canonical() {
        return List.copyOf(canonical);
    }

    private void readNoisy(boolean usual) {
        JsonValue given = keys.get("noisy").orElse(null);
        if (given != null && !given.token().isBoolean()) {
            keys.error(given, "\"noisy\" must be true or false, without quotes.");
        } else if (given == null ? usual : given.token() == JsonToken.VALUE_TRUE) {
            builder.noisy();
        }
    }

    private void readStep(ProgramInput input, JsonValue step) {
        builder.step(input.name(), number(step));
        canonical.add(JsonValue.ofText(input.name()).json() + " in steps of " + Figures.exact(step.number()));
    }

    private void readDefault(ProgramInput input, JsonValue value) {
        boolean leftOut = value.token() == JsonToken.VALUE_NULL
                && input.options().stream().noneMatch(option -> option.token() == JsonToken.VALUE_NULL);
        builder.defaultValue(input.name(), leftOut ? new double[] {Double.NaN} : input.read(value));
    }

    private void readConditions(ProgramInput input, JsonValue conditions) {
        if (conditions.members().isEmpty()) {
            throw new IllegalArgumentException("it must name variables and their values, as in {\"gc\": [\"g1\"]}");
        }
        conditions.members().forEach((name, given) -> {
            ProgramInput other = variables.keySet().stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(quote(name) + " is no variable. Name one of "
                            + Wording.some(
                                    variables.keySet().stream()
                                            .map(ProgramInput::name)
                                            .toList(),
                                    12)));
            double[] values = (given.isList() ? given.items() : List.of(given))
                    .stream()
                            .flatMapToDouble(value -> Arrays.stream(other.read(value)))
                            .toArray();
            builder.when(input.name(), name, values);
            canonical.add(JsonValue.ofText(input.name()).json() + " when "
                    + JsonValue.ofText(name).json() + " is "
                    + Arrays.stream(values).sorted().mapToObj(Figures::exact).collect(Collectors.joining(" or ")));
        });
    }

    private void readRules(JsonValue rules) {
        for (JsonValue rule : rules.isList() ? rules.items() : List.of(rules)) {
            try {
                if (!rule.isText()) {
                    throw new IllegalArgumentException("each must be a text, as in [\"young + old = 1\"]");
                }
                builder.rule(rule.text());
                canonical.add("rule " + rule.json().replace(" ", ""));
            } catch (IllegalArgumentException refused) {
                report(keys, "rules", rule, refused);
            }
        }
    }

    private void readNumbers(String key, String example, BiConsumer<String, Double> reader) {
        attempt(keys, key, given -> {
            if (!given.isObject()) {
                throw new IllegalArgumentException("it must give each name a number, as in " + example);
            }
            given.members().forEach((name, value) -> reader.accept(name, number(value)));
        });
    }

    private void warnOfMissingDefaults(double[] x) {
        List<String> guessed = new ArrayList<>();
        int first = 0;
        for (Map.Entry<ProgramInput, Keys> entry : variables.entrySet()) {
            ProgramInput input = entry.getKey();
            if (entry.getValue().get("default").isEmpty()
                    && !Double.isNaN(x[first])
                    && !input.variable().isPermutation()) {
                guessed.add(input.name() + " = " + input.json(x, first).json());
            }
            first += input.variable().places();
        }
        if (!guessed.isEmpty()) {
            findings.warn("some variables have no \"default\", so the default point takes " + Wording.some(guessed, 8)
                    + ". Give each its setting of today, or null if it is left out today.");
        }
    }

    private void forEachVariable(String key, BiConsumer<ProgramInput, JsonValue> reader) {
        variables.forEach((input, own) -> attempt(own, key, value -> reader.accept(input, value)));
    }

    private static void attempt(Keys owner, String key, Consumer<JsonValue> reader) {
        Optional<JsonValue> given = owner.get(key);
        try {
            given.ifPresent(reader);
        } catch (IllegalArgumentException refused) {
            report(owner, key, given.orElseThrow(), refused);
        }
    }

    private static void report(Keys owner, String key, JsonValue at, IllegalArgumentException refused) {
        owner.error(at, '"' + key + "\": " + refused.getMessage() + ".");
    }

    static double number(JsonValue value) {
        if (!Double.isFinite(value.number())) {
            throw new IllegalArgumentException(
                    value.json() + " is no finite number. Write one such as 0.5, without quotes");
        }
        return value.number();
    }
}
