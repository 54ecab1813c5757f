package org.cqmohho.internal.siting;

import java.util.Arrays;
import org.cqmohho.internal.siting.bound.ShortageBound;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.model.FlatModel;

/**
 * What a search knows between two rounds: its plans, the extent of their front, and what it has proved. Tasks only read
 * it. Allocates only when constructed.
 */
final class SearchState {
    /** A gap below this part of the value is rounding: the best plan is optimal. */
    static final double CLOSED = 5e-7;

    /** The searches between the corners are weighted anew when a goal's range has changed by this factor. */
    private static final double DRIFT = 1.3;

    private final FlatModel model;
    private final PlanArchive archive;
    private final double[] ranges;
    private final double[] weighedRanges;
    private final double[] bounds;

    /** The bound on each measure that needs no search. */
    private final double[] plainBounds;

    private int rescalings;
    private boolean infeasible;
    private boolean replanned;

    SearchState(FlatModel model, PlanArchive archive) {
        this.model = model;
        this.archive = archive;
        ranges = new double[model.measures().count()];
        weighedRanges = new double[ranges.length];
        bounds = new double[model.measures().goals()];
        plainBounds = new double[ranges.length];
        for (int measure = 0; measure < plainBounds.length; measure++) {
            boolean matters = model.measures().matters(measure);
            plainBounds[measure] = matters ? Math.max(model.plainBound(measure), ShortageBound.of(model, measure)) : 0;
        }
    }

    void reset() {
        archive.clear();
        rescalings = 0;
        infeasible = false;
        replanned = false;
        Arrays.fill(weighedRanges, 0);
        for (int measure = 0; measure < ranges.length; measure++) {
            ranges[measure] = model.demands() / model.costs().scale(measure);
            infeasible |= plainBounds[measure] > model.measures().limit(measure);
        }
        for (int goal = 0; goal < bounds.length; goal++) {
            bounds[goal] = plainBounds[goal];
        }
    }

    /** Takes the ranges from the archive, and counts a rescaling if they have drifted. */
    void followFront() {
        if (archive.size() == 0) {
            return;
        }
        archive.ranges(ranges);
        boolean drifted = false;
        for (int goal = 0; goal < bounds.length; goal++) {
            double ratio = weighedRanges[goal] / ranges[goal];
            drifted |= ratio > DRIFT || ratio < 1 / DRIFT;
        }
        if (drifted) {
            System.arraycopy(ranges, 0, weighedRanges, 0, ranges.length);
            rescalings++;
        }
    }

    PlanArchive archive() {
        return archive;
    }

    /** The extent of the front in each measure, as last followed. The array is this object's own. */
    double[] ranges() {
        return ranges;
    }

    /** Counts the drifts of the ranges; 0 until there is a feasible plan. */
    int rescalings() {
        return rescalings;
    }

    /** A value of a goal that no feasible plan undercuts. */
    double bound(int goal) {
        return bounds[goal];
    }

    void raiseBound(int goal, double bound) {
        bounds[goal] = Math.max(bounds[goal], bound);
        infeasible |= bound > model.measures().limit(goal) * (1 + FlatModel.TOLERANCE);
    }

    /** Whether no plan can be better on a goal than this value. */
    boolean isLeast(int goal, double value) {
        return value <= bounds[goal] * (1 + CLOSED);
    }

    void noteReplanned() {
        replanned = true;
    }

    /** Whether a {@link Replanning} has proved the least move, and left little else to find. */
    boolean isReplanned() {
        return replanned;
    }

    void noteInfeasible() {
        infeasible = true;
    }

    boolean isInfeasible() {
        return infeasible;
    }
}
