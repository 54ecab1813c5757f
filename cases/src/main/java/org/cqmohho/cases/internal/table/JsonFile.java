package org.cqmohho.cases.internal.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.text.Wording;

/** Reads a JSON file as maps, lists, {@link Numeral}s and tidied text. Null is empty text. */
public final class JsonFile {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(50)
                    .maxStringLength(Limits.CELL_CHARS)
                    .build())
            .build();

    private final JsonParser parser;
    private final BiFunction<String, Object, Object> compact;

    private JsonFile(JsonParser parser, BiFunction<String, Object, Object> compact) {
        this.parser = parser;
        this.compact = compact;
    }

    /**
     * Returns the members of the file's one object, or none if it holds another kind of value.
     *
     * @param compact is shown each item of an array member, with the member's name, as soon as it is read. What it
     *     returns is kept in the item's place, so that a large file never stands in memory as a tree.
     */
    public static Map<?, ?> read(TextFile file, BiFunction<String, Object, Object> compact) {
        try (Reader reader = file.reader();
                JsonParser parser = JSON.createParser(reader)) {
            Object root = parser.nextToken() == null ? "" : new JsonFile(parser, compact).value("", 0);
            if (parser.nextToken() != null) {
                throw new BadInputException(file.path() + ": holds several JSON values. Export one FeatureCollection.");
            }
            return root instanceof Map<?, ?> members ? members : Map.of();
        } catch (JsonProcessingException failure) {
            JsonLocation location = failure.getLocation();
            throw new BadInputException(
                    file.path() + (location == null ? "" : ", line " + location.getLineNr()) + ": not valid JSON, "
                            + Wording.quote(String.valueOf(failure.getOriginalMessage())) + ". Export the file again.",
                    failure);
        } catch (IOException failure) {
            throw InputFile.unreadable(file.path(), failure);
        }
    }

    private Object value(String name, int depth) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, Object> members = new LinkedHashMap<>();
            for (String key; (key = parser.nextFieldName()) != null && parser.nextToken() != null; ) {
                members.put(key, value(key, depth + 1));
            }
            return members;
        }
        if (token == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                Object item = value("", depth + 1);
                items.add(depth == 1 ? compact.apply(name, item) : item);
            }
            return items;
        }
        if (token == JsonToken.VALUE_NULL) {
            return "";
        }
        return token.isNumeric() ? new Numeral(parser.getText()) : CellText.clean(parser.getText());
    }
}
