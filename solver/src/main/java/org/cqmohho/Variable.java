package org.cqmohho;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A named variable of a {@link Problem}. In arrays every value is a double: an integer is a whole one, a choice is the
 * index of its option, and a switch is 0 or 1. A permutation takes a place for each of its items, and each place holds the index of an
 * item. Each factory refuses a bad argument with {@link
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

    private static final int MOST_ITEMS = 100_000;

    /** What values a variable takes. Immutable and thread-safe. */
    public enum Type {
        /** Any number between the bounds. */
        REAL,
        /** A whole number between the bounds. */
        INTEGER,
        /** The index of one of several options, which have no order. Each place of a permutation is one too. */
        CHOICE
    }

    private final String name;
    private final Type type;
    private final double lower;
    private final double upper;
    private final boolean log;
    private final List<String> options;
    private final boolean permutation;

    private Variable(String name, Type type, double lower, double upper, boolean log, List<String> options) {
        this(name, type, lower, upper, log, options, false);
    }

    private Variable(
            String name,
            Type type,
            double lower,
            double upper,
            boolean log,
            List<String> options,
            boolean permutation) {
        this.permutation = permutation;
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
        requireDistinct("The choice '" + name + "'", "option", options);
        return new Variable(name, Type.CHOICE, 0, options.size() - 1, false, List.copyOf(options));
    }

    /** Returns an order of distinct items, such as a tour of cities or a sequence of jobs. */
    public static Variable permutation(String name, List<String> items) {
        requireItemCount(name, items.size());
        requireDistinct("The permutation '" + name + "'", "item", items);
        return new Variable(name, Type.CHOICE, 0, items.size() - 1, false, List.copyOf(items), true);
    }

    /** Returns an order of the items 0 to {@code size - 1}. */
    public static Variable permutation(String name, int size) {
        requireItemCount(name, size);
        return permutation(
                name, IntStream.range(0, size).mapToObj(Integer::toString).toList());
    }

    /** Returns this real or integer variable on a log scale, where each factor of ten gets the same attention. */
    public Variable onLogScale() {
        if (type == Type.CHOICE) {
            throw new IllegalArgumentException((permutation ? "The permutation '" : "The choice '") + name
                    + "' is no number, and so has no log scale");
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

    /** Returns whether it is a permutation. Its {@link #type()} is then that of each place: a choice of an item. */
    public boolean isPermutation() {
        return permutation;
    }

    /** Returns how many places it takes in a point: one for each item of a permutation, and else 1. */
    public int places() {
        return permutation ? options.size() : 1;
    }

    /** Returns a choice's options or a permutation's items, and for any other variable none. */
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
        if (permutation) {
            return name + ", an order of " + options.size() + " items";
        }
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

    private static void requireItemCount(String name, int items) {
        if (items < 1 || items > MOST_ITEMS) {
            throw new IllegalArgumentException(
                    "The permutation '" + name + "' needs 1 to " + MOST_ITEMS + " items, not " + items);
        }
    }

    private static void requireDistinct(String owner, String noun, List<String> names) {
        if (names.isEmpty()) {
            throw new IllegalArgumentException(owner + " needs at least one " + noun);
        }
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new IllegalArgumentException(owner + " has the " + noun + " '" + name + "' twice");
            }
        }
    }
}
