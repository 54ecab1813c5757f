package org.cqmohho.internal.siting.front;

import java.util.ArrayList;
import java.util.List;

/** Evenly spaced weightings of some goals. */
public final class WeightLattice {
    private WeightLattice() {}

    /**
     * Returns the finest lattice of at most {@code most} weightings, each of which sums to 1. Weighting k, for k below
     * the number of goals, is goal k alone.
     */
    public static double[][] of(int goals, int most) {
        int divisions = 1;
        while (goals > 1 && size(goals, divisions + 1) <= most) {
            divisions++;
        }
        List<double[]> lattice = new ArrayList<>();
        for (int goal = 0; goal < goals; goal++) {
            double[] corner = new double[goals];
            corner[goal] = 1;
            lattice.add(corner);
        }
        if (goals > 1) {
            addBlends(lattice, new double[goals], 0, divisions, divisions);
        }
        return lattice.toArray(double[][]::new);
    }

    private static long size(int goals, int divisions) {
        long size = 1;
        for (int goal = 1; goal < goals; goal++) {
            size = size * (divisions + goal) / goal;
        }
        return size;
    }

    private static void addBlends(List<double[]> lattice, double[] weights, int goal, int left, int divisions) {
        if (goal < weights.length - 1) {
            for (int parts = 0; parts <= Math.min(left, divisions - 1); parts++) {
                weights[goal] = (double) parts / divisions;
                addBlends(lattice, weights, goal + 1, left - parts, divisions);
            }
        } else if (left < divisions) {
            weights[goal] = (double) left / divisions;
            lattice.add(weights.clone());
        }
    }
}
