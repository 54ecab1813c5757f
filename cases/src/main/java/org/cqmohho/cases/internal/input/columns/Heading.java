package org.cqmohho.cases.internal.input.columns;

import java.util.List;
import org.cqmohho.cases.internal.table.CellText;
import org.jspecify.annotations.Nullable;

/**
 * What a header's cell says, such as "Demand low (t)".
 *
 * @param unit the key of the unit or remark that follows the name, or empty
 * @param rank 0 for the name in the manual, and more for each step away from it
 */
record Heading(Field field, Vertex vertex, String unit, int rank) {
    private static final int LONGEST = 80;
    private static final int RANK_OF_SUFFIX = 100;
    /** A shapefile cuts its names to this many letters. */
    private static final int SHAPEFILE_NAME = 10;

    private static final List<String> LONG_NAMES = List.of(
            "demand_high",
            "capacity_low",
            "capacity_high",
            "max_distance",
            "total_kilometers",
            "total_minutes",
            "total_meters",
            "total_length",
            "total_traveltime",
            "total_distance",
            "destination_id");

    /** Returns what the text names in this table, or null. */
    static @Nullable Heading of(String text, TableKind kind) {
        if (text.length() > LONGEST) {
            return null;
        }
        Heading whole = ofKey(CellText.key(text), kind);
        if (whole != null) {
            return whole;
        }
        for (String name : text.length() == SHAPEFILE_NAME ? LONG_NAMES : List.<String>of()) {
            if (name.regionMatches(true, 0, text, 0, SHAPEFILE_NAME)) {
                return ofKey(CellText.key(name), kind);
            }
        }
        Suffixed parts = Suffixed.of(text);
        Heading named =
                parts.suffix().isEmpty() && parts.name().equals(text) ? null : ofKey(CellText.key(parts.name()), kind);
        if (named == null || !(parts.bracketed() || named.field.takesUnit(parts.suffix()))) {
            return null;
        }
        return new Heading(
                named.field,
                named.vertex,
                named.unit.isEmpty() ? parts.suffix() : named.unit,
                named.rank + RANK_OF_SUFFIX);
    }

    /** Returns the key of the unit that ends any header, or empty. */
    static String unitOf(String text, Field field) {
        String suffix = Suffixed.of(text).suffix();
        if (field.takesUnit(suffix)
                || (field.units().isEmpty() && Suffixed.of(text).bracketed())) {
            return suffix;
        }
        return field.takesUnit(CellText.key(text)) ? CellText.key(text) : "";
    }

    /** Returns any header without its part in brackets. */
    static String nameOf(String text) {
        Suffixed parts = Suffixed.of(text);
        return parts.bracketed() ? parts.name() : text;
    }

    private static @Nullable Heading ofKey(String key, TableKind kind) {
        Heading plain = ofName(key, kind, Vertex.LIKELY);
        if (plain != null) {
            return plain;
        }
        for (Vertex vertex : Vertex.values()) {
            for (String word : vertex.words()) {
                Heading marked = key.endsWith(word)
                        ? ofName(key.substring(0, key.length() - word.length()), kind, vertex)
                        : null;
                if (marked == null && key.startsWith(word)) {
                    marked = ofName(key.substring(word.length()), kind, vertex);
                }
                if (marked != null && marked.field.isFuzzy()) {
                    return marked;
                }
            }
        }
        return null;
    }

    private static @Nullable Heading ofName(String key, TableKind kind, Vertex vertex) {
        for (Field field : kind.fields()) {
            List<String> aliases = kind.aliases(field);
            if (aliases.contains(key)) {
                return new Heading(field, vertex, key.equals("hours") ? key : "", aliases.indexOf(key));
            }
            for (Unit unit : field.units()) {
                for (String spelling : unit.spellings()) {
                    if (key.endsWith(spelling)
                            && takesSuffix(
                                    key.substring(0, key.length() - spelling.length()), spelling, field, aliases)) {
                        return new Heading(
                                field,
                                vertex,
                                spelling,
                                RANK_OF_SUFFIX + field.units().indexOf(unit));
                    }
                }
            }
        }
        return null;
    }

    /** Accepts "distance km", "time in minutes" and "total miles", but neither "hours min" nor "durations". */
    private static boolean takesSuffix(String name, String unit, Field field, List<String> aliases) {
        if (name.isEmpty() || name.equals("total")) {
            return field != Field.MAX_DISTANCE && (unit.length() > 3 || unit.equals("km"));
        }
        String bare = name.endsWith("in") ? name.substring(0, name.length() - 2) : name;
        return aliases.contains(bare) && !bare.equals("hours") && !unit.equals("s");
    }

    /** A header apart from its part in brackets, or else from its last word. */
    private record Suffixed(String name, String suffix, boolean bracketed) {
        static Suffixed of(String text) {
            int open = Math.max(text.lastIndexOf('（'), Math.max(text.lastIndexOf('('), text.lastIndexOf('[')));
            int close = Math.max(text.lastIndexOf('）'), Math.max(text.lastIndexOf(')'), text.lastIndexOf(']')));
            if (open > 0 && close > open) {
                return new Suffixed(
                        text.substring(0, open) + text.substring(close + 1),
                        CellText.key(text.substring(open, close)),
                        true);
            }
            int start = text.length();
            while (start > 0 && Character.isLetterOrDigit(text.charAt(start - 1))) {
                start--;
            }
            return start == 0
                    ? new Suffixed(text, "", false)
                    : new Suffixed(text.substring(0, start), CellText.key(text.substring(start)), false);
        }
    }
}
