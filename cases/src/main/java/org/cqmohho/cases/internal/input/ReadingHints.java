package org.cqmohho.cases.internal.input;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.formats.gis.Crs;
import org.cqmohho.cases.internal.formats.gis.UnknownCrsException;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.CodePages;
import org.cqmohho.cases.internal.table.DecimalMark;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The user's answers to what files leave open, as they were given.
 *
 * @param encoding the name of the code page of text that is not Unicode
 * @param crs the coordinate system of files that state none
 * @param layers which layer or sheet holds a table, each as {@code TABLE=NAME}
 */
public record ReadingHints(
        @Nullable String encoding,
        @Nullable DecimalMark decimal,
        @Nullable String crs,
        List<String> layers) {
    /** Starts a reading with these answers, or throws a {@link BadInputException} if one means nothing. */
    public Reading start() {
        Charset charset = encoding == null ? null : charset(encoding);
        if (crs != null) {
            requireKnown(crs);
        }
        return new Reading(charset, decimal, crs, layersByTable(), new Findings());
    }

    /** Returns a warning for each answer that no file has needed. Call it once all files are read. */
    public static List<String> idle(Reading reading) {
        Map<String, String> reasons = new TreeMap<>();
        if (reading.encoding() != null) {
            reasons.put("--encoding", "every file is in Unicode");
        }
        if (reading.decimal() != null) {
            reasons.put("--decimal", "no number reads two ways, as 1,234 does");
        }
        if (reading.crs() != null) {
            reasons.put(
                    "--crs", "no table has coordinates that need it. They are in degrees, or state their own system");
        }
        for (String table : reading.layers().keySet()) {
            reasons.put("--layer " + table, "that table is in no file of several sheets or layers");
        }
        return reasons.entrySet().stream()
                .filter(idle -> !reading.findings().hasUsed(idle.getKey()))
                .map(idle -> idle.getKey() + " has no effect: " + idle.getValue() + ".")
                .toList();
    }

    private static Charset charset(String name) {
        Charset charset = CodePages.named(name);
        if (charset == null) {
            throw new BadInputException("--encoding " + Wording.quote(name)
                    + " is unknown. Use a name such as windows-1252, ISO-8859-9, GBK or Shift_JIS.");
        }
        return charset;
    }

    private static void requireKnown(String crs) {
        try {
            Crs.of(crs);
        } catch (UnknownCrsException unknown) {
            throw new BadInputException(
                    "--crs: " + unknown.getMessage() + ". Give an EPSG code, such as EPSG:32637, or a PROJ string.",
                    unknown);
        }
    }

    private Map<String, String> layersByTable() {
        Map<String, String> byTable = new HashMap<>();
        for (String choice : layers) {
            String[] sides = choice.split("=", 2);
            String table = tableNamed(CellText.key(sides[0]));
            if (sides.length < 2 || table == null) {
                throw new BadInputException(
                        "--layer " + Wording.quote(choice)
                                + ": write TABLE=NAME, such as sites=villages. The tables are centers, sites, links, scenarios, damage and closed.");
            }
            byTable.put(table, CellText.clean(sides[1]));
        }
        return byTable;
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
