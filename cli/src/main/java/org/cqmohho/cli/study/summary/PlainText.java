package org.cqmohho.cli.study.summary;

import java.util.ArrayList;
import java.util.List;
import org.cqmohho.cli.study.summary.SummaryTable.Cell;

/** Draws a table for a terminal, without the lesser figures so that it fits one. */
final class PlainText {
    private PlainText() {}

    static String of(SummaryTable table) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(table.header());
        table.rows().forEach(row -> lines.add(row.stream().map(PlainText::cell).toList()));
        int[] widths = new int[table.header().size()];
        for (List<String> line : lines) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], line.get(column).length());
            }
        }
        StringBuilder text = new StringBuilder(table.title()).append('\n');
        for (List<String> line : lines) {
            StringBuilder padded = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                padded.append(String.format("  %-" + widths[column] + "s", line.get(column)));
            }
            text.append(padded.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    private static String cell(Cell cell) {
        return (cell.text() + " " + cell.mark()).strip();
    }
}
