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
            """;

    private Latex() {}

    static String of(List<String> paragraphs, List<SummaryTable> tables) {
        StringBuilder text = new StringBuilder("\\begin{document}\n\\section*{Comparison}\n");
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
        return PREAMBLE + LatexLetters.preambleFor(text.toString()) + text + "\n\\end{document}\n";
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
            // At the start of a row, these would be read as arguments of the line break before it.
            case '[', '*' -> "{" + Character.toString(character) + "}";
            default -> Character.isISOControl(character) ? " " : Character.toString(character);
        };
    }
}
