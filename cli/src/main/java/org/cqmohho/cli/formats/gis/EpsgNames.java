package org.cqmohho.cli.formats.gis;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cqmohho.cli.table.CellText;
import org.jspecify.annotations.Nullable;

/** Finds ESRI's names, such as D_European_1950, in the EPSG tables that come with Proj4J. */
final class EpsgNames {
    private static final List<String> SHIFT_COLUMNS = List.of("DX", "DY", "DZ", "RX", "RY", "RZ", "DS");

    private EpsgNames() {}

    /** Returns the seven parameters that shift a datum to WGS 84, parted by commas, or empty if they are unknown. */
    static String shiftOf(String datum, String system) {
        String datumKey = key(datum);
        String systemKey = key(system);
        NamedCsvRecord found = first(
                "gcs.csv",
                row -> !row.getField("DX").isEmpty()
                        && (key(row.getField("DATUM_NAME")).equals(datumKey)
                                || List.of(datumKey, systemKey).contains(key(row.getField("COORD_REF_SYS_NAME")))));
        return found == null
                ? ""
                : SHIFT_COLUMNS.stream()
                        .map(column -> found.getField(column).isEmpty() ? "0" : found.getField(column))
                        .collect(Collectors.joining(","));
    }

    /** @throws IllegalArgumentException if no projected system has this name */
    static int projectedCode(String system) {
        String wanted = key(system);
        NamedCsvRecord found =
                first("pcs.csv", row -> key(row.getField("COORD_REF_SYS_NAME")).equals(wanted));
        if (found == null) {
            throw new IllegalArgumentException("unknown name");
        }
        return Integer.parseInt(found.getField("COORD_REF_SYS_CODE"));
    }

    /** ESRI writes ED_1950 for ED50, and leaves out the word "datum". */
    private static String key(String name) {
        String bare = name.startsWith("D_") ? name.substring(2) : name.startsWith("GCS_") ? name.substring(4) : name;
        return CellText.key(bare).replace("datum", "").replace("19", "");
    }

    private static @Nullable NamedCsvRecord first(String table, Predicate<NamedCsvRecord> test) {
        try (InputStream stream = Objects.requireNonNull(EpsgNames.class.getResourceAsStream("/proj4/" + table));
                CsvReader<NamedCsvRecord> rows = CsvReader.builder()
                        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .ofNamedCsvRecord(new InputStreamReader(stream, StandardCharsets.UTF_8))) {
            return rows.stream().filter(test).findFirst().orElse(null);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
