package org.cqmohho.cases.internal.input.columns;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Something that a column may hold. */
public enum Field {
    ID,
    NAME,
    LAT,
    LON,
    X,
    Y,
    GEOMETRY,
    CAPACITY,
    FIXED_COST,
    MAX_DISTANCE,
    STATUS,
    EXISTING,
    EXCLUDED,
    STOCK_COST,
    GROUP,
    VEHICLES,
    DEMAND,
    URGENCY,
    CENTER,
    SITE,
    DISTANCE,
    HOURS,
    UNIT_COST,
    PENALTY,
    SCENARIO,
    PROBABILITY,
    SURVIVING,
    ITEM;

    private static final Set<String> PLAIN_UNITS =
            Set.of("units", "pallets", "people", "persons", "usd", "eur", "gbp", "deg", "degrees", "dd", "wgs84");

    /** Returns the column's name in the manual. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isFuzzy() {
        return this == CAPACITY || this == FIXED_COST || this == DEMAND || this == HOURS || this == PENALTY;
    }

    /** Returns whether it places a row in any coordinate system. */
    boolean isProjected() {
        return this == X || this == Y || this == GEOMETRY;
    }

    boolean isText() {
        return this == ID
                || this == NAME
                || this == GEOMETRY
                || this == STATUS
                || this == EXISTING
                || this == EXCLUDED
                || this == GROUP
                || this == CENTER
                || this == SITE
                || this == SCENARIO
                || this == ITEM;
    }

    /** Returns whether a case may also have a measure of its own under this name. */
    boolean mayBeOwnMeasure() {
        return this == STOCK_COST || this == GROUP || this == VEHICLES || this == PROBABILITY || this == ITEM;
    }

    /** Returns whether this word may follow the field's name as its unit. */
    boolean takesUnit(String key) {
        if (!units().isEmpty()) {
            return Unit.spelled(key, units()) != null;
        }
        return !isText() && (PLAIN_UNITS.contains(key) || (isFuzzy() && GoodsUnit.isKnown(key)));
    }

    /** Returns the units that the field is converted from, if any. */
    List<Unit> units() {
        return switch (this) {
            case DISTANCE, MAX_DISTANCE -> Unit.LENGTHS;
            case HOURS -> Unit.TIMES;
            default -> List.of();
        };
    }
}
