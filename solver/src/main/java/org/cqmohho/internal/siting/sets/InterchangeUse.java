package org.cqmohho.internal.siting.sets;

/** How far a search can trust {@link Interchange}, which gives each demand its cheapest open link whatever the rules. */
public enum InterchangeUse {
    /** That is the set's best plan, so only a capped sum of links calls for anything else. */
    EXACT,
    /** That is near enough to judge any set by, though the plan may have to use other links. */
    GUIDE,
    /** Only while the best plan puts no price on any capacity. */
    WHERE_ROOM,
    /** Not at all: a set may overflow with no price to show for it. */
    NEVER;

    /** Whether every new set should first descend by interchange. */
    public boolean improvesEverySet() {
        return this == EXACT || this == GUIDE;
    }

    /** Whether it is worth annealing the set of a search's best plan. */
    public boolean suits(boolean admitted, boolean paysForCapacity) {
        return improvesEverySet() || (this == WHERE_ROOM && admitted && !paysForCapacity);
    }
}
