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

    /** A sweep stops at the gaps that have this part of the greatest need. */
    private static final double WORTH_A_STOP = 0.6;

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
    private final double[] needs;
    private final double[] ends;
    private int count;
    private int last;

    Probes(FlatModel model, PlanArchive archive) {
        this.model = model;
        this.archive = archive;
        frontSize = archive.frontSize();
        capped = easeOfCapping(0) > easeOfCapping(1) ? 0 : 1;
        minimised = 1 - capped;
        stepped = !model.costs().isLinkSum(capped);
        caps = new double[3 * frontSize + 50];
        needs = new double[caps.length];
        ends = new double[caps.length];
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
    @Nullable
    Solution newPlanAt(int probe) {
        Solution plan = planWithin(probe < count ? caps[probe] : Double.POSITIVE_INFINITY);
        return plan != null && (probe == 0 || plan.value(capped) > caps[probe - 1] * (1 + Scalarization.ROUNDING))
                ? plan
                : null;
    }

    /** Fills the gaps on either side of the last probe with blends, and returns the work. */
    long blendAroundLast(Blender blender) {
        long work = 0;
        for (int probe = Math.max(0, last - 1); probe <= last && probe + 1 < count; probe++) {
            Solution below = planWithin(caps[probe]);
            Solution above = planWithin(caps[probe + 1]);
            if (below != null && above != null) {
                double width = (above.value(capped) - below.value(capped)) / range(capped);
                double height = (below.value(minimised) - above.value(minimised)) / range(minimised);
                work += blender.fill(below, above, (int) Math.ceil(0.5 * frontSize * (width + height)));
            }
        }
        return work;
    }

    /** Notes how a probe ended. */
    void add(double cap, boolean outOfWork, boolean optimal) {
        int at = count++;
        for (; at > 0 && caps[at - 1] > cap; at--) {
            move(at - 1, at);
        }
        last = at;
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
        double greatest = weighGaps();
        // The cuts in hand suit the caps near the last one, so the gaps are swept in turn.
        for (int step = 1; step <= count && greatest > (stepped ? 0 : 0.7 / frontSize); step++) {
            int probe = (last + step) % count;
            if (needs[probe] > WORTH_A_STOP * greatest) {
                return capBetween(caps[probe], ends[probe]);
            }
        }
        return NONE;
    }

    /** Sets the need and the end of the gap above each probe, and returns the greatest need. */
    private double weighGaps() {
        double greatest = 0;
        double cappedRange = range(capped);
        double minimisedRange = range(minimised);
        Solution below = planWithin(caps[0]);
        for (int probe = 0; probe < count; probe++) {
            Solution above = planWithin(probe + 1 < count ? caps[probe + 1] : Double.POSITIVE_INFINITY);
            needs[probe] = 0;
            if (below != null && above != null) {
                ends[probe] = above.value(capped);
                double width = (ends[probe] - caps[probe]) / cappedRange;
                double height = (below.value(minimised) - above.value(minimised)) / minimisedRange;
                needs[probe] = stepped && caps[probe] >= justBelow(ends[probe]) ? 0 : need(width, height);
            }
            greatest = Math.max(greatest, needs[probe]);
            below = above;
        }
        return greatest;
    }

    /** How far the plans at the ends of a gap could be from one within it, as a part of the ranges. */
    private double need(double width, double height) {
        double least = Math.min(width, height);
        if (stepped) {
            return Math.max(least, NARROW * width);
        }
        return least < NARROW ? 0 : least + 0.1 * Math.max(width, height);
    }

    private double capBetween(double cap, double value) {
        double middle = model.costs().isWhole(capped) ? Math.ceil((cap + value) / 2) : (cap + value) / 2;
        return !stepped
                ? middle
                : value - cap > WIDE * range(capped) ? Math.min(middle, justBelow(value)) : justBelow(value);
    }

    private double justBelow(double value) {
        return model.costs().isWhole(capped) ? Math.ceil(value) - 1 : value * (1 - STEP);
    }

    private double range(int goal) {
        return Math.max(
                Double.MIN_NORMAL,
                Math.max(archive.most(goal) - archive.least(goal), LEAST_RANGE * archive.most(goal)));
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
