package org.cqmohho.cli.optimize;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.cqmohho.cases.internal.text.Figures;

/** A model's values in a summary. Unlike a plan's they may be of any size, and differ only in their last digits. */
final class ModelFigures {
    private static final int USUAL_DIGITS = 4;
    private static final int MOST_DIGITS = 15;

    private ModelFigures() {}

    /** Four significant digits, or as many more as show a thousandth of {@code spread}, if that is above 0. */
    static String of(double value, double spread) {
        int needed = spread > 0 && value != 0 ? decade(value) - decade(spread) + USUAL_DIGITS : 0;
        int digits = Math.max(USUAL_DIGITS, Math.min(MOST_DIGITS, needed));
        double size = Math.abs(value);
        if (size >= 1e15 || (size > 0 && size < 1e-5)) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
        }
        if (digits <= Math.max(USUAL_DIGITS, decade(value) + 1)) {
            return Figures.brief(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    }

    private static int decade(double value) {
        return value == 0 ? 0 : (int) Math.floor(Math.log10(Math.abs(value)));
    }
}
