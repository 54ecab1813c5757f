package org.cqmohho.internal.siting.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Question;

/** Argument checks, and the way that the library's messages write numbers. */
public final class Checks {
    /** Far above any real figure, and low enough that sums of products of amounts stay finite. */
    public static final double MAX_AMOUNT = 1e30;

    private static final int DIGITS = 4;

    /** A gap up to this is the rounding of the bounds' arithmetic. */
    private static final double PROVED_GAP = 1e-6;

    private Checks() {}

    /** Whether a value is no more than a lower bound, to within a millionth: the one test of "proved". */
    public static boolean meetsBound(double value, double bound) {
        return value - Math.max(0, bound) <= PROVED_GAP * value;
    }

    /** The greatest value that counts as meeting a measure's limit; infinite where it has none. */
    public static double allowed(Question question, Goal measure) {
        return question.limits().getOrDefault(measure, Double.POSITIVE_INFINITY) * (1 + CapacityRows.TOLERANCE);
    }

    public static double amount(String what, double value) {
        if (!(value >= 0 && value <= MAX_AMOUNT)) {
            throw new IllegalArgumentException(what + " must be a number from 0 to 1e30, not " + value);
        }
        return value + 0.0; // -0.0 becomes 0.0
    }

    public static Fuzzy amount(String what, Fuzzy value) {
        amount(what, value.low());
        amount(what, value.high());
        return value;
    }

    public static double share(String what, double value) {
        if (!(value >= 0 && value <= 1)) {
            throw new IllegalArgumentException(what + " must be a share from 0 to 1, not " + value);
        }
        return value + 0.0;
    }

    /** A distance limit, for which infinity means none. */
    public static double limit(String what, double value) {
        return value == Double.POSITIVE_INFINITY ? value : amount(what, value);
    }

    public static String id(String id) {
        if (id.isBlank()) {
            throw new IllegalArgumentException("An id must not be blank");
        }
        return id;
    }

    /** The name of a case's own measure. */
    public static String ownMeasure(String name) {
        if (Goal.builtIn().contains(Goal.named(name))) {
            throw new IllegalArgumentException("'" + name + "' is a built-in measure: give your own another name");
        }
        return name;
    }

    /** Writes four significant digits, and all of the whole part. */
    public static String plain(double value) {
        return rounded(value, DIGITS);
    }

    /** The same, with as many more digits as tell it from a figure that it is compared with. */
    public static String plain(double value, double other) {
        int digits = DIGITS;
        while (digits < 17 && value != other && rounded(value, digits).equals(rounded(other, digits))) {
            digits++;
        }
        return rounded(value, digits);
    }

    /** Rounds up, for an amount that the reader is to add. */
    public static String plainAtLeast(double value) {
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

    public static String plain(Fuzzy value) {
        return value.low() == value.high()
                ? plain(value.likely())
                : "(" + plain(value.low()) + ", " + plain(value.likely()) + ", " + plain(value.high()) + ")";
    }
}
