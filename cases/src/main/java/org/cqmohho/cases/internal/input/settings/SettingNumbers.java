package org.cqmohho.cases.internal.input.settings;

import static org.cqmohho.cases.internal.text.Wording.quote;

import org.cqmohho.cases.internal.input.columns.Amounts;
import org.cqmohho.cases.internal.table.DecimalMark;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.text.Figures;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of settings, none of which is negative. A refusal is an IllegalArgumentException for the user.
 *
 * @param decimal the mark that the user has named, if any
 * @param findings records whether that mark was needed
 */
record SettingNumbers(@Nullable DecimalMark decimal, Findings findings) {
    /** Returns a number that is small enough to compute with. */
    double amount(String text) {
        double value = number(text);
        if (value > Amounts.MOST) {
            throw new IllegalArgumentException(quote(text) + " is too large. Give at most 1e30");
        }
        return value;
    }

    /** Returns a fraction from 0 to 1, which may be written as a percentage. */
    double share(String text) {
        boolean inPercent = DemandShare.isIn(text);
        double share = inPercent ? number(DemandShare.withoutSign(text)) / 100 : number(text);
        if (share > 1) {
            throw new IllegalArgumentException(quote(text) + " is more than the whole. Give 0 to 1, or 0% to 100%"
                    + (inPercent || share > 100 ? "" : ", as in " + text + "%"));
        }
        return share;
    }

    /** A point is the decimal mark, unless the user has said otherwise. A comma may be either. */
    double number(String text) {
        double withPoint = NumberText.parse(text, DecimalMark.POINT);
        double withComma = NumberText.parse(text, DecimalMark.COMMA);
        double value = Double.isNaN(withPoint) || (decimal == DecimalMark.COMMA && !Double.isNaN(withComma))
                ? withComma
                : withPoint;
        if (Double.isNaN(value)) {
            throw new IllegalArgumentException(quote(text) + " is not a number. Write digits only, such as 12.5");
        }
        if (value < 0) {
            throw new IllegalArgumentException(quote(text) + " is negative. Give 0 or more");
        }
        if (withPoint < withComma || withPoint > withComma) {
            findings.use("--decimal");
        }
        if (decimal == null && withPoint > withComma) {
            throw new IllegalArgumentException(quote(text) + " may mean " + Figures.plain(withPoint) + " or "
                    + Figures.plain(withComma) + ". Write one of those");
        }
        return value;
    }
}
