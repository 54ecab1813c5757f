package org.cqmohho.internal.space;

import java.util.Arrays;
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

    /** What values a variable takes. */
    public enum Kind {
        REAL,
        /** Whole numbers, of which neighbours are alike. */
        ORDINAL,
        /** Whole numbers that only name the options. */
        NOMINAL
    }

    private final Box bounds;
    private final Box box;
    private final Kind[] kinds;
    private final boolean[] logarithmic;
    private final boolean discrete;
    private final boolean plain;
    private final long size;

    /** Takes over the arrays. */
    public Space(Box bounds, Kind[] kinds, boolean[] logarithmic) {
        this.bounds = bounds;
        this.kinds = kinds;
        this.logarithmic = logarithmic;
        double[] lower = new double[kinds.length];
        double[] upper = new double[kinds.length];
        boolean anyWhole = false;
        boolean anyLog = false;
        for (int variable = 0; variable < kinds.length; variable++) {
            double margin = isWhole(variable) ? 0.5 : 0;
            lower[variable] = coordinate(variable, bounds.lower(variable) - margin);
            upper[variable] = coordinate(variable, bounds.upper(variable) + margin);
            anyWhole |= isWhole(variable);
            anyLog |= logarithmic[variable];
        }
        discrete = anyWhole;
        plain = !anyWhole && !anyLog;
        box = plain ? bounds : new Box(lower, upper);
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

    /** Whether two variables take the same values, on the same scale. */
    public boolean areAlike(int variable, int other) {
        return kinds[variable] == kinds[other]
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

    public void readValues(Points points, int row, double[] into, int at) {
        if (plain) {
            points.readVariables(row, into, at);
            return;
        }
        for (int variable = 0; variable < kinds.length; variable++) {
            into[at + variable] = value(points, row, variable);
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
            if (levels(variable) >= BOUNDLESS / count) {
                return BOUNDLESS;
            }
            count *= levels(variable);
        }
        return count;
    }
}
