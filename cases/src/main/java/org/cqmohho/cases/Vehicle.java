package org.cqmohho.cases;

import java.util.Locale;

/** What travels: it decides which roads are open, and how quick they are. */
public enum Vehicle {
    /** A private car. */
    CAR,
    /** A lorry, which keeps to limits of weight and size. */
    TRUCK,
    /** A person on foot. */
    FOOT;

    /** Returns the word for {@code --by}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
