package org.cqmohho.siting;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cqmohho.SolverSettings;

/** Solves for each limit of a question as its only goal, to tell how near to it a plan can come. */
final class NearestLimits {
    private final SitingCase sitingCase;
    private final Question question;
    private final SolverSettings settings;
    private final boolean localSearch;

    NearestLimits(SitingCase sitingCase, SolverSettings settings, boolean localSearch) {
        this.sitingCase = sitingCase;
        this.localSearch = localSearch;
        question = sitingCase.question();
        int solves = Math.max(1, 2 * question.limits().size() - 1);
        this.settings = settings.timeLimit()
                .map(limit -> settings.withTimeLimit(Duration.ofNanos(Math.max(1, limit.toNanos() / solves))))
                .orElse(settings);
    }

    /** Gives the limits that can be mended alone or, if there is none, each limit as if it were the only one. */
    List<NearestLimit> find(long seed) {
        List<NearestLimit> found = find(seed, true);
        return found.isEmpty() && question.limits().size() > 1 ? find(seed, false) : found;
    }

    private List<NearestLimit> find(long seed, boolean keepOthers) {
        List<NearestLimit> found = new ArrayList<>();
        question.limits()
                .forEach((measure, most) -> solve(asGoal(measure, keepOthers), seed)
                        .ifPresent(front -> found.add(new NearestLimit(
                                measure, most, front.value(0, measure), front.boundOn(measure), keepOthers))));
        return List.copyOf(found);
    }

    private Question asGoal(Goal measure, boolean keepOthers) {
        Question asked = question.withGoals(List.of(measure));
        for (Goal limited : question.limits().keySet()) {
            asked = keepOthers && !limited.equals(measure) ? asked : asked.withoutLimit(limited);
        }
        // A limit that nothing exceeds keeps a shortage allowed.
        return question.allowsShortage() && !asked.allowsShortage()
                ? asked.limit(Goal.UNMET, Checks.MAX_AMOUNT)
                : asked;
    }

    private Optional<SitingFront> solve(Question asked, long seed) {
        try {
            SitingFront front = SitingSolver.builder(sitingCase.withQuestion(asked))
                    .settings(settings)
                    .localSearch(localSearch)
                    .build()
                    .solve(seed);
            return front.size() > 0 ? Optional.of(front) : Optional.empty();
        } catch (InfeasibleCaseException noPlan) {
            return Optional.empty();
        }
    }
}
