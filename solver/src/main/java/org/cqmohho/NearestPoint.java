package org.cqmohho;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.cqmohho.internal.search.Misses;

/**
 * The point that came nearest to being feasible, in a search that found none that was: the one with the least sum of
 * constraint values above 0.
 *
 * <p>Immutable and thread-safe; each method allocates its result.
 */
public final class NearestPoint {
    private final Labels labels;
    private final double[] x;
    private final double[] f;
    private final double[] g;

    NearestPoint(Labels labels, Misses misses) {
        this.labels = labels;
        x = misses.nearest(0, labels.variables().size());
        f = misses.nearest(x.length, labels.objectives().size());
        g = misses.nearest(x.length + f.length, labels.constraints().size());
    }

    /** Returns its variables. */
    public double[] variables() {
        return x.clone();
    }

    /** Returns its objectives. */
    public double[] objectives() {
        return f.clone();
    }

    /** Returns the values of all constraints. */
    public double[] constraints() {
        return g.clone();
    }

    /** Returns the value of each constraint that it breaks, by name, in the problem's order. */
    public Map<String, Double> broken() {
        Map<String, Double> broken = new LinkedHashMap<>();
        for (int constraint = 0; constraint < g.length; constraint++) {
            if (g[constraint] > 0) {
                broken.put(labels.constraints().get(constraint), g[constraint]);
            }
        }
        return Collections.unmodifiableMap(broken);
    }

    @Override
    public String toString() {
        return broken().entrySet().stream()
                .map(constraint -> constraint.getKey() + " by " + constraint.getValue())
                .collect(Collectors.joining(", ", "the nearest point breaks ", ""));
    }
}
