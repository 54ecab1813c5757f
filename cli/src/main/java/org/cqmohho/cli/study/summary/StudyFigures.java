package org.cqmohho.cli.study.summary;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes numbers, the same way in every locale and on every JDK. */
public final class StudyFigures {
    private StudyFigures() {}

    /** The shortest text that reads back as the same value, which Double.toString gives only from JDK 19. */
    public static String exact(double value) {
        return NumberOutput.toString(value, true);
    }

    /** So many significant digits, with an exponent only for the very small and the very large. */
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

    /** A named figure on a line of its own, in columns. */
    public static String line(String name, String value) {
        return String.format(Locale.ROOT, "%-12s %s", name, value);
    }

    public static String whole(double value) {
        return String.format(Locale.ROOT, "%,.0f", value);
    }
}
