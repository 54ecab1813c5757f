package org.cqmohho.cases.internal.input.settings;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;

/**
 * Records what a question lacks, in the words of the flags. It needs the case, whose own columns may give a name such
 * as "missed" another meaning.
 *
 * @param places the settings that were given, each with where
 */
record QuestionCheck(Question question, SitingCase read, Map<Setting, String> places, Findings findings) {
    /** The results of a case with scenarios or stock use these for other things. */
    private static final Set<String> TAKEN_NAMES = Set.of("stocks", "deliveries", "scenario", "probability");

    void run() {
        for (Goal counted : List.of(Goal.UNBACKED, Goal.MISSED)) {
            if (asks(counted)
                    && question.withinKm().isEmpty()
                    && question.withinHours().isEmpty()) {
                findings.error(quote(counted.id()) + " needs to know which centers are in reach of a site."
                        + " Add --within 8min or --within 5km, say.");
            }
        }
        if (asks(Goal.MISSED) && question.busy().isEmpty()) {
            findings.error("'missed' needs to know for what share of the time a vehicle is away. Add --busy 40%, say.");
        }
        if (asks(Goal.MOVED) && !places.containsKey(Setting.FROM)) {
            findings.error(
                    "'moved' needs the plan in force, to count from. Name its file with --from, as in --from plan.csv.");
        }
        if (asks(Goal.STOCK) && !question.delivery().allowsShares()) {
            findings.error(places.get(Setting.DELIVERY) + ": 'stock' needs split delivery, not "
                    + question.delivery().id() + ". Say --delivery split, or leave it out.");
        }
        if (question.minShare() > 0 && !question.allowsShortage()) {
            findings.warn(places.get(Setting.MIN_SHARE) + " has no effect: every site gets all of its demand, unless"
                    + " 'unmet' is a goal or has a limit.");
        }
        if (asks(Goal.STOCK) || !read.scenarios().isEmpty()) {
            refuseTakenNames();
        }
    }

    private void refuseTakenNames() {
        for (Goal measure : question.measures()) {
            if (TAKEN_NAMES.contains(measure.id())) {
                findings.error("--goals or --limit: " + quote(measure.id())
                        + " cannot name a measure where there are scenarios or stock. Rename its column.");
            }
        }
    }

    private boolean asks(Goal predefined) {
        return question.measures().stream()
                .map(measure -> read.meaningOf(measure).base())
                .anyMatch(sum -> !sum.isOwn() && sum.equals(predefined));
    }
}
