package org.cqmohho.cases.internal.roads.network;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.osm.OSMReaderUtility;
import com.graphhopper.routing.util.parsers.helpers.OSMValueExtractor;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the values of tags as mappers write them. A figure that is missing or unreadable is NaN. */
final class TagValues {
    private static final Pattern THOUSANDS = Pattern.compile("(?<=\\d)[, ](?=\\d{3}(?!\\d))");
    private static final Pattern TONNES = Pattern.compile("(metric )?tonnes?|mt$|to$|t\\.$|т");
    private static final Pattern FEET_AND_BARE_INCHES = Pattern.compile("\\d+ ?' ?\\d+");
    private static final Pattern SPOKEN_TIME =
            Pattern.compile("(?:(\\d+(?:\\.\\d+)?) ?h[a-z]* ?)?(?:(\\d+(?:\\.\\d+)?) ?(?:m[a-z]*\\.?)?)?");

    /** No road bears this many tonnes, so a bare number above it is in kg. */
    private static final double MOST_TONNES = 500;

    private TagValues() {}

    /** Returns the value in lower case, or empty. */
    static String of(ReaderElement element, String key) {
        return element.getTags().get(key) instanceof String value
                ? value.strip().toLowerCase(Locale.ROOT)
                : "";
    }

    /** Returns the values of a tag that may list several. */
    static List<String> listed(String value) {
        return value.isEmpty()
                ? List.of()
                : Arrays.stream(value.split(";", -1)).map(String::strip).toList();
    }

    static double tonnes(String value) {
        return limit(value, one -> {
            String usual = TONNES.matcher(one).replaceAll("t").replaceFirst("lb$", "lbs");
            double tonnes = OSMValueExtractor.stringToTons(usual);
            return tonnes > MOST_TONNES ? tonnes / 1000 : tonnes;
        });
    }

    static double metres(String value) {
        return limit(value, one -> {
            String usual = one.replaceAll("[’′]", "'").replaceAll("[”″]", "\"").replaceAll("metres?|м", "m");
            return OSMValueExtractor.stringToMeter(
                    FEET_AND_BARE_INCHES.matcher(usual).matches() ? usual + '"' : usual);
        });
    }

    /** Takes 30, 00:30, 0:30:00, PT30M, 30 min or 1 h 30. Of a range, it takes the end. */
    static double hours(String value) {
        String time =
                value.substring(value.lastIndexOf('-') + 1).replace(',', '.').strip();
        Matcher spoken = SPOKEN_TIME.matcher(time);
        if (!time.isEmpty() && spoken.matches()) {
            return (spoken.group(1) == null ? 0 : Double.parseDouble(spoken.group(1)))
                    + (spoken.group(2) == null ? 0 : Double.parseDouble(spoken.group(2)) / 60);
        }
        try {
            return OSMReaderUtility.parseDuration(time.replaceFirst(" ?h$", "").toUpperCase(Locale.ROOT)) / 3600.0;
        } catch (IllegalArgumentException unreadable) {
            return Double.NaN;
        }
    }

    /** Of several limits the least holds, and of several lanes the most generous. */
    private static double limit(String value, ToDoubleFunction<String> reader) {
        String plain = THOUSANDS.matcher(value).replaceAll("").replace(',', '.');
        return Arrays.stream(plain.split("\\|", -1))
                .mapToDouble(lane -> listed(lane).stream()
                        .mapToDouble(reader)
                        .filter(limit -> limit > 0)
                        .min()
                        .orElse(Double.NaN))
                .max()
                .orElse(Double.NaN);
    }
}
