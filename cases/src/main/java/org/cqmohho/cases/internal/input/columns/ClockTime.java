package org.cqmohho.cases.internal.input.columns;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A travel time written as 1:30 or 1:30:00, or as pandas and PostgreSQL write one: 0 days 01:30:00. */
final class ClockTime {
    private static final Pattern FORM =
            Pattern.compile("(?:(\\d{1,4}) days?,? )?(\\d{1,5}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,9})?))?");

    private ClockTime() {}

    /** Returns the hours, or NaN for any other text. */
    static double hours(String text) {
        Matcher time = FORM.matcher(text);
        if (!time.matches()) {
            return Double.NaN;
        }
        return (86_400 * part(time, 1) + 3600 * part(time, 2) + 60 * part(time, 3) + part(time, 4)) / 3600;
    }

    /** Without its seconds, 1:30 could also be minutes and seconds. */
    static boolean hasSeconds(String text) {
        return text.indexOf(':') != text.lastIndexOf(':');
    }

    private static double part(Matcher time, int group) {
        return time.group(group) == null ? 0 : Double.parseDouble(time.group(group));
    }
}
