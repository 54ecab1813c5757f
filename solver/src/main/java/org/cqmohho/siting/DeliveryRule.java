package org.cqmohho.siting;

import java.util.Locale;

/** Which open centers may serve a site. Thread-safe. */
public enum DeliveryRule {
    /** Any one of them sends all of its demand: the paper's rule. */
    SINGLE,
    /** Several may share it. A share takes that part of the demand at every vertex. */
    SPLIT,
    /** The one with the shortest link sends all of it, or any of several that tie. */
    NEAREST;

    /** Returns whether a center may send a part of a site's demand. */
    public boolean allowsShares() {
        return this == SPLIT;
    }

    /** Returns the rule that sends the most where goods are short, and still lets the same centers serve a site. */
    public DeliveryRule loosened() {
        return this == SINGLE ? SPLIT : this;
    }

    /** Returns the name used in files and on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
