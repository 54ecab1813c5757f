package org.cqmohho.cli.study.summary;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.cqmohho.cli.io.OutputFolder;
import org.cqmohho.cli.report.HtmlPage;
import org.cqmohho.cli.study.runs.Effort;
import org.cqmohho.cli.study.runs.Series;

/** The results of a comparison, for the terminal and for its folder. */
public final class Summary {
    public static final List<String> FILES =
            List.of("runs.csv", "fronts.csv", "summary.md", "summary.tex", "report.html");

    private static final HtmlPage PAGE = new HtmlPage(
            "Comparison of algorithms", Summary.class, "study.html", List.of("study.css"), List.of("study.js"));

    private final String conditions;
    private final Effort effort;
    private final List<Scoreboard> boards;

    /**
     * Scores and tests the runs.
     *
     * @param conditions sentences on how the runs were made
     * @param byTarget for each target a series per contender, in the same order, the control first
     */
    public Summary(String conditions, Effort effort, List<List<Series>> byTarget) {
        this.conditions = conditions;
        this.effort = effort;
        this.boards = byTarget.parallelStream().map(Scoreboard::new).toList();
    }

    public void print(PrintWriter out) {
        out.println(conditions);
        boards.forEach(board -> out.print("\n" + PlainText.of(Tables.results(board))));
        out.println("\nThese are medians. " + legend());
        SummaryTable overview = Tables.overview(boards);
        if (boards.size() > 1 && !overview.rows().isEmpty()) {
            out.println("\n" + PlainText.of(overview) + overview.note());
        }
    }

    public void write(OutputFolder folder) {
        List<String> paragraphs = List.of(conditions, "The best median is bold. " + legend());
        List<SummaryTable> tables = tables();
        try (OutputFolder.Batch batch = folder.begin()) {
            batch.write("runs.csv", out -> CsvFiles.writeRuns(out, boards));
            batch.write("fronts.csv", out -> CsvFiles.writeFronts(out, boards));
            batch.write("summary.md", out -> out.write(Markdown.of(paragraphs, tables)));
            batch.write("summary.tex", out -> out.write(Latex.of(paragraphs, tables)));
            batch.writeBytes(
                    "report.html",
                    out -> PAGE.writeTo(out, json -> new StudyReportData(json).write(paragraphs, effort, boards)));
            batch.commit();
        }
    }

    private String legend() {
        String direction = "Higher is better for hypervolume, and lower for the rest.";
        List<Scores> contenders = boards.get(0).scores();
        if (contenders.size() == 1) {
            return direction;
        }
        return direction + "\nAgainst " + contenders.get(0).contender().label()
                + ", + is better, - is worse and = is undecided (rank-sum test with Holm's correction, p < "
                + Statistics.SIGNIFICANCE + ").";
    }

    private List<SummaryTable> tables() {
        List<SummaryTable> tables = new ArrayList<>(List.of(Tables.overview(boards)));
        for (Scoreboard board : boards) {
            tables.add(Tables.results(board));
            tables.add(Tables.tests(board));
        }
        // A lone contender is tested against none.
        tables.removeIf(table -> table.rows().isEmpty());
        return tables;
    }
}
