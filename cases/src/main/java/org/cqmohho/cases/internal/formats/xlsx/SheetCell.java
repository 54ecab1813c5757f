package org.cqmohho.cases.internal.formats.xlsx;

import org.cqmohho.cases.internal.table.Limits;

/**
 * A cell as it is read.
 *
 * @param label how the sheet shows it
 * @param isNumber whether the file stores a number, and no date or time
 */
record SheetCell(String text, String label, boolean isNumber) {
    static final SheetCell EMPTY = ofText("");

    static SheetCell ofText(String text) {
        return new SheetCell(text, text, false);
    }

    /** Returns the column, from 0, of a reference such as AB12. */
    static int columnOf(String reference) {
        int column = 0;
        for (int at = 0; at < reference.length() && reference.charAt(at) >= 'A'; at++) {
            column = 26 * column + (reference.charAt(at) & 31);
            if (column > Limits.NAMED_COLUMNS) {
                throw new IllegalArgumentException("no such column");
            }
        }
        return column - 1;
    }
}
