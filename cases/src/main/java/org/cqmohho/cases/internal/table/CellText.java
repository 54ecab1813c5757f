package org.cqmohho.cases.internal.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tidies and compares the text that people type. */
public final class CellText {
    private static final Set<String> BLANKS =
            Set.of("-", "--", "–", "—", "na", "n/a", "#n/a", "<na>", "nan", "null", "<null>", "\\n", "none");
    private static final int LONGEST_BLANK = 6;
    private static final Set<String> ERROR_VALUES =
            Set.of("#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!", "#ERROR!");

    private static final int LONGEST_TOTAL = 16;
    private static final Set<String> TOTALS = Set.of(
            "total",
            "totals",
            "grandtotal",
            "subtotal",
            "sum",
            "summe",
            "gesamt",
            "totale",
            "totaal",
            "toplam",
            "geneltoplam",
            "suma",
            "razem",
            "итого",
            "всего",
            "合计",
            "总计",
            "合計");

    private CellText() {}

    /** Returns whether a cell is the label of a totals row. */
    public static boolean isTotal(String text) {
        return text.length() <= LONGEST_TOTAL && TOTALS.contains(key(text));
    }

    /** Returns whether a cell is empty, or holds what programs and people write for that. */
    public static boolean isBlank(String text) {
        return text.isEmpty()
                || (text.length() <= LONGEST_BLANK
                        && !Character.isDigit(text.charAt(0))
                        && BLANKS.contains(text.toLowerCase(Locale.ROOT)));
    }

    /** Returns whether a cell holds what a spreadsheet shows where a formula fails. */
    public static boolean isErrorValue(String text) {
        return !text.isEmpty() && text.charAt(0) == '#' && ERROR_VALUES.contains(text);
    }

    /** Returns whether a cell starts as a geometry does: in well-known text, or as PostGIS prints the binary form. */
    public static boolean isGeometry(String text) {
        return text.length() > 9 && GeometryStart.PATTERN.matcher(text).lookingAt();
    }

    /** Drops outer spaces, invisible characters and colour codes, and gives spaces and accents one spelling. */
    public static String clean(String text) {
        if (isPrintableAscii(text)) {
            return text.strip();
        }
        if (text.contains("\033[")) {
            return clean(text.replaceAll("\033\\[([0-9;]*m)?", ""));
        }
        StringBuilder visible = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isSpaceChar(c)) {
                visible.append(' ');
            } else if (!isInvisible(c)) {
                visible.append(c);
            }
        }
        return Normalizer.normalize(visible, Normalizer.Form.NFC).strip();
    }

    /** Returns only the letters and digits, in lower case without accents: "Demand Low" and "demand_low" agree. */
    public static String key(String text) {
        String plain = isPrintableAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKD);
        StringBuilder key = new StringBuilder(plain.length());
        for (int i = 0; i < plain.length(); i++) {
            if (Character.isLetterOrDigit(plain.charAt(i))) {
                key.append(plain.charAt(i));
            }
        }
        return key.toString().toLowerCase(Locale.ROOT);
    }

    /** Returns a label without what differs when it is typed twice: letter case and width, spaces and a full stop. */
    public static String folded(String label) {
        String plain = isPrintableAscii(label) ? label : Normalizer.normalize(label, Normalizer.Form.NFKC);
        String joined = plain.replace(" ", "").replace("_", "").toLowerCase(Locale.ROOT);
        return joined.endsWith(".") ? joined.substring(0, joined.length() - 1) : joined;
    }

    /** Returns whether one key could be the other mistyped: one slip in a short word, or two in a long one. */
    public static boolean isNearly(String key, String wanted) {
        int allowed = wanted.length() < 4 ? 0 : wanted.length() < 7 ? 1 : 2;
        return Math.abs(key.length() - wanted.length()) <= allowed && isWithin(key, 0, wanted, 0, allowed);
    }

    /** A slip drops, adds or changes a letter, or swaps two. */
    private static boolean isWithin(String typed, int t, String wanted, int w, int slips) {
        while (t < typed.length() && w < wanted.length() && typed.charAt(t) == wanted.charAt(w)) {
            t++;
            w++;
        }
        if (t == typed.length() || w == wanted.length()) {
            return typed.length() - t + wanted.length() - w <= slips;
        }
        boolean swapped = typed.regionMatches(t, wanted, w + 1, 1) && typed.regionMatches(t + 1, wanted, w, 1);
        return slips > 0
                && (isWithin(typed, t + 1, wanted, w, slips - 1)
                        || isWithin(typed, t, wanted, w + 1, slips - 1)
                        || isWithin(typed, t + 1, wanted, w + 1, slips - 1)
                        || (swapped && isWithin(typed, t + 2, wanted, w + 2, slips - 1)));
    }

    private static boolean isInvisible(char c) {
        return (Character.isISOControl(c) && c != '\n' && c != '\t')
                || "\ufeff\u200b\u200e\u200f\u00ad".indexOf(c) >= 0;
    }

    private static boolean isPrintableAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** Compiled only once a file needs it. */
    private static final class GeometryStart {
        static final Pattern PATTERN = Pattern.compile(
                "(SRID=\\d+;)?(MULTI|CURVE|COMPOUND)?(POINT|LINESTRING|POLYGON|GEOMETRYCOLLECTION|SURFACE|CURVE"
                        + "|CIRCULARSTRING) ?Z?M? *(\\(|EMPTY)|(\\\\x)?(010[1-7]00|00[2-9a-f0]000000[1-7])\\p{XDigit}{32}",
                Pattern.CASE_INSENSITIVE);
    }
}
