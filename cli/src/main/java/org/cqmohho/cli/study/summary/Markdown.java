package org.cqmohho.cli.study.summary;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cqmohho.cli.study.summary.SummaryTable.Cell;

/** Draws summary.md. */
final class Markdown {
    private Markdown() {}

    static String of(List<String> paragraphs, List<SummaryTable> tables) {
        StringBuilder text = new StringBuilder("# Comparison\n");
        paragraphs.forEach(
                paragraph -> text.append('\n').append(escape(paragraph)).append('\n'));
        for (SummaryTable table : tables) {
            text.append("\n## ").append(escape(table.title())).append("\n\n");
            text.append(escape(table.note())).append("\n\n");
            text.append(row(table.header().stream().map(Markdown::escape)));
            text.append("|---|")
                    .append("---:|".repeat(table.header().size() - 1))
                    .append('\n');
            table.rows().forEach(cells -> text.append(row(cells.stream().map(Markdown::cell))));
        }
        return text.toString();
    }

    private static String row(Stream<String> cells) {
        return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String cell(Cell cell) {
        String emphasis = cell.best() ? "**" : "";
        return emphasis + escape(cell.text()) + emphasis + cell.tail();
    }

    private static String escape(String text) {
        return text.replaceAll("[\\\\`*_|<>\\[\\]&$~]", "\\\\$0").replaceAll("\\R", " ");
    }
}
