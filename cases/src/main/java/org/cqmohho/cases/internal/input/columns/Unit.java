package org.cqmohho.cases.internal.input.columns;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A unit that a file may use. The model works in km and hours. */
public enum Unit {
    KILOMETERS(1, 1, "km kms kilometers kilometres kilometer kilometre kilometros chilometri км 公里 千米"),
    METERS(1, 1000, "m meter metre meters metres metros metri mts м 米"),
    MILES(1.609344, 1, "mi mile miles meilen millas milhas miglia"),
    FEET(0.3048, 1000, "ft feet foot"),
    YARDS(0.9144, 1000, "yd yds yards"),
    NAUTICAL_MILES(1.852, 1, "nmi nm nauticalmiles"),
    HOURS(1, 1, "h hr hrs hour hours stunden std heures horas saat ч 小时"),
    MINUTES(1, 60, "min mins minute minutes minuten minutos minuti dakika dk мин 分钟"),
    SECONDS(1, 3600, "s sec secs second seconds sekunden secondes segundos saniye сек 秒"),
    DAYS(24, 1, "days day");

    public static final List<Unit> LENGTHS = List.of(KILOMETERS, METERS, MILES, FEET, YARDS, NAUTICAL_MILES);
    public static final List<Unit> TIMES = List.of(HOURS, MINUTES, SECONDS, DAYS);

    private final double factor;
    private final double divisor;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> spellings;

    Unit(double factor, double divisor, String spellings) {
        this.factor = factor;
        this.divisor = divisor;
        this.spellings = List.of(spellings.split(" "));
    }

    /** Returns the one of {@code units} that is spelled so, or null. */
    public static @Nullable Unit spelled(String key, List<Unit> units) {
        for (Unit unit : units) {
            if (unit.spellings.contains(key)) {
                return unit;
            }
        }
        return null;
    }

    /** Returns the length or time that is spelled so, or null. */
    static @Nullable Unit spelled(String key) {
        Unit length = spelled(key, LENGTHS);
        return length != null ? length : spelled(key, TIMES);
    }

    /** Returns the flag that gives the links' unit of this kind. */
    public String flag() {
        return LENGTHS.contains(this) ? "--distance-unit" : "--time-unit";
    }

    /** Returns the choices as a flag's help shows them: {@code km|m|mi}. */
    public static String choices(List<Unit> units) {
        List<String> symbols = new ArrayList<>();
        for (Unit unit : units) {
            symbols.add(unit.symbol());
        }
        return String.join("|", symbols);
    }

    public String symbol() {
        return spellings.get(0);
    }

    /** Returns the value in km or hours. */
    public double toModel(double value) {
        return value * factor / divisor;
    }

    List<String> spellings() {
        return spellings;
    }
}
