package org.cqmohho.internal.siting.master;

import org.cqmohho.internal.siting.front.ExactSearch;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The ε-constraint method for two goals: one is minimised under caps on the other. It keeps the caps that have been
 * tried, and puts the next where the front is least known. Allocates only when constructed.
 */
final class Probes {
    /** What {@link #next} gives when no gap is worth a probe. */
    static final double NONE = -1;

    /** A gap of a stepped front is halved first if it is wider than this part of the range. */
    private static final double WIDE = 0.12;

    /** Below this part of either range, a gap of a continuous front is closed. */
    private static final double NARROW = 1e-3;

    /** A range counts as at least this part of its goal's value. */
    private static final double LEAST_RANGE = 0.02;

    private static final double STEP = 1e-8;

    final int minimised;
    final int capped;

    /** Whether the capped goal has only so many values that each can be tried, and the front be proved. */
    final boolean stepped;

    private final FlatModel model;
    private final PlanArchive archive;
    private final int frontSize;

    // Ascending, from the capped goal's best value to infinity.
    private final double[] caps;
    private final boolean[] ranOut;
    private final boolean[] proved;
    private int count;

    Probes(FlatModel model, PlanArchive archive) {
        this.model = model;
        this.archive = archive;
        frontSize = archive.frontSize();
        capped = easeOfCapping(0) > easeOfCapping(1) ? 0 : 1;
        minimised = 1 - capped;
        stepped = !model.costs().isLinkSum(capped);
        caps = new double[3 * frontSize + 50];
        ranOut = new boolean[caps.length];
        proved = new boolean[caps.length];
    }

    /** A cap on a mean ties all scenarios together, and any other leaves them apart. */
    private int easeOfCapping(int goal) {
        if (!model.measures().isSum(goal)) {
            return 5;
        }
        if (!model.costs().isLinkSum(goal)) {
            return model.costs().isCoverage(goal) ? 3 : 4;
        }
        return switch (model.measures().kind(goal)) {
            case STOCK -> 2;
            case WORST -> 1;
            default -> 0;
        };
    }

    void clear() {
        count = 0;
    }

    int count() {
        return count;
    }

    /** A probe's plan, unless the probe before has it too. One more than the last probe has no cap. */
    @Nullable Solution newPlanAt(int probe) {
        Solution plan = planWithin(probe < count ? caps[probe] : Double.POSITIVE_INFINITY);
        return plan != null && (probe == 0 || plan.value(capped) > caps[probe - 1] * (1 + Scalarization.ROUNDING)) ? plan : null;
    }

    /** Notes how a probe ended. */
    void add(double cap, boolean outOfWork, boolean optimal) {
        int at = count++;
        for (; at > 0 && caps[at - 1] > cap; at--) {
            move(at - 1, at);
        }
        caps[at] = cap;
        ranOut[at] = outOfWork;
        proved[at] = optimal;
    }

    private void move(int from, int to) {
        caps[to] = caps[from];
        ranOut[to] = ranOut[from];
        proved[to] = proved[from];
    }

    /** Forgets the probes that ran out of work, and returns whether there were any. */
    boolean forgetUnfinished() {
        int before = count;
        count = 0;
        for (int probe = 0; probe < before; probe++) {
            if (!ranOut[probe]) {
                move(probe, count++);
            }
        }
        return count < before;
    }

    /** The plan that is best within a cap, or null. */
    private @Nullable Solution planWithin(double cap) {
        Solution best = null;
        double most = stepped ? cap * (1 + Scalarization.ROUNDING) : cap * (1 + ExactSearch.PROOF_TOLERANCE);
        for (int index = 0; index < archive.size(); index++) {
            Solution plan = archive.plan(index);
            if (plan.value(capped) <= most && (best == null || plan.value(minimised) < best.value(minimised))) {
                best = plan;
            }
        }
        return best;
    }

    /** The cap to try next, or {@link #NONE}. The archive must hold a plan. */
    double next() {
        double lowest = archive.least(capped);
        if (count == caps.length) {
            return NONE;
        }
        if (count == 0 || caps[0] > lowest * (1 + ExactSearch.PROOF_TOLERANCE)) {
            return lowest;
        }
        if (!stepped && caps[count - 1] < Double.POSITIVE_INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        double next = NONE;
        double greatest = stepped ? 0 : 0.7 / frontSize;
        Solution below = planWithin(caps[0]);
        for (int probe = 0; probe < count; probe++) {
            Solution above = planWithin(probe + 1 < count ? caps[probe + 1] : Double.POSITIVE_INFINITY);
            double need = below == null || above == null ? 0 : need(caps[probe], below, above);
            if (above != null && need > greatest) {
                greatest = need;
                next = capBetween(caps[probe], above.value(capped));
            }
            below = above;
        }
        return next;
    }

    /** How far the plans at the ends of a gap could be from one within it, as a part of the ranges. */
    private double need(double cap, Solution below, Solution above) {
        double width = (above.value(capped) - cap) / range(capped);
        double height = (below.value(minimised) - above.value(minimised)) / range(minimised);
        double least = Math.min(width, height);
        if (stepped) {
            return cap >= justBelow(above.value(capped)) ? 0 : Math.max(least, NARROW * width);
        }
        return least < NARROW ? 0 : least + 0.1 * Math.max(width, height);
    }

    private double capBetween(double cap, double value) {
        double middle = model.costs().isWhole(capped) ? Math.ceil((cap + value) / 2) : (cap + value) / 2;
        return !stepped ? middle : value - cap > WIDE * range(capped) ? Math.min(middle, justBelow(value)) : justBelow(value);
    }

    private double justBelow(double value) {
        return model.costs().isWhole(capped) ? Math.ceil(value) - 1 : value * (1 - STEP);
    }

    private double range(int goal) {
        return Math.max(Double.MIN_NORMAL, Math.max(archive.most(goal) - archive.least(goal), LEAST_RANGE * archive.most(goal)));
    }

    /** Whether the probes leave no room for a plan between the goals' best values, once {@link #next} has none. */
    boolean areProof() {
        boolean all = stepped && count < caps.length;
        for (int probe = 0; probe < count; probe++) {
            all &= proved[probe];
        }
        return all;
    }
}
