package org.cqmohho.cases.internal.input.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** The keys of a settings file. Each is also a flag. */
public enum Setting {
    GOALS,
    LIMIT,
    WITHIN,
    DELIVERY,
    CREDIBILITY,
    MIN_SHARE,
    BUSY,
    OPEN,
    ADD,
    FROM,
    CANDIDATES,
    MAX_DISTANCE,
    SPEED,
    OFF_ROAD_SPEED,
    DELAY,
    TIME_FACTOR,
    TIME_PENALTY,
    TRANSPORT_COST,
    GMIR_K,
    CAPACITY_RULE,
    DISTANCE_UNIT,
    TIME_UNIT,
    ITEM,
    UNIT,
    TITLE;

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns whether the value is free text, which may hold anything. */
    boolean isText() {
        return this == FROM || this == ITEM || this == UNIT || this == TITLE;
    }

    /** Returns the setting with exactly this key, or throws a {@link BadInputException} that lists the keys. */
    public static Setting withKey(String key) {
        for (Setting setting : values()) {
            if (setting.key().equals(key)) {
                return setting;
            }
        }
        throw new BadInputException(Wording.quote(key) + " is no setting. Choose from " + keys() + ".");
    }

    /** Returns the setting of this name, whatever its case and punctuation and with any unit after it, or null. */
    static @Nullable Setting named(String text) {
        String typed = CellText.key(text);
        for (Setting setting : values()) {
            String key = CellText.key(setting.key());
            if (typed.equals(key)
                    || (typed.startsWith(key)
                            && setting != LIMIT
                            && SettingUnits.suits(setting, setting.unitIn(text)))) {
                return setting;
            }
        }
        return null;
    }

    /** Returns the setting that this name may be a slip for, or null. */
    static @Nullable Setting nearly(String text) {
        for (Setting setting : values()) {
            if (CellText.isNearly(CellText.key(text), CellText.key(setting.key()))) {
                return setting;
            }
        }
        return null;
    }

    static String keys() {
        List<String> keys = new ArrayList<>();
        for (Setting setting : values()) {
            keys.add(setting.key());
        }
        return String.join(", ", keys);
    }

    /** Returns what follows this setting's key in a name such as "speed (mph)". */
    String unitIn(String name) {
        return CellText.key(name).substring(CellText.key(key()).length()).replaceFirst("^in", "");
    }
}
