package org.cqmohho.cli.formats.gis;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.cqmohho.cli.table.CellText;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.Proj4jException;

/** Finds ESRI's names, such as D_European_1950, in the EPSG tables that come with Proj4J. */
final class EpsgNames {
    private EpsgNames() {}

    /** Returns the term of a PROJ string that shifts a datum to WGS 84, or empty if it is unknown. */
    static String shiftOf(String datum, String system) {
        String datumKey = key(datum);
        String systemKey = key(system);
        NamedCsvRecord found = first(
                "gcs.csv",
                row -> !row.getField("DX").isEmpty()
                        && (key(row.getField("DATUM_NAME")).equals(datumKey)
                                || List.of(datumKey, systemKey).contains(key(row.getField("COORD_REF_SYS_NAME")))));
        if (found == null) {
            return "";
        }
        try {
            // The table's own parameters come in several conventions of sign and unit.
            return Arrays.stream(new CRSFactory()
                            .createFromName("EPSG:" + found.getField("COORD_REF_SYS_CODE"))
                            .getParameters())
                    .filter(term -> term.startsWith("+towgs84=") || term.startsWith("+datum="))
                    .findFirst()
                    .orElse("");
        } catch (Proj4jException unknown) {
            return "";
        }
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
