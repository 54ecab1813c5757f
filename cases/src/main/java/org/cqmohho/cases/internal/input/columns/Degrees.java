package org.cqmohho.cases.internal.input.columns;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cqmohho.cases.internal.table.CellText;
import org.jspecify.annotations.Nullable;

/** An angle written with a hemisphere or in minutes: 37.5 N, 37°30'15"S, 37 30 15, 37d30m15s or 373015N. */
final class Degrees {
    private static final int LONGEST = 60;
    // Spanish, French and Portuguese write O for west, and German for east, so that letter alone is not among them.
    private static final Set<String> NORTH = Set.of("n", "north", "nord", "norte", "k", "сш", "с", "北", "北纬", "北緯");
    private static final Set<String> SOUTH = Set.of("s", "south", "sud", "sur", "sul", "g", "юш", "ю", "南", "南纬", "南緯");
    private static final Set<String> EAST =
            Set.of("e", "east", "est", "este", "ost", "l", "leste", "d", "вд", "в", "东", "東", "东经", "東経");
    private static final Set<String> WEST =
            Set.of("w", "west", "ouest", "oeste", "ovest", "b", "зд", "з", "西", "西经", "西経");

    private Degrees() {}

    /** Returns the degrees, or NaN for a plain number and any other text. */
    static double parse(String text, Field axis) {
        if (text.length() > LONGEST || isPlain(text)) {
            return Double.NaN;
        }
        Matcher angle = Grammar.ANGLE.matcher(text);
        if (!angle.matches()) {
            return Double.NaN;
        }
        String side = CellText.key(angle.group("before") + angle.group("after"));
        int sign = side.isEmpty() ? 1 : signOf(side, axis);
        boolean minus = angle.group("sign").matches("[-−–]");
        double degrees = number(angle.group("degrees"));
        double minutes = number(angle.group("minutes"));
        double seconds = number(angle.group("seconds"));
        if (angle.group("minutes") == null && !side.isEmpty()) {
            // Navigators run the parts together: DDMM.m or DDMMSS.s, with a third D in a longitude.
            int digits = angle.group("degrees").split("[.,]", -1)[0].length();
            double scale = digits >= 6 ? 10_000 : digits >= 4 ? 100 : 0;
            seconds = scale == 10_000 ? degrees % 100 : 0;
            minutes = scale == 10_000 ? Math.floor(degrees / 100) % 100 : scale == 100 ? degrees % 100 : 0;
            degrees = scale == 0 ? degrees : Math.floor(degrees / scale);
        }
        boolean fractionsLast = (angle.group("minutes") == null || degrees == Math.rint(degrees))
                && (angle.group("seconds") == null || minutes == Math.rint(minutes));
        // Rounding writes 59.996 seconds as 60.
        if (sign == 0 || (minus && !side.isEmpty() && sign > 0) || minutes >= 60 || seconds > 60 || !fractionsLast) {
            return Double.NaN;
        }
        return (minus ? -1 : sign) * (degrees + minutes / 60 + seconds / 3600);
    }

    /** Returns 1 for the key of the axis's positive hemisphere, -1 for the other, and else 0. */
    static int signOf(String key, Field axis) {
        return (axis == Field.LAT ? NORTH : EAST).contains(key)
                ? 1
                : (axis == Field.LAT ? SOUTH : WEST).contains(key) ? -1 : 0;
    }

    private static boolean isPlain(String text) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (!Character.isDigit(c) && c != '.' && c != ',' && !(at == 0 && c == '-')) {
                return false;
            }
        }
        return true;
    }

    private static double number(@Nullable String text) {
        return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
    }

    /** Compiled only once a file needs it. */
    private static final class Grammar {
        private static final String PART = "\\d{1,2}+(?:[.,]\\d++)?+";
        private static final String SIDE = "(?:[\\p{L}&&[^º]]{1,5}\\.?(?: ?[шд]\\.?)?)?";
        private static final String DEGREE = "(?:[°º˚⁰o*^度]|(?i:deg(?:rees?)?)|d(?= ?\\d)|D(?= ?\\d)|[:_-](?= ?\\d))";
        private static final String MINUTE = "(?:['′’‘´`ʹʼ分]|(?i:min(?:utes?)?|m)|[:_-](?= ?\\d))";
        /** An s is the mark of seconds after an m, and else the south. */
        private static final String SECOND =
                "(?:[\"″”“˝ʺ秒]|['′’‘´`]{2}|(?i:sec(?:onds?)?)|(?<=[mM] ?[\\d.,]{1,12} ?)s)";

        static final Pattern ANGLE = Pattern.compile("(?<before>" + SIDE + ") ?(?<sign>[-+−–]?) ?"
                + "(?<degrees>\\d{1,7}+(?:[.,]\\d++)?+) *+" + DEGREE + "?+ *+"
                + "(?:(?<minutes>" + PART + ")(?!\\d) *+" + MINUTE + "?+ *+"
                + "(?:(?<seconds>" + PART + ") *+" + SECOND + "?+)?)?[, ]*+(?<after>" + SIDE + ")");
    }
}
