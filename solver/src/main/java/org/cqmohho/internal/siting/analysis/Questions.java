package org.cqmohho.internal.siting.analysis;

import java.util.List;
import java.util.function.Predicate;
import org.cqmohho.internal.siting.figures.Checks;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Question;

/** Derives the questions that the analyses ask from the user's. */
final class Questions {
    private Questions() {}

    /** The derived question, which still allows a shortage and holds stock if the original does. */
    static Question alike(Question original, Question derived) {
        Question alike = derived;
        for (Goal measure : List.of(Goal.UNMET, Goal.STOCK)) {
            alike = original.names(measure) ? naming(alike, measure) : alike;
        }
        return alike;
    }

    /** A limit that nothing exceeds names a measure, and asks nothing of it. */
    static Question naming(Question question, Goal measure) {
        return question.names(measure) ? question : question.limit(measure, Checks.MAX_AMOUNT);
    }

    /** Sets some limits aside, and changes no other rule by that. */
    static Question withoutLimits(Question question, Predicate<Goal> setAside) {
        Question fewer = question;
        for (Goal limited : question.limits().keySet()) {
            fewer = setAside.test(limited) ? fewer.withoutLimit(limited) : fewer;
        }
        return alike(question, fewer);
    }

    /** Adds a limit, unless there is a tighter one. */
    static Question atMost(Question question, Goal measure, double most) {
        return question.limit(measure, Math.min(most, question.limits().getOrDefault(measure, most)));
    }
}
