package org.cqmohho.cases.internal.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.cqmohho.fuzzy.Fuzzy;

/** Numbers as text, for files and for people: the same on every JDK and in every locale. */
public final class Figures {
    private static final MathContext FOUR_DIGITS = new MathContext(4);
    private static final MathContext TWO_DIGITS_UP = new MathContext(2, RoundingMode.UP);

    private Figures() {}

    /** Returns the shortest text that reads back as {@code value}, spelled as JavaScript spells it. */
    public static String exact(double value) {
        BigDecimal decimal = decimal(value).stripTrailingZeros();
        double size = Math.abs(value);
        return size >= 1e21 || size < 1e-6 ? decimal.toString().replace('E', 'e') : decimal.toPlainString();
    }

    /** Returns the same digits as Java spells them, so that a whole number keeps its ".0" and reads back as a real. */
    public static String exactReal(double value) {
        return NumberOutput.toString(value, true);
    }

    /** Returns every digit of a finite number, without an exponent or a needless ".0". */
    public static String plain(double value) {
        return decimal(value).stripTrailingZeros().toPlainString();
    }

    /** Returns so many significant digits, zeros included, with an exponent only for the very small and very large. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "inf";
        }
        if (value == 0) {
            return "0";
        }
        if (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e9) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
        return rounded.setScale(rounded.scale() + digits - rounded.precision()).toPlainString();
    }

    /** Rounds a distance or a time to four decimals: finer than any route, and short in a file. */
    public static double trimmed(double value) {
        return Math.abs(value) < 1e11 ? Math.rint(value * 1e4) / 1e4 : value;
    }

    /** Returns four significant digits, but never fewer than the whole part has, with thousands commas. */
    public static String brief(double value) {
        if (!Double.isFinite(value)) {
            return "infinite";
        }
        if (Math.abs(value) < 999.95) {
            return decimal(value).round(FOUR_DIGITS).stripTrailingZeros().toPlainString();
        }
        return grouped(decimal(value).setScale(0, RoundingMode.HALF_UP).toPlainString());
    }

    /** Returns {@code (low, likely, high)}, or one number where they agree. */
    public static String brief(Fuzzy value) {
        return value.low() == value.high()
                ? brief(value.likely())
                : "(" + brief(value.low()) + ", " + brief(value.likely()) + ", " + brief(value.high()) + ")";
    }

    /** Returns a share as a percentage with at most one decimal. */
    public static String percent(double share) {
        return brief(Math.rint(share * 1000) / 10) + "%";
    }

    /** Returns a share as a percentage that is never too high, so that 100% means all. */
    public static String percentAtLeast(double share) {
        return brief(Math.floor(Math.max(0, share) * 1000 + 1e-6) / 10) + "%";
    }

    /** Returns five significant digits or the whole part, rounded up but for the error of a sum, and without commas. */
    public static String atLeast(double value) {
        BigDecimal lowered = decimal(value * (1 - 1e-12));
        BigDecimal rounded =
                value < 1e5 ? lowered.round(new MathContext(5, RoundingMode.UP)) : lowered.setScale(0, RoundingMode.UP);
        return rounded.stripTrailingZeros().toPlainString();
    }

    /** Returns a share as a percentage of two digits that is never too low, as a proof needs. */
    public static String percentAtMost(double share) {
        return decimal(share)
                        .movePointRight(2)
                        .round(TWO_DIGITS_UP)
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }

    /** Returns a time such as "45 min" or "2 h 05 min". */
    public static String duration(double hours) {
        long minutes = Math.round(hours * 60);
        if (minutes < 60) {
            return (minutes < 10 ? brief(Math.rint(hours * 600) / 10) : Long.toString(minutes)) + " min";
        }
        return minutes / 60 + (minutes % 60 < 10 ? " h 0" : " h ") + minutes % 60 + " min";
    }

    /** Returns a count with thousands commas. */
    public static String count(long count) {
        return grouped(Long.toString(count));
    }

    /** Returns "1 site" or "4,000 sites". */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    private static String grouped(String whole) {
        StringBuilder digits = new StringBuilder(whole);
        for (int comma = digits.length() - 3; comma > (whole.startsWith("-") ? 1 : 0); comma -= 3) {
            digits.insert(comma, ',');
        }
        return digits.toString();
    }

    /** Before JDK 19, {@link Double#toString} does not always give the shortest digits. */
    private static BigDecimal decimal(double value) {
        return new BigDecimal(exactReal(value));
    }
}
