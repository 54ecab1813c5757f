package org.cqmohho.cli.io;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Aligned columns for a terminal. */
public final class TextTable {
    private final String alignment;
    private final List<String[]> rows = new ArrayList<>();

    /** The alignment has one character for each heading: {@code <} for left and {@code >} for right. */
    public TextTable(String alignment, String... headings) {
        this.alignment = alignment;
        rows.add(headings);
    }

    public void add(String... cells) {
        rows.add(cells);
    }

    public void print(PrintWriter out) {
        int[] widths = new int[alignment.length()];
        for (String[] row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], width(row[column]));
            }
        }
        for (String[] row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - width(row[column]));
                boolean left = alignment.charAt(column) == '<';
                line.append("  ").append(left ? row[column] : padding).append(left ? padding : row[column]);
            }
            out.println(line.toString().stripTrailing());
        }
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }

    /** Returns a named figure on a line of its own. Several such lines stand in columns. */
    public static String line(String name, String value) {
        return String.format(Locale.ROOT, "%-12s %s", name, value);
    }
}
