package org.cqmohho;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A named variable of a {@link Problem}. In arrays every value is a double: an integer is a whole one, a choice is the
 * index of its option, and a switch is 0 or 1. Each factory refuses a bad argument with {@link
 * IllegalArgumentException}.
 *
 * <p>Immutable and thread-safe; each factory allocates a new one.
 */
public final class Variable {
    private static final double LARGEST_REAL = 1e150;

    /** Doubles hold the halves between such integers exactly. */
    private static final double LARGEST_INTEGER = 1e15;

    /** Such integers come back from their logarithms. */
    private static final double LARGEST_LOG_INTEGER = 1e12;

    /** What values a variable takes. Immutable and thread-safe. */
    public enum Type {
        /** Any number between the bounds. */
        REAL,
        /** A whole number between the bounds. */
        INTEGER,
        /** The index of one of several options, which have no order. */
        CHOICE
    }

    private final String name;
    private final Type type;
    private final double lower;
    private final double upper;
    private final boolean log;
    private final List<String> options;

    private Variable(String name, Type type, double lower, double upper, boolean log, List<String> options) {
        this.name = requireNonNull(name, "name");
        this.type = type;
        this.lower = lower;
        this.upper = upper;
        this.log = log;
        this.options = options;
        requireRange();
    }

    /** Returns a real variable, both bounds included. */
    public static Variable real(String name, double lower, double upper) {
        return new Variable(name, Type.REAL, lower, upper, false, List.of());
    }

    /** Returns an integer variable, both bounds included. */
    public static Variable integer(String name, long lower, long upper) {
        return new Variable(name, Type.INTEGER, (double) lower, (double) upper, false, List.of());
    }

    /** Returns a choice among distinct options. */
    public static Variable choice(String name, List<String> options) {
        if (options.isEmpty()) {
            throw new IllegalArgumentException("The choice '" + name + "' needs at least one option");
        }
        Set<String> seen = new HashSet<>();
        for (String option : options) {
            if (!seen.add(option)) {
                throw new IllegalArgumentException("The choice '" + name + "' has the option '" + option + "' twice");
            }
        }
        return new Variable(name, Type.CHOICE, 0, options.size() - 1, false, List.copyOf(options));
    }

    /** Returns this real or integer variable on a log scale, where each factor of ten gets the same attention. */
    public Variable onLogScale() {
        if (type == Type.CHOICE) {
            throw new IllegalArgumentException("The choice '" + name + "' has no order, and so no log scale");
        }
        return new Variable(name, type, lower, upper, true, options);
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns what values it takes. */
    public Type type() {
        return type;
    }

    /** Returns the least value; 0 for a choice. */
    public double lower() {
        return lower;
    }

    /** Returns the greatest value; for a choice, the index of its last option. */
    public double upper() {
        return upper;
    }

    /** Returns whether it is searched on a log scale. */
    public boolean isLogScale() {
        return log;
    }

    /** Returns a choice's options, and for any other variable none. */
    public List<String> options() {
        return options;
    }

    /** Returns a value as a person would write it: an option's name, or an integer without a decimal point. */
    public String format(double value) {
        return switch (type) {
            case REAL -> Double.toString(value);
            case INTEGER -> Long.toString((long) value);
            case CHOICE -> options.get((int) value);
        };
    }

    @Override
    public String toString() {
        return type == Type.CHOICE
                ? name + " of " + options
                : name + " from " + format(lower) + " to " + format(upper) + (log ? " on a log scale" : "");
    }

    private void requireRange() {
        double largest = type == Type.REAL ? LARGEST_REAL : log ? LARGEST_LOG_INTEGER : LARGEST_INTEGER;
        if (!(Math.abs(lower) <= largest && Math.abs(upper) <= largest)) {
            throw new IllegalArgumentException("The bounds of '" + name + "' must be numbers of at most " + largest
                    + " in size, not " + format(lower) + " and " + format(upper));
        }
        if (lower > upper) {
            throw new IllegalArgumentException("The lower bound of '" + name + "', " + format(lower)
                    + ", is above its upper bound, " + format(upper));
        }
        if (log && lower <= 0) {
            throw new IllegalArgumentException(
                    "The log scale of '" + name + "' must start above 0, not at " + format(lower));
        }
    }
}
