package org.cqmohho.cases.internal.formats.xlsx;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.XmlCursor;
import org.cqmohho.cases.internal.text.Figures;

/** What a number format says of a cell: that it is a date or a time, or how it reads as an id or with its unit. */
final class CellFormat {
    static final CellFormat GENERAL = new CellFormat("");

    private static final int SECONDS_A_DAY = 86_400;
    /** Stands for a digit that is always shown. */
    private static final char ZERO = '\0';
    /** Stands for the digits of a number that is shown as it is. */
    private static final char DIGITS = '\1';

    private static final char POINT = '\2';

    /** The format's letters that are codes. */
    private final String codes;
    /** Its first section, as literal text around the three marks above. */
    private final String template;

    private CellFormat(String format) {
        StringBuilder letters = new StringBuilder();
        StringBuilder shown = new StringBuilder();
        for (int at = 0; at < format.length() && format.charAt(at) != ';'; at++) {
            char c = format.charAt(at);
            if (c == '"' || c == '[') {
                int end = format.indexOf(c == '"' ? '"' : ']', at + 1);
                String inner = format.substring(at + 1, end < 0 ? format.length() : end);
                shown.append(c == '"' ? inner : "");
                // Other brackets hold a colour, a condition or a currency.
                letters.append(c == '[' && inner.matches("(?i)[hms]+") ? inner : "");
                at += inner.length() + 1;
            } else if (c == '\\' || c == '_' || c == '*') {
                at++;
                shown.append(c == '\\' && at < format.length() ? format.substring(at, at + 1) : "");
            } else if (format.regionMatches(true, at, "general", 0, 7)) {
                shown.append(DIGITS);
                at += 6;
            } else if (Character.isLetter(c) || "%/@".indexOf(c) >= 0) {
                letters.append(c);
            } else {
                shown.append(c == '0' ? ZERO : c == '.' ? POINT : "#?,".indexOf(c) >= 0 ? DIGITS : c);
            }
        }
        codes = letters.toString().toLowerCase(Locale.ROOT);
        template = shown.toString();
    }

    /** Returns the format of each style in a styles part. */
    static List<CellFormat> readAll(XmlCursor xml) throws XMLStreamException {
        Map<String, CellFormat> own = new HashMap<>();
        List<CellFormat> styles = new ArrayList<>();
        while (xml.nextWithin(1)) {
            if (xml.is("numFmt")) {
                own.put(xml.attribute("numFmtId"), new CellFormat(xml.attribute("formatCode")));
            } else if (xml.is("cellXfs")) {
                for (int list = xml.depth(); xml.next("xf", list); ) {
                    String id = xml.attribute("numFmtId");
                    styles.add(own.getOrDefault(id, id.isEmpty() ? GENERAL : builtIn(Integer.parseInt(id))));
                }
            }
        }
        return styles;
    }

    /** Returns stand-ins for the built-in date, time and percentage formats of every locale. */
    private static CellFormat builtIn(int id) {
        if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) {
            return new CellFormat("h");
        }
        if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
            return new CellFormat("d");
        }
        if (id == 9 || id == 10) {
            return new CellFormat("0%");
        }
        return id == 2 ? new CellFormat("0.00") : GENERAL;
    }

    boolean isDateOrTime() {
        for (int i = 0; i < codes.length(); i++) {
            if ("ydhms".indexOf(codes.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** Excel stores a typed 1:30 as 0.0625, and may take 1.5 for the first of May. Neither may pass as a number. */
    String dateOrTime(double days) {
        if (codes.contains("d") || codes.contains("y") || !(codes.contains("h") || codes.contains("s"))) {
            return "date " + Figures.plain(days);
        }
        long seconds = Math.round(days * SECONDS_A_DAY);
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    /** Returns a number with the format's leading zeros and literal text, or its percentage. No digit is rounded away. */
    String label(String number) {
        if (codes.equals("%")) {
            return new BigDecimal(number).movePointRight(2).toPlainString() + "%";
        }
        int first = 0;
        int last = template.length() - 1;
        while (first <= last && template.charAt(first) > POINT) {
            first++;
        }
        while (first <= last && template.charAt(last) > POINT) {
            last--;
        }
        if (first > last || !codes.isEmpty() || number.startsWith("-")) {
            return number;
        }
        String[] places = template.substring(first, last + 1).split(String.valueOf(POINT), -1);
        String[] digits = number.split("\\.", -1);
        String whole = filled(places[0], digits[0]);
        String fraction = digits.length > 1 ? digits[1] : "";
        // A whole number under 0.00 is most often an id in a sheet that was formatted all at once.
        if (places.length > 1 && (!fraction.isEmpty() || zerosIn(places[0]) > 1)) {
            fraction += "0".repeat(Math.max(0, zerosIn(places[1]) - fraction.length()));
        }
        return CellText.clean(template.substring(0, first)
                + whole
                + (fraction.isEmpty() ? "" : "." + fraction)
                + template.substring(last + 1));
    }

    /** Fills a template such as 000-00 from the right. */
    private static String filled(String places, String digits) {
        StringBuilder reversed = new StringBuilder();
        int left = digits.length();
        for (int at = places.length() - 1; at >= 0; at--) {
            char place = places.charAt(at);
            if (place > POINT) {
                reversed.append(place);
            } else if (left > 0) {
                reversed.append(digits.charAt(--left));
            } else if (place == ZERO) {
                reversed.append('0');
            }
        }
        return digits.substring(0, left) + reversed.reverse();
    }

    private static int zerosIn(String places) {
        return (int) places.chars().filter(c -> c == ZERO).count();
    }
}
