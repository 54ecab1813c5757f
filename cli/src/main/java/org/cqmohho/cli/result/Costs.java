package org.cqmohho.cli.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.cqmohho.siting.Goal;

/** One figure for each of some measures, in their order. */
public record Costs(Map<Goal, Double> figures) {
    /** Two sums of the same terms, taken in another order, differ by less than this share. */
    private static final double ROUNDING = 1e-9;

    public static Costs of(List<Goal> measures, ToDoubleFunction<Goal> figure) {
        Map<Goal, Double> figures = new LinkedHashMap<>();
        measures.forEach(measure -> figures.put(measure, figure.applyAsDouble(measure)));
        return new Costs(figures);
    }

    public double get(Goal measure) {
        return Objects.requireNonNull(figures.get(measure), measure.id());
    }

    public double[] toArray() {
        return figures.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    public boolean isFinite() {
        return figures.values().stream().allMatch(Double::isFinite);
    }

    /** Returns the share of the other's cost that this one saves: 0 within rounding, and negative for a loss. */
    public double savingOver(Costs other, Goal measure) {
        double saved = other.get(measure) - get(measure);
        return Math.abs(saved) <= ROUNDING * other.get(measure) ? 0 : saved / other.get(measure);
    }
}
