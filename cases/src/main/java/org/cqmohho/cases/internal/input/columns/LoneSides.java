package org.cqmohho.cases.internal.input.columns;

import static org.cqmohho.cases.internal.text.Wording.quote;

import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Table;

/**
 * Settles a "min" or "max" column that lacks its opposite. Beside it, the two are a range. Alone, it is as likely a rule
 * as an estimate: a min_capacity is most often the least that a center must handle, and as the low capacity it would
 * become the most.
 */
final class LoneSides {
    private LoneSides() {}

    static void settle(Columns columns, Field field) {
        boolean min = isMarked(columns, field, Vertex.LOW, "min");
        boolean max = isMarked(columns, field, Vertex.HIGH, "max");
        Vertex side = min ? Vertex.LOW : Vertex.HIGH;
        if (!columns.has(field) || min == max || columns.of(field, min ? Vertex.HIGH : Vertex.LOW) != Columns.NONE) {
            return;
        }
        Table table = columns.table();
        String header = table.header().get(columns.of(field, side));
        String column = table.headerPlace() + ": column " + quote(header);
        String flag = "--column " + columns.kind().label() + "." + field.label() + side.suffix + "=";
        if (min && field == Field.CAPACITY) {
            columns.assign(field, side, Columns.NONE);
            table.findings()
                    .warn(column + " is not read: a least load cannot be asked of a center. If it is the low estimate"
                            + " of the capacity, say " + flag + header + ".");
        } else {
            table.findings()
                    .warn(column + " is read as the " + (min ? "low" : "high") + " estimate of "
                            + quote(columns.header(field)) + ", and not as a rule. If that is right, say " + flag
                            + header
                            + ". To leave it out, say " + flag);
        }
    }

    private static boolean isMarked(Columns columns, Field field, Vertex side, String word) {
        int column = columns.of(field, side);
        return column != Columns.NONE
                && !columns.isChosen(field, side)
                && CellText.key(Heading.nameOf(columns.table().header().get(column)))
                        .contains(word);
    }
}
