package org.cqmohho.internal.siting.front;

import java.util.Arrays;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Weighting;

/**
 * The non-dominated plans seen so far and, until there is one, the infeasible plan that came nearest.
 *
 * <p>It holds several times what the final front may, and thins itself when full. Objective k of plan i is at
 * {@code points[3 * i + k]}. Allocates only when constructed. Threads may read it together while none writes.
 */
public final class PlanArchive {
    /** Sums of the same terms in another order differ by about this, and count as equal. */
    private static final double ROUNDING = 1e-12;

    private final Solution[] plans;
    private final double[] points;
    private final double[] leastSeen = new double[3];
    private final Solution nearestMiss;
    private final Thinning thinning;
    private int size;
    private int lastCover;
    private long admissions;
    private boolean thinned;

    public PlanArchive(Network network, int frontSize) {
        plans = new Solution[capacityFor(frontSize)];
        for (int index = 0; index < plans.length; index++) {
            plans[index] = new Solution(network);
        }
        points = new double[3 * plans.length];
        nearestMiss = new Solution(network);
        thinning = new Thinning(plans.length);
    }

    public static int capacityFor(int frontSize) {
        return 2 * frontSize + 200;
    }

    public void clear() {
        size = 0;
        lastCover = 0;
        admissions = 0;
        thinned = false;
        Arrays.fill(leastSeen, Double.POSITIVE_INFINITY);
        nearestMiss.clear();
    }

    /** Keeps a copy of the plan unless one is as good, and returns whether it did. */
    public boolean offer(Solution plan) {
        if (!plan.isFeasible()) {
            boolean nearer = size == 0 && plan.shortfall() < nearestMiss.shortfall();
            if (nearer) {
                nearestMiss.copy(plan);
            }
            return nearer;
        }
        if (covers(plan.objective(0), plan.objective(1), plan.objective(2))) {
            return false;
        }
        for (int index = size - 1; index >= 0; index--) {
            if (isDominated(index, plan)) {
                remove(index);
            }
        }
        if (size == plans.length) {
            thinTo(size * 3 / 4);
        }
        plans[size].copy(plan);
        for (int objective = 0; objective < 3; objective++) {
            points[3 * size + objective] = plan.objective(objective);
            leastSeen[objective] = Math.min(leastSeen[objective], plan.objective(objective));
        }
        size++;
        admissions++;
        return true;
    }

    /** Whether some plan is at least as good as this on all three objectives. Only the writer may ask. */
    public boolean covers(double urgency, double economic, double distance) {
        double slack = 1 + ROUNDING;
        if (lastCover < size && isAtMost(lastCover, urgency * slack, economic * slack, distance * slack)) {
            return true;
        }
        for (int index = 0; index < size; index++) {
            if (isAtMost(index, urgency * slack, economic * slack, distance * slack)) {
                lastCover = index;
                return true;
            }
        }
        return false;
    }

    private boolean isAtMost(int index, double urgency, double economic, double distance) {
        return points[3 * index] <= urgency && points[3 * index + 1] <= economic && points[3 * index + 2] <= distance;
    }

    private boolean isDominated(int index, Solution by) {
        for (int objective = 0; objective < 3; objective++) {
            if (by.objective(objective) > points[3 * index + objective] * (1 + ROUNDING)) {
                return false;
            }
        }
        return true;
    }

    public void thinTo(int count) {
        if (size > count) {
            thinned = true;
            thinning.choose(points, size, count);
            for (int index = size - 1; index >= 0; index--) {
                if (!thinning.isChosen(index)) {
                    remove(index);
                }
            }
        }
    }

    private void remove(int index) {
        Solution spare = plans[index];
        plans[index] = plans[--size];
        plans[size] = spare;
        System.arraycopy(points, 3 * size, points, 3 * index, 3);
    }

    /** The plan of least value, or the nearest miss, which may not exist yet. */
    public Solution best(Weighting weighting) {
        Solution best = nearestMiss;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < size; index++) {
            double value = weighting.value(points[3 * index], points[3 * index + 1], points[3 * index + 2]);
            if (value < least) {
                least = value;
                best = plans[index];
            }
        }
        return best;
    }

    /** Writes each objective's {@link #range}. */
    public void ranges(double[] ranges) {
        for (int objective = 0; objective < 3; objective++) {
            double least = least(objective);
            double most = 0;
            for (int index = 0; index < size; index++) {
                most = Math.max(most, points[3 * index + objective]);
            }
            ranges[objective] = range(least, most);
        }
    }

    /** The range between two values of an objective, raised so that weights can be divided by it. */
    public static double range(double least, double most) {
        return most > 1e-200 ? Math.max(most - least, 1e-3 * most) : 1;
    }

    /** How many feasible plans have entered since it was cleared. */
    public long admissions() {
        return admissions;
    }

    /** The best value of an objective; infinite while there is no plan. */
    public double least(int objective) {
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < size; index++) {
            least = Math.min(least, points[3 * index + objective]);
        }
        return least;
    }

    /** The same among all plans that ever entered. Claims rest on this, since thinning may drop the best. */
    public double leastSeen(int objective) {
        return leastSeen[objective];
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
