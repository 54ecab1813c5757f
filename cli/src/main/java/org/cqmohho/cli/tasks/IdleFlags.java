package org.cqmohho.cli.tasks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cqmohho.Algorithm;
import org.cqmohho.Tuning;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Question;

/**
 * Finds the flags that a command has no use for in this run. Unlike {@link IdleSettings}, it leaves a settings file
 * alone, since that serves other commands and questions too.
 */
final class IdleFlags {
    private final Invocation given;
    private final List<String> warnings = new ArrayList<>();

    IdleFlags(Invocation given) {
        this.given = given;
    }

    List<String> warnings() {
        return warnings;
    }

    /** Warns of those of these flags that were given. */
    IdleFlags unused(String reason, List<String> flags) {
        List<String> idle = flags.stream().filter(given::has).toList();
        if (!idle.isEmpty()) {
            warnings.add(
                    String.join(", ", idle) + (idle.size() == 1 ? " has" : " have") + " no effect: " + reason + ".");
        }
        return this;
    }

    /** Checks the flags of a search. A {@code --set} that is not valid is refused elsewhere. */
    IdleFlags ofSearch(Question question, Algorithm algorithm) {
        if (question.goals().size() == 1) {
            unused("one goal gives one plan", List.of("--pick", "--weights", "--archive"));
        }
        for (String pair : given.valuesOf("--set")) {
            String key = pair.replaceFirst("=.*", "").strip().toLowerCase(Locale.ROOT);
            if (Tuning.keys().contains(key) && !Tuning.affects(key, algorithm)) {
                warnings.add("--set " + key + " has no effect: " + algorithm.id() + " has no such setting.");
            }
        }
        return this;
    }

    /** Checks the rates of measures that the question does not name. */
    IdleFlags ofRates(Question question) {
        rate("--time-penalty", Goal.URGENCY, question);
        rate("--transport-cost", Goal.ECONOMIC, question);
        return this;
    }

    private void rate(String flag, Goal measure, Question question) {
        if (given.has(flag)
                && Stream.concat(question.goals().stream(), question.limits().keySet().stream())
                        .map(Goal::base)
                        .noneMatch(measure::equals)) {
            warnings.add(flag + " has no effect on the goals: it is part of '" + measure.id()
                    + "', which is no goal and has no limit.");
        }
    }
}
