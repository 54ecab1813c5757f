package org.cqmohho.cli.optimize.problem;

import java.util.Arrays;
import java.util.List;
import org.cqmohho.Variable;
import org.cqmohho.cases.internal.text.Figures;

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
