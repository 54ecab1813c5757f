package org.cqmohho.internal.pareto;

/**
 * Tells points that lie far behind a front although nothing dominates them. With many objectives there are many such
 * (Ikeda et al., 2001), and being lonely they would crowd the front out of an archive. With three objectives dominance
 * removes them soon enough, and those that stay are the true tails of a front.
 *
 * <p>Allocates only when constructed. Not thread-safe.
 */
final class Outliers {
    // A point is far out for nothing if a member has this share of its greatest objective, and is worse in no other by
    // more than the tolerance: a share of the range, for each objective beyond three.
    private static final float SHARE = 0.5f;
    private static final float TOLERANCE = 0.005f;

    // A point is in a second layer if it is so many times as far out as the member nearest to this share of it.
    private static final double BEHIND = 1.4;
    private static final float SHARE_IN_FRONT = 0.6f;

    private final int objectives;
    private final Extent extent;
    private final NdTree tree;
    private final float[] point;

    Outliers(int objectives, Extent extent, NdTree tree) {
        this.objectives = objectives;
        this.extent = extent;
        this.tree = tree;
        point = tree.newPoint();
    }

    /** Whether a row is beyond this share of one objective's range, for next to nothing in the others. */
    boolean isFarOutForNothing(int row, float reach) {
        if (objectives == 3) {
            return false;
        }
        extent.map(row, point);
        int worst = 0;
        for (int k = 1; k < objectives; k++) {
            worst = point[k] > point[worst] ? k : worst;
        }
        float farthest = point[worst] - 1;
        if (farthest <= reach) {
            return false;
        }
        for (int k = 0; k < objectives; k++) {
            point[k] += TOLERANCE * (objectives - 3) * Math.max(1, point[k] - 1);
        }
        point[worst] = 1 + SHARE * farthest;
        return tree.isCovered(point);
    }

    /** Whether a row lies well behind a member in much the same direction. */
    boolean isInSecondLayer(int row) {
        if (objectives == 3) {
            return false;
        }
        extent.map(row, point);
        for (int k = 0; k < objectives; k++) {
            point[k] = 1 + SHARE_IN_FRONT * (point[k] - 1);
        }
        int inFront = tree.nearestTo(point);
        return inFront != NdTree.NO_ROW && extent.isBehind(row, inFront, BEHIND);
    }
}
