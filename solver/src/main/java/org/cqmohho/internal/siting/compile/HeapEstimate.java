package org.cqmohho.internal.siting.compile;

import java.util.stream.IntStream;
import org.cqmohho.SolverSettings;
import org.cqmohho.internal.siting.HawkSource;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.internal.siting.model.ModelSource;

/** Estimates the heap that a search takes, before any of it is allocated. */
final class HeapEstimate {
    private HeapEstimate() {}

    /** The bytes of a search, its model and one front, roughly. */
    static double bytes(ModelSource source, Variant variant, double slots, SolverSettings settings) {
        Measures measures = source.measures();
        int goals = measures.goals();
        double centers = source.centers();
        double sites = source.demands();
        boolean capacities = IntStream.range(0, source.centers())
                .anyMatch(center -> source.capacity(center, 0) < Double.POSITIVE_INFINITY);
        double shares = 12.0 * variant.deliveries().sideShares();
        double plan = 4 * sites + centers + shares;
        double members = goals == 1 ? 5 : measures.needsCaps() ? 8 * goals + 6 : 22;
        double solutions = PlanArchive.capacityFor(settings.archive(), goals) + 32 + 3 * members;
        double hawks = 8
                * centers
                * (6
                                * HawkSource.withDefaults(settings, source.centers())
                                        .population()
                                        .orElse(100)
                        + 4 * HawkSource.leaders(settings, source.centers()));
        return (1 + 12 * columns(measures)) * slots
                + solutions * (plan + (capacities ? 12 * centers : 0) + 200)
                + (goals == 1 ? 1 : settings.archive()) * plan
                + members * (24 * sites + 36 * centers + 70_000)
                + settings.threads() * perThread(source, variant, slots)
                + hawks
                + 1e6;
    }

    private static long columns(Measures measures) {
        return IntStream.range(0, measures.count())
                .filter(measure -> measures.all().get(measure).linkColumn() == measure)
                .count();
    }

    private static double perThread(ModelSource source, Variant variant, double slots) {
        Measures measures = source.measures();
        boolean capped = IntStream.range(0, measures.count())
                .anyMatch(measure -> measures.limit(measure) < Double.POSITIVE_INFINITY
                        || (measures.goals() > 1 && measures.needsCaps()));
        double options = 2.0 * source.demands() + Math.min(slots, 8.0 * source.demands() + 100.0 * source.centers());
        double perSlot = 5 + (capped || variant.goesToNearest() ? 4 : 0) + (capped || variant.splits() ? 8 : 0);
        double inverse = variant.splits() ? 8 * Math.pow(Math.min(1000, FlatModel.VERTICES * source.centers()), 2) : 0;
        return perSlot * slots
                + (capped ? 40 + 8 * measures.goals() : 40) * options
                + 200.0 * source.demands()
                + 450.0 * source.centers()
                + inverse;
    }
}
