package org.cqmohho.cases.internal.input.columns;

import static org.cqmohho.cases.internal.text.Wording.quote;

import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.table.Numbers;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;

/** A latitude or a longitude: in one cell, or with its minutes, seconds and hemisphere in columns of their own. */
public final class AngleColumn {
    private final Table table;
    private final Numbers numbers;
    private final Field axis;
    private final int column;
    private final int minutes;
    private final int seconds;
    private final int hemisphere;
    /** What the header says of the hemisphere, as "Longitude (°W)" does: 1, -1, or 0 for nothing. */
    private final int headerSign;

    public AngleColumn(Columns columns, Field axis) {
        this.axis = axis;
        table = columns.table();
        column = columns.of(axis);
        numbers = table.numbers(column);
        String unit = columns.unitText(axis);
        String stem = withoutDegrees(CellText.key(columns.header(axis)));
        boolean inParts = unit.startsWith("deg");
        minutes = inParts ? companion(columns, stem, "min", "minutes") : -1;
        seconds = minutes >= 0 ? companion(columns, stem, "sec", "seconds") : -1;
        hemisphere = companion(columns, stem, "hem", "hemisphere", "dir", "direction", "ref", "ns", "ew");
        String side = withoutDegrees(unit);
        headerSign =
                side.length() > 1 || (side.length() == 1 && "nsew".contains(side)) ? Degrees.signOf(side, axis) : 0;
        if (unit.startsWith("rad") || unit.startsWith("gon")) {
            table.findings()
                    .error(table.headerPlace() + ": column " + quote(columns.header(axis))
                            + " is not in degrees. Convert it, and take the unit out of its header.");
        }
    }

    /** Returns the degrees of a cell that is not blank, in range or not, or NaN with an error. */
    public double read(Row row) {
        String text = row.text(column);
        double angle = Degrees.parse(text, axis);
        if (Double.isNaN(angle) && !NumberText.isNumber(text)) {
            table.error(
                    row,
                    column,
                    quote(text) + " is no " + (axis == Field.LAT ? "latitude" : "longitude")
                            + ". Write degrees, such as -37.5 or 37°30'" + (axis == Field.LAT ? "S." : "W."));
            return Double.NaN;
        }
        boolean hasOwnSide = !Double.isNaN(angle) && Degrees.signOf(lastLetter(text), axis) != 0;
        angle = Double.isNaN(angle) ? numbers.readSmall(row, column) : angle;
        angle += Math.copySign(part(row, minutes) / 60 + part(row, seconds) / 3600, angle);
        int sign = row.isEmpty(hemisphere) ? headerSign : Degrees.signOf(CellText.key(row.text(hemisphere)), axis);
        if (sign == 0 && !row.isEmpty(hemisphere)) {
            table.error(row, hemisphere, quote(row.text(hemisphere)) + " is no hemisphere. Write N, S, E or W.");
        }
        return sign < 0 && !hasOwnSide ? -Math.abs(angle) : angle;
    }

    private static String withoutDegrees(String key) {
        return key.replace("degrees", "").replace("deg", "");
    }

    private static String lastLetter(String text) {
        return CellText.key(text.substring(text.length() - 1));
    }

    private double part(Row row, int partColumn) {
        return row.isEmpty(partColumn) ? 0 : numbers.readSmall(row, partColumn);
    }

    private int companion(Columns columns, String stem, String... ends) {
        for (String end : ends) {
            int found = table.column(stem + end);
            if (found >= 0) {
                columns.alsoRead(found, axis.label() + " " + end);
                return found;
            }
        }
        return -1;
    }
}
