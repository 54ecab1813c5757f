package org.cqmohho.cases.internal.input.columns;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cqmohho.cases.internal.table.DecimalMark;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;

/** Tells low, likely and high in one cell from a single number. Without brackets, 100,200,300 could be either. */
final class Triples {
    private static final int SURVEYED_ROWS = 10_000;

    private final Table table;
    private final Map<Integer, Boolean> holdsTriples = new HashMap<>();

    Triples(Table table) {
        this.table = table;
    }

    /** Returns a cell's three numbers, or an empty list if it holds one. */
    List<String> in(Row row, int column) {
        String text = row.text(column);
        List<String> parts = parts(text);
        if (parts.isEmpty() || isPlainly(text)) {
            return parts;
        }
        // A part such as 000 is a group of digits.
        if (parts.stream().anyMatch(part -> part.length() > 1 && part.charAt(0) == '0')) {
            return List.of();
        }
        if (holdsTriples.computeIfAbsent(column, this::survey)) {
            return parts;
        }
        if (value(parts.get(0)) <= value(parts.get(1))
                && value(parts.get(1)) <= value(parts.get(2))
                && parts.get(0).length() > 1) {
            table.warn(
                    row,
                    column,
                    "read " + quote(text) + " as one number. For low, likely and high, put it in brackets.");
        }
        return List.of();
    }

    private boolean survey(int column) {
        int[] rows = {0};
        boolean[] found = {false};
        table.preview(row -> {
            String text = row.text(column);
            found[0] = !parts(text).isEmpty() && !NumberText.isBracketed(text) && isPlainly(text);
            return !found[0] && ++rows[0] < SURVEYED_ROWS;
        });
        return found[0];
    }

    private static boolean isPlainly(String text) {
        return NumberText.isBracketed(text) || !NumberText.isNumber(text);
    }

    private static List<String> parts(String text) {
        if (text.indexOf(',') < 0 && text.indexOf(';') < 0 && text.indexOf(' ') < 0 && text.indexOf('|') < 0) {
            return List.of();
        }
        List<String> parts = NumberText.triple(text);
        if (!parts.isEmpty()) {
            return parts;
        }
        String inner = NumberText.isBracketed(text) ? text.substring(1, text.length() - 1) : text;
        parts = List.of(inner.strip().split("[ |]+", -1));
        return parts.size() == 3 && parts.stream().allMatch(NumberText::isNumber) ? parts : List.of();
    }

    private static double value(String part) {
        return NumberText.parse(part, DecimalMark.POINT);
    }
}
