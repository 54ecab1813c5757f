package org.cqmohho.cli.study.summary;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cqmohho.cli.result.Indicator;
import org.cqmohho.cli.study.runs.Series;
import org.cqmohho.indicators.Indicators;
import org.cqmohho.indicators.ReferenceFront;
import org.jspecify.annotations.Nullable;

/** What the fronts on one target are scored against. */
final class Reference {
    private final String name;
    private final double[][] points;
    private final boolean normalised;

    /** Null where no run found a feasible point. */
    private final @Nullable ReferenceFront front;

    private Reference(String name, double[][] points, boolean normalised) {
        this.name = name;
        this.points = points;
        this.normalised = normalised;
        if (points.length == 0) {
            front = null;
        } else {
            front = normalised ? ReferenceFront.normalised(points) : ReferenceFront.of(points);
        }
    }

    /** The front that the user gave, or else the true one, or else the best of all runs. */
    static Reference of(List<Series> rows, Optional<double[][]> given) {
        Optional<double[][]> trueFront = rows.get(0).target().trueFront();
        if (given.isPresent()) {
            return new Reference("reference front", given.get(), trueFront.isEmpty());
        }
        return trueFront
                .map(points -> new Reference("true front", points, false))
                .orElseGet(() -> new Reference("union of all runs", union(rows), true));
    }

    String name() {
        return name;
    }

    double[][] points() {
        return points;
    }

    boolean isNormalised() {
        return normalised;
    }

    double score(Indicator indicator, double[][] scored) {
        return front == null ? indicator.ofNothing() : indicator.of(scored, front);
    }

    private static double[][] union(List<Series> rows) {
        return Indicators.nonDominated(rows.stream()
                .flatMap(row -> row.runs().stream())
                .flatMap(run -> Arrays.stream(run.front().points()))
                .toArray(double[][]::new));
    }
}
