package org.cqmohho.internal.algorithm.hawks;

import org.cqmohho.internal.search.Search;

/** The directions for two objectives: evenly spaced and in order, so that the closest is found by a division. */
final class BiobjectiveRays extends ReferenceRays {
    /** The weights of the first objective. Those of the second are the same, reversed. */
    private final double[] weights;

    private double first;
    private double second;
    private double common;

    BiobjectiveRays(Search search) {
        super(search);
        weights = new double[hawks];
        for (int hawk = 0; hawk < hawks; hawk++) {
            weights[hawk] = weightFor(hawk / Math.max(1, hawks - 1.0));
        }
    }

    @Override
    void lookAt(int row) {
        first = (points.objective(row, 0) - origin[0]) * scales[0];
        second = (points.objective(row, 1) - origin[1]) * scales[1];
        common = AUGMENTATION * (first + second);
    }

    @Override
    int closestHawk() {
        return Math.max(0, Math.min(hawks - 1, (int) (first / (first + second) * (hawks - 1) + 0.5)));
    }

    @Override
    double shortfall(int hawk) {
        return greater((first + common) * weights[hawk], (second + common) * weights[hawks - 1 - hawk]);
    }

    @Override
    int neighbour(int hawk, int index) {
        return Math.max(0, Math.min(hawks - neighbours(), hawk - neighbours() / 2)) + index;
    }
}
