package org.cqmohho.cli.study.summary;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cqmohho.cli.study.runs.Run;
import org.cqmohho.cli.study.runs.Series;
import org.cqmohho.cli.study.summary.Statistics.Difference;

/** One figure of every run on a target, with each row tested against the first. A figure that is not known is NaN. */
final class Column {
    private final String title;
    private final double sign;
    private final double[][] values;

    /** The rows after the first that can be tested, which make one family of tests. */
    private final List<Integer> tested;

    private final List<Difference> differences;

    /** Takes a sign of 1 where lower is better, and otherwise -1. */
    Column(String title, double sign, List<Series> rows, ToDoubleFunction<Run> figure) {
        this.title = title;
        this.sign = sign;
        values = rows.stream()
                .map(row -> row.runs().stream().mapToDouble(figure).toArray())
                .toArray(double[][]::new);
        tested = IntStream.range(1, values.length)
                .filter(row -> isKnown(0) && isKnown(row))
                .boxed()
                .toList();
        differences =
                Statistics.against(losses(0), tested.stream().map(this::losses).toList());
    }

    String title() {
        return title;
    }

    double value(int row, int run) {
        return values[row][run];
    }

    /** The known values of a row, turned so that lower is better. */
    double[] losses(int row) {
        return Arrays.stream(values[row])
                .filter(value -> !Double.isNaN(value))
                .map(value -> sign * value + 0.0)
                .toArray();
    }

    boolean isKnown(int row) {
        return losses(row).length > 0;
    }

    double median(int row) {
        return isKnown(row) ? sign * medianLoss(row) + 0.0 : Double.NaN;
    }

    /** The rows that are known, the best median first. */
    List<Integer> ranking() {
        return IntStream.range(0, values.length)
                .filter(this::isKnown)
                .boxed()
                .sorted(Comparator.comparingDouble(this::medianLoss).thenComparingDouble(this::meanLoss))
                .toList();
    }

    boolean isBest(int row) {
        return Double.isFinite(median(row)) && median(row) == median(ranking().get(0));
    }

    Optional<Difference> difference(int row) {
        return tested.contains(row) ? Optional.of(differences.get(tested.indexOf(row))) : Optional.empty();
    }

    /** Whether some row has so few runs that no outcome could mark it as better or worse. */
    boolean hasTooFewRuns() {
        return tested.stream()
                .anyMatch(row -> !Statistics.canTell(losses(0).length, losses(row).length, tested.size()));
    }

    private double medianLoss(int row) {
        return Statistics.median(losses(row));
    }

    private double meanLoss(int row) {
        return Arrays.stream(losses(row)).average().orElseThrow();
    }
}
