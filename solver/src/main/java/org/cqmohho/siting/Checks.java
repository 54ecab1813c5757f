package org.cqmohho.siting;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.cqmohho.fuzzy.Fuzzy;

/** Argument checks, and the way that this package's messages write numbers. */
final class Checks {
    /** Far above any real figure, and low enough that sums of products of amounts stay finite. */
    static final double MAX_AMOUNT = 1e30;

    private static final int DIGITS = 4;

    private Checks() {}

    static double amount(String what, double value) {
        if (!(value >= 0 && value <= MAX_AMOUNT)) {
            throw new IllegalArgumentException(what + " must be a number from 0 to 1e30, not " + value);
        }
        return value + 0.0; // -0.0 becomes 0.0
    }

    static Fuzzy amount(String what, Fuzzy value) {
        amount(what, value.low());
        amount(what, value.high());
        return value;
    }

    /** A distance limit, for which infinity means none. */
    static double limit(String what, double value) {
        return value == Double.POSITIVE_INFINITY ? value : amount(what, value);
    }

    static String id(String id) {
        if (id.isBlank()) {
            throw new IllegalArgumentException("An id must not be blank");
        }
        return id;
    }

    /** The name of a case's own measure. */
    static String ownMeasure(String name) {
        if (!Goal.named(name).isOwn()) {
            throw new IllegalArgumentException("'" + name + "' is a built-in measure: give your own another name");
        }
        return name;
    }

    /** Writes four significant digits, and all of the whole part. */
    static String plain(double value) {
        return rounded(value, DIGITS);
    }

    /** The same, with as many more digits as tell it from a figure that it is compared with. */
    static String plain(double value, double other) {
        int digits = DIGITS;
        while (digits < 17 && value != other && rounded(value, digits).equals(rounded(other, digits))) {
            digits++;
        }
        return rounded(value, digits);
    }

    /** Rounds up, for an amount that the reader is to add. */
    static String plainAtLeast(double value) {
        return rounded(value * (1 - 1e-12), DIGITS, RoundingMode.CEILING);
    }

    private static String rounded(double value, int digits) {
        return rounded(value, digits, RoundingMode.HALF_UP);
    }

    private static String rounded(double value, int digits, RoundingMode mode) {
        BigDecimal exact = BigDecimal.valueOf(value);
        int wholeDigits = exact.precision() - exact.scale();
        return exact.round(new MathContext(Math.max(digits, wholeDigits), mode))
                .stripTrailingZeros()
                .toPlainString();
    }

    static String plain(Fuzzy value) {
        return value.low() == value.high()
                ? plain(value.likely())
                : "(" + plain(value.low()) + ", " + plain(value.likely()) + ", " + plain(value.high()) + ")";
    }
}
