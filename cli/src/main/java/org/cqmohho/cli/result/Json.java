package org.cqmohho.cli.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import org.cqmohho.fuzzy.Fuzzy;

/** How result files write JSON: doubles in their shortest exact form, and a line for each key, plan or feature. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private Json() {}

    public static JsonGenerator start(Writer out) throws IOException {
        return FACTORY.createGenerator(out).setPrettyPrinter(new ShallowLines());
    }

    public static void writeArray(JsonGenerator json, String name, int[] values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values, 0, values.length);
    }

    public static void writeArray(JsonGenerator json, String name, double... values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values, 0, values.length);
    }

    public static void writeArray(JsonGenerator json, String name, Fuzzy value) throws IOException {
        writeArray(json, name, value.low(), value.likely(), value.high());
    }

    public static void writeArray(JsonGenerator json, String name, Iterable<String> texts) throws IOException {
        json.writeArrayFieldStart(name);
        for (String text : texts) {
            json.writeString(text);
        }
        json.writeEndArray();
    }

    /** Breaks the line before each key of the root, and before each object in one of the root's arrays. */
    private static final class ShallowLines extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        @Override
        public void writeStartObject(JsonGenerator json) throws IOException {
            json.writeRaw(
                    depth(json) == 3 && json.getOutputContext().getParent().inArray() ? "\n    {" : "{");
        }

        @Override
        public void beforeObjectEntries(JsonGenerator json) throws IOException {
            json.writeRaw(depth(json) == 1 ? "\n  " : "");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(depth(json) == 1 ? ",\n  " : ", ");
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeEndObject(JsonGenerator json, int entries) throws IOException {
            json.writeRaw(depth(json) == 1 ? "\n}\n" : "}");
        }

        private static int depth(JsonGenerator json) {
            return json.getOutputContext().getNestingDepth();
        }
    }
}
