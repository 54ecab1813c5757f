package org.cqmohho.cases.internal.input.settings;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cqmohho.cases.internal.input.columns.Unit;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.NumberText;
import org.jspecify.annotations.Nullable;

/** The units that may go with a setting: after its value, after its key, or in a remark beside it. */
final class SettingUnits {
    private static final double KM_PER_MILE = Unit.MILES.toModel(1);
    private static final Map<String, Double> SPEEDS_IN_KMH =
            Map.of("mph", KM_PER_MILE, "kph", 1.0, "mps", 3.6, "kn", 1.852, "kt", 1.852, "knots", 1.852);

    private SettingUnits() {}

    /** A value's text, parted into its numbers and the unit after them, which may be empty. */
    record Measured(String amount, String unit) {
        private static final Pattern PARTS = Pattern.compile("(.*[\\d.)\\]])\\s*[(\\[]?(\\p{L}[\\p{L}/ .]*)[)\\]]?");

        static Measured of(String text) {
            Matcher parts = PARTS.matcher(text);
            return parts.matches() && !NumberText.isNumber(text)
                    ? new Measured(parts.group(1), parts.group(2).strip())
                    : new Measured(text, "");
        }

        /** Returns the conversion to km. Without a unit, the amount is in km already. */
        DoubleUnaryOperator toKm() {
            return to(Unit.LENGTHS, "distance");
        }

        DoubleUnaryOperator toHours() {
            return to(Unit.TIMES, "time");
        }

        DoubleUnaryOperator toKmPerHour() {
            Double factor = unit.isEmpty() ? Double.valueOf(1) : speedFactor(unit);
            if (factor == null) {
                throw new IllegalArgumentException(quote(unit) + " is no unit of speed. Use km/h, mph, m/s or knots");
            }
            return speed -> speed * factor;
        }

        boolean isIn(List<Unit> units) {
            return Unit.spelled(CellText.key(unit), units) != null;
        }

        private DoubleUnaryOperator to(List<Unit> units, String kind) {
            if (unit.isEmpty()) {
                return DoubleUnaryOperator.identity();
            }
            Unit known = Unit.spelled(CellText.key(unit), units);
            if (known == null || unit.contains("/")) {
                throw new IllegalArgumentException(
                        quote(unit) + " is no unit of " + kind + ". Use " + Unit.choices(units));
            }
            return known::toModel;
        }
    }

    /** Returns whether this text, as a whole, is a unit that the setting's value may carry. */
    static boolean suits(Setting setting, String text) {
        Measured measured = new Measured("", text);
        return switch (setting) {
            case MAX_DISTANCE -> measured.isIn(Unit.LENGTHS) && !text.contains("/");
            case WITHIN, LIMIT -> (measured.isIn(Unit.LENGTHS) || measured.isIn(Unit.TIMES)) && !text.contains("/");
            case SPEED, OFF_ROAD_SPEED -> speedFactor(text) != null;
            case DELAY -> measured.isIn(Unit.TIMES) && !text.contains("/");
            default -> false;
        };
    }

    /** Returns whether two spellings mean one unit of this setting. */
    static boolean agree(Setting setting, String one, String other) {
        if (setting == Setting.SPEED || setting == Setting.OFF_ROAD_SPEED) {
            Double factor = speedFactor(one);
            return factor != null && factor.equals(speedFactor(other));
        }
        return lengthOrTime(CellText.key(one)) == lengthOrTime(CellText.key(other));
    }

    /** Returns a unit that a remark names, and in which the setting's bare number is not read; or null. */
    static @Nullable String foreignUnitIn(Setting setting, String remark) {
        if (!List.of(
                        Setting.MAX_DISTANCE,
                        Setting.SPEED,
                        Setting.OFF_ROAD_SPEED,
                        Setting.TIME_PENALTY,
                        Setting.TRANSPORT_COST)
                .contains(setting)) {
            return null;
        }
        // The s of "driver's" is no second.
        return Arrays.stream(remark.split("[^\\p{L}'’]+"))
                .filter(word -> !word.contains("'") && !word.contains("’") && isForeign(setting, CellText.key(word)))
                .findFirst()
                .orElse(null);
    }

    private static boolean isForeign(Setting setting, String word) {
        Unit unit = lengthOrTime(word);
        // Beside a distance, "min" is more often a minimum.
        if (unit == null || (word.equals("min") && setting != Setting.TIME_PENALTY)) {
            return word.equals("nautical") || SPEEDS_IN_KMH.getOrDefault(word, 1.0) != 1;
        }
        return unit != Unit.KILOMETERS && (unit != Unit.HOURS || setting == Setting.MAX_DISTANCE);
    }

    private static @Nullable Unit lengthOrTime(String key) {
        Unit length = Unit.spelled(key, Unit.LENGTHS);
        return length == null ? Unit.spelled(key, Unit.TIMES) : length;
    }

    /** Takes a length and a time with anything between them: km/h, kmh, miles per hour. */
    private static @Nullable Double speedFactor(String text) {
        String key = CellText.key(text);
        if (SPEEDS_IN_KMH.containsKey(key)) {
            return SPEEDS_IN_KMH.get(key);
        }
        for (int split = 1; split < key.length(); split++) {
            Unit length = Unit.spelled(key.substring(0, split), Unit.LENGTHS);
            Unit time = Unit.spelled(key.substring(split).replaceFirst("^(per|p|an)", ""), Unit.TIMES);
            if (length != null && time != null) {
                return length.toModel(1) / time.toModel(1);
            }
        }
        return null;
    }
}
