package org.cqmohho.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.simd.Box;

/**
 * Translates between a problem's <i>values</i> and the <i>coordinates</i> in which a search moves.
 *
 * <p>A coordinate is the value, or on a log scale its logarithm. The box of a whole variable reaches half a step beyond
 * its bounds, so that rounding gives the ends as much room as any other value. Immutable; allocates only when
 * constructed.
 */
public final class Space {
    /** The {@link #size} of a space with a real variable, or with more points than anyone could evaluate. */
    public static final long BOUNDLESS = Long.MAX_VALUE;

    private static final int FEW_VALUES = 4;

    /** What values a variable takes. */
    public enum Kind {
        REAL,
        /** Whole numbers, of which neighbours are alike. */
        ORDINAL,
        /** Whole numbers that only name the options. */
        NOMINAL,
        /** A place of a {@link Permutation}. Its bounds are 0 and the last item, and tell the permutation's size. */
        PERMUTED
    }

    private final Box bounds;
    private final Box box;
    private final Kind[] kinds;
    private final boolean[] logarithmic;
    private final boolean discrete;
    private final int[] logarithmicVariables;
    private final Permutation[] permutations;

    /** By variable: the index of its permutation, if it has one. */
    private final int[] permutationIndexes;

    private final long size;

    /** Takes over the arrays. */
    public Space(Box bounds, Kind[] kinds, boolean[] logarithmic) {
        this.bounds = bounds;
        this.kinds = kinds;
        this.logarithmic = logarithmic;
        double[] lower = new double[kinds.length];
        double[] upper = new double[kinds.length];
        boolean anyWhole = false;

        for (int variable = 0; variable < kinds.length; variable++) {
            double margin = isWhole(variable) ? 0.5 : 0;
            lower[variable] = coordinate(variable, bounds.lower(variable) - margin);
            upper[variable] = coordinate(variable, bounds.upper(variable) + margin);
            anyWhole |= isWhole(variable);
        }
        discrete = anyWhole;
        logarithmicVariables = IntStream.range(0, kinds.length)
                .filter(variable -> logarithmic[variable])
                .toArray();
        box = !anyWhole && logarithmicVariables.length == 0 ? bounds : new Box(lower, upper);
        permutationIndexes = new int[kinds.length];
        permutations = findPermutations();
        size = countPoints();
    }

    /** Real variables on a linear scale. */
    public static Space ofReals(Box bounds) {
        Kind[] kinds = new Kind[bounds.variables()];
        Arrays.fill(kinds, Kind.REAL);
        return new Space(bounds, kinds, new boolean[kinds.length]);
    }

    /** The bounds of the values. */
    public Box bounds() {
        return bounds;
    }

    /** The bounds of the coordinates. */
    public Box box() {
        return box;
    }

    public int variables() {
        return kinds.length;
    }

    public Kind kind(int variable) {
        return kinds[variable];
    }

    public boolean isWhole(int variable) {
        return kinds[variable] != Kind.REAL;
    }

    /** Whether a variable is a real or an integer. */
    public boolean isNumber(int variable) {
        return kinds[variable] == Kind.REAL || kinds[variable] == Kind.ORDINAL;
    }

    /** Whether a variable's values only name things, so that arithmetic on them means nothing. A switch has an order. */
    public boolean isUnordered(int variable) {
        return kinds[variable] == Kind.PERMUTED || (kinds[variable] == Kind.NOMINAL && levels(variable) > 2);
    }

    /** The share of the variables that can change, but only in jumps: no numbers, or integers with few values. */
    public double coarseShare() {
        return IntStream.range(0, kinds.length)
                .filter(variable -> levels(variable) > 1)
                .map(variable -> !isNumber(variable) || levels(variable) <= FEW_VALUES ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** Whether every coordinate is its value. */
    public boolean isLinear() {
        return logarithmicVariables.length == 0;
    }

    public boolean isLogarithmic(int variable) {
        return logarithmic[variable];
    }

    /** Nobody may change the array. */
    public Permutation[] permutations() {
        return permutations;
    }

    /** The permutation of a variable that is {@link Kind#PERMUTED}. */
    public Permutation permutationOf(int variable) {
        return permutations[permutationIndexes[variable]];
    }

    public boolean hasWholeVariables() {
        return discrete;
    }

    /** The number of distinct points, or {@link #BOUNDLESS}. */
    public long size() {
        return size;
    }

    /** The number of values that a variable takes, or {@link #BOUNDLESS}. */
    public long levels(int variable) {
        return isWhole(variable) || bounds.width(variable) == 0 ? (long) bounds.width(variable) + 1 : BOUNDLESS;
    }

    /** Whether two variables may swap their values: they take the same ones, on one scale or in one permutation. */
    public boolean areAlike(int variable, int other) {
        return kinds[variable] == kinds[other]
                && permutationIndexes[variable] == permutationIndexes[other]
                && logarithmic[variable] == logarithmic[other]
                && bounds.lower(variable) == bounds.lower(other)
                && bounds.upper(variable) == bounds.upper(other);
    }

    /** Whether a variable may take this value. */
    public boolean holds(int variable, double value) {
        return value >= bounds.lower(variable)
                && value <= bounds.upper(variable)
                && (!isWhole(variable) || value == Math.rint(value));
    }

    /** The coordinate of a value, which on a log scale must be positive. */
    public double coordinate(int variable, double value) {
        return logarithmic[variable] ? StrictMath.log(value) : value;
    }

    /** The allowed value that is nearest to a coordinate. The box's ends give the bounds exactly. */
    public double value(int variable, double coordinate) {
        if (coordinate <= box.lower(variable)) {
            return bounds.lower(variable);
        }
        if (coordinate >= box.upper(variable)) {
            return bounds.upper(variable);
        }
        double value = logarithmic[variable] ? StrictMath.exp(coordinate) : coordinate;
        return bounds.clamp(variable, isWhole(variable) ? Math.rint(value) + 0.0 : value);
    }

    public double value(Points points, int row, int variable) {
        return value(variable, points.variable(row, variable));
    }

    /** Sets a variable of a row to a value, moved into its bounds. */
    public void setValue(Points points, int row, int variable, double value) {
        points.setVariable(row, variable, coordinate(variable, bounds.clamp(variable, value)));
    }

    /** Reads the values of a row that has been rounded, as each has that was ever handed out. */
    public void readValues(Points points, int row, double[] into, int at) {
        points.readVariables(row, into, at);
        for (int variable : logarithmicVariables) {
            into[at + variable] = value(points, row, variable);
        }
    }

    /** A point's number in a finite space, from 0. The digits of a permutation are its Lehmer code. */
    long numberOf(Points points, int row) {
        long number = 0;
        for (int variable = 0; variable < kinds.length; variable++) {
            long digit = (long) (value(points, row, variable) - bounds.lower(variable));
            if (kinds[variable] == Kind.PERMUTED) {
                for (int earlier = permutationOf(variable).first(); earlier < variable; earlier++) {
                    digit -= points.variable(row, earlier) < points.variable(row, variable) ? 1 : 0;
                }
            }
            number = number * radix(variable) + digit;
        }
        return number;
    }

    /** Sets a row to the point that has this {@linkplain #numberOf number}. */
    void setPoint(Points points, int row, long number) {
        long rest = number;
        for (int variable = kinds.length - 1; variable >= 0; variable--) {
            long radix = radix(variable);
            double value = bounds.lower(variable) + (double) (rest % radix);
            rest /= radix;
            setValue(points, row, variable, value);
            for (int later = variable + 1; kinds[variable] == Kind.PERMUTED && later < variable + radix; later++) {
                points.shiftVariable(row, later, points.variable(row, later) >= value ? 1 : 0);
            }
        }
    }

    /** Moves each whole variable of a row to the coordinate of its value, so that equal values look equal. */
    public void snap(Points points, int row) {
        for (int variable = 0; discrete && variable < kinds.length; variable++) {
            if (isWhole(variable)) {
                setValue(points, row, variable, value(points, row, variable));
            }
        }
    }

    private long countPoints() {
        long count = 1;
        for (int variable = 0; variable < kinds.length; variable++) {
            if (radix(variable) >= BOUNDLESS / count) {
                return BOUNDLESS;
            }
            count *= radix(variable);
        }
        return count;
    }

    /** The number of values that are left to a variable once those before it are set. */
    private long radix(int variable) {
        int taken = kinds[variable] == Kind.PERMUTED
                ? variable - permutationOf(variable).first()
                : 0;
        return levels(variable) - taken;
    }

    private Permutation[] findPermutations() {
        List<Permutation> found = new ArrayList<>();
        for (int first = 0; first < kinds.length; ) {
            int places = 1;
            if (kinds[first] == Kind.PERMUTED) {
                places = (int) levels(first);
                Arrays.fill(permutationIndexes, first, first + places, found.size());
                found.add(new Permutation(first, places));
            }
            first += places;
        }
        return found.toArray(new Permutation[0]);
    }
}
