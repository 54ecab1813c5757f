package org.cqmohho.cases.internal.input.columns;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The unit of some columns' lengths or times, and the reader of their cells. The first of these settles it: a cell's
 * own unit, the user's flag, the header, a title, the name of the sheet or file. One that is overruled gets a warning.
 */
public final class ColumnUnit {
    private final Table table;
    private final List<Unit> kind;
    private final String mend;
    private Unit unit;
    private String origin = "";
    private boolean assumed = true;

    private ColumnUnit(Table table, List<Unit> kind, Unit usual, String mend) {
        this.table = table;
        this.kind = kind;
        this.mend = mend;
        unit = usual;
    }

    /**
     * Settles a unit, or records why it cannot.
     *
     * @param subject the columns, for messages
     * @param own what their header states
     * @param given the user's choice, or null
     * @param mend how the user can settle it, as a sentence
     */
    public static ColumnUnit settle(
            Table table, String subject, StatedUnits own, List<Unit> kind, @Nullable Unit given, String mend) {
        ColumnUnit settled = new ColumnUnit(table, kind, kind.get(0), mend);
        StatedUnits around = StatedUnits.around(table);
        if (given != null) {
            settled.unit = given;
            settled.assumed = false;
        }
        settled.consider(subject, own, "its header");
        settled.consider(subject, around, quote(around.text()));
        if (settled.assumed && kind.equals(Unit.LENGTHS) && !own.units().isEmpty()) {
            settled.refuse(subject, "its header gives a time, and no length");
        }
        return settled;
    }

    /** Returns this one, or else the unit that a low or high column's own header states. */
    ColumnUnit orOwn(StatedUnits own) {
        List<Unit> stated = own.among(kind);
        if (stated.size() != 1 || stated.get(0) == unit) {
            return this;
        }
        ColumnUnit other = new ColumnUnit(table, kind, stated.get(0), mend);
        other.assumed = false;
        return other;
    }

    /** Returns whether a cell states its own unit, as "12 km" and 1:30:00 do. */
    public static boolean isStatedIn(String cell, List<Unit> kind) {
        return !Double.isNaN(sumOfParts(cell, kind, text -> 0))
                || (kind.equals(Unit.TIMES) && ClockTime.hasSeconds(cell) && !Double.isNaN(ClockTime.hours(cell)));
    }

    public Unit unit() {
        return unit;
    }

    /** Returns whether nothing states the unit, so that it is the model's own. */
    public boolean isAssumed() {
        return assumed;
    }

    /** Says what the unit is, and what states it where that is not plain. */
    public String describe() {
        return unit.symbol() + origin;
    }

    /** Returns the km or hours that {@code text}, the cell or a part of it, spells. They may be infinite. */
    public double read(Row row, int column, String text, Amounts amounts) {
        String label = row.label(column);
        String spelled = label.length() > row.text(column).length() && isStatedIn(label, kind) ? label : text;
        if (!spelled.isEmpty() && !Character.isDigit(spelled.charAt(spelled.length() - 1))) {
            if (isStatedIn(spelled, kind)) {
                return sumOfParts(spelled, kind, number -> amounts.unbounded(row, column, number));
            }
        } else if (text.indexOf(':') > 0
                && (unit == Unit.HOURS || (kind.equals(Unit.TIMES) && ClockTime.hasSeconds(text)))) {
            double hours = ClockTime.hours(text);
            if (!Double.isNaN(hours)) {
                return hours;
            }
        }
        double value = unit.toModel(amounts.unbounded(row, column, text));
        return value > Amounts.MOST ? Double.POSITIVE_INFINITY : value;
    }

    /** Refuses a footnote's unit, which comes to light only once the figures above it are read. */
    public void checkRemarks() {
        for (String remark : assumed ? table.remarks() : List.<String>of()) {
            List<Unit> stated = StatedUnits.inProse(remark).among(kind);
            if (!stated.isEmpty() && !stated.contains(unit)) {
                table.findings()
                        .error(table.name() + ": the remark " + quote(remark) + " speaks of "
                                + stated.get(0).symbol() + ", but the header states no unit. " + mend);
            }
        }
    }

    private void consider(String subject, StatedUnits stated, String source) {
        List<Unit> units = stated.among(kind);
        if (!assumed) {
            if (!units.isEmpty() && !units.contains(unit)) {
                table.findings()
                        .warn(table.headerPlace() + ": " + subject + " is read in " + unit.symbol() + ", whatever "
                                + source + " says.");
            }
        } else if (units.size() > 1 || stated.unusable()) {
            refuse(subject, source + (units.size() > 1 ? " gives several units" : " gives a unit that is not known"));
        } else if (units.size() == 1) {
            unit = units.get(0);
            assumed = false;
            origin = source.startsWith("'") ? " (as " + source + " says)" : "";
        }
    }

    private void refuse(String subject, String reason) {
        assumed = false;
        table.findings().error(table.headerPlace() + ": " + subject + " cannot be read, since " + reason + ". " + mend);
    }

    /** Adds up "1 h 30 min", or returns NaN if the text is not numbers that each have a unit. */
    private static double sumOfParts(String text, List<Unit> kind, ToDoubleFunction<String> number) {
        double sum = Double.NaN;
        for (int at = 0; at < text.length(); ) {
            int start = at;
            while (at < text.length() && !Character.isLetter(text.charAt(at))) {
                at++;
            }
            String digits = text.substring(start, at).strip();
            start = at;
            while (at < text.length() && !Character.isDigit(text.charAt(at))) {
                at++;
            }
            Unit unit = Unit.spelled(CellText.key(text.substring(start, at)), kind);
            if (unit == null || !NumberText.isNumber(digits)) {
                return Double.NaN;
            }
            double part = unit.toModel(number.applyAsDouble(digits));
            if (Double.isNaN(part)) {
                return Double.NaN;
            }
            sum = Double.isNaN(sum) ? part : sum + part;
        }
        return sum;
    }
}
