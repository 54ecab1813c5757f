package org.cqmohho.cases.internal.input.candidates;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.siting.Center;

/**
 * The center of the table whose figures the added candidates take. They take all from one real row, so that none of
 * them is larger and cheaper than any center could be.
 */
final class TypicalCenter {
    private final Center model;
    private final List<String> ownMeasures;

    TypicalCenter(Center model, List<String> ownMeasures) {
        this.model = model;
        this.ownMeasures = ownMeasures;
    }

    /**
     * Returns the center of median cost, and then capacity. One that exists already may cost nothing more, and an empty
     * cell may be a gap, so such centers count only where there are no others.
     */
    static Center among(List<Center> centers) {
        List<Center> pool = preferring(centers, center -> center.status() != Center.Status.EXCLUDED);
        pool = preferring(pool, center -> center.status() == Center.Status.CANDIDATE);
        pool = preferring(pool, center -> center.fixedCost().high() > 0);
        pool = preferring(pool, center -> center.capacity().isPresent());
        return pool.stream()
                .sorted(Comparator.comparingDouble(
                                (Center center) -> center.fixedCost().likely())
                        .thenComparingDouble(center ->
                                -center.capacity().map(room -> room.likely()).orElse(0.0))
                        .thenComparing(Comparator.comparingInt(Center::vehicles).reversed())
                        .thenComparing(Center::id))
                .toList()
                .get(pool.size() / 2);
    }

    /** Returns a candidate with the model's figures. It is in no group. */
    Center fill(Center bare) {
        Center center = bare.withFixedCost(model.fixedCost())
                .withStockCost(model.stockCost())
                .withVehicles(model.vehicles());
        if (model.capacity().isPresent()) {
            center = center.withCapacity(model.capacity().get());
        }
        if (model.maxDistance().isPresent()) {
            center = center.withMaxDistance(model.maxDistance().getAsDouble());
        }
        for (String measure : ownMeasures) {
            center = center.withMeasure(measure, model.measure(measure));
        }
        return center;
    }

    /** Lists the figures. Centers whose lists are the same are alike. */
    String describe() {
        List<String> figures = new ArrayList<>();
        figures.add(
                model.capacity().map(room -> "capacity " + Figures.brief(room)).orElse("no limit on capacity"));
        figures.add(model.fixedCost().high() > 0 ? "fixed cost " + Figures.brief(model.fixedCost()) : "no fixed cost");
        if (model.stockCost() > 0) {
            figures.add("stock cost " + Figures.brief(model.stockCost()));
        }
        if (model.vehicles() != 1) {
            figures.add(Figures.count(model.vehicles(), "vehicle"));
        }
        model.maxDistance().ifPresent(km -> figures.add("a reach of " + Figures.brief(km) + " km"));
        ownMeasures.forEach(measure -> figures.add(measure + " " + Figures.brief(model.measure(measure))));
        return String.join(", ", figures);
    }

    private static List<Center> preferring(List<Center> centers, Predicate<Center> test) {
        return centers.stream().anyMatch(test) ? centers.stream().filter(test).toList() : centers;
    }
}
