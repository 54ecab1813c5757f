package org.cqmohho.cli.optimize.problem;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A JSON value exactly as it was written. Unlike a table's cells nothing is tidied, since it is passed on to a program.
 *
 * @param token the value's first token, which tells its kind
 * @param text a string's content, or the spelling of a number, {@code true}, {@code false} or {@code null}
 * @param line where it starts in its file
 */
public record JsonValue(JsonToken token, String text, List<JsonValue> items, Map<String, JsonValue> members, int line) {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(50).build())
            .build();

    /** Parses a text that holds one value. */
    public static JsonValue parse(String json) throws IOException {
        try (JsonParser parser = JSON.createParser(json)) {
            if (parser.nextToken() == null) {
                throw new JsonParseException(parser, "it is empty");
            }
            JsonValue value = read(parser);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "more follows the end of the first value");
            }
            return value;
        }
    }

    public static JsonValue ofText(String text) {
        return scalar(JsonToken.VALUE_STRING, text);
    }

    public static JsonValue ofObject(Map<String, JsonValue> members) {
        return new JsonValue(JsonToken.START_OBJECT, "", List.of(), members, 0);
    }

    static JsonValue ofList(List<JsonValue> items) {
        return new JsonValue(JsonToken.START_ARRAY, "", items, Map.of(), 0);
    }

    static JsonValue scalar(JsonToken token, String text) {
        return new JsonValue(token, text, List.of(), Map.of(), 0);
    }

    public static JsonValue ofNumber(String spelling) {
        return scalar(JsonToken.VALUE_NUMBER_FLOAT, spelling);
    }

    public boolean isText() {
        return token == JsonToken.VALUE_STRING;
    }

    public boolean isList() {
        return token == JsonToken.START_ARRAY;
    }

    public boolean isObject() {
        return token == JsonToken.START_OBJECT;
    }

    /** The number, or NaN for any other value. */
    public double number() {
        return token.isNumeric() ? Double.parseDouble(text.replace("INF", "Infinity")) + 0.0 : Double.NaN;
    }

    /** The value on one line of ASCII, which every program reads alike whatever its locale. */
    public String json() {
        StringWriter out = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(out)) {
            write(json);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString();
    }

    /** The value on one line, for people: a string without its quotes, unless it holds a control character. */
    public String label() {
        return isText() && text.chars().noneMatch(Character::isISOControl) ? text : json();
    }

    private void write(JsonGenerator json) throws IOException {
        if (isObject()) {
            json.writeStartObject();
            for (Map.Entry<String, JsonValue> member : members.entrySet()) {
                json.writeFieldName(member.getKey());
                member.getValue().write(json);
            }
            json.writeEndObject();
        } else if (isList()) {
            json.writeStartArray();
            for (JsonValue item : items) {
                item.write(json);
            }
            json.writeEndArray();
        } else if (isText()) {
            json.writeString(text);
        } else {
            json.writeRawValue(text);
        }
    }

    private static JsonValue read(JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        int line = parser.currentTokenLocation().getLineNr();
        if (token == JsonToken.START_OBJECT) {
            Map<String, JsonValue> members = new LinkedHashMap<>();
            for (String key; (key = parser.nextFieldName()) != null && parser.nextToken() != null; ) {
                members.put(key, read(parser));
            }
            return new JsonValue(token, "", List.of(), members, line);
        }
        if (token == JsonToken.START_ARRAY) {
            List<JsonValue> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(parser));
            }
            return new JsonValue(token, "", items, Map.of(), line);
        }
        return new JsonValue(token, parser.getText(), List.of(), Map.of(), line);
    }
}
