package org.cqmohho.internal.pareto;

import static org.cqmohho.internal.pareto.NdTree.NO_ROW;

import java.util.Arrays;
import org.cqmohho.internal.simd.Kernels;

/**
 * The archive for three or more objectives. A member's room is the distance to its nearest neighbour, with each
 * objective scaled by its range. Of the closest pair, the one with the greater sum of scaled objectives goes; but a
 * newcomer that would be one of that pair must be clearly the better.
 *
 * <p>{@link Outliers} go before all others, and do not count in the ranges.
 */
final class SpreadArchive extends Archive {
    /** A newcomer takes its neighbour's place only if it gains this many times what it loses, or points would drift. */
    private static final double CLEAR_GAIN = 3;

    // How much of an objective's range a newcomer, or the farthest member, must pass to be examined as an outlier.
    private static final float BEYOND_RANGE = 1.1f;
    private static final float HALFWAY = 0.5f;

    /** Only where most members are this far apart, as {@link NdTree#nearestDistance}, can a second layer form. */
    private static final int SPARSE = Float.floatToRawIntBits(0.3f * 0.3f);

    private final int objectives;
    private final int firstRow;
    private final Extent extent;
    private final NdTree tree;
    private final Crowding crowding;
    private final Outliers outliers;

    // By row, from the first.
    private final int[] memberOfRow;
    private final boolean[] outlying;

    // By objective: the best row, its value, and the greatest value with and without the outliers.
    private final int[] bestRows;
    private final double[] least;
    private final double[] greatest;
    private final double[] greatestOfInliers;

    private boolean greatestIsStale;
    private boolean sparse;
    private boolean hasSeenLayer;
    private int admissionsUntilReview;

    SpreadArchive(Points points, int firstRow, int capacity, Kernels kernels) {
        super(points, firstRow, capacity);
        this.firstRow = firstRow;
        objectives = points.objectives();
        extent = new Extent(points);
        tree = new NdTree(points, firstRow, capacity + 1, extent, kernels.blocks());
        crowding = new Crowding(tree, firstRow, capacity + 1);
        outliers = new Outliers(objectives, extent, tree);
        memberOfRow = new int[capacity + 1];
        outlying = new boolean[capacity + 1];
        bestRows = new int[objectives];
        least = new double[objectives];
        greatest = new double[objectives];
        greatestOfInliers = new double[objectives];
        clear();
    }

    @Override
    public void clear() {
        size = 0;
        // Ties go to the lower row, so the rows must not keep the order that the last solve left them in.
        for (int member = 0; member <= capacity; member++) {
            rows[member] = firstRow + member;
        }
        extent.reset();
        tree.rebuild(rows, 0);
        crowding.clear();
        Arrays.fill(bestRows, NO_ROW);
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        admissionsUntilReview = 0;
        sparse = false;
        hasSeenLayer = false;
    }

    @Override
    public int room(int member) {
        return crowding.distance(rows[member]);
    }

    @Override
    public double least(int objective) {
        return least[objective];
    }

    @Override
    public double greatest(int objective) {
        if (greatestIsStale) {
            Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
            for (int member = 0; member < size; member++) {
                for (int k = 0; k < objectives; k++) {
                    greatest[k] = Math.max(greatest[k], points.objective(rows[member], k));
                }
            }
            greatestIsStale = false;
        }
        return greatest[objective];
    }

    @Override
    public boolean offer(int row) {
        if (!points.isFeasible(row) || tree.isCovered(row)) {
            return false;
        }
        int neighbour = tree.nearestRow();
        int distance = tree.nearestDistance();
        for (int index = 0; index < tree.coveredCount(); index++) {
            release(tree.coveredRow(index));
        }
        boolean crowded = size == capacity && crowding.isBelowAll(distance);
        if (crowded && (isBest(neighbour) || !extent.isBetter(row, neighbour, CLEAR_GAIN)) && !breaksRecord(row)) {
            return false;
        }
        return admit(row, neighbour, distance, crowded);
    }

    private boolean admit(int offered, int neighbour, int distance, boolean crowded) {
        boolean layered = sparse && !crowded && outliers.isInSecondLayer(offered);
        boolean outlier = layered || outliers.isFarOutForNothing(offered, BEYOND_RANGE);
        hasSeenLayer |= layered;
        if (outlier && size == capacity && !breaksRecord(offered)) {
            return false;
        }
        if (tree.isWorn()) {
            tree.rebuild(rows, size);
        }
        int row = rows[size];
        points.copy(offered, row);
        memberOfRow[row - firstRow] = size++;
        outlying[row - firstRow] = outlier;
        greatestIsStale = true;
        tree.add(row, neighbour);
        crowding.note(row, neighbour, distance);
        if (outlier) {
            crowding.condemn(row);
        } else if (neighbour != NO_ROW && !crowded) {
            crowding.noteIfNearer(neighbour, row, distance);
        }
        takeRecords(row);
        int dropped = size <= capacity ? NO_ROW : crowded && !isBest(neighbour) ? neighbour : mostCrowded(row);
        if (dropped != NO_ROW) {
            drop(dropped);
        }
        if (--admissionsUntilReview < 0) {
            review();
        }
        return dropped != row;
    }

    private int mostCrowded(int newcomer) {
        int one = crowding.mostCrowded();
        if (one == NO_ROW) {
            return newcomer;
        }
        int other = crowding.neighbour(one);
        return !isBest(other) && extent.isBetter(one, other, 1) ? other : one;
    }

    private void drop(int row) {
        boolean wasBest = isBest(row);
        tree.remove(row);
        release(row);
        // Only an archive with fewer places than objectives has to let a best row go.
        for (int member = 0; wasBest && member < size; member++) {
            takeRecords(rows[member]);
        }
    }

    /** Frees a row that has left the tree. If it was the best in an objective, the next to come takes its place. */
    private void release(int row) {
        for (int k = 0; isBest(row) && k < objectives; k++) {
            if (bestRows[k] == row) {
                bestRows[k] = NO_ROW;
                least[k] = Double.POSITIVE_INFINITY;
            }
        }
        crowding.remove(row);
        int member = memberOfRow[row - firstRow];
        rows[member] = rows[--size];
        memberOfRow[rows[member] - firstRow] = member;
        rows[size] = row;
    }

    private boolean isBest(int row) {
        return crowding.isExempt(row);
    }

    private boolean breaksRecord(int row) {
        long signs = 0;
        for (int k = 0; k < objectives; k++) {
            signs |= Double.doubleToRawLongBits(points.objective(row, k) - least[k]);
        }
        return signs < 0;
    }

    /** A tie goes to the better point, so that no outlier stays for a value that others reach too. */
    private boolean setsRecord(int row, int objective) {
        double value = points.objective(row, objective);
        return value <= least[objective] && (value < least[objective] || extent.isBetter(row, bestRows[objective], 1));
    }

    private void takeRecords(int row) {
        for (int k = 0; k < objectives; k++) {
            if (setsRecord(row, k)) {
                int former = bestRows[k];
                bestRows[k] = row;
                least[k] = points.objective(row, k);
                crowding.exempt(row);
                if (former != NO_ROW) {
                    reconsider(former);
                }
            }
        }
    }

    /** Gives a row the standing that it now deserves, with its neighbour yet to be found. */
    private void reconsider(int row) {
        for (int best : bestRows) {
            if (best == row) {
                return;
            }
        }
        if (outlying[row - firstRow]) {
            crowding.condemn(row);
        } else {
            crowding.forget(row);
        }
    }

    /** Measures the ranges, without the outliers that held them open. */
    private void review() {
        reviewLayers();
        for (int k = 0; k < objectives; k++) {
            int farthest = farthestInlier(k);
            while (farthest != NO_ROW && outliers.isFarOutForNothing(farthest, HALFWAY)) {
                markAsOutlier(farthest);
                farthest = farthestInlier(k);
            }
            greatestOfInliers[k] = farthest == NO_ROW ? greatest(k) : points.objective(farthest, k);
        }
        if (extent.fit(least, greatestOfInliers)) {
            tree.rebuild(rows, size);
            for (int member = 0; member < size; member++) {
                reconsider(rows[member]);
            }
        }
        admissionsUntilReview = size;
    }

    private int farthestInlier(int objective) {
        int farthest = NO_ROW;
        double most = Double.NEGATIVE_INFINITY;
        for (int member = 0; member < size; member++) {
            double value = points.objective(rows[member], objective);
            if (value > most && !outlying[rows[member] - firstRow]) {
                most = value;
                farthest = rows[member];
            }
        }
        return farthest;
    }

    private void reviewLayers() {
        int lonely = 0;
        for (int member = 0; member < size; member++) {
            int row = rows[member];
            lonely += crowding.notedDistance(row) > SPARSE ? 1 : 0;
            if (hasSeenLayer && !outlying[row - firstRow] && outliers.isInSecondLayer(row)) {
                markAsOutlier(row);
            }
        }
        sparse = size == capacity && lonely > size / 2;
        hasSeenLayer = false;
    }

    private void markAsOutlier(int row) {
        outlying[row - firstRow] = true;
        reconsider(row);
    }
}
