package org.cqmohho.internal.pareto;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.ObjectiveColumns;
import org.cqmohho.internal.simd.ParetoKernels;
import org.cqmohho.internal.simd.Twins;

/**
 * Non-dominated ranks and crowding distances (Deb et al., 2002) of a stretch of rows. Infeasible rows rank after all
 * feasible ones, by their violation, and have no crowding distance.
 *
 * <p>Sized once; allocates only when constructed. Not thread-safe.
 */
public final class Ranking {
    private final Points points;
    private final Twins<ParetoKernels> kernels;
    private final KeySort sort;
    private final IntComparator byViolation;
    private final ObjectiveColumns earlier;
    private final double[] earlierRanks;

    // By place in the stretch.
    private final int[] ranks;
    private final double[] crowding;

    // By rank.
    private final double[] lowestSecond;
    private final int[] starts;

    /** The feasible rows, sorted, and then the infeasible ones. */
    private final int[] order;

    private final int[] byRank;
    private int firstRow;
    private int feasible;
    private int feasibleRanks;

    public Ranking(Points points, int capacity, Twins<ParetoKernels> kernels) {
        this.points = points;
        this.kernels = kernels;
        sort = new KeySort(points, capacity);
        byViolation = (row, other) -> Double.compare(points.violation(row), points.violation(other));
        earlier = new ObjectiveColumns(capacity, points.objectives());
        earlierRanks = new double[Box.padded(capacity)];
        ranks = new int[capacity];
        crowding = new double[capacity];
        lowestSecond = new double[capacity];
        starts = new int[capacity + 2];
        order = new int[capacity];
        byRank = new int[capacity];
    }

    /** Ranks {@code count} rows from {@code firstRow} on. */
    public void rank(int firstRow, int count) {
        this.firstRow = firstRow;
        feasible = 0;
        int infeasible = count;
        for (int row = firstRow; row < firstRow + count; row++) {
            order[points.isFeasible(row) ? feasible++ : --infeasible] = row;
        }
        sort.lexicographically(order, feasible);
        rankFeasible();
        rankInfeasible(count);
        Arrays.fill(crowding, 0, count, 0);
        for (int objective = 0; objective < points.objectives(); objective++) {
            addCrowding(objective);
        }
    }

    /** The rank of a row, from 0 for the non-dominated. */
    public int rankOf(int row) {
        return ranks[row - firstRow];
    }

    public double crowdingOf(int row) {
        return crowding[row - firstRow];
    }

    /** The crowded comparison: the row of lower rank, then the less crowded, then the first. */
    public int better(int row, int other) {
        if (rankOf(row) != rankOf(other)) {
            return rankOf(other) < rankOf(row) ? other : row;
        }
        return crowdingOf(other) > crowdingOf(row) ? other : row;
    }

    /** The row at a place in the order of rising rank. */
    public int rowAt(int place) {
        return byRank[place];
    }

    /** The row with the greatest crowding distance in the last feasible rank, or -1. */
    public int loneliestOfLastFeasibleRank() {
        int loneliest = -1;
        for (int place = feasible - 1; place >= 0 && rankOf(byRank[place]) == feasibleRanks - 1; place--) {
            if (loneliest < 0 || crowdingOf(byRank[place]) >= crowdingOf(loneliest)) {
                loneliest = byRank[place];
            }
        }
        return loneliest;
    }

    /** In lexicographic order only earlier rows can dominate, so a rank is one more than the deepest of those. */
    private void rankFeasible() {
        feasibleRanks = 0;
        earlier.clear();
        int rank = 0;
        for (int place = 0; place < feasible; place++) {
            int row = order[place];
            if (place == 0 || points.compareObjectives(row, order[place - 1]) != 0) {
                rank = points.objectives() == 2 ? rankOnStaircases(row) : rankByScan(row);
            }
            ranks[row - firstRow] = rank;
            feasibleRanks = Math.max(feasibleRanks, rank + 1);
        }
    }

    private int rankOnStaircases(int row) {
        double second = points.objective(row, 1);
        int low = 0;
        int high = feasibleRanks;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (lowestSecond[middle] <= second) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        lowestSecond[low] = second;
        return low;
    }

    private int rankByScan(int row) {
        int at = row * points.objectives();
        double rank = kernels.get().deepestCovering(earlier, earlierRanks, points.f, at) + 1;
        earlierRanks[earlier.size()] = rank;
        earlier.add(points.f, at);
        return (int) rank;
    }

    private void rankInfeasible(int count) {
        IntArrays.quickSort(order, feasible, count, byViolation);
        int rank = feasibleRanks - 1;
        for (int place = feasible; place < count; place++) {
            if (place == feasible || byViolation.compare(order[place - 1], order[place]) != 0) {
                rank++;
            }
            ranks[order[place] - firstRow] = rank;
            byRank[place] = order[place];
        }
    }

    private void addCrowding(int objective) {
        // With two objectives, a rank that is sorted by one is sorted by the other too.
        if (objective == 0) {
            groupByRank();
        } else if (points.objectives() > 2) {
            sort.byObjective(order, feasible, objective);
            groupByRank();
        }
        for (int rank = 0; rank < feasibleRanks; rank++) {
            addCrowding(objective, starts[rank], starts[rank + 1] - 1);
        }
    }

    private void addCrowding(int objective, int first, int last) {
        crowding[byRank[first] - firstRow] = Double.POSITIVE_INFINITY;
        crowding[byRank[last] - firstRow] = Double.POSITIVE_INFINITY;
        double scale = 1 / (points.objective(byRank[last], objective) - points.objective(byRank[first], objective));
        if (scale == 0 || Double.isInfinite(scale)) {
            return;
        }
        for (int place = first + 1; place < last; place++) {
            double gap =
                    points.objective(byRank[place + 1], objective) - points.objective(byRank[place - 1], objective);
            crowding[byRank[place] - firstRow] += gap * scale;
        }
    }

    /** A stable counting sort, which leaves rank r from {@code starts[r]} up to {@code starts[r + 1]}. */
    private void groupByRank() {
        Arrays.fill(starts, 0, feasibleRanks + 2, 0);
        for (int place = 0; place < feasible; place++) {
            starts[rankOf(order[place]) + 2]++;
        }
        for (int rank = 2; rank <= feasibleRanks; rank++) {
            starts[rank] += starts[rank - 1];
        }
        for (int place = 0; place < feasible; place++) {
            byRank[starts[rankOf(order[place]) + 1]++] = order[place];
        }
    }
}
