package org.cqmohho.cases.internal.roads.network;

import java.util.Locale;

/** What travels: it decides which roads are open, and how quick they are. */
public enum Vehicle {
    CAR,
    TRUCK,
    FOOT;

    /** Returns the word for {@code --by}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
