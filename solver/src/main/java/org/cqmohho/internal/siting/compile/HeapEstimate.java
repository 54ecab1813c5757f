package org.cqmohho.internal.siting.compile;

import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cqmohho.SolverSettings;
import org.cqmohho.internal.siting.HawkSource;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.front.WeightLattice;
import org.cqmohho.internal.siting.master.FlowFit;
import org.cqmohho.internal.siting.model.Measure;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.siting.SitingCase;

/**
 * Estimates the heap that a search takes, before any of it is allocated. The figures are the bytes of the arrays that
 * grow with a case, and {@code HeapEstimateTest} holds them against a built solver.
 */
final class HeapEstimate {
    /** A model as the estimate sees it: the case itself, or its clusters. */
    private record Level(double demands, double slots, boolean isCoarse, boolean splits, boolean programs) {}

    /** Centers times scenarios. Each plan under work has a price for every one, so far fewer already fill a large heap. */
    private static final long MOST_SUPPLIES = 20_000_000;

    private final CrispCase source;
    private final Variant variant;
    private final SolverSettings settings;
    private final Measures measures;
    private final int goals;
    private final double centers;
    private final double supplies;
    private final boolean capacities;
    private final boolean capsLinks;
    private final int vertices;

    HeapEstimate(CrispCase source, Variant variant, SolverSettings settings) {
        this.source = source;
        this.variant = variant;
        this.settings = HawkSource.withDefaults(settings, source.centers());
        measures = source.measures();
        goals = measures.goals();
        centers = source.centers();
        supplies = centers * source.scenarios();
        capacities = IntStream.range(0, source.supplies())
                .anyMatch(supply -> source.capacity(supply, 0) < Double.POSITIVE_INFINITY);
        boolean capsGoals = goals > 1 && measures.needsCaps();
        capsLinks = count(measure -> measures.isSum(measure)
                        && column(measure) != Measure.NO_COLUMN
                        && (measures.limit(measure) < Double.POSITIVE_INFINITY || (capsGoals && measure < goals)))
                > 0;
        boolean fuzzy = IntStream.range(0, source.demands())
                .anyMatch(demand -> source.quantity(demand, 0) != source.quantity(demand, VERTICES - 1));
        vertices = fuzzy ? VERTICES : 1;
    }

    /** Refuses a case that is beyond the search in any heap. */
    static void requireKnownSize(SitingCase sitingCase, boolean holdsStock) {
        int centers = sitingCase.centers().size();
        if (holdsStock && centers > Variant.MOST_CENTERS_IN_MASTER) {
            throw new IllegalArgumentException("Stock over several scenarios is planned for at most "
                    + Variant.MOST_CENTERS_IN_MASTER + " centers, not " + centers + ": offer fewer candidates");
        }
        if ((long) centers * sitingCase.scenarioCount() > MOST_SUPPLIES) {
            throw new IllegalArgumentException(
                    "Centers times scenarios may be at most " + MOST_SUPPLIES + ", not " + centers + " x "
                            + sitingCase.scenarioCount() + ": offer fewer candidates, or sample the scenarios");
        }
    }

    /** The bytes of a search, its model and one front. */
    double bytes(double slots, int threads) {
        double demands = source.demands();
        double clusters = CoarseChoice.clusters(source);
        double front =
                (goals == 1 ? 1 : settings.archive()) * (5 * demands + centers + 16 * sideShares(variant.splits()));
        double crispCase = 60 * (demands + centers) + 24 * (supplies - centers);
        boolean programs = capacities || capsLinks;
        Optional<FlowFit> fit = variant.flowFit(
                vertices == 1 || !capacities,
                !source.holdsStock() && count(measure -> measures.kind(measure) == Measure.Kind.WORST) == 0);
        if (clusters == 0) {
            boolean flows = fit.equals(Optional.of(FlowFit.EXACT));
            Level whole = new Level(demands, slots, false, variant.splits(), !flows && (programs || variant.splits()));
            return front + crispCase + bytes(whole, threads) + (fit.isPresent() ? master() : 0);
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
                + centers
                + (capacities ? 12 * supplies : 0)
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

    /** The L-shaped method's dense rows, kept by row and by column, the inverse of its basis, and its open nodes. */
    private double master() {
        double bundles = Math.min(source.scenarios(), 64);
        double variables = (source.holdsStock() ? 2 : 1) * centers + goals * bundles;
        return 16 * variables * (2 * variables + 8 * bundles) + 8 * variables * variables + 1_200_000;
    }

    /** A column of terms is kept in doubles, and that of a sum in floats too. */
    private double model(Level level) {
        IntPredicate factored = measure -> !level.isCoarse() && source.isPerKm(measure);
        IntPredicate hasColumn = measure -> !factored.test(measure)
                && (level.isCoarse() ? column(measure) != Measure.NO_COLUMN : column(measure) == measure);
        double perSlot = 0.75 + 8 * count(hasColumn) + 4 * count(hasColumn.and(measures::isSum));
        return perSlot * level.slots() + (70 + 24 * count(factored)) * level.demands() + 120 * centers + 80 * supplies;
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
        double options = 2 * demands + Math.min(level.slots(), 8 * demands + 100 * supplies);
        double annealer = level.splits() ? 0 : (40 + (capsLinks ? 8 * measures.count() : 0)) * options;
        double rows = measures.count() + (capacities ? vertices * supplies : 0);
        double columns = Math.min(level.slots(), Math.max(1 << 18, 12 * demands));
        double program = level.programs() ? 12 * columns + 36 * rows * Math.min(rows, 120) + 300 * rows : 0;
        return costs
                + annealer
                + program
                + (variant.goesToNearest() ? 240 : 180) * demands
                + 250 * centers
                + 200 * (level.programs() ? supplies : centers);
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
