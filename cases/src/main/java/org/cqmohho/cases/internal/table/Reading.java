package org.cqmohho.cases.internal.table;

import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One reading of some files: the user's answers to doubts, and what is found on the way.
 *
 * @param encoding the code page of text that is not Unicode, or null to work it out
 * @param decimal how to read a number such as 1,234, or null to work it out
 * @param crs the coordinate system of files that state none, or null
 * @param layers which layer or sheet of its file holds a table, by the table's name
 */
public record Reading(
        @Nullable Charset encoding,
        @Nullable DecimalMark decimal,
        @Nullable String crs,
        Map<String, String> layers,
        Findings findings) {
    public Reading(@Nullable Charset encoding, @Nullable DecimalMark decimal, Findings findings) {
        this(encoding, decimal, null, Map.of(), findings);
    }

    /** Starts a reading that works everything out from the files. */
    public static Reading unaided() {
        return new Reading(null, null, new Findings());
    }

    /** Returns a reading of further files with the same answers. A flag that it uses counts as used in this one. */
    public Reading sequel() {
        return new Reading(encoding, decimal, crs, layers, findings.sequel());
    }

    /** Returns a reading with the same answers whose findings are dropped, for trying a layout. */
    public Reading trial() {
        return new Reading(encoding, decimal, crs, layers, new Findings());
    }
}
