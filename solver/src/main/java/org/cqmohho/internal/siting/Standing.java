package org.cqmohho.internal.siting;

import java.util.Arrays;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.model.Network;

/**
 * What a search knows between two rounds: its plans, the extent of their front, and what it has proved. Tasks only read
 * it. Allocates only when constructed.
 */
final class Standing {
    /** A gap below this part of the value is rounding: the best plan is optimal. */
    static final double CLOSED = 2e-7;

    /** The blends are aimed anew when a goal's range has changed by this factor. */
    private static final double DRIFT = 1.3;

    private final Network network;
    private final PlanArchive archive;
    private final double[] ranges;
    private final double[] aimedRanges;
    private final double[] bounds;
    private int era;
    private boolean infeasible;

    Standing(Network network, PlanArchive archive) {
        this.network = network;
        this.archive = archive;
        ranges = new double[network.measures().count()];
        aimedRanges = new double[ranges.length];
        bounds = new double[network.measures().goals()];
    }

    void reset() {
        archive.clear();
        era = 0;
        infeasible = false;
        Arrays.fill(aimedRanges, 0);
        for (int measure = 0; measure < ranges.length; measure++) {
            ranges[measure] = network.sites() / network.costs().scale(measure);
        }
        for (int goal = 0; goal < bounds.length; goal++) {
            bounds[goal] = network.plainBound(goal);
        }
    }

    /** Takes the ranges from the archive, and begins a new era if they have drifted. */
    void followFront() {
        if (archive.size() == 0) {
            return;
        }
        archive.ranges(ranges);
        boolean drifted = false;
        for (int goal = 0; goal < bounds.length; goal++) {
            double ratio = aimedRanges[goal] / ranges[goal];
            drifted |= ratio > DRIFT || ratio < 1 / DRIFT;
        }
        if (drifted) {
            System.arraycopy(ranges, 0, aimedRanges, 0, ranges.length);
            era++;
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
    int era() {
        return era;
    }

    /** A value of a goal that no feasible plan undercuts. */
    double bound(int goal) {
        return bounds[goal];
    }

    void raiseBound(int goal, double bound) {
        bounds[goal] = Math.max(bounds[goal], bound);
    }

    /** Whether no plan can be better on a goal than this value. */
    boolean isLeast(int goal, double value) {
        return value <= bounds[goal] * (1 + CLOSED);
    }

    void noteInfeasible() {
        infeasible = true;
    }

    boolean isInfeasible() {
        return infeasible;
    }
}
