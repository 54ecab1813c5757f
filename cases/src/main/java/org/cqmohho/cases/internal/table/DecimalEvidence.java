package org.cqmohho.cases.internal.table;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a table's other numbers say about one that reads two ways, such as 1,234. */
final class DecimalEvidence {
    private static final int ENOUGH_CELLS = 200_000;

    private final BitSet pointColumns = new BitSet();
    private final BitSet commaColumns = new BitSet();
    private final BitSet columnsWithHundreds = new BitSet();
    private int cells;

    /** Takes in the row's numeric columns, and returns whether more rows are wanted. */
    boolean add(Row row, BitSet columns) {
        for (int column = columns.nextSetBit(0); column >= 0; column = columns.nextSetBit(column + 1)) {
            String text = row.text(column);
            if (!text.isEmpty() && !row.isStoredNumber(column)) {
                for (String number : NumberText.isBracketed(text) ? NumberText.triple(text) : List.of(text)) {
                    add(number, column);
                }
            }
            cells++;
        }
        return cells < ENOUGH_CELLS;
    }

    /** Returns the mark that the column shows, or else the rest of the table, or null if neither shows just one. */
    @Nullable
    DecimalMark markOf(int column) {
        return showsMark(column)
                ? onlyOf(pointColumns.get(column), commaColumns.get(column))
                : onlyOf(!pointColumns.isEmpty(), !commaColumns.isEmpty());
    }

    boolean showsMark(int column) {
        return pointColumns.get(column) || commaColumns.get(column);
    }

    /** Beside 950, a 1.234 looks like thousands, whatever the other columns do. */
    boolean suggestsThousands(int column) {
        return !showsMark(column) && columnsWithHundreds.get(column);
    }

    private void add(String number, int column) {
        if (!Double.isNaN(NumberText.parsePlain(number)) && NumberText.doubtfulMark(number) != null) {
            // It reads both ways, so it shows nothing, and need not be parsed twice.
            return;
        }
        double withPoint = NumberText.parse(number, DecimalMark.POINT);
        double withComma = NumberText.parse(number, DecimalMark.COMMA);
        if (Double.isNaN(withPoint) != Double.isNaN(withComma)) {
            (Double.isNaN(withComma) ? pointColumns : commaColumns).set(column);
        } else if (withPoint == withComma && withPoint >= 100 && withPoint < 1000) {
            columnsWithHundreds.set(column);
        }
    }

    private static @Nullable DecimalMark onlyOf(boolean point, boolean comma) {
        if (point == comma) {
            return null;
        }
        return point ? DecimalMark.POINT : DecimalMark.COMMA;
    }
}
