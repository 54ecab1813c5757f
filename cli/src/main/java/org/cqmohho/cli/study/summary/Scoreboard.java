package org.cqmohho.cli.study.summary;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cqmohho.cli.result.Indicator;
import org.cqmohho.cli.study.runs.Series;
import org.cqmohho.cli.study.runs.Target;
import org.cqmohho.cli.study.summary.Statistics.Difference;
import org.cqmohho.indicators.Indicators;
import org.cqmohho.indicators.ReferenceFront;
import org.jspecify.annotations.Nullable;

/** All contenders' scores on one target, each tested against the first, which is the control. */
final class Scoreboard {
    private final Target target;
    private final boolean hasTrueFront;
    private final double[][] referencePoints;
    private final @Nullable ReferenceFront reference;
    private final List<Scores> scores;
    private final Map<Indicator, List<Difference>> differences = new EnumMap<>(Indicator.class);

    Scoreboard(List<Series> series) {
        target = series.get(0).target();
        Optional<double[][]> trueFront = target.trueFront();
        hasTrueFront = trueFront.isPresent();
        referencePoints = trueFront.orElseGet(() -> union(series));
        if (hasTrueFront) {
            reference = ReferenceFront.of(referencePoints);
        } else {
            reference = referencePoints.length == 0 ? null : ReferenceFront.normalised(referencePoints);
        }
        scores = series.stream().map(one -> new Scores(one, reference)).toList();
        for (Indicator indicator : Indicator.values()) {
            List<double[]> losses =
                    scores.stream().map(one -> one.losses(indicator)).toList();
            differences.put(indicator, Statistics.against(losses.get(0), losses.subList(1, losses.size())));
        }
    }

    Target target() {
        return target;
    }

    boolean hasTrueFront() {
        return hasTrueFront;
    }

    double[][] referencePoints() {
        return referencePoints;
    }

    List<Scores> scores() {
        return scores;
    }

    /** How the contender in a row after the first differs from the control. */
    Difference difference(int row, Indicator indicator) {
        return Objects.requireNonNull(differences.get(indicator)).get(row - 1);
    }

    double hypervolume(double[][] front) {
        return reference == null ? 0 : reference.hypervolume(front);
    }

    private static double[][] union(List<Series> series) {
        return Indicators.nonDominated(series.stream()
                .flatMap(one -> one.runs().stream())
                .flatMap(run -> Arrays.stream(run.front().points()))
                .toArray(double[][]::new));
    }
}
