package org.cqmohho.cases.internal.input.links;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.input.columns.ColumnUnit;
import org.cqmohho.cases.internal.input.columns.StatedUnits;
import org.cqmohho.cases.internal.input.columns.Unit;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** Settles whether a matrix holds distances or times, and in which unit. Its corner counts first, and then its titles. */
final class MatrixUnit {
    private static final String EITHER = "For distances, say --distance-unit " + Unit.choices(Unit.LENGTHS)
            + ". For times, say --time-unit " + Unit.choices(Unit.TIMES) + ". Or write the unit in the corner.";

    private final Table table;
    private final boolean holdsTimes;
    private final boolean kindAssumed;
    private final boolean statedInCells;
    private final ColumnUnit figures;

    MatrixUnit(Table table, String corner, int labelColumn, Links links) {
        this.table = table;
        Set<String> labels = new LinkedHashSet<>(List.of(corner));
        for (int column = 0; column < table.header().size(); column++) {
            labels.add(table.unit(column));
        }
        StatedUnits own = StatedUnits.inLabel(String.join("; ", labels));
        String cell = firstFigure(labelColumn);
        List<Unit> kind = kindOf(own, true);
        if (kind == null && (ColumnUnit.isStatedIn(cell, Unit.TIMES) || cell.matches("\\d+:\\d\\d"))) {
            kind = Unit.TIMES;
        }
        if (kind == null && (links.distanceUnit == null) != (links.timeUnit == null)) {
            List<Unit> titled = kindOf(StatedUnits.around(table), false);
            kind = titled != null ? titled : links.distanceUnit == null ? Unit.TIMES : Unit.LENGTHS;
        }
        kind = kind != null ? kind : kindOf(StatedUnits.around(table), true);
        kindAssumed = kind == null;
        statedInCells = ColumnUnit.isStatedIn(cell, Unit.LENGTHS);
        holdsTimes = Unit.TIMES.equals(kind);
        Unit given = holdsTimes ? links.timeUnit : links.distanceUnit;
        figures = ColumnUnit.settle(table, "the matrix", own, holdsTimes ? Unit.TIMES : Unit.LENGTHS, given, EITHER);
        if (holdsTimes && figures.isAssumed() && !ColumnUnit.isStatedIn(cell, Unit.TIMES)) {
            table.findings()
                    .error(table.headerPlace() + ": the matrix seems to hold times, but in no known unit. " + EITHER);
        }
        Unit unused = holdsTimes ? links.distanceUnit : links.timeUnit;
        if (unused != null) {
            table.findings()
                    .warn(table.headerPlace() + ": the matrix is read as " + (holdsTimes ? "times" : "distances")
                            + ", so " + unused.flag()
                            + " is not used. If that is wrong, write its unit in the corner.");
        }
    }

    boolean holdsTimes() {
        return holdsTimes;
    }

    ColumnUnit figures() {
        return figures;
    }

    /** Says that figures which nothing describes are taken for km. They are as often seconds or minutes. */
    void reportIfAssumed() {
        if (kindAssumed && figures.isAssumed() && !statedInCells) {
            table.findings().warn(table.name() + ": states no unit, so it is read as km. " + EITHER);
        }
    }

    /** Refuses a footnote that speaks of times, below figures that were read as km. */
    void checkRemarks() {
        for (String remark : kindAssumed ? table.remarks() : List.<String>of()) {
            StatedUnits stated = StatedUnits.inProse(remark);
            if (!stated.units().isEmpty() && stated.among(Unit.LENGTHS).isEmpty()) {
                table.findings().error(table.name() + ": the remark " + quote(remark) + " speaks of times. " + EITHER);
            }
        }
    }

    /** Returns the kind of a text's units, or else, if {@code byWords}, the kind that its words speak of, or null. */
    private @Nullable List<Unit> kindOf(StatedUnits stated, boolean byWords) {
        boolean lengths = !stated.among(Unit.LENGTHS).isEmpty();
        boolean times = !stated.among(Unit.TIMES).isEmpty();
        String text = stated.text() + (stated.text().equals(table.grid().caption()) ? " " + table.titles() : "");
        String words = " " + text.toLowerCase(Locale.ROOT).replaceAll("\\P{L}+", " ") + " ";
        boolean saysDistance = words.contains("distan") || words.contains(" length");
        boolean saysTime = Stream.of(" time ", " times ", "traveltime", "drivetime", " duration")
                .anyMatch(words::contains);
        if (lengths != times) {
            return times ? Unit.TIMES : Unit.LENGTHS;
        }
        if (byWords && lengths && saysDistance == saysTime) {
            table.findings()
                    .error(table.headerPlace() + ": " + quote(stated.text()) + " gives both a length and a time. "
                            + EITHER);
        }
        return !byWords || saysDistance == saysTime ? null : saysTime ? Unit.TIMES : Unit.LENGTHS;
    }

    /** Returns the last cell of the first row that is not blank: descriptions stand to the left of the figures. */
    private String firstFigure(int labelColumn) {
        Row row = table.firstRow();
        for (int column = row.size() - 1; column > labelColumn; column--) {
            if (!CellText.isBlank(row.text(column))) {
                return row.label(column);
            }
        }
        return "";
    }
}
