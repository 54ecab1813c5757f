package org.cqmohho.cli.study.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.result.Indicator;
import org.cqmohho.cli.study.runs.Run;
import org.cqmohho.cli.study.summary.Statistics.Difference;
import org.cqmohho.cli.study.summary.Statistics.Verdict;
import org.cqmohho.cli.study.summary.SummaryTable.Cell;

/** Lays out a comparison's tables, once for all formats. */
final class Tables {
    private Tables() {}

    /** Counts each contender's verdicts over all targets. Every board has the same contenders. */
    static SummaryTable overview(List<Scoreboard> boards) {
        Scoreboard first = boards.get(0);
        return new SummaryTable(
                "All targets",
                "On how many targets each is significantly better than " + control(first)
                        + " / not told apart from it / significantly worse. The ratio is the geometric mean"
                        + " of its median IGD over the control's, on the targets where both are positive and finite.",
                header("IGD ratio"),
                rivals(first)
                        .mapToObj(row -> row(
                                first,
                                row,
                                indicator -> Cell.of(tally(boards, row, indicator)),
                                Cell.of(igdRatio(boards, row))))
                        .toList());
    }

    static SummaryTable results(Scoreboard board) {
        List<String> goals = board.target().objectives();
        boolean oneGoal = goals.size() == 1;
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < board.scores().size(); i++) {
            int row = i;
            Scores scores = board.scores().get(row);
            double[] seconds = scores.each(Run::seconds);
            List<Cell> more = new ArrayList<>(List.of(
                    Cell.of(Figures.count(
                            Math.round(Statistics.median(scores.each(run -> (double) run.evaluations()))))),
                    Cell.of(Figures.rounded(Statistics.median(seconds), 3), spread(seconds))));
            if (oneGoal) {
                double[] values = scores.each(
                        run -> Convergence.least(0).applyAsDouble(run.front().points()));
                more.add(Cell.of(Figures.rounded(Statistics.median(values), 7), spread(values)));
            }
            rows.add(row(board, row, indicator -> result(board, row, indicator), more.toArray(Cell[]::new)));
        }
        List<String> header =
                oneGoal ? header("Evaluations", "Seconds", goals.get(0)) : header("Evaluations", "Seconds");
        return new SummaryTable(board.target().name(), resultsNote(board), header, rows);
    }

    static SummaryTable tests(Scoreboard board) {
        return new SummaryTable(
                board.target().name() + ": tests against " + control(board),
                "The rank-sum p-value after Holm's correction, and the effect size A12: the chance that a run of this"
                        + " row beats one of " + control(board) + ".",
                header(),
                rivals(board)
                        .mapToObj(row -> row(board, row, indicator -> test(board.difference(row, indicator))))
                        .toList());
    }

    private static String resultsNote(Scoreboard board) {
        String reference = board.hasTrueFront() ? "the true front" : "the union of all runs, normalised";
        long failed = board.scores().stream()
                .flatMap(scores -> scores.runs().stream())
                .filter(run -> run.front().points().length == 0)
                .count();
        return "Median (interquartile range), against " + reference + " ("
                + Figures.count(board.referencePoints().length) + " points)."
                + (failed == 0 ? "" : " " + failed + " runs found nothing feasible, and get the worst scores.");
    }

    private static Cell result(Scoreboard board, int row, Indicator indicator) {
        Scores scores = board.scores().get(row);
        double loss = Statistics.median(scores.losses(indicator));
        boolean best = Double.isFinite(loss)
                && board.scores().stream().noneMatch(other -> Statistics.median(other.losses(indicator)) < loss);
        String mark = row == 0 ? "" : board.difference(row, indicator).verdict().mark;
        double[] values = scores.of(indicator);
        return new Cell(Figures.rounded(Statistics.median(values), 4), spread(values), mark, best);
    }

    private static Cell test(Difference difference) {
        return new Cell(
                Figures.rounded(difference.p(), 2),
                String.format(Locale.ROOT, "%.2f", difference.effect()),
                difference.verdict().mark,
                false);
    }

    private static String tally(List<Scoreboard> boards, int row, Indicator indicator) {
        return Arrays.stream(Verdict.values())
                .map(verdict -> boards.stream()
                        .filter(board -> board.difference(row, indicator).verdict() == verdict)
                        .count())
                .map(String::valueOf)
                .collect(Collectors.joining(" / "));
    }

    private static String igdRatio(List<Scoreboard> boards, int row) {
        OptionalDouble mean = boards.stream()
                .mapToDouble(board -> Math.log(medianIgd(board, row) / medianIgd(board, 0)))
                .filter(Double::isFinite)
                .average();
        return mean.isPresent() ? Figures.rounded(Math.exp(mean.getAsDouble()), 3) : "none";
    }

    private static double medianIgd(Scoreboard board, int row) {
        return Statistics.median(board.scores().get(row).of(Indicator.IGD));
    }

    private static String spread(double[] values) {
        return Figures.rounded(Statistics.interquartileRange(values), 2);
    }

    private static String control(Scoreboard board) {
        return board.scores().get(0).contender().label();
    }

    private static IntStream rivals(Scoreboard board) {
        return IntStream.range(1, board.scores().size());
    }

    private static List<String> header(String... more) {
        return line("Algorithm", Indicator::title, Arrays.stream(more));
    }

    private static List<Cell> row(Scoreboard board, int row, Function<Indicator, Cell> cell, Cell... more) {
        return line(Cell.of(board.scores().get(row).contender().label()), cell, Arrays.stream(more));
    }

    private static <T> List<T> line(T first, Function<Indicator, T> byIndicator, Stream<T> more) {
        Stream<T> indicators = Arrays.stream(Indicator.values()).map(byIndicator);
        return Stream.concat(Stream.concat(Stream.of(first), indicators), more).toList();
    }
}
