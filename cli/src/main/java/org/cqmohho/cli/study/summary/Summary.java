package org.cqmohho.cli.study.summary;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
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
     * @param references the reference fronts that the user gave, by target
     * @param level the quality to reach, where the user named one
     */
    public Summary(
            String conditions,
            Effort effort,
            List<List<Series>> byTarget,
            Map<String, double[][]> references,
            OptionalDouble level) {
        this.conditions = conditions;
        this.effort = effort;
        this.boards = byTarget.parallelStream()
                .map(rows -> new Scoreboard(
                        rows,
                        Reference.of(
                                rows,
                                Optional.ofNullable(
                                        references.get(rows.get(0).target().name()))),
                        level))
                .toList();
    }

    public void print(PrintWriter out) {
        out.println(conditions);
        for (Scoreboard board : boards) {
            print(out, Tables.results(board, testsTime()), Winners.ofQuality(board));
            print(out, Tables.speed(board), Winners.ofSpeed(board));
        }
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

    private static void print(PrintWriter out, SummaryTable table, String winner) {
        if (!table.rows().isEmpty()) {
            out.print("\n" + PlainText.of(table) + (winner.isEmpty() ? "" : winner + "\n"));
        }
    }

    private boolean testsTime() {
        return effort != Effort.SECONDS;
    }

    private String legend() {
        List<String> rising = boards.stream()
                .filter(board -> !board.hasOneObjective() || board.target().sign(0) < 0)
                .map(board -> board.hasOneObjective() ? board.quality().title() : "hypervolume")
                .distinct()
                .toList();
        String direction = rising.isEmpty()
                ? "Lower is better."
                : "Higher is better for " + String.join(" and ", rising) + ", and lower for the rest.";
        Scoreboard first = boards.get(0);
        if (first.rows().size() == 1) {
            return direction;
        }
        boolean tooFew = boards.stream().anyMatch(board -> board.quality().hasTooFewRuns());
        return direction + "\nAgainst " + first.label(0)
                + ", + is better, - is worse and = is undecided (rank-sum test with Holm's correction, p < "
                + Statistics.SIGNIFICANCE + ")."
                + (tooFew
                        ? "\nThere are too few runs to tell: whatever they find, a row with fewer than "
                                + Statistics.leastRuns(first.rows().size() - 1) + " may stay undecided. Raise --runs."
                        : "");
    }

    private List<SummaryTable> tables() {
        List<SummaryTable> tables = new ArrayList<>(List.of(Tables.overview(boards)));
        for (Scoreboard board : boards) {
            tables.add(Tables.results(board, testsTime()).introducedBy(Winners.ofQuality(board)));
            tables.add(Tables.speed(board).introducedBy(Winners.ofSpeed(board)));
            tables.add(Tables.tests(board, testsTime()));
        }
        // A lone contender is tested against none.
        tables.removeIf(table -> table.rows().isEmpty());
        return tables;
    }
}
