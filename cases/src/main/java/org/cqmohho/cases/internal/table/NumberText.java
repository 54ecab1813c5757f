package org.cqmohho.cases.internal.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as people write them. Each comes out as the double nearest to its digits. */
public final class NumberText {
    private static final int LONGEST = 400;
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final Set<String> INFINITIES = Set.of("inf", "infinity", "infinite", "unlimited");
    private static final String GROUP_SPACES = " '’";

    private NumberText() {}

    /** Returns the value with this decimal mark, or NaN if the text is then no number. It may be infinite. */
    public static double parse(String text, DecimalMark mark) {
        if (text.length() > LONGEST) {
            return Double.NaN;
        }
        double plain = text.indexOf(mark.grouping) < 0 ? parsePlain(text) : Double.NaN;
        if (!Double.isNaN(plain)) {
            return plain;
        }
        String bare = withoutOrnament(text);
        if (bare.startsWith("(") && bare.endsWith(")")) {
            return -parseUnsigned(bare.substring(1, bare.length() - 1), mark);
        }
        if (bare.length() > 1 && bare.endsWith("-")) {
            return -parseUnsigned(bare.substring(0, bare.length() - 1), mark);
        }
        if (bare.startsWith("-")) {
            return -parseUnsigned(bare.substring(1), mark);
        }
        return parseUnsigned(bare.startsWith("+") ? bare.substring(1) : bare, mark);
    }

    /** Returns whether the text is a number with either decimal mark. */
    public static boolean isNumber(String text) {
        return !Double.isNaN(parse(text, DecimalMark.POINT)) || !Double.isNaN(parse(text, DecimalMark.COMMA));
    }

    /** Returns the three numbers of a text such as "(60, 70, 80)", or an empty list if it holds another count. */
    public static List<String> triple(String text) {
        String inner = isBracketed(text) ? text.substring(1, text.length() - 1).strip() : text;
        for (String separator : List.of(";", ", ", ",")) {
            List<String> parts = List.of(inner.split(separator, -1));
            if (parts.size() == 3) {
                return parts.stream().map(String::strip).toList();
            }
        }
        return List.of();
    }

    /** Returns whether the text is in round, square or full-width brackets. */
    public static boolean isBracketed(String text) {
        return text.length() > 1
                && "([（".indexOf(text.charAt(0)) >= 0
                && ")]）".indexOf(text.charAt(text.length() - 1)) >= 0;
    }

    /** Returns the value of digits with at most a leading minus and one decimal mark of either kind, or else NaN. */
    static double parsePlain(String text) {
        int start = !text.isEmpty() && text.charAt(0) == '-' ? 1 : 0;
        int mark = -1;
        long digits = 0;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
            } else if (mark < 0 && (c == '.' || c == ',')) {
                mark = i;
            } else {
                return Double.NaN;
            }
        }
        int count = text.length() - start - (mark < 0 ? 0 : 1);
        if (count == 0 || text.length() > LONGEST) {
            return Double.NaN;
        }
        if (count > EXACT_DIGITS) {
            return NumberInput.parseDouble(text.replace(',', '.'), true);
        }
        // Both operands are exact, so the quotient is the nearest double.
        double value = digits / POWERS_OF_TEN[mark < 0 ? 0 : text.length() - mark - 1];
        return start == 0 ? value : -value;
    }

    /** Returns the mark of a plain number that also reads as thousands, such as 1,234, or else null. */
    static @Nullable DecimalMark doubtfulMark(String plain) {
        int start = plain.charAt(0) == '-' ? 1 : 0;
        int mark = plain.length() - 4;
        if (mark <= start || mark > start + 3 || plain.charAt(start) == '0') {
            return null;
        }
        return plain.charAt(mark) == '.' ? DecimalMark.POINT : plain.charAt(mark) == ',' ? DecimalMark.COMMA : null;
    }

    /** Spells digits and signs in ASCII, and drops currency and degree signs at either end. */
    private static String withoutOrnament(String text) {
        StringBuilder bare = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean outer = i == text.length() - 1 || bare.length() == 0 || "-".contentEquals(bare);
            if (Character.isDigit(c)) {
                bare.append(Character.digit(c, 10));
            } else if (c >= '\uff01' && c <= '\uff5e') {
                bare.append((char) (c - '\uff01' + '!'));
            } else if (!outer || (Character.getType(c) != Character.CURRENCY_SYMBOL && c != '°')) {
                bare.append(c == '\u2212' || c == '\u2013' ? '-' : c);
            }
        }
        return bare.toString().strip();
    }

    private static double parseUnsigned(String text, DecimalMark mark) {
        if (text.equals("∞") || (INFINITIES.contains(CellText.key(text)) && Character.isLetter(text.charAt(0)))) {
            return Double.POSITIVE_INFINITY;
        }
        if (!(mark == DecimalMark.POINT ? Grammar.POINT : Grammar.COMMA)
                .matcher(text)
                .matches()) {
            return Double.NaN;
        }
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != mark.grouping && GROUP_SPACES.indexOf(c) < 0) {
                plain.append(c == mark.symbol ? '.' : c);
            }
        }
        double value = Double.parseDouble(plain.toString());
        return Double.isInfinite(value) ? Double.MAX_VALUE : value;
    }

    /** Compiled only once a file needs more than plain digits. */
    private static final class Grammar {
        static final Pattern POINT = of("\\.", ",", "|[1-9]\\d?(?:,\\d\\d)+,\\d{3}");
        static final Pattern COMMA = of(",", "\\.", "");

        private static Pattern of(String mark, String grouping, String otherGroups) {
            String groups = "[1-9]\\d{0,2}([" + grouping + GROUP_SPACES + "])\\d{3}(?:\\1\\d{3})*" + otherGroups;
            String ungrouped = "(?:\\d+(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][-+]?\\d+)?";
            return Pattern.compile("(?:" + groups + ")(?:" + mark + "\\d+)?|" + ungrouped);
        }
    }
}
