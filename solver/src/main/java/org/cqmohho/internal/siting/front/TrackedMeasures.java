package org.cqmohho.internal.siting.front;

import java.util.stream.IntStream;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.internal.siting.model.Scalarization;

/** The measures that an enumeration keeps count of, and the test by which it turns back. Allocates only when constructed. */
final class TrackedMeasures {
    /** Stands for every goal at once. */
    static final int ALL_GOALS = -1;

    /** The goals and limited measures to which links add. */
    final int[] onLinks;

    private final boolean[] sums;
    private final double[] limits;
    private final PlanArchive archive;
    private final int goal;

    /** A plan is new if it is the best yet on this goal, or for {@link #ALL_GOALS}, if none dominates it. */
    TrackedMeasures(FlatModel model, PlanArchive archive, int goal) {
        this.goal = goal;
        this.archive = archive;
        Measures measures = model.measures();
        onLinks = IntStream.range(0, measures.count())
                .filter(measure -> measures.matters(measure) && model.costs().isOnLinks(measure))
                .toArray();
        sums = new boolean[measures.count()];
        limits = new double[measures.count()];
        for (int measure = 0; measure < sums.length; measure++) {
            sums[measure] = measures.isSum(measure);
            limits[measure] = Math.min(Double.MAX_VALUE, measures.limit(measure) * (1 + Scalarization.ROUNDING));
        }
    }

    /** A measure's value with one more term. */
    double join(int measure, double value, double term) {
        return sums[measure] ? value + term : value > term ? value : term;
    }

    /** Whether no plan that has at least these values can be both feasible and new. */
    boolean rulesOut(double[] least) {
        for (int measure = 0; measure < limits.length; measure++) {
            if (least[measure] > limits[measure]) {
                return true;
            }
        }
        return goal == ALL_GOALS ? archive.covers(least) : archive.leastSeen(goal) <= least[goal];
    }

    /** The work of that test. */
    long work() {
        return 10L + archive.size();
    }

    /** Math.min also minds NaN and -0.0, which costs it three times as much here. */
    static double lesser(double first, double second) {
        return first < second ? first : second;
    }
}
