package org.cqmohho.cases.internal.text;

/**
 * Keeps a user's text from running as a formula when a CSV file is opened in a spreadsheet. For text cells only:
 * numbers are written as they are.
 */
public final class SpreadsheetText {
    private static final String FORMULA_STARTS = "=+-@\t\r\n\uff1d\uff0b\uff0d\uff20";

    private SpreadsheetText() {}

    /** Puts an apostrophe before text that starts like a formula, with or without apostrophes of its own. */
    public static String escape(String text) {
        return startsLikeFormula(text) ? "'" + text : text;
    }

    /** Undoes {@link #escape}, and leaves all other text alone. */
    public static String unescape(String cell) {
        return cell.startsWith("'") && startsLikeFormula(cell) ? cell.substring(1) : cell;
    }

    private static boolean startsLikeFormula(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
    }
}
