package org.cqmohho.cases.internal.table;

import org.cqmohho.cases.internal.text.Figures;
import org.jspecify.annotations.Nullable;

/** What a file stores as a number, so that its decimal mark is in no doubt. Its spelling matters where it is an id. */
public record Numeral(String text) {
    public static Numeral of(double value) {
        return new Numeral(Double.isFinite(value) ? Figures.plain(value) : Double.toString(value));
    }

    /** Returns the value of a numeral or of text that spells one, or else NaN. */
    public static double valueOf(@Nullable Object value) {
        return value instanceof Numeral || value instanceof String
                ? NumberText.parse(value.toString(), DecimalMark.POINT)
                : Double.NaN;
    }

    @Override
    public String toString() {
        return text;
    }
}
