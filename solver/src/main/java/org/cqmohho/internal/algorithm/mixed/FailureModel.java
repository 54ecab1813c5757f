package org.cqmohho.internal.algorithm.mixed;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.space.Space;

/** Predicts whether a point will fail, once some have. Allocates only when constructed. */
final class FailureModel {
    private final Points points;
    private final RecentPoints recent;
    private final GaussianProcess process;
    private final int[] rows = new int[TrainingSet.MOST_SITES];
    private final double[] predicted = new double[1];
    private double rate;

    FailureModel(Space space, Points points, RecentPoints recent) {
        this.points = points;
        this.recent = recent;
        process = new GaussianProcess(space, 1, rows.length);
    }

    void reset() {
        process.reset();
    }

    /** Takes the latest failures and the latest successes, up to half of each, so that neither is forgotten soon. */
    void fit(int steps) {
        int failed = 0;
        int count = 0;
        for (int age = 0; age < recent.size(); age++) {
            boolean hopeless = points.isHopeless(recent.row(age));
            if ((hopeless ? failed : count - failed) < rows.length / 2) {
                rows[count++] = recent.row(age);
                failed += hopeless ? 1 : 0;
            }
        }
        rate = (double) failed / count;
        if (failed > 0) {
            for (int sample = 0; sample < count; sample++) {
                process.targets(0)[sample] = (points.isHopeless(rows[sample]) ? 1 : 0) - rate;
            }
            process.fit(points, rows, count, steps);
        }
    }

    /** Roughly the chance that a row fails. */
    double risk(int row) {
        if (rate == 0) {
            return 0;
        }
        process.predict(points, row, predicted);
        return rate + predicted[0];
    }
}
