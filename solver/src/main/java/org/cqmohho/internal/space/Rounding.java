package org.cqmohho.internal.space;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Grid;
import org.cqmohho.internal.simd.Kernels;
import org.cqmohho.internal.simd.RoundingKernels;
import org.cqmohho.internal.simd.Twins;

/** Makes a point of the space out of any row within its box. Allocates only when constructed. Not thread-safe. */
final class Rounding {
    private final Space space;
    private final Twins<RoundingKernels> kernels;
    private final Grid grid;

    /** Integers on a log scale, whose coordinates are not whole. */
    private final int[] uneven;

    // By place or item of the longest permutation.
    private final boolean[] met;
    private final double[] keys;
    private final int[] order;
    private final IntComparator byKey = this::compareKeys;

    Rounding(Space space, Kernels kernels) {
        this.space = space;
        this.kernels = kernels.rounding();
        int variables = space.variables();
        boolean[] rounded = new boolean[variables];
        double[] lower = new double[variables];
        double[] upper = new double[variables];
        for (int variable = 0; variable < variables; variable++) {
            rounded[variable] = space.isWhole(variable) && !space.isLogarithmic(variable);
            Box limits = rounded[variable] ? space.bounds() : space.box();
            lower[variable] = limits.lower(variable) + 0.0;
            upper[variable] = limits.upper(variable) + 0.0;
        }
        grid = new Grid(new Box(lower, upper), rounded);
        uneven = IntStream.range(0, variables)
                .filter(variable -> space.isWhole(variable) && !rounded[variable])
                .toArray();
        int longest = Arrays.stream(space.permutations())
                .mapToInt(Permutation::size)
                .max()
                .orElse(0);
        met = new boolean[longest];
        keys = new double[longest];
        order = new int[longest];
    }

    /** Moves each whole variable to the coordinate of its value, and returns a hash of the row. */
    long round(Points points, int row) {
        for (int variable : uneven) {
            space.setValue(points, row, variable, space.value(points, row, variable));
        }
        return kernels.get().round(points.variables(), points.start(row), grid);
    }

    /**
     * Replaces the numbers of each permutation by their ranks, unless they are a permutation already. So a random row
     * becomes a random order, and an algorithm that knows only numbers searches by random keys (Bean, 1994).
     */
    void rank(Points points, int row) {
        for (Permutation permutation : space.permutations()) {
            if (!isValid(permutation, points, row)) {
                rank(permutation, points, row);
            }
        }
    }

    private boolean isValid(Permutation permutation, Points points, int row) {
        Arrays.fill(met, 0, permutation.size(), false);
        for (int place = 0; place < permutation.size(); place++) {
            int item = permutation.item(points, row, place);
            if (met[item] || item != points.variable(row, permutation.first() + place)) {
                return false;
            }
            met[item] = true;
        }
        return true;
    }

    private void rank(Permutation permutation, Points points, int row) {
        for (int place = 0; place < permutation.size(); place++) {
            keys[place] = points.variable(row, permutation.first() + place);
            order[place] = place;
        }
        IntArrays.quickSort(order, 0, permutation.size(), byKey);
        for (int rank = 0; rank < permutation.size(); rank++) {
            points.setVariable(row, permutation.first() + order[rank], rank);
        }
    }

    private int compareKeys(int place, int other) {
        return keys[place] != keys[other] ? Double.compare(keys[place], keys[other]) : Integer.compare(place, other);
    }
}
