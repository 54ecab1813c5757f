package org.cqmohho.internal.siting.bound;

import java.util.Arrays;
import java.util.Objects;
import org.cqmohho.internal.siting.model.Coverage;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * The Lagrange multipliers of one {@link Coverage}. In the relaxed problem a row takes whatever count suits it, and pays a
 * price for each unit of that. A center earns that price for each of its units, from each of its rows. Every plan pays and
 * earns the same, so any prices give a bound. Allocates only when constructed.
 */
final class CountPrices {
    /** A step leaves at least this part of a price. At no price at all, a row would ask for every unit that there is. */
    private static final double LEAST_KEPT = 0.3;

    /** A price moves in proportion to its size. One that rises counts as at least this part of the first mean price. */
    private static final double LEAST_SIZE = 0.1;

    /** The part of its weight at which a row's price starts. */
    private static final double FIRST_PART = 0.2;

    private static final double GREATEST = 1e15;

    private final FlatModel model;
    private final int measure;
    private final Coverage coverage;
    private final double[] prices;
    private final double[] best;

    /** By how much each row's count exceeded the units in its reach: in the last solution, and as a running mean. */
    private final double[] lack;

    private final double[] direction;

    // The counts that a row can have, given the caps and the centers that a branch has fixed.
    private final int[] forced;
    private final int[] most;

    private double perUnit;
    private double leastSize;
    private double paid;

    CountPrices(FlatModel model, int measure) {
        this.model = model;
        this.measure = measure;
        coverage = Objects.requireNonNull(model.coverage(measure));
        prices = new double[coverage.rows()];
        best = new double[prices.length];
        lack = new double[prices.length];
        direction = new double[prices.length];
        forced = new int[prices.length];
        most = new int[prices.length];
    }

    /** Sets the first prices, and returns their mean. */
    double begin(Subproblem subproblem) {
        Arrays.fill(direction, 0);
        Arrays.fill(forced, 0);
        Arrays.fill(most, 0);
        for (int center = 0; center < model.centers(); center++) {
            coverage.count(center, model.isRequired(center) ? 1 : 0, forced);
            coverage.count(center, model.isRequired(center) || model.isOptional(center) ? 1 : 0, most);
        }
        perUnit = subproblem.lagrangian().perUnit(measure);
        double sum = 0;
        for (int row = 0; row < prices.length; row++) {
            boolean needed =
                    coverage.neededUnits(row, subproblem.scalarization().cap(measure)) > 0;
            prices[row] = FIRST_PART * perUnit * coverage.weight(row) + (needed ? cheapestUnit(subproblem, row) : 0);
            best[row] = prices[row];
            sum += prices[row];
        }
        leastSize = LEAST_SIZE * sum / Math.max(1, prices.length);
        subproblem.spend(3L * coverage.entries());
        return leastSize / LEAST_SIZE;
    }

    /** What a unit costs a row that shares a center's fixed cost with that one's other rows. */
    private double cheapestUnit(Subproblem subproblem, int row) {
        double least = GREATEST;
        for (int entry = coverage.firstEntry(row); entry < coverage.firstEntry(row + 1); entry++) {
            int center = coverage.center(entry);
            least = Math.min(least, subproblem.lagrangian().fixedCost(center) / coverage.rowsOf(center).length);
        }
        // Where centers cost nothing, only the allowed count stands in the way, and any size will do to start with.
        return Math.max(least, 1e-3 * subproblem.scalarization().span() / prices.length);
    }

    /** Takes the best prices of a relaxation of the same rows, times a factor. */
    void take(CountPrices other, double factor) {
        for (int row = 0; row < prices.length; row++) {
            prices[row] = factor * other.best[row];
        }
        perUnit = factor * other.perUnit;
        leastSize = factor * other.leastSize;
    }

    /** Starts from where another has settled, as a node of a {@link Branching}. */
    void resumeFrom(CountPrices root) {
        take(root, 1);
        Arrays.fill(direction, 0);
        System.arraycopy(root.forced, 0, forced, 0, forced.length);
        System.arraycopy(root.most, 0, most, 0, most.length);
    }

    /** Takes note that a free center is now open, or closed, in every solution. */
    void fix(int center, boolean opened) {
        coverage.count(center, opened ? 1 : -1, opened ? forced : most);
    }

    /** Goes back to the best prices, after the price of any cap has moved. */
    void returnToBest() {
        System.arraycopy(best, 0, prices, 0, prices.length);
    }

    /** Adds what each center earns. */
    void addEarnings(Subproblem subproblem, double[] earnings) {
        if (!subproblem.scalarization().minds(measure)) {
            return;
        }
        followWeight(subproblem.lagrangian().perUnit(measure));
        double perUnitOfCenter = 0;
        for (int center = 0; center < earnings.length; center++) {
            int[] rows = coverage.rowsOf(center);
            if (center == 0 || rows != coverage.rowsOf(center - 1)) {
                perUnitOfCenter = 0;
                for (int row : rows) {
                    perUnitOfCenter += prices[row];
                }
                subproblem.spend(rows.length);
            }
            earnings[center] += perUnitOfCenter * coverage.units(center);
        }
    }

    /** The prices rise and fall with the price of the measure's own cap. */
    private void followWeight(double weight) {
        if (weight == perUnit) {
            return;
        }
        double factor = perUnit > 0 ? weight / perUnit : 1;
        double first = perUnit > 0 ? 0 : FIRST_PART * weight;
        for (int row = 0; row < prices.length; row++) {
            prices[row] = Math.max(factor * prices[row], first * coverage.weight(row));
        }
        leastSize = Math.max(factor * leastSize, LEAST_SIZE * first * coverage.totalWeight() / prices.length);
        perUnit = weight;
    }

    /** Lets each row choose its count. Returns what all then lose and pay, and notes their loss as the measure's usage. */
    double chooseCounts(Subproblem subproblem, double[] openness, double[] usage) {
        paid = 0;
        Arrays.fill(lack, 0);
        if (!subproblem.scalarization().minds(measure)) {
            return 0;
        }
        for (int center = 0; center < openness.length; center++) {
            if (openness[center] > 0) {
                for (int row : coverage.rowsOf(center)) {
                    lack[row] -= openness[center] * coverage.units(center);
                }
                subproblem.spend(coverage.rowsOf(center).length);
            }
        }
        double cap = subproblem.scalarization().cap(measure);
        double lost = 0;
        for (int row = 0; row < prices.length; row++) {
            int least = Math.max(forced[row], coverage.neededUnits(row, cap));
            int greatest = Math.min(most[row], coverage.mostUnits(row));
            if (least > greatest) {
                return Double.POSITIVE_INFINITY;
            }
            // A row that is indifferent takes what it has, which tells whether the cap needs a price.
            int count = perUnit == 0 && prices[row] == 0
                    ? Math.max(least, Math.min(greatest, (int) -lack[row]))
                    : coverage.loss().cheapestCount(perUnit * coverage.weight(row), prices[row], least, greatest);
            lack[row] += count;
            lost += coverage.weight(row) * coverage.loss(count);
            paid += prices[row] * count;
        }
        subproblem.spend(20L * prices.length);
        usage[measure] = lost;
        paid += perUnit * lost;
        return paid;
    }

    /** Adds the last solution to the running mean, and returns how well it agreed with that. */
    double blend(double memory) {
        double agreement = 0;
        for (int row = 0; row < prices.length; row++) {
            agreement += size(row) * direction[row] * lack[row];
            direction[row] = memory * direction[row] + (1 - memory) * lack[row];
        }
        return agreement;
    }

    private double size(int row) {
        return direction[row] > 0 ? best[row] + leastSize : best[row];
    }

    /** What the bound would gain from a step of length 1, were it linear. */
    double slope() {
        double slope = 0;
        for (int row = 0; row < prices.length; row++) {
            slope += size(row) * direction[row] * direction[row];
        }
        return slope;
    }

    void move(double length) {
        for (int row = 0; row < prices.length; row++) {
            double price = best[row] + length * size(row) * direction[row];
            prices[row] = Math.min(GREATEST, Math.max(LEAST_KEPT * best[row], price));
        }
    }

    /** Makes the last prices the best, and returns what the rows lost and paid at them. */
    double keep() {
        System.arraycopy(prices, 0, best, 0, best.length);
        return paid;
    }
}
