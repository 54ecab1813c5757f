package org.cqmohho.internal.simd;

import java.util.Arrays;

/** The bounds of the variables, padded with zeros to the stride of a row. Immutable. */
public final class Box {
    /** The doubles in the widest vector. Rows and columns are padded to a multiple of it, so no loop has a tail. */
    public static final int BLOCK = 8;

    /** Keeps every sum and product in a move finite. */
    private static final double LARGEST = 1e150;

    final double[] lower;
    final double[] upper;
    private final int variables;

    public Box(double[] lower, double[] upper) {
        if (lower.length != upper.length || lower.length == 0) {
            throw new IllegalArgumentException("A problem needs a lower and an upper bound for each of at least one"
                    + " variable, not " + lower.length + " lower and " + upper.length + " upper bounds");
        }
        variables = lower.length;
        this.lower = Arrays.copyOf(lower, padded(variables));
        this.upper = Arrays.copyOf(upper, padded(variables));
        for (int variable = 0; variable < variables; variable++) {
            requireRange(variable, this.lower[variable], this.upper[variable]);
        }
    }

    /** Rounds up to a multiple of {@link #BLOCK}. */
    public static int padded(int length) {
        return (length + BLOCK - 1) & -BLOCK;
    }

    public int variables() {
        return variables;
    }

    /** The distance between two rows of variables. */
    public int stride() {
        return lower.length;
    }

    public double lower(int variable) {
        return lower[variable];
    }

    public double upper(int variable) {
        return upper[variable];
    }

    public double width(int variable) {
        return upper[variable] - lower[variable];
    }

    /** Eq. 35: the value that lies a share {@code unit} of the way from the lower bound to the upper. */
    public double at(int variable, double unit) {
        return clamp(variable, lower[variable] + unit * width(variable));
    }

    /** The nearest value within the bounds; the lower bound for NaN. */
    public double clamp(int variable, double value) {
        double raised = value >= lower[variable] ? value : lower[variable];
        return raised > upper[variable] ? upper[variable] : raised;
    }

    private static void requireRange(int variable, double lower, double upper) {
        if (!(Math.abs(lower) <= LARGEST && Math.abs(upper) <= LARGEST)) {
            throw new IllegalArgumentException("The bounds of variable " + variable
                    + " must be numbers between -1e150 and 1e150, not " + lower + " and " + upper);
        }
        if (lower > upper) {
            throw new IllegalArgumentException(
                    "The lower bound of variable " + variable + ", " + lower + ", is above its upper bound, " + upper);
        }
    }
}
