package org.cqmohho.internal.siting.compile;

import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cqmohho.SolverSettings;
import org.cqmohho.internal.siting.HawkSource;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.front.WeightLattice;
import org.cqmohho.internal.siting.model.Measure;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.internal.siting.model.ModelSource;

/**
 * Estimates the heap that a search takes, before any of it is allocated. The figures are the bytes of the arrays that
 * grow with a case, and {@code HeapEstimateTest} holds them against a built solver.
 */
final class HeapEstimate {
    /** A model as the estimate sees it: the case itself, or its clusters. */
    private record Level(double demands, double slots, boolean isCoarse, boolean splits, boolean programs) {}

    private final ModelSource source;
    private final Variant variant;
    private final SolverSettings settings;
    private final Measures measures;
    private final int goals;
    private final double centers;
    private final boolean capacities;
    private final boolean capsLinks;
    private final int vertices;

    HeapEstimate(ModelSource source, Variant variant, SolverSettings settings) {
        this.source = source;
        this.variant = variant;
        this.settings = HawkSource.withDefaults(settings, source.centers());
        measures = source.measures();
        goals = measures.goals();
        centers = source.centers();
        capacities = IntStream.range(0, source.centers())
                .anyMatch(center -> source.capacity(center, 0) < Double.POSITIVE_INFINITY);
        boolean capsGoals = goals > 1 && measures.needsCaps();
        capsLinks = count(measure -> measures.isSum(measure)
                        && column(measure) != Measure.NO_COLUMN
                        && (measures.limit(measure) < Double.POSITIVE_INFINITY || (capsGoals && measure < goals)))
                > 0;
        boolean fuzzy = IntStream.range(0, source.demands())
                .anyMatch(demand -> source.quantity(demand, 0) != source.quantity(demand, VERTICES - 1));
        vertices = fuzzy ? VERTICES : 1;
    }

    /** The bytes of a search, its model and one front. */
    double bytes(double slots, int threads) {
        double demands = source.demands();
        double clusters = CoarseChoice.clusters(source);
        double front =
                (goals == 1 ? 1 : settings.archive()) * (4 * demands + centers + 20 * sideShares(variant.splits()));
        double crispCase = 60 * (demands + centers);
        boolean programs = capacities || capsLinks;
        if (clusters == 0) {
            Level whole = new Level(demands, slots, false, variant.splits(), programs || variant.splits());
            return front + crispCase + bytes(whole, threads);
        }
        Level fine = new Level(demands, slots, false, false, programs && variant.goesToNearest());
        Level coarse = new Level(clusters, slots * clusters / demands, true, false, programs);
        double coarseStarts = threads * (4 * coarse.slots() + 90 * clusters + 4 * demands);
        return front + crispCase + bytes(fine, threads) + bytes(coarse, threads) + coarseStarts;
    }

    private double bytes(Level level, int threads) {
        double searches = searches();
        double solutions = PlanArchive.capacityFor(settings.archive(), goals)
                + (goals > 1 && measures.needsCaps() ? 70 : 40)
                + 2.5 * searches
                + 2 * threads;
        double solution = 4 * level.demands()
                + (capacities ? 13 : 1) * centers
                + 12 * sideShares(variant.splits() && !level.isCoarse());
        double search = 24 * level.demands() + 40 * centers + 70_000;
        double genes = 7 * settings.population().orElse(100) + 1.3 * HawkSource.leaders(settings, source.centers());
        return model(level)
                + solutions * solution
                + searches * search
                + threads * perThread(level)
                + 8 * centers * genes
                + (goals == 1 ? 500_000 : 300_000);
    }

    /** A column of terms is kept in doubles, and that of a sum in floats too. */
    private double model(Level level) {
        IntPredicate factored = measure -> !level.isCoarse() && source.isPerKm(measure);
        IntPredicate hasColumn = measure -> !factored.test(measure)
                && (level.isCoarse() ? column(measure) != Measure.NO_COLUMN : column(measure) == measure);
        double perSlot = 0.75 + 8 * count(hasColumn) + 4 * count(hasColumn.and(measures::isSum));
        return perSlot * level.slots() + (70 + 24 * count(factored)) * level.demands() + 200 * centers;
    }

    /** The portfolio's searches: the weightings, one more for each goal that is no sum, and the probes. */
    private double searches() {
        int sums = (int) count(measure -> measure < goals && measures.isSum(measure));
        int weightings = sums == 0 ? 0 : WeightLattice.of(sums, sums == 2 ? 9 : 21).length;
        return goals == 1 ? 4 : weightings + 1 + 2 * (goals - sums) + (measures.needsCaps() ? 8 : 0);
    }

    private double perThread(Level level) {
        double demands = level.demands();
        double costs = (5.5 + (capsLinks || variant.goesToNearest() ? 4 : 0)) * level.slots();
        double options = 2 * demands + Math.min(level.slots(), 8 * demands + 100 * centers);
        double annealer = level.splits() ? 0 : (40 + (capsLinks ? 8 * measures.count() : 0)) * options;
        double rows = measures.count() + (capacities ? vertices * centers : 0);
        double columns = Math.min(level.slots(), Math.max(1 << 18, 12 * demands));
        double program = level.programs() ? 12 * columns + 24 * rows * Math.min(rows, 120) + 300 * rows : 0;
        return costs + annealer + program + (variant.goesToNearest() ? 240 : 180) * demands + 450 * centers;
    }

    private double sideShares(boolean splits) {
        return splits ? variant.deliveries().sideShares() : 0;
    }

    private int column(int measure) {
        return measures.all().get(measure).linkColumn();
    }

    private long count(IntPredicate ofMeasure) {
        return IntStream.range(0, measures.count()).filter(ofMeasure).count();
    }
}
