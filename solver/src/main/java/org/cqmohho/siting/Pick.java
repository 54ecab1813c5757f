package org.cqmohho.siting;

import java.util.Locale;

/** The named plans of a front. Thread-safe. */
public enum Pick {
    /** The least urgency cost: the paper's Best 1. */
    URGENCY,
    /** The least economic cost: the paper's Best 2. */
    ECONOMIC,
    /** The least distance: the paper's Best 3. */
    DISTANCE,
    /** The paper's choice: the greatest finite crowding distance, or {@link #BALANCED} where there is none. */
    IDEAL,
    /**
     * The nearest to the best of all goals, each scaled to the front's range. Where sites may go short, it is chosen
     * among the plans that send at least 90% of the most that any plan of the front sends.
     */
    BALANCED;

    /** Returns the name used in files and on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
