package org.cqmohho.internal.siting.model;

import java.util.Arrays;
import java.util.Objects;

/** The units that an open set puts in reach of each row of a {@link Coverage}. Allocates only when constructed. */
public final class CoverageCounts {
    private final FlatModel model;
    private final int measure;
    private final Coverage coverage;
    private final int[] counts;
    private long work;

    private CoverageCounts(FlatModel model, int measure) {
        this.model = model;
        this.measure = measure;
        coverage = Objects.requireNonNull(model.coverage(measure));
        counts = new int[coverage.rows()];
    }

    /** Returns one for each measure of a model that has a coverage. */
    public static CoverageCounts[] of(FlatModel model) {
        return model.costs()
                .coverageMeasures()
                .mapToObj(measure -> new CoverageCounts(model, measure))
                .toArray(CoverageCounts[]::new);
    }

    public int measure() {
        return measure;
    }

    double valueOf(OpenSet open) {
        Arrays.fill(counts, 0);
        work = model.centers() + 2L * counts.length;
        for (int center = 0; center < model.centers(); center++) {
            if (open.has(center)) {
                coverage.count(center, 1, counts);
                work += coverage.rowsOf(center).length;
            }
        }
        return coverage.value(counts);
    }

    /** The same if a subproblem weighs the measure, and else 0. */
    public double valueIfWeighted(Subproblem subproblem, OpenSet open) {
        return subproblem.scalarization().perUnit(measure) > 0 ? valueOf(subproblem, open) : 0;
    }

    /** Whether a set is within a subproblem's cap on the measure, if it has one. */
    public boolean keepsCap(Subproblem subproblem, OpenSet open) {
        Scalarization scalarization = subproblem.scalarization();
        return !scalarization.isCapped(measure) || valueOf(subproblem, open) <= scalarization.cap(measure);
    }

    /** Counts a set from scratch, as part of a subproblem's work, and returns its measure. */
    public double valueOf(Subproblem subproblem, OpenSet open) {
        double value = valueOf(open);
        subproblem.spend(work);
        return value;
    }

    /** Whether some row would lose more without an open center. */
    boolean needs(int center) {
        for (int row : coverage.rowsOf(center)) {
            if (coverage.loss(counts[row] - coverage.units(center)) > coverage.loss(counts[row])) {
                return true;
            }
        }
        return false;
    }

    void close(int center) {
        coverage.count(center, -1, counts);
    }
}
