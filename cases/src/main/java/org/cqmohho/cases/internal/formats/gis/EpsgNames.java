package org.cqmohho.cases.internal.formats.gis;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cqmohho.cases.internal.table.CellText;
import org.jspecify.annotations.Nullable;

/** Finds codes, and ESRI's names such as D_European_1950, in the EPSG tables that come with Proj4J. */
final class EpsgNames {
    /** Each is read once, and only if it is needed. */
    private static final Map<String, String> DEFINITIONS = new ConcurrentHashMap<>();

    private static final Pattern NAMED_DEFINITION = Pattern.compile("(?m)^# (.+)\\R<(\\d+)> \\+proj=(\\w+)");

    private EpsgNames() {}

    /**
     * Returns the PROJ string of a code of EPSG or ESRI.
     *
     * @throws IllegalArgumentException if there is none
     */
    static String definition(String authority, int code) {
        String all = definitions(authority.toLowerCase(Locale.ROOT));
        String label = "\n<" + code + ">";
        int start = all.indexOf(label);
        if (start < 0) {
            throw new IllegalArgumentException("unknown code");
        }
        return all.substring(start + label.length(), all.indexOf("<>", start));
    }

    /** Returns the code of the geographic system that has this datum or this name, or null. */
    static @Nullable Integer geographicCode(String datum, String system) {
        Integer code = Names.GEOGRAPHIC.get(key(datum));
        return code != null ? code : Names.GEOGRAPHIC.get(key(system));
    }

    /** @throws IllegalArgumentException if no projected system has this name */
    static int projectedCode(String system) {
        Integer code = Names.PROJECTED.get(key(system));
        if (code == null) {
            throw new IllegalArgumentException("unknown name");
        }
        return code;
    }

    /** ESRI writes ED_1950 for ED50, and leaves out the word "datum". */
    private static String key(String name) {
        String bare = name.startsWith("D_") ? name.substring(2) : name.startsWith("GCS_") ? name.substring(4) : name;
        return CellText.key(bare).replace("datum", "").replace("19", "");
    }

    private static String definitions(String authority) {
        return DEFINITIONS.computeIfAbsent(authority, unused -> resource("nad/" + authority));
    }

    private static String resource(String name) {
        try (InputStream stream = Objects.requireNonNull(EpsgNames.class.getResourceAsStream("/proj4/" + name))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Codes by the {@link #key} of their names. */
    private static final class Names {
        static final Map<String, Integer> GEOGRAPHIC = new HashMap<>();
        static final Map<String, Integer> PROJECTED = new HashMap<>();

        static {
            Map<String, String> esriNameOfDatums = new HashMap<>();
            eachRow(
                    "gdal_datum.csv",
                    row -> esriNameOfDatums.put(
                            row.getField("DATUM_CODE"),
                            row.findField("ESRI_DATUM_NAME").orElse("")));
            eachRow("gcs.csv", row -> {
                int code = Integer.parseInt(row.getField("COORD_REF_SYS_CODE"));
                if (row.getField("DEPRECATED").equals("0")) {
                    GEOGRAPHIC.putIfAbsent(key(row.getField("DATUM_NAME")), code);
                    GEOGRAPHIC.putIfAbsent(key(esriNameOfDatums.getOrDefault(row.getField("DATUM_CODE"), "")), code);
                }
            });
            for (Matcher entry = NAMED_DEFINITION.matcher(definitions("epsg")); entry.find(); ) {
                if (!entry.group(3).equals("geocent")) {
                    (entry.group(3).equals("longlat") ? GEOGRAPHIC : PROJECTED)
                            .putIfAbsent(key(entry.group(1)), Integer.valueOf(entry.group(2)));
                }
            }
            eachRow(
                    "pcs.csv",
                    row -> PROJECTED.putIfAbsent(
                            key(row.getField("COORD_REF_SYS_NAME")),
                            Integer.valueOf(row.getField("COORD_REF_SYS_CODE"))));
            GEOGRAPHIC.remove("");
        }

        private static void eachRow(String table, Consumer<NamedCsvRecord> action) {
            CsvReader.builder()
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .ofNamedCsvRecord(resource(table))
                    .forEach(action);
        }
    }
}
