package org.cqmohho.cli.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.formats.gis.Crs;
import org.cqmohho.cases.internal.formats.gis.UnknownCrsException;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.text.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what a GIS file leaves open. */
public final class GisOptions {
    @Option(
            names = "--crs",
            paramLabel = "EPSG:N",
            description = "The coordinate system of X and Y, where a file states none, as in EPSG:32637.")
    @Nullable
    String crs;

    @Option(
            names = "--layer",
            paramLabel = "TABLE=NAME",
            description = "Which layer or sheet of its file holds a table, as in sites=villages. Repeatable.")
    List<String> layers = new ArrayList<>();

    /** Adds these answers to a reading. */
    Reading addTo(Reading reading) {
        if (crs != null) {
            try {
                Crs.of(crs);
            } catch (UnknownCrsException unknown) {
                throw new BadInputException(
                        "--crs: " + unknown.getMessage() + ". Give an EPSG code, such as EPSG:32637, or a PROJ string.",
                        unknown);
            }
        }
        Map<String, String> byTable = new HashMap<>();
        for (String choice : layers) {
            String[] sides = choice.split("=", 2);
            String table = tableNamed(CellText.key(sides[0]));
            if (sides.length < 2 || table == null) {
                throw new BadInputException(
                        "--layer " + Wording.quote(choice)
                                + ": write TABLE=NAME, such as sites=villages. The tables are centers, sites, links and closed.");
            }
            byTable.put(table, CellText.clean(sides[1]));
        }
        return new Reading(reading.encoding(), reading.decimal(), crs, byTable, reading.findings());
    }

    private static @Nullable String tableNamed(String key) {
        for (TableKind kind : TableKind.values()) {
            if (kind.names().contains(key)) {
                return kind.label();
            }
        }
        return null;
    }
}
