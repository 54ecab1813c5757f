package org.cqmohho.internal.siting.compile;

import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.ModelSettings;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;

/** Distances in km beyond which a question has no use for a link. They spare looking at every pair. */
final class Radii {
    private Radii() {}

    /** No longer link keeps the limits on single deliveries. */
    static double allowed(SitingCase sitingCase) {
        Question question = sitingCase.question();
        return Math.min(
                CrispMeasures.limit(question, Goal.FARTHEST),
                reachedIn(sitingCase, CrispMeasures.limit(question, Goal.SLOWEST)));
    }

    /** No longer link is within. */
    static double covering(SitingCase sitingCase) {
        Question question = sitingCase.question();
        return Math.min(
                1.001 * question.withinKm().orElse(Double.POSITIVE_INFINITY),
                reachedIn(sitingCase, question.withinHours().orElse(Double.POSITIVE_INFINITY)));
    }

    /** Infinite unless all times follow from distances. Any link may give its own, and so may a scenario's. */
    private static double reachedIn(SitingCase sitingCase, double hours) {
        ModelSettings settings = sitingCase.settings();
        double hoursPerKm = Fuzzy.of(1).dividedBy(settings.speed()).crisp(settings.gmirK()) * settings.timeFactor();
        return sitingCase.hasLinks() || !sitingCase.scenarios().isEmpty()
                ? Double.POSITIVE_INFINITY
                : 1.001 * hours / hoursPerKm;
    }
}
