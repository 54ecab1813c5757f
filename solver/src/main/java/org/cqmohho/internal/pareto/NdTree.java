package org.cqmohho.internal.pareto;

import static org.cqmohho.internal.simd.BlockKernels.DISTANCE_BITS;
import static org.cqmohho.internal.simd.BlockKernels.IGNORED;
import static org.cqmohho.internal.simd.BlockKernels.NONE;
import static org.cqmohho.internal.simd.BlockKernels.SLOT_BITS;
import static org.cqmohho.internal.simd.BlockKernels.SOUGHT;
import static org.cqmohho.internal.simd.PointBlocks.SLOTS;

import org.cqmohho.internal.simd.BlockBounds;
import org.cqmohho.internal.simd.BlockKernels;
import org.cqmohho.internal.simd.PointBlocks;
import org.cqmohho.internal.simd.Twins;

/**
 * Finds the rows of a front that are near a point or comparable with it. This is an ND-tree (Jaszkiewicz and Lust,
 * 2018) of two levels, both scanned whole: leaves of neighbouring points, and the leaves' bounding boxes. A front that
 * fits one leaf needs no boxes. Leaves never split: all are dealt anew when they fill up or their boxes have grown.
 *
 * <p>The scans work in floats, and only nominate: dominance is decided on the objectives themselves. Allocates only
 * when constructed. Not thread-safe.
 */
final class NdTree {
    static final int NO_ROW = -1;

    // How many points a leaf is dealt, and how many the leaves may come to hold on average.
    private static final int DEALT = 96;
    private static final int CROWDED = 120;

    /** The boxes only grow, until this many points for each present one have come in. */
    private static final int TURNOVER = 2;

    private final Points points;
    private final int firstRow;
    private final Extent extent;
    private final Twins<BlockKernels> kernels;
    private final PointBlocks blocks;
    private final BlockBounds bounds;
    private final MedianSplit split;
    private final float[] point;
    private final int[] candidates;
    private final int[] covered;

    // A place is leaf * SLOTS + slot.
    private final int[] rowAtPlace;
    private final int[] placeOfRow;

    private int leaves;
    private int size;
    private long arrivals;

    // What the last search found.
    private int coveredCount;
    private int nearestKey;
    private int nearestRow;

    NdTree(Points points, int firstRow, int rows, Extent extent, Twins<BlockKernels> kernels) {
        this.points = points;
        this.firstRow = firstRow;
        this.extent = extent;
        this.kernels = kernels;
        int mostLeaves = leavesFor(rows);
        blocks = new PointBlocks(mostLeaves, points.objectives());
        bounds = new BlockBounds(mostLeaves, points.objectives());
        split = new MedianSplit(extent, points.objectives(), rows);
        point = blocks.newPoint();
        candidates = new int[mostLeaves];
        covered = new int[rows];
        rowAtPlace = new int[mostLeaves * SLOTS];
        placeOfRow = new int[rows];
    }

    /** Makes the tree hold just these rows, as the extent now maps them. */
    void rebuild(int[] rows, int count) {
        leaves = leavesFor(count);
        int[] order = split.order(rows, count, leaves);
        for (int leaf = 0; leaf < leaves; leaf++) {
            blocks.clear(leaf);
            for (int at = MedianSplit.start(leaf, leaves, count);
                    at < MedianSplit.start(leaf + 1, leaves, count);
                    at++) {
                extent.map(order[at], point);
                put(order[at], leaf);
            }
        }
        size = count;
        arrivals = 0;
    }

    /** Whether to {@link #rebuild} before adding. */
    boolean isWorn() {
        return leaves == 1 ? size == SLOTS : size >= leaves * CROWDED || arrivals > (long) TURNOVER * size;
    }

    /**
     * Looks for a row that covers this one. If there is none, takes out those that this one covers, for {@link
     * #coveredRow}, and finds the nearest of the rest.
     */
    boolean isCovered(int row) {
        extent.map(row, point);
        coveredCount = 0;
        forgetNearest();
        if (leaves == 1) {
            return hasCovering(0, row);
        }
        int count = listCandidates();
        for (int at = 0; at < count; at++) {
            if (hasCovering(candidates[at], row)) {
                return true;
            }
        }
        seekNearestBeyondCandidates();
        return false;
    }

    /** Whether any row covers a point of the extent's space, to the precision of floats. */
    boolean isCovered(float[] target) {
        if (leaves == 1) {
            return kernels.get().scan(blocks, 0, target, SOUGHT, IGNORED) < 0;
        }
        kernels.get().measure(bounds, leaves, target);
        for (int leaf = 0; leaf < leaves; leaf++) {
            if (bounds.leastKey(leaf, SOUGHT, IGNORED) < 0
                    && kernels.get().scan(blocks, leaf, target, SOUGHT, IGNORED) < 0) {
                return true;
            }
        }
        return false;
    }

    /** Finds the nearest other row to one that the tree holds. */
    void findNearest(int row) {
        int place = placeOfRow[row - firstRow];
        int own = place / SLOTS;
        blocks.read(own, place & SLOT_BITS, point);
        forgetNearest();
        note(own, kernels.get().nearest(blocks, own, point, place & SLOT_BITS));
        seekNearestBeyond(own, point);
    }

    /** The row nearest to a point of the extent's space. */
    int nearestTo(float[] target) {
        forgetNearest();
        note(0, kernels.get().nearest(blocks, 0, target, -1));
        seekNearestBeyond(0, target);
        return nearestRow;
    }

    private void seekNearestBeyond(int searched, float[] target) {
        if (leaves > 1) {
            kernels.get().measure(bounds, leaves, target);
            for (int leaf = 0; leaf < leaves; leaf++) {
                if (bounds.leastKey(leaf, IGNORED, IGNORED) < nearestKey && leaf != searched) {
                    note(leaf, kernels.get().nearest(blocks, leaf, target, -1));
                }
            }
        }
    }

    float[] newPoint() {
        return blocks.newPoint();
    }

    int coveredCount() {
        return coveredCount;
    }

    int coveredRow(int index) {
        return covered[index];
    }

    /** The nearest row that the last search found, or {@link #NO_ROW}. */
    int nearestRow() {
        return nearestRow;
    }

    /** The float bits of the squared distance to that row, which order as the distances do. */
    int nearestDistance() {
        return nearestKey & DISTANCE_BITS;
    }

    /** Adds a row, to the leaf of its nearest neighbour {@code beside} if that has room. */
    void add(int row, int beside) {
        extent.map(row, point);
        int leaf = beside == NO_ROW ? 0 : placeOfRow[beside - firstRow] / SLOTS;
        put(row, blocks.size(leaf) < SLOTS ? leaf : nearestLeafWithRoom());
        size++;
        arrivals++;
    }

    void remove(int row) {
        int place = placeOfRow[row - firstRow];
        int leaf = place / SLOTS;
        blocks.remove(leaf, place & SLOT_BITS);
        int moved = rowAtPlace[leaf * SLOTS + blocks.size(leaf)];
        rowAtPlace[place] = moved;
        placeOfRow[moved - firstRow] = place;
        size--;
    }

    private static int leavesFor(int count) {
        return count < SLOTS ? 1 : (count + DEALT - 1) / DEALT;
    }

    private void put(int row, int leaf) {
        int slot = blocks.add(leaf, point);
        rowAtPlace[leaf * SLOTS + slot] = row;
        placeOfRow[row - firstRow] = leaf * SLOTS + slot;
        if (leaves > 1 && slot == 0) {
            bounds.reset(leaf, point);
        } else if (leaves > 1) {
            bounds.include(leaf, point);
        }
    }

    /** Lists the leaves that may hold a comparable point. */
    private int listCandidates() {
        kernels.get().measure(bounds, leaves, point);
        int count = 0;
        for (int leaf = 0; leaf < leaves; leaf++) {
            candidates[count] = leaf;
            count += bounds.leastKey(leaf, SOUGHT, SOUGHT) >>> 31;
        }
        return count;
    }

    private void seekNearestBeyondCandidates() {
        for (int leaf = 0; leaf < leaves; leaf++) {
            // As unsigned numbers, the keys of the candidates are above all others.
            if (Integer.compareUnsigned(bounds.leastKey(leaf, SOUGHT, SOUGHT), nearestKey) < 0) {
                note(leaf, kernels.get().nearest(blocks, leaf, point, -1));
            }
        }
    }

    private boolean hasCovering(int leaf, int row) {
        int key;
        while ((key = kernels.get().scan(blocks, leaf, point, SOUGHT, SOUGHT)) < 0) {
            int other = rowAtPlace[leaf * SLOTS + (key & SLOT_BITS)];
            if (points.covers(other, row)) {
                return true;
            }
            if (!points.covers(row, other)) {
                return hasCoveringBeyondFloats(leaf, row);
            }
            takeCovered(other);
        }
        note(leaf, key);
        return false;
    }

    /** For a leaf with a point that differs from the row by less than floats can tell. */
    private boolean hasCoveringBeyondFloats(int leaf, int row) {
        for (int slot = blocks.size(leaf) - 1; slot >= 0; slot--) {
            int other = rowAtPlace[leaf * SLOTS + slot];
            if (points.covers(other, row)) {
                return true;
            }
            if (points.covers(row, other)) {
                takeCovered(other);
            }
        }
        note(leaf, kernels.get().nearest(blocks, leaf, point, -1));
        return false;
    }

    private void takeCovered(int row) {
        covered[coveredCount++] = row;
        remove(row);
    }

    private void forgetNearest() {
        nearestKey = NONE;
        nearestRow = NO_ROW;
    }

    private void note(int leaf, int key) {
        if (key < nearestKey && (key & SLOT_BITS) < blocks.size(leaf)) {
            nearestKey = key;
            nearestRow = rowAtPlace[leaf * SLOTS + (key & SLOT_BITS)];
        }
    }

    private int nearestLeafWithRoom() {
        kernels.get().measure(bounds, leaves, point);
        int nearest = 0;
        int least = NONE;
        for (int leaf = 0; leaf < leaves; leaf++) {
            int key = bounds.leastKey(leaf, IGNORED, IGNORED);
            if (key < least && blocks.size(leaf) < SLOTS) {
                least = key;
                nearest = leaf;
            }
        }
        return nearest;
    }
}
