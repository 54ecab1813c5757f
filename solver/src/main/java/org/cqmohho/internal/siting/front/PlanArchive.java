package org.cqmohho.internal.siting.front;

import static org.cqmohho.internal.siting.model.Scalarization.ROUNDING;

import java.util.Arrays;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;

/**
 * The non-dominated plans seen so far and, until there is one, the infeasible plan that came nearest. Of plans with equal
 * goals it keeps the best by the tie breakers.
 *
 * <p>It holds several times what the final front may, and thins itself when full. Measure k of plan i is at
 * {@code points[stride * i + k]}. Allocates only when constructed. Threads may read it together while none writes.
 */
public final class PlanArchive {
    // Two plans of one open set are copies within this part of each goal's range, which counts as at least this part of
    // its value.
    private static final double RESOLUTION = 5e-4;
    private static final double LEAST_RANGE = 0.1;

    /** The L-shaped method's shares are about this exact, so sums of them that differ by less count as equal. */
    private static final double SHARES_ROUNDING = 5e-8;

    private final int goals;
    private final int frontSize;
    private final double[] rounding;
    private final double[] resolution;
    private final int stride;
    private final int[] tieBreakers;
    private final TieBreaker tieBreaker;
    private final Solution[] plans;
    private final double[] points;
    private final double[] offered;
    private final double[] leastSeen;
    private final Solution candidate;
    private final Solution nearestMiss;
    private final Thinning thinning;
    private int size;
    private int lastCover;
    private long admissions;
    private boolean thinned;

    public PlanArchive(FlatModel model, int frontSize) {
        goals = model.measures().goals();
        this.frontSize = frontSize;
        boolean hasFlows = model.scenarios().count() > 1 && model.maxSideShares() > 0;
        rounding = new double[goals];
        Arrays.setAll(rounding, goal -> 1 + (hasFlows && model.costs().isLinkSum(goal) ? SHARES_ROUNDING : ROUNDING));
        stride = model.measures().count();
        tieBreakers = model.measures().tieBreakers().stream()
                .mapToInt(Integer::intValue)
                .toArray();
        tieBreaker = new TieBreaker(model);
        plans = new Solution[capacityFor(frontSize, goals)];
        Arrays.setAll(plans, index -> new Solution(model));
        points = new double[stride * plans.length];
        offered = new double[stride];
        resolution = new double[goals];
        leastSeen = new double[stride];
        candidate = new Solution(model);
        nearestMiss = new Solution(model);
        thinning = new Thinning(plans.length, goals);
    }

    public static int capacityFor(int frontSize, int goals) {
        return goals == 1 ? 1 : 2 * frontSize + 200;
    }

    public void clear() {
        size = 0;
        lastCover = 0;
        admissions = 0;
        thinned = false;
        Arrays.fill(leastSeen, Double.POSITIVE_INFINITY);
        nearestMiss.clear();
    }

    /** Keeps a copy of the plan, with its ties broken, unless one is as good. */
    public void offer(Solution plan) {
        if (!plan.isFeasible()) {
            if (size == 0 && plan.violation() < nearestMiss.violation()) {
                nearestMiss.copy(plan);
            }
            return;
        }
        if (covers(read(plan)) && (tieBreakers.length == 0 || !isDominated(lastCover, offered))) {
            return;
        }
        Solution entering = plan;
        if (tieBreakers.length > 0) {
            candidate.copy(plan);
            tieBreaker.improve(candidate);
            entering = candidate.isFeasible() ? candidate : plan;
            if (covers(read(entering)) && !(isDominated(lastCover, offered) && winsTie(lastCover))) {
                return;
            }
        }
        admit(entering);
    }

    private double[] read(Solution plan) {
        for (int measure = 0; measure < stride; measure++) {
            offered[measure] = plan.value(measure);
        }
        return offered;
    }

    private void admit(Solution plan) {
        for (int index = size - 1; index >= 0; index--) {
            if (isDominated(index, offered)) {
                remove(index);
            }
        }
        if (size == plans.length) {
            thinTo(size * 3 / 4);
        }
        plans[size].copy(plan);
        for (int measure = 0; measure < stride; measure++) {
            points[stride * size + measure] = offered[measure];
            leastSeen[measure] = Math.min(leastSeen[measure], offered[measure]);
        }
        size++;
        admissions++;
    }

    /** Whether some plan is at least as good as these values on every goal. Only the writer may ask. */
    public boolean covers(double[] values) {
        if (lastCover < size && isAtMost(lastCover, values)) {
            return true;
        }
        for (int index = 0; index < size; index++) {
            if (isAtMost(index, values)) {
                lastCover = index;
                return true;
            }
        }
        return false;
    }

    private boolean isAtMost(int index, double[] values) {
        for (int goal = 0; goal < goals; goal++) {
            if (points[stride * index + goal] > values[goal] * rounding[goal]) {
                return false;
            }
        }
        return true;
    }

    private boolean isDominated(int index, double[] by) {
        for (int goal = 0; goal < goals; goal++) {
            if (by[goal] > points[stride * index + goal] * rounding[goal]) {
                return false;
            }
        }
        return true;
    }

    private boolean winsTie(int index) {
        for (int measure : tieBreakers) {
            double held = points[stride * index + measure];
            if (Math.abs(offered[measure] - held) > FlatModel.TOLERANCE * held) {
                return offered[measure] < held;
            }
        }
        return false;
    }

    /** Drops the copies, and then all but this many plans. */
    public void thinTo(int count) {
        dropCopies();
        if (size > count) {
            thinned = true;
            thinning.choose(points, stride, size, count);
            for (int index = size - 1; index >= 0; index--) {
                if (!thinning.isChosen(index)) {
                    remove(index);
                }
            }
        }
    }

    /** Shares can vary without end, so one open set has plans as close together as one likes. Each goal's best stays. */
    private void dropCopies() {
        for (int goal = 0; goal < goals; goal++) {
            resolution[goal] = RESOLUTION * Math.max(most(goal) - least(goal), LEAST_RANGE * most(goal));
        }
        for (int index = size - 1; index >= 0; index--) {
            for (int other = 0; other < size && plans[index].sideShares() > 0; other++) {
                if (other != index && isCopy(index, other) && !isBestOnAnyGoal(index)) {
                    remove(index);
                    break;
                }
            }
        }
    }

    private boolean isCopy(int index, int other) {
        boolean same = plans[index].open().hash() == plans[other].open().hash();
        for (int goal = 0; goal < goals && same; goal++) {
            same = Math.abs(points[stride * index + goal] - points[stride * other + goal]) <= resolution[goal];
        }
        return same;
    }

    private boolean isBestOnAnyGoal(int index) {
        boolean best = false;
        for (int goal = 0; goal < goals; goal++) {
            best |= points[stride * index + goal] == least(goal);
        }
        return best;
    }

    private void remove(int index) {
        Solution spare = plans[index];
        plans[index] = plans[--size];
        plans[size] = spare;
        System.arraycopy(points, stride * size, points, stride * index, stride);
    }

    /** The plan of least value, which the scalarization may not admit; or the nearest miss, which may not exist yet. */
    public Solution best(Scalarization scalarization) {
        Solution best = nearestMiss;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < size; index++) {
            double value = scalarization.value(points, stride * index, 0);
            if (value < least) {
                least = value;
                best = plans[index];
            }
        }
        return best;
    }

    /** Writes each measure's {@link #range}. */
    public void ranges(double[] ranges) {
        for (int measure = 0; measure < stride; measure++) {
            ranges[measure] = range(least(measure), most(measure));
        }
    }

    /** The range between two values of a measure, raised so that weights can be divided by it. */
    public static double range(double least, double most) {
        return most > 1e-200 ? Math.max(most - least, 1e-3 * most) : 1;
    }

    /** How many feasible plans have entered since it was cleared. */
    public long admissions() {
        return admissions;
    }

    /** The least value of a measure among the plans held; infinite while there is none. */
    public double least(int measure) {
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < size; index++) {
            least = Math.min(least, points[stride * index + measure]);
        }
        return least;
    }

    /** The least value of a goal among the plans that are at most these values on every other goal; infinite if there is none. */
    public double leastWithin(int goal, double[] values) {
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < size; index++) {
            boolean within = true;
            for (int other = 0; other < goals; other++) {
                within &= other == goal || points[stride * index + other] <= values[other] * (1 + ROUNDING);
            }
            least = within ? Math.min(least, points[stride * index + goal]) : least;
        }
        return least;
    }

    /** The greatest; 0 while there is none. */
    public double most(int measure) {
        double most = 0;
        for (int index = 0; index < size; index++) {
            most = Math.max(most, points[stride * index + measure]);
        }
        return most;
    }

    /** The least among all plans that ever entered. Claims rest on this, since thinning may drop the best. */
    public double leastSeen(int measure) {
        return leastSeen[measure];
    }

    /** How many plans the final front may hold. */
    public int frontSize() {
        return frontSize;
    }

    public int size() {
        return size;
    }

    public Solution plan(int index) {
        return plans[index];
    }

    public Solution nearestMiss() {
        return nearestMiss;
    }

    /** Whether a non-dominated plan has ever been dropped for lack of room. */
    public boolean wasThinned() {
        return thinned;
    }
}
