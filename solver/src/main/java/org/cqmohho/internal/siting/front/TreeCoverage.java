package org.cqmohho.internal.siting.front;

import java.util.Objects;
import org.cqmohho.internal.siting.model.Coverage;
import org.cqmohho.internal.siting.model.FlatModel;

/** The least value of a {@link Coverage} below a node of a {@link SetTree}. Allocates only when constructed. */
final class TreeCoverage {
    final int measure;

    private final Coverage coverage;

    // Each row's units: of the open centers, by how many free ones that is, and of the free centers from each level on.
    private final int[][] ofOpen;
    private final int[][] ofUndecided;
    private final int[] counts;

    TreeCoverage(FlatModel model, int measure) {
        this.measure = measure;
        coverage = Objects.requireNonNull(model.coverage(measure));
        int levels = model.freeCenters();
        ofOpen = new int[levels + 1][coverage.rows()];
        ofUndecided = new int[levels + 1][coverage.rows()];
        counts = new int[coverage.rows()];
        for (int center = 0; center < model.centers(); center++) {
            coverage.count(center, model.isRequired(center) ? 1 : 0, ofOpen[0]);
        }
        for (int level = levels - 1; level >= 0; level--) {
            System.arraycopy(ofUndecided[level + 1], 0, ofUndecided[level], 0, counts.length);
            coverage.count(model.freeCenter(level), 1, ofUndecided[level]);
        }
    }

    /** Opens a center beside this many free ones. */
    void open(int center, int opened) {
        System.arraycopy(ofOpen[opened], 0, ofOpen[opened + 1], 0, counts.length);
        coverage.count(center, 1, ofOpen[opened + 1]);
    }

    /** The value if every center from this level on opens too, which at the last level is that of the set. */
    double least(int opened, int level) {
        for (int row = 0; row < counts.length; row++) {
            counts[row] = Math.min(coverage.mostUnits(row), ofOpen[opened][row] + ofUndecided[level][row]);
        }
        return coverage.value(counts);
    }

    /** The work of {@link #open} and {@link #least} together. */
    long work() {
        return 3L * counts.length;
    }
}
