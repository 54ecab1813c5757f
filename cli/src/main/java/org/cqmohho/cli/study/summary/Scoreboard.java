package org.cqmohho.cli.study.summary;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cqmohho.cli.result.Indicator;
import org.cqmohho.cli.study.runs.Run;
import org.cqmohho.cli.study.runs.Run.Snapshot;
import org.cqmohho.cli.study.runs.Series;
import org.cqmohho.cli.study.runs.Target;

/**
 * All figures of all runs on one target. The first row is the control.
 *
 * <p>The <i>quality</i> of a front is its IGD, or where there is one objective, that objective.
 */
final class Scoreboard {
    /** By default, the quality to reach is one that this share of the runner-up's runs end with. */
    private static final double REACHING_SHARE = 0.75;

    private final List<Series> rows;
    private final Reference reference;
    private final Map<Indicator, Column> indicators = new EnumMap<>(Indicator.class);
    private final Column quality;
    private final Column evaluations;
    private final Column seconds;
    private final double level;
    private final IdentityHashMap<Run, Optional<Snapshot>> arrivals = new IdentityHashMap<>();
    private final Column secondsToReach;
    private final Column evaluationsToReach;

    /** Takes the quality to reach, where the user has named one. */
    Scoreboard(List<Series> rows, Reference reference, OptionalDouble level) {
        this.rows = rows;
        this.reference = reference;
        for (Indicator indicator : Indicator.values()) {
            ToDoubleFunction<Run> score =
                    run -> reference.score(indicator, run.front().points());
            indicators.put(indicator, new Column(indicator.title(), indicator.loss(1), rows, score));
        }
        quality = hasOneObjective()
                ? new Column(
                        target().objectives().get(0),
                        sign(),
                        rows,
                        run -> qualityOf(run.front().points()))
                : of(Indicator.IGD);
        evaluations = new Column("Evaluations", 1, rows, run -> Run.figure(run.evaluations()));
        seconds = new Column("Seconds", 1, rows, Run::seconds);
        this.level = level.orElseGet(this::usualLevel);
        secondsToReach = new Column("Seconds to reach", 1, rows, run -> toReach(run, Snapshot::seconds));
        evaluationsToReach = new Column("Evaluations to reach", 1, rows, run -> toReach(run, Snapshot::evaluations));
    }

    Target target() {
        return rows.get(0).target();
    }

    List<Series> rows() {
        return rows;
    }

    String label(int row) {
        return rows.get(row).label();
    }

    Reference reference() {
        return reference;
    }

    boolean hasOneObjective() {
        return target().objectives().size() == 1;
    }

    Column of(Indicator indicator) {
        return Objects.requireNonNull(indicators.get(indicator));
    }

    /** The columns that say how good the last fronts are. */
    List<Column> scores() {
        return hasOneObjective() ? List.of(quality) : List.copyOf(indicators.values());
    }

    Column quality() {
        return quality;
    }

    Column evaluations() {
        return evaluations;
    }

    Column seconds() {
        return seconds;
    }

    /** The quality to reach; NaN where no run found anything. */
    double level() {
        return level;
    }

    /** Infinite for a run that never reached the level. */
    Column secondsToReach() {
        return secondsToReach;
    }

    Column evaluationsToReach() {
        return evaluationsToReach;
    }

    double qualityOf(double[][] front) {
        return hasOneObjective()
                ? sign() * Convergence.least(0).applyAsDouble(front) + 0.0
                : reference.score(Indicator.IGD, front);
    }

    /** A row's run of median quality, or the worse of the middle two. */
    Run typicalRun(int row) {
        double[] losses = quality.losses(row);
        return IntStream.range(0, losses.length)
                .boxed()
                .sorted(Comparator.comparingDouble(run -> losses[run]))
                .map(rows.get(row).runs()::get)
                .toList()
                .get(losses.length / 2);
    }

    /** 1 where a lower quality is the better, and otherwise -1. */
    private double sign() {
        return hasOneObjective() ? target().sign(0) : 1;
    }

    private double usualLevel() {
        List<Integer> ranking = quality.ranking();
        for (int place = Math.min(1, ranking.size() - 1); place >= 0; place--) {
            double[] losses = Arrays.stream(quality.losses(ranking.get(place)))
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            if (losses.length > 0) {
                return sign() * losses[(int) Math.ceil(REACHING_SHARE * losses.length) - 1] + 0.0;
            }
        }
        return Double.NaN;
    }

    private double toReach(Run run, ToDoubleFunction<Snapshot> moment) {
        if (Double.isNaN(level)
                || run.history().isEmpty()
                || Double.isNaN(moment.applyAsDouble(run.history().get(0)))) {
            return Double.NaN;
        }
        return arrivals.computeIfAbsent(run, this::arrival)
                .map(moment::applyAsDouble)
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Optional<Snapshot> arrival(Run run) {
        return run.course().stream()
                .filter(snapshot -> sign() * qualityOf(snapshot.points()) <= sign() * level)
                .findFirst();
    }
}
