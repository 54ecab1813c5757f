package org.cqmohho.internal.siting.figures;

import org.cqmohho.siting.Goal;

/** What decides a measure. Each method takes it as its case means it. */
public final class Goals {
    private Goals() {}

    /** Whether it is a predefined measure or its worst, and not a case's own of the same name. */
    public static boolean isBasedOn(Goal measure, Goal predefined) {
        return !measure.base().isOwn() && measure.base().equals(predefined);
    }

    /** Whether it counts the open centers in reach of each site, whoever serves it. */
    public static boolean isCoverage(Goal measure) {
        return isBasedOn(measure, Goal.UNBACKED) || isBasedOn(measure, Goal.MISSED);
    }

    /** Whether the open set alone settles it, in the case of these links. */
    public static boolean isOfOpenSet(Goal measure, Links links) {
        return isBasedOn(measure, Goal.OPENING)
                || isBasedOn(measure, Goal.CENTERS)
                || isBasedOn(measure, Goal.VEHICLES)
                || isCoverage(measure)
                || (measure.base().isOwn() && !links.gives(measure.base()));
    }
}
