package org.cqmohho.cli.optimize.program;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cqmohho.cli.optimize.problem.JsonValue;

/** Reads objects as programs print them without a JSON library: {@code {"a": .5}}, {@code {'a': True}}, {@code {a: 1.}}. */
final class LooseJson {
    private static final int MOST_STARTS = 20;

    private static final JsonFactory LENIENT = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .build();

    private record Respelling(Pattern value, String json) {
        static Respelling of(String value, String json) {
            return new Respelling(Pattern.compile("(?<=[:,\\[])\\s*+(?:" + value + ")(?=\\s*+[,}\\]])"), json);
        }
    }

    /** NumPy's scalars, Fortran's exponents, what C and Python print for no number, and Python's constants. */
    private static final List<Respelling> RESPELLINGS = List.of(
            Respelling.of("(?:np|numpy)\\.\\w+\\(([-+.\\w]+)\\)", "$1"),
            Respelling.of("([-+]?[\\d.]++)[dD]([-+]?\\d+)", "$1e$2"),
            Respelling.of("([-+]?)(\\.\\d++(?:[eE][-+]?\\d+)?)", "$10$2"),
            Respelling.of("(?i)[-+]?(?:nan|inf)", "NaN"),
            Respelling.of("True|np\\.True_", "true"),
            Respelling.of("False|np\\.False_", "false"),
            Respelling.of("None", "null"));

    private LooseJson() {}

    /** The first object in a text that has all these keys, whatever stands before and after it. */
    static Optional<JsonValue> find(String text, List<String> keys) {
        String respelled = text;
        for (Respelling respelling : RESPELLINGS) {
            respelled = respelling.value().matcher(respelled).replaceAll(respelling.json());
        }
        int start = respelled.indexOf('{');
        for (int tried = 0; start >= 0 && tried < MOST_STARTS; tried++) {
            try {
                JsonValue object = JsonValue.parse(strict(respelled.substring(start)));
                if (object.members().keySet().containsAll(keys)) {
                    return Optional.of(object);
                }
                // What it holds is a part of it, and no answer.
                start += length(respelled.substring(start)) - 1;
            } catch (IOException | NumberFormatException noObject) {
                // A later brace may start one.
            }
            start = respelled.indexOf('{', start + 1);
        }
        return Optional.empty();
    }

    private static int length(String text) throws IOException {
        try (JsonParser parser = LENIENT.createParser(text)) {
            parser.nextToken();
            return (int) parser.skipChildren().currentLocation().getCharOffset();
        }
    }

    /** Rewrites the object at the start of a text as JSON. */
    private static String strict(String text) throws IOException {
        StringWriter out = new StringWriter();
        try (JsonParser parser = LENIENT.createParser(text);
                JsonGenerator json = LENIENT.createGenerator(out)) {
            do {
                JsonToken token = parser.nextToken();
                if (token == JsonToken.VALUE_NUMBER_FLOAT) {
                    json.writeRawValue(Double.toString(parser.getDoubleValue()));
                } else {
                    json.copyCurrentEvent(parser);
                }
            } while (!parser.getParsingContext().inRoot());
        }
        return out.toString();
    }
}
