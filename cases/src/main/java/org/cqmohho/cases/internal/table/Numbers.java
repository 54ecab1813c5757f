package org.cqmohho.cases.internal.table;

import java.util.BitSet;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** Reads a table's cells as numbers. A cell that is none is recorded as an error, and gives NaN. */
public final class Numbers {
    private final Table table;
    private final BitSet columns;
    private final @Nullable DecimalMark given;
    // The columns in which a 1.234, or a 1,234, has been settled as a fraction, so that the next is quick.
    private final BitSet pointFractions = new BitSet();
    private final BitSet commaFractions = new BitSet();

    private @Nullable DecimalEvidence evidence;
    private boolean doubtReported;

    Numbers(Table table, BitSet columns, @Nullable DecimalMark given) {
        this.table = table;
        this.columns = columns;
        this.given = given;
    }

    /** Returns the cell's value, which may be infinite. */
    public double read(Row row, int column) {
        return read(row, column, row.text(column));
    }

    /** Returns the value of {@code text}, which is the cell or a part of it. */
    public double read(Row row, int column, String text) {
        double plain = NumberText.parsePlain(text);
        if (Double.isNaN(plain)) {
            return readEitherWay(row, column, text);
        }
        DecimalMark doubtful = row.isStoredNumber(column) ? null : NumberText.doubtfulMark(text);
        BitSet fractions = doubtful == DecimalMark.POINT ? pointFractions : commaFractions;
        if (doubtful == null || fractions.get(column)) {
            return plain;
        }
        double settled = readEitherWay(row, column, text);
        fractions.set(column, settled == plain);
        return settled;
    }

    /** Returns the value of a cell that cannot reach a thousand, such as a latitude. */
    public double readSmall(Row row, int column) {
        double withPoint = NumberText.parse(row.text(column), DecimalMark.POINT);
        if (Math.abs(withPoint) < 1000) {
            return withPoint;
        }
        double withComma = NumberText.parse(row.text(column), DecimalMark.COMMA);
        return Math.abs(withComma) < 1000 ? withComma : read(row, column);
    }

    private double readEitherWay(Row row, int column, String text) {
        double withPoint = NumberText.parse(text, DecimalMark.POINT);
        double withComma = NumberText.parse(text, DecimalMark.COMMA);
        if (Double.isNaN(withPoint) && Double.isNaN(withComma)) {
            table.error(row, column, notANumber(text));
            return Double.NaN;
        }
        if (Double.isNaN(withPoint) || Double.isNaN(withComma) || withPoint == withComma) {
            return Double.isNaN(withPoint) ? withComma : withPoint;
        }
        return settle(new Doubt(row, column, text, withPoint, withComma));
    }

    private double settle(Doubt doubt) {
        if (given != null) {
            table.findings().use("--decimal");
            return doubt.with(given);
        }
        DecimalEvidence seen = evidence();
        DecimalMark mark = seen.markOf(doubt.column());
        boolean hasPoint = Math.abs(doubt.withPoint()) < Math.abs(doubt.withComma());
        if (hasPoint && table.separator() == ',' && !(mark == null && seen.showsMark(doubt.column()))) {
            // The standard form, unless the file's other numbers all say otherwise.
            return mark == DecimalMark.COMMA ? guess(doubt, mark) : doubt.withPoint();
        }
        if (mark != null) {
            boolean asFraction = hasPoint == (mark == DecimalMark.POINT);
            return asFraction && seen.suggestsThousands(doubt.column()) ? guess(doubt, mark) : doubt.with(mark);
        }
        if (hasPoint && table.separator() != ';' && !seen.showsMark(doubt.column())) {
            return guess(doubt, DecimalMark.POINT);
        }
        table.error(doubt.row(), doubt.column(), Wording.quote(doubt.text()) + " may mean " + doubt.choices() + ".");
        return Double.NaN;
    }

    private double guess(Doubt doubt, DecimalMark mark) {
        if (!doubtReported) {
            doubtReported = true;
            table.warn(
                    doubt.row(),
                    doubt.column(),
                    "read " + Wording.quote(doubt.text()) + " as " + Figures.plain(doubt.with(mark))
                            + ", and others like it the same way. It may mean " + doubt.choices() + ".");
        }
        return doubt.with(mark);
    }

    private DecimalEvidence evidence() {
        if (evidence == null) {
            DecimalEvidence gathered = new DecimalEvidence();
            table.preview(row -> gathered.add(row, columns));
            evidence = gathered;
        }
        return evidence;
    }

    /** Says how to mend a formula whose value was not saved. */
    public static String uncalculated(String formula) {
        return "the formula " + Wording.quote(formula)
                + " has no saved value. Open the file in a spreadsheet, have it calculate, and save it.";
    }

    private static String notANumber(String text) {
        if (text.isEmpty()) {
            return "empty. Give a number.";
        }
        if (text.startsWith("=")) {
            return uncalculated(text);
        }
        if (CellText.isErrorValue(text)) {
            return text + " is a formula that failed. Mend it, or give a number.";
        }
        if (text.startsWith("date ")) {
            return "a date, not a number. Set the cell's format to Number and type it again.";
        }
        return Wording.quote(text) + " is not a number. Write digits only, such as 12.5, without a unit.";
    }

    private record Doubt(Row row, int column, String text, double withPoint, double withComma) {
        double with(DecimalMark mark) {
            return mark == DecimalMark.POINT ? withPoint : withComma;
        }

        String choices() {
            return Figures.plain(withPoint) + " (say --decimal point) or " + Figures.plain(withComma)
                    + " (say --decimal comma)";
        }
    }
}
