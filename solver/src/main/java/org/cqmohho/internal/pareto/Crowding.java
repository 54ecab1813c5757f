package org.cqmohho.internal.pareto;

import static org.cqmohho.internal.pareto.NdTree.NO_ROW;

/**
 * Knows the closest pair of a front's rows, with little upkeep. Each row notes its nearest neighbour when it comes in,
 * so the later of any two has noted their distance or a shorter one. A note whose neighbour has left is still a lower
 * bound, and is repaired only when it is the least or is asked for.
 *
 * <p>Distances are those of {@link NdTree#nearestDistance}. Allocates only when constructed. Not thread-safe.
 */
final class Crowding {
    private final NdTree tree;
    private final int firstRow;
    private final Tournament distances;
    private final int[] neighbours;

    // A row's era ends when it leaves. A note holds as long as the era of its neighbour that it names.
    private final int[] eras;
    private final int[] erasOfNeighbours;

    Crowding(NdTree tree, int firstRow, int rows) {
        this.tree = tree;
        this.firstRow = firstRow;
        distances = new Tournament(rows);
        neighbours = new int[rows];
        eras = new int[rows];
        erasOfNeighbours = new int[rows];
    }

    void clear() {
        distances.clear();
    }

    void note(int row, int neighbour, int distance) {
        int index = row - firstRow;
        neighbours[index] = neighbour;
        erasOfNeighbours[index] = neighbour == NO_ROW ? 0 : eras[neighbour - firstRow];
        distances.set(index, distance);
    }

    /** Notes a neighbour that is nearer than the one noted. */
    void noteIfNearer(int member, int newcomer, int distance) {
        if (distance < distances.value(member - firstRow) && !isExempt(member)) {
            note(member, newcomer, distance);
        }
    }

    /** Has a row's neighbour looked for when it is next needed. */
    void forget(int row) {
        note(row, NO_ROW, 0);
    }

    /** Keeps a row from being the {@link #mostCrowded}, until it has a new note. */
    void exempt(int row) {
        distances.set(row - firstRow, Tournament.ABSENT);
    }

    boolean isExempt(int row) {
        return distances.value(row - firstRow) == Tournament.ABSENT;
    }

    /** Makes a row its own neighbour, and so the first to go. */
    void condemn(int row) {
        note(row, row, 0);
    }

    void remove(int row) {
        exempt(row);
        eras[row - firstRow]++;
    }

    /** Whether this is below the distance of the closest pair. */
    boolean isBelowAll(int distance) {
        return distance < distances.leastValue() || (mostCrowded() != NO_ROW && distance < distances.leastValue());
    }

    /** One of the closest pair, or {@link NdTree#NO_ROW} if all rows are exempt. */
    int mostCrowded() {
        while (distances.leastValue() != Tournament.ABSENT) {
            int row = firstRow + distances.least();
            if (!isStale(row) || !repair(row)) {
                return row;
            }
        }
        return NO_ROW;
    }

    /** The nearest neighbour of the {@link #mostCrowded}. */
    int neighbour(int row) {
        return neighbours[row - firstRow];
    }

    int distance(int row) {
        if (!isExempt(row) && isStale(row)) {
            repair(row);
        }
        return distances.value(row - firstRow);
    }

    /** The distance as last noted, without a repair. */
    int notedDistance(int row) {
        return distances.value(row - firstRow);
    }

    private boolean isStale(int row) {
        int neighbour = neighbours[row - firstRow];
        return neighbour == NO_ROW || eras[neighbour - firstRow] != erasOfNeighbours[row - firstRow];
    }

    /** Returns whether the row has a neighbour at all. */
    private boolean repair(int row) {
        tree.findNearest(row);
        note(row, tree.nearestRow(), tree.nearestDistance());
        return tree.nearestRow() != NO_ROW;
    }
}
