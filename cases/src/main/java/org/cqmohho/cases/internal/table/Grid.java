package org.cqmohho.cases.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The rows of a file or sheet, before a header is known. They are streamed anew on each scan. */
public interface Grid {
    /** The {@link #separator} of a format that keeps its cells apart by structure. */
    char NO_SEPARATOR = 0;

    /** Returns the file, and the sheet if any, for messages. */
    String name();

    /** Shows each row that is not empty to {@code visitor}, until that returns false. */
    void scan(Predicate<Row> visitor);

    /** A {@link #scan} of rows that are already in memory. */
    static void scan(List<Row> rows, Predicate<Row> visitor) {
        for (Row row : rows) {
            if (!visitor.test(row)) {
                return;
            }
        }
    }

    default char separator() {
        return NO_SEPARATOR;
    }

    /** Returns whether the format names the columns. They are then the first row, and each other row is a record. */
    default boolean hasSchema() {
        return false;
    }

    /** Returns the column of the numbers or ids that the format itself gives its records, or -1. */
    default int keyColumn() {
        return -1;
    }

    /** Returns the name of the sheet, or else of the file without its folder: it may state a unit. */
    default String caption() {
        return "";
    }

    /** Returns where a row is, for messages. */
    default String place(int row) {
        return name() + ", row " + row;
    }

    /** Returns the first rows that are not empty: fewer than {@code most} where they are very wide. */
    default List<Row> top(int most) {
        List<Row> rows = new ArrayList<>();
        scan(new TopRows(rows, most));
        return rows;
    }
}
