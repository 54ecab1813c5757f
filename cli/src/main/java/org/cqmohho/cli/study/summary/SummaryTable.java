package org.cqmohho.cli.study.summary;

import java.util.List;

/** A table of plain text, which each format draws in its own way. The first column names the row. */
record SummaryTable(String title, String note, List<String> header, List<List<Cell>> rows) {
    SummaryTable introducedBy(String sentence) {
        return new SummaryTable(title, (sentence + " " + note).strip(), header, rows);
    }

    /**
     * One figure.
     *
     * @param detail a lesser figure that goes with it, or empty
     * @param mark a test's verdict, or empty
     * @param best whether no row does better
     */
    record Cell(String text, String detail, String mark, boolean best) {
        static Cell of(String text) {
            return of(text, "");
        }

        static Cell of(String text, String detail) {
            return new Cell(text, detail, "", false);
        }

        /** The detail and mark as they follow the text on one line. */
        String tail() {
            return (detail.isEmpty() ? "" : " (" + detail + ")") + (mark.isEmpty() ? "" : " " + mark);
        }
    }
}
