package org.cqmohho.siting;

import java.util.Locale;

/**
 * The paper's three objectives, all minimised. Their order is that of weights and of result files. Thread-safe.
 *
 * @deprecated {@link Goal} has these three and all other measures
 */
@Deprecated
public enum Objective {
    /** Time penalty times urgency times quantity: F1, eq. 16. */
    URGENCY(0),
    /** Transport cost plus the open centers' fixed costs: F2, eq. 17. */
    ECONOMIC(1),
    /** The sum of the distances from each site to its center: F3, eq. 18. */
    DISTANCE(2);

    private final int index;

    Objective(int index) {
        this.index = index;
    }

    /** Returns its place in that order, from 0. */
    public int index() {
        return index;
    }

    /** Returns the name used in files and on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
