package org.cqmohho.cli.study.summary;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cqmohho.cli.study.summary.SummaryTable.Cell;

/** Draws summary.tex: a document that compiles as it is, of tables that can be lifted into a paper. */
final class Latex {
    private static final String PREAMBLE = """
            \\documentclass{article}
            \\usepackage[margin=15mm,landscape]{geometry}
            \\usepackage{booktabs}
            \\begin{document}
            \\section*{Comparison}
            """;

    private Latex() {}

    static String of(List<String> paragraphs, List<SummaryTable> tables) {
        StringBuilder text = new StringBuilder(PREAMBLE);
        paragraphs.forEach(
                paragraph -> text.append('\n').append(escape(paragraph)).append('\n'));
        for (SummaryTable table : tables) {
            text.append("\n\\begin{table}[!htbp]\n\\centering\\footnotesize\n");
            text.append("\\caption{")
                    .append(escape(table.title() + ". " + table.note()))
                    .append("}\n");
            text.append("\\begin{tabular}{l")
                    .append("r".repeat(table.header().size() - 1))
                    .append("}\n");
            text.append("\\toprule\n").append(row(table.header().stream().map(Latex::escape)));
            text.append("\\midrule\n");
            table.rows().forEach(cells -> text.append(row(cells.stream().map(Latex::cell))));
            text.append("\\bottomrule\n\\end{tabular}\n\\end{table}\n");
        }
        return text.append("\n\\end{document}\n").toString();
    }

    private static String row(Stream<String> cells) {
        return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String cell(Cell cell) {
        String text = escape(cell.text());
        return (cell.best() ? "\\textbf{" + text + "}" : text) + cell.tail().replaceAll("[-+=]$", "\\$$0\\$");
    }

    private static String escape(String text) {
        return text.codePoints().mapToObj(Latex::escape).collect(Collectors.joining());
    }

    private static String escape(int character) {
        return switch (character) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + Character.toString(character);
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '\n', '\r' -> " ";
            default -> Character.toString(character);
        };
    }
}
