package org.cqmohho.cli.optimize.problem;

import static org.cqmohho.cases.internal.text.Wording.quote;

import com.fasterxml.jackson.core.JsonToken;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cqmohho.Variable;
import org.cqmohho.cases.internal.table.Findings;

/** Reads one item of problem.json's "variables". */
final class VariableEntry {
    static final String EXAMPLE = "{\"name\": \"width\", \"min\": 0.1, \"max\": 2}";

    private static final List<List<String>> KEYS = List.of(
            List.of("name"),
            List.of("type"),
            List.of("min", "minimum", "lower", "low"),
            List.of("max", "maximum", "upper", "high"),
            List.of("scale"),
            List.of("choices", "options", "values"),
            List.of("items", "order", "size", "permutation"),
            List.of("flag"),
            List.of("step"),
            List.of("default"),
            List.of("when"));
    private static final List<List<String>> TYPES = List.of(
            List.of("real", "float", "double", "number", "continuous"),
            List.of("integer", "int"),
            List.of("choice", "categorical"),
            List.of("boolean", "bool", "switch"),
            List.of("permutation", "order", "ordering", "sequence"));
    private static final List<List<String>> SCALES = List.of(List.of("linear"), List.of("log", "logarithmic", "log10"));
    private static final List<JsonValue> SWITCH =
            List.of(JsonValue.scalar(JsonToken.VALUE_FALSE, "false"), JsonValue.scalar(JsonToken.VALUE_TRUE, "true"));

    private final JsonValue entry;
    private final Findings findings;
    private final int earlierErrors;
    private final Keys keys;

    VariableEntry(Path file, JsonValue entry, int number, Findings findings) {
        this.entry = entry;
        this.findings = findings;
        earlierErrors = findings.errorCount();
        JsonValue name = entry.members().get("name");
        String owner = "variable " + (name != null && name.isText() ? quote(name.text()) : number) + ": ";
        keys = new Keys(file, entry, owner, KEYS, findings);
    }

    Keys keys() {
        return keys;
    }

    /** Returns the variable, or reports why there is none. */
    Optional<ProgramInput> read() {
        String name =
                keys.get("name").filter(JsonValue::isText).map(JsonValue::text).orElse("");
        if (!ProblemFile.isName(name)) {
            keys.missing("it needs a \"name\" of one line, in quotes, as in " + EXAMPLE + ".");
        }
        String implied = keys.get("items").isPresent()
                ? "permutation"
                : keys.get("choices").isPresent() ? "choice" : "real";
        String type = word("type", TYPES, implied);
        if (!type.equals("permutation")) {
            keys.get("items")
                    .ifPresent(
                            items -> keys.error(items, "only a permutation takes \"items\". Remove it, or \"type\"."));
        }
        if (hasErrors()) {
            return Optional.empty();
        }
        try {
            return switch (type) {
                case "choice", "boolean" -> choice(name, type);
                case "permutation" -> permutation(name);
                default -> number(name, type);
            };
        } catch (IllegalArgumentException refused) {
            keys.error(entry, refused.getMessage() + ".");
            return Optional.empty();
        }
    }

    private Optional<ProgramInput> choice(String name, String type) {
        refuse(type, "min", "max", "scale");
        List<JsonValue> options = SWITCH;
        if (type.equals("boolean")) {
            refuse(type, "choices");
        } else {
            options = keys.get("choices").map(JsonValue::items).orElse(List.of());
        }
        if (options.isEmpty()) {
            keys.missing("\"choices\" must list at least one option, as in [\"steel\", \"oak\"].");
        }
        requireFinite("choices", options);
        if (hasErrors()) {
            return Optional.empty();
        }
        Variable variable =
                Variable.choice(name, options.stream().map(JsonValue::label).toList());
        return Optional.of(new ProgramInput(variable, options));
    }

    private Optional<ProgramInput> permutation(String name) {
        refuse("permutation", "min", "max", "scale");
        keys.get("choices")
                .ifPresent(choices -> keys.error(choices, "a permutation has \"items\", not \"choices\". Rename it."));
        if (hasErrors()) {
            return Optional.empty();
        }
        JsonValue given = keys.get("items").orElse(JsonValue.ofList(List.of()));
        List<JsonValue> items = given.items();
        if (given.number() >= 1 && given.number() == Math.rint(given.number())) {
            int size = Variable.permutation(name, (int) given.number()).places();
            items = IntStream.range(0, size)
                    .mapToObj(item -> JsonValue.ofNumber(Integer.toString(item)))
                    .toList();
        }
        if (items.isEmpty()) {
            keys.missing(
                    "\"items\" must list what is put in order, as in [\"cut\", \"drill\", \"paint\"], or be a count such as 40.");
        }
        requireFinite("items", items);
        if (hasErrors()) {
            return Optional.empty();
        }
        return Optional.of(new ProgramInput(
                Variable.permutation(name, items.stream().map(JsonValue::label).toList()), items));
    }

    private void requireFinite(String key, List<JsonValue> values) {
        values.stream()
                .filter(value -> value.token().isNumeric() && !Double.isFinite(value.number()))
                .forEach(value -> keys.error(value, '"' + key + "\" holds " + value.text() + ". Put it in quotes."));
    }

    private Optional<ProgramInput> number(String name, String type) {
        keys.get("choices").ifPresent(choices -> keys.error(choices, "it has \"choices\", so leave out \"type\"."));
        boolean whole = type.equals("integer");
        boolean log = word("scale", SCALES, "linear").equals("log");
        if (hasErrors()) {
            return Optional.empty();
        }
        double min = bound("min", whole);
        double max = bound("max", whole);
        if (min > max) {
            keys.error(entry, spelled("min") + " is above " + spelled("max") + ". Swap them.");
        } else if (log && min <= 0) {
            keys.error(
                    entry,
                    "a log \"scale\" cannot start from " + spelled("min")
                            + ". Raise it to the least value that matters," + " such as " + (whole ? "1" : "1e-6")
                            + ", or leave out \"scale\".");
        }
        if (hasErrors() || Double.isNaN(min + max)) {
            return Optional.empty();
        }
        Variable variable = whole ? Variable.integer(name, (long) min, (long) max) : Variable.real(name, min, max);
        return Optional.of(new ProgramInput(log ? variable.onLogScale() : variable, List.of()));
    }

    private double bound(String key, boolean whole) {
        Optional<JsonValue> given = keys.get(key);
        double bound = given.map(JsonValue::number).orElse(Double.NaN);
        if (given.isEmpty()) {
            keys.missing("it needs \"" + key + "\", as in " + EXAMPLE + ", or else \"choices\".");
        } else if (!Double.isFinite(bound)) {
            keys.error(given.get(), spelled(key) + " is no finite number. Write one such as 0.5, without quotes.");
        } else if (whole && bound != Math.rint(bound)) {
            keys.error(given.get(), spelled(key) + " is not whole. Round it, or leave out \"type\": \"integer\".");
        }
        return Double.isFinite(bound) ? bound : Double.NaN;
    }

    private String word(String key, List<List<String>> words, String usual) {
        Optional<JsonValue> given = keys.get(key);
        Optional<String> word = given.flatMap(value -> Keys.proper(value.label(), words));
        if (given.isPresent() && word.isEmpty()) {
            keys.error(
                    given.get(),
                    spelled(key) + " is unknown. " + Keys.mend(given.get().label(), words));
        }
        return word.orElse(usual);
    }

    private void refuse(String type, String... others) {
        for (String key : others) {
            keys.get(key).ifPresent(value -> keys.error(value, "a " + type + " takes no \"" + key + "\". Remove it."));
        }
    }

    private String spelled(String key) {
        String value = keys.get(key).map(JsonValue::json).orElse("");
        return '"' + key + "\": " + (value.length() > 40 ? value.substring(0, 40) + "..." : value);
    }

    private boolean hasErrors() {
        return findings.errorCount() > earlierErrors;
    }
}
