package org.cqmohho.cli.optimize.problem;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cqmohho.Variable;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.Wording;

/**
 * A variable as a program gets it.
 *
 * @param options a choice's JSON values or a permutation's items, which the program gets as the user wrote them
 */
public record ProgramInput(Variable variable, List<JsonValue> options) {
    public String name() {
        return variable.name();
    }

    /** Its value in a point where its places start at {@code x[first]}. A permutation is a list of its items. */
    public JsonValue json(double[] x, int first) {
        return variable.isPermutation()
                ? JsonValue.ofList(Arrays.stream(x, first, first + variable.places())
                        .mapToObj(this::json)
                        .toList())
                : json(x[first]);
    }

    /** The values of its places for a JSON value, or {@link IllegalArgumentException}. A number may be out of bounds. */
    public double[] read(JsonValue value) {
        if (options.isEmpty()) {
            return new double[] {TuningKeys.number(value)};
        }
        if (!variable.isPermutation()) {
            return new double[] {option(value)};
        }
        Map<String, Integer> unused = new HashMap<>();
        variable.options().forEach(label -> unused.put(label, unused.size()));
        double[] order = value.items().stream()
                .mapToDouble(item -> Objects.requireNonNullElse(unused.remove(item.label()), -1))
                .toArray();
        if (order.length != options.size() || !unused.isEmpty()) {
            throw foreign(value.label());
        }
        return order;
    }

    /** Reads a permutation from a cell that holds a JSON list with each item once. */
    public double[] readOrder(String cell) {
        try {
            return read(JsonValue.parse(cell));
        } catch (IOException notJson) {
            throw foreign(cell);
        }
    }

    private int option(JsonValue value) {
        int index = variable.options().indexOf(value.label());
        for (int option = 0; index < 0 && option < options.size(); option++) {
            index = options.get(option).number() == value.number() ? option : -1;
        }
        if (index < 0) {
            throw foreign(value.label());
        }
        return index;
    }

    private IllegalArgumentException foreign(String text) {
        return new IllegalArgumentException(Wording.quote(text) + " is no value of " + variable);
    }

    /** A real always has a point or an exponent, and an integer never, so that each arrives with its own type. */
    private JsonValue json(double value) {
        return switch (variable.type()) {
            case CHOICE -> options.get((int) value);
            case INTEGER -> JsonValue.ofNumber(variable.format(value));
            case REAL -> {
                String exact = Figures.exact(value);
                yield JsonValue.ofNumber(exact.contains(".") || exact.contains("e") ? exact : exact + ".0");
            }
        };
    }

    /** All that decides its values, in a form that stays the same from release to release. */
    String canonical() {
        String values = options.isEmpty()
                ? json(variable.lower()).text() + " to "
                        + json(variable.upper()).text()
                : (variable.isPermutation() ? "an order of " : "one of ")
                        + String.join(
                                ", ", options.stream().map(JsonValue::json).toList());
        return JsonValue.ofText(name()).json() + ": " + values + (variable.isLogScale() ? ", log" : "");
    }
}
