package org.cqmohho.cli.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Question;

/** A question in the words of the summary and the report. */
public record QuestionWords(Question question) {
    private static final List<String> EVERY =
            List.of("its goal", "both objectives", "all three objectives", "all four objectives");

    /** Says what was asked, in whole sentences. */
    public String sentences() {
        List<String> parts = new ArrayList<>();
        List<String> wishes = question.goals().stream()
                .map(goal -> GoalWords.of(goal).least())
                .toList();
        parts.add("Asked for " + listed(wishes) + ".");
        List<String> limits = new ArrayList<>();
        question.limits()
                .forEach((measure, most) -> limits.add(
                        measure.id() + " at most " + GoalWords.of(measure).show(most)));
        if (!limits.isEmpty()) {
            parts.add((limits.size() == 1 ? "Limit: " : "Limits: ") + String.join(", ", limits) + ".");
        }
        reach().ifPresent(reach -> parts.add("A site is covered within " + reach + "."));
        switch (question.delivery()) {
            case SPLIT -> parts.add("Centers may share a site.");
            case NEAREST -> parts.add("Each site goes to its nearest open center.");
            case SINGLE -> {
                // The usual rule goes without saying.
            }
        }
        if (question.allowsShortage()) {
            parts.add(
                    question.minShare() > 0
                            ? "A site may go short, but gets at least " + Figures.percent(question.minShare()) + "."
                            : "A site may go short.");
        }
        question.busy().ifPresent(busy -> parts.add("A vehicle is busy " + Figures.percent(busy) + " of the time."));
        question.credibility()
                .ifPresent(level -> parts.add("Capacity holds with credibility " + Figures.brief(level) + "."));
        return String.join(" ", parts);
    }

    /** Returns what counts as covered, such as "45 min", if the question says. */
    public Optional<String> reach() {
        if (question.withinHours().isPresent()) {
            return Optional.of(Figures.duration(question.withinHours().getAsDouble()));
        }
        return question.withinKm().stream()
                .mapToObj(km -> km < 1 ? Figures.brief(km * 1000) + " m" : Figures.brief(km) + " km")
                .findFirst();
    }

    /** Returns whether nearness is a matter of time here, rather than of distance. */
    public boolean isAboutTime() {
        if (question.withinHours().isPresent() || question.withinKm().isPresent()) {
            return question.withinHours().isPresent();
        }
        return question.measures().contains(Goal.SLOWEST)
                || (question.goals().stream().map(Goal::base).anyMatch(Goal.URGENCY::equals)
                        && !question.measures().contains(Goal.FARTHEST));
    }

    /** Returns "both objectives", "all three objectives" and so on. */
    public String everyGoal() {
        return EVERY.get(question.goals().size() - 1);
    }

    private static String listed(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
