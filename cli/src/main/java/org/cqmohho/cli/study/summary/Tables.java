package org.cqmohho.cli.study.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.result.Indicator;
import org.cqmohho.cli.study.summary.Statistics.Difference;
import org.cqmohho.cli.study.summary.Statistics.Verdict;
import org.cqmohho.cli.study.summary.SummaryTable.Cell;

/** Lays out a comparison's tables, once for all formats. */
final class Tables {
    private static final Cell UNKNOWN = Cell.of("unknown");

    /** An objective's values may agree in many more digits than an indicator's. */
    private static final int OBJECTIVE_DIGITS = 7;

    private Tables() {}

    private record Field(String title, IntFunction<Cell> cell) {}

    /** Counts each contender's verdicts over all targets. Every board has the same contenders. */
    static SummaryTable overview(List<Scoreboard> boards) {
        List<Scoreboard> fronts =
                boards.stream().filter(board -> !board.hasOneObjective()).toList();
        List<Scoreboard> single =
                boards.stream().filter(Scoreboard::hasOneObjective).toList();
        List<Field> fields = new ArrayList<>();
        for (Indicator indicator : fronts.isEmpty() ? List.<Indicator>of() : List.of(Indicator.values())) {
            fields.add(tally(indicator.title(), fronts, board -> board.of(indicator)));
        }
        if (!single.isEmpty()) {
            fields.add(tally("Objective", single, Scoreboard::quality));
        }
        fields.add(tally("Seconds to reach", boards, Scoreboard::secondsToReach));
        String note = "On how many targets each is significantly better than "
                + boards.get(0).label(0) + " / not told apart from it / significantly worse.";
        if (!fronts.isEmpty()) {
            fields.add(new Field("IGD ratio", row -> Cell.of(igdRatio(fronts, row))));
            note += " The ratio is the geometric mean of its median IGD over the control's, on the targets where both"
                    + " are positive and finite.";
        }
        return table("All targets", note, boards.get(0), 1, fields.stream());
    }

    /** Takes whether the runs' times are worth a test, which at equal time they are not. */
    static SummaryTable results(Scoreboard board, boolean testsTime) {
        Column seconds = board.seconds();
        Stream<Field> costs = Stream.of(
                new Field("Evaluations", row -> plain(board.evaluations().median(row), Tables::whole)),
                testsTime
                        ? medians(seconds, Tables::seconds)
                        : new Field(seconds.title(), row -> plain(seconds.median(row), Tables::seconds)));
        Stream<Field> scores = board.scores().stream().map(column -> medians(column, value -> score(board, value)));
        return table(board.target().name(), resultsNote(board), board, 0, Stream.concat(scores, costs));
    }

    static SummaryTable speed(Scoreboard board) {
        Column seconds = board.secondsToReach();
        Column evaluations = board.evaluationsToReach();
        Stream<Field> fields = Stream.of(
                new Field("Runs that reach it", row -> reached(seconds.isKnown(row) ? seconds : evaluations, row)),
                medians(seconds, value -> Double.isFinite(value) ? seconds(value) : "never"),
                medians(evaluations, value -> Double.isFinite(value) ? whole(value) : "never"));
        return table(
                board.target().name() + ": time to reach " + board.quality().title() + " "
                        + score(board, board.level()),
                "Median (interquartile range). A run that never reaches it counts as the slowest.",
                board,
                Double.isNaN(board.level()) ? board.rows().size() : 0,
                fields);
    }

    static SummaryTable tests(Scoreboard board, boolean testsTime) {
        List<Column> columns = new ArrayList<>(board.scores());
        if (testsTime) {
            columns.add(board.seconds());
        }
        columns.addAll(List.of(board.secondsToReach(), board.evaluationsToReach()));
        return table(
                board.target().name() + ": tests against " + board.label(0),
                "The rank-sum p-value after Holm's correction, and the effect size A12: the chance that a run of this"
                        + " row beats one of " + board.label(0) + ".",
                board,
                1,
                columns.stream()
                        .map(column -> new Field(
                                column.title(),
                                row -> column.difference(row).map(Tables::test).orElse(UNKNOWN))));
    }

    private static String resultsNote(Scoreboard board) {
        Reference reference = board.reference();
        String against = ", against the " + reference.name() + (reference.isNormalised() ? ", normalised (" : " (")
                + Figures.count(reference.points().length, "point") + ")";
        String ofOne = ". " + (board.target().sign(0) > 0 ? "Lower" : "Higher") + " is better, and the best known is "
                + score(board, board.qualityOf(reference.points()));
        long failed = board.rows().stream()
                .flatMap(row -> row.runs().stream())
                .filter(run -> run.front().size() == 0)
                .count();
        return "Median (interquartile range)" + (board.hasOneObjective() ? ofOne : against) + "."
                + (failed == 0 ? "" : " " + failed + " runs found nothing feasible, and get the worst scores.");
    }

    private static Field medians(Column column, DoubleFunction<String> format) {
        return new Field(column.title(), row -> {
            if (!column.isKnown(row)) {
                return UNKNOWN;
            }
            double spread = Statistics.interquartileRange(column.losses(row));
            return new Cell(
                    format.apply(column.median(row)),
                    Double.isFinite(column.median(row)) ? Figures.rounded(spread, 2) : "",
                    column.difference(row)
                            .map(difference -> difference.verdict().mark)
                            .orElse(""),
                    column.isBest(row));
        });
    }

    private static Cell plain(double value, DoubleFunction<String> format) {
        return Double.isNaN(value) ? UNKNOWN : Cell.of(format.apply(value));
    }

    private static Cell reached(Column column, int row) {
        double[] moments = column.losses(row);
        return moments.length == 0
                ? UNKNOWN
                : Cell.of(Arrays.stream(moments).filter(Double::isFinite).count() + " of " + moments.length);
    }

    private static Cell test(Difference difference) {
        return new Cell(
                Figures.rounded(difference.p(), 2),
                String.format(Locale.ROOT, "%.2f", difference.effect()),
                difference.verdict().mark,
                false);
    }

    private static Field tally(String title, List<Scoreboard> boards, Function<Scoreboard, Column> column) {
        return new Field(
                title,
                row -> Cell.of(Arrays.stream(Verdict.values())
                        .map(verdict -> boards.stream()
                                .flatMap(board -> column.apply(board).difference(row).stream())
                                .filter(difference -> difference.verdict() == verdict)
                                .count())
                        .map(String::valueOf)
                        .collect(Collectors.joining(" / "))));
    }

    private static String igdRatio(List<Scoreboard> boards, int row) {
        OptionalDouble mean = boards.stream()
                .map(board -> board.of(Indicator.IGD))
                .mapToDouble(igd -> Math.log(igd.median(row) / igd.median(0)))
                .filter(Double::isFinite)
                .average();
        return mean.isPresent() ? Figures.rounded(Math.exp(mean.getAsDouble()), 3) : "none";
    }

    private static String score(Scoreboard board, double value) {
        if (!board.hasOneObjective()) {
            return Figures.rounded(value, 4);
        }
        return Double.isFinite(value) ? Figures.rounded(value, OBJECTIVE_DIGITS) : "infeasible";
    }

    private static String seconds(double value) {
        return Figures.rounded(value, 3);
    }

    private static String whole(double value) {
        return Figures.count(Math.round(value));
    }

    private static SummaryTable table(
            String title, String note, Scoreboard board, int firstRow, Stream<Field> figures) {
        List<Field> fields = Stream.concat(Stream.of(new Field("Algorithm", row -> Cell.of(board.label(row)))), figures)
                .toList();
        return new SummaryTable(
                title,
                note,
                fields.stream().map(Field::title).toList(),
                IntStream.range(firstRow, board.rows().size())
                        .mapToObj(row -> fields.stream()
                                .map(field -> field.cell().apply(row))
                                .toList())
                        .toList());
    }
}
