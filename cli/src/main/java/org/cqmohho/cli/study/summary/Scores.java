package org.cqmohho.cli.study.summary;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cqmohho.cli.result.Indicator;
import org.cqmohho.cli.study.runs.Contender;
import org.cqmohho.cli.study.runs.Run;
import org.cqmohho.cli.study.runs.Series;
import org.cqmohho.indicators.ReferenceFront;
import org.jspecify.annotations.Nullable;

/** Every indicator of every run of one series. */
final class Scores {
    private final Series series;
    private final Map<Indicator, double[]> values = new EnumMap<>(Indicator.class);

    /** The reference is null where no run on the target found a feasible point. */
    Scores(Series series, @Nullable ReferenceFront reference) {
        this.series = series;
        for (Indicator indicator : Indicator.values()) {
            values.put(
                    indicator,
                    each(run -> reference == null
                            ? indicator.ofNothing()
                            : indicator.of(run.front().points(), reference)));
        }
    }

    Contender contender() {
        return series.contender();
    }

    List<Run> runs() {
        return series.runs();
    }

    /** The values, in the order of the runs. */
    double[] of(Indicator indicator) {
        return Objects.requireNonNull(values.get(indicator));
    }

    double[] losses(Indicator indicator) {
        return Arrays.stream(of(indicator)).map(indicator::loss).toArray();
    }

    double[] each(ToDoubleFunction<Run> figure) {
        return runs().stream().mapToDouble(figure).toArray();
    }

    /** The run with the median IGD, or the worse of the middle two. */
    Run typicalRun() {
        double[] igd = of(Indicator.IGD);
        return IntStream.range(0, igd.length)
                .boxed()
                .sorted(Comparator.comparingDouble(run -> igd[run]))
                .map(runs()::get)
                .toList()
                .get(igd.length / 2);
    }
}
