package org.cqmohho.internal.pareto;

import org.cqmohho.internal.simd.Twins;
import java.util.Arrays;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.ObjectiveColumns;
import org.cqmohho.internal.simd.ParetoKernels;

/**
 * The archive for three or more objectives. A member's room is the squared distance to its nearest neighbour, with
 * each objective scaled by its range. Of the closest pair, the one with the greater sum of scaled objectives goes.
 */
final class SpreadArchive extends Archive {
    /** How far a range may drift before all distances are measured anew. */
    private static final double DRIFT = 1.1;

    private static final int UNKNOWN = -1;

    private final int objectives;
    private final ObjectiveColumns columns;
    private final double[] scales;
    private final double[] rooms;
    private final int[] nearest;
    private final double[] distances;
    private final double[] least;
    private final double[] greatest;

    /** For each objective, the row of the member that is best in it. */
    private final int[] extremes;

    /** One of the closest pair. */
    private int closest;

    private boolean rangesAreStale;

    SpreadArchive(Points points, int firstRow, int capacity, Twins<ParetoKernels> kernels) {
        super(points, firstRow, capacity, kernels);
        objectives = points.objectives();
        columns = new ObjectiveColumns(capacity + 1, objectives);
        rooms = new double[Box.padded(capacity + 1)];
        distances = new double[rooms.length];
        nearest = new int[capacity + 1];
        scales = new double[objectives];
        least = new double[objectives];
        greatest = new double[objectives];
        extremes = new int[objectives];
        clear();
    }

    @Override
    public void clear() {
        size = 0;
        closest = UNKNOWN;
        columns.clear();
        Arrays.fill(rooms, Double.POSITIVE_INFINITY);
        Arrays.fill(scales, 1);
        rangesAreStale = true;
    }

    @Override
    public double room(int member) {
        return isExtreme(member) ? Double.POSITIVE_INFINITY : rooms[member];
    }

    @Override
    public double least(int objective) {
        return least[objective];
    }

    @Override
    public double greatest(int objective) {
        return greatest[objective];
    }

    @Override
    public boolean offer(int row) {
        int at = row * objectives;
        if (!points.isFeasible(row) || kernels.get().anyCovers(columns, points.f, at)) {
            return false;
        }
        for (int member; (member = kernels.get().lastCovered(columns, points.f, at)) >= 0; ) {
            remove(member);
        }
        int neighbour = size == 0 ? 0 : kernels.get().nearest(columns, scales, points.f, at, distances);
        if (size == capacity && wouldBeDropped(row, neighbour)) {
            return false;
        }
        int home = rows[size];
        add(row, neighbour);
        refreshRanges();
        if (size > capacity) {
            int dropped = mostCrowded();
            boolean kept = rows[dropped] != home;
            remove(dropped);
            refreshRanges();
            return kept;
        }
        return true;
    }

    /** Spares most newcomers to a settled front the updating of neighbours. */
    private boolean wouldBeDropped(int row, int neighbour) {
        return !isOnEdge(row) && !isBetter(row, rows[neighbour]) && distances[neighbour] < rooms[closest()];
    }

    private void add(int row, int neighbour) {
        int newcomer = size;
        points.copy(row, rows[newcomer]);
        nearest[newcomer] = neighbour;
        rooms[newcomer] = size == 0 ? Double.POSITIVE_INFINITY : distances[neighbour];
        for (int member = 0; member < newcomer; member++) {
            if (distances[member] < rooms[member]) {
                rooms[member] = distances[member];
                nearest[member] = newcomer;
            }
        }
        if (closest != UNKNOWN && rooms[newcomer] < rooms[closest]) {
            closest = newcomer;
        }
        columns.add(points.f, row * objectives);
        size++;
        rangesAreStale |= isOnEdge(row);
    }

    private void remove(int gone) {
        int freed = rows[gone];
        rangesAreStale |= isOnEdge(freed);
        size--;
        closest = UNKNOWN;
        columns.remove(gone);
        rows[gone] = rows[size];
        rooms[gone] = rooms[size];
        nearest[gone] = nearest[size];
        rows[size] = freed;
        rooms[size] = Double.POSITIVE_INFINITY;
        for (int member = 0; member < size; member++) {
            if (nearest[member] == gone) {
                findNearest(member);
            } else if (nearest[member] == size) {
                nearest[member] = gone;
            }
        }
    }

    private void findNearest(int member) {
        kernels.get().nearest(columns, scales, points.f, rows[member] * objectives, distances);
        distances[member] = Double.POSITIVE_INFINITY;
        nearest[member] = kernels.get().leastAt(distances, size);
        rooms[member] = distances[nearest[member]];
    }

    private int closest() {
        if (closest == UNKNOWN) {
            closest = kernels.get().leastAt(rooms, size);
        }
        return closest;
    }

    private int mostCrowded() {
        int one = closest();
        int other = nearest[one];
        if (isExtreme(one)) {
            return isExtreme(other) ? mostCrowdedOfTheRest() : other;
        }
        return !isExtreme(other) && isBetter(rows[one], rows[other]) ? other : one;
    }

    private int mostCrowdedOfTheRest() {
        int crowded = size - 1;
        for (int member = 0; member < size; member++) {
            if (room(member) < room(crowded)) {
                crowded = member;
            }
        }
        return crowded;
    }

    private boolean isBetter(int row, int other) {
        double excess = 0;
        for (int objective = 0; objective < objectives; objective++) {
            excess += (points.objective(row, objective) - points.objective(other, objective)) * scales[objective];
        }
        return excess < 0;
    }

    private boolean isExtreme(int member) {
        for (int row : extremes) {
            if (row == rows[member]) {
                return true;
            }
        }
        return false;
    }

    private boolean isOnEdge(int row) {
        boolean onEdge = false;
        for (int objective = 0; objective < objectives; objective++) {
            double value = points.objective(row, objective);
            onEdge |= value <= least[objective] || value >= greatest[objective];
        }
        return onEdge;
    }

    private void refreshRanges() {
        if (!rangesAreStale) {
            return;
        }
        rangesAreStale = false;
        boolean drifted = false;
        for (int objective = 0; objective < objectives; objective++) {
            measureRange(objective);
            drifted |= scale(objective) > DRIFT * scales[objective] || scales[objective] > DRIFT * scale(objective);
        }
        if (drifted) {
            closest = UNKNOWN;
            for (int objective = 0; objective < objectives; objective++) {
                scales[objective] = scale(objective);
            }
            for (int member = 0; member < size; member++) {
                findNearest(member);
            }
        }
    }

    private void measureRange(int objective) {
        int best = 0;
        double low = columns.get(0, objective);
        double high = low;
        for (int member = 1; member < size; member++) {
            double value = columns.get(member, objective);
            if (value < low) {
                low = value;
                best = member;
            }
            high = value > high ? value : high;
        }
        extremes[objective] = rows[best];
        least[objective] = low;
        greatest[objective] = high;
    }

    /** Never 0 or infinite, so that no distance is NaN. */
    private double scale(int objective) {
        double range = greatest[objective] - least[objective];
        return range >= Double.MIN_NORMAL ? 1 / Math.min(range, Double.MAX_VALUE) : 1;
    }
}
