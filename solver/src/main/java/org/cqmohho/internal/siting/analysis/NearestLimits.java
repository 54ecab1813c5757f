package org.cqmohho.internal.siting.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cqmohho.SolverSettings;
import org.cqmohho.internal.search.Budget;
import org.cqmohho.internal.search.RunState;
import org.cqmohho.internal.siting.SiteSearch;
import org.cqmohho.internal.siting.compile.CompiledQuestion;
import org.cqmohho.internal.siting.compile.Infeasibility;
import org.cqmohho.internal.siting.figures.Links;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.NearestLimit;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;

/** Solves for each limit of a question as its only goal, to tell how near to it a plan can come. The solves share one time limit, which runs from now. Use it once. */
public final class NearestLimits {
    private final Links.Source links;
    private final SitingCase sitingCase;
    private final Question question;
    private final SolverSettings settings;
    private final boolean localSearch;
    private final long start = System.nanoTime();
    private int mostSolvesLeft;

    public NearestLimits(SitingCase sitingCase, Links.Source links, SolverSettings settings, boolean localSearch) {
        this.links = links;
        this.sitingCase = sitingCase;
        this.localSearch = localSearch;
        question = sitingCase.question();
        this.settings = settings;
        mostSolvesLeft =
                question.limits().size() == 1 ? 1 : 2 * question.limits().size();
    }

    /** Gives the limits that can be mended alone or, if there is none, each limit as if it were the only one. */
    public List<NearestLimit> find(long seed) {
        List<NearestLimit> found = find(seed, true);
        return found.isEmpty() && question.limits().size() > 1 ? find(seed, false) : found;
    }

    private List<NearestLimit> find(long seed, boolean keepOthers) {
        List<NearestLimit> found = new ArrayList<>();
        question.limits()
                .forEach((measure, most) -> solve(asGoal(measure, keepOthers), seed)
                        .ifPresent(search -> found.add(new NearestLimit(
                                measure, most, search.archive().leastSeen(0), search.bound(0), keepOthers))));
        return List.copyOf(found);
    }

    private Question asGoal(Goal measure, boolean keepOthers) {
        Question asked = question.withGoals(List.of(measure));
        for (Goal limited : question.limits().keySet()) {
            asked = keepOthers && !limited.equals(measure) ? asked : asked.withoutLimit(limited);
        }
        return Questions.alike(question, asked);
    }

    /** A solve that ends early, or late, leaves the others more time, or less. Each makes one plan at least. */
    private SolverSettings withShareOfTime() {
        int solves = mostSolvesLeft--;
        return settings.timeLimit()
                .map(limit -> limit.toNanos() - (System.nanoTime() - start))
                .map(left -> settings.withTimeLimit(Duration.ofNanos(Math.max(1, left / solves))))
                .orElse(settings);
    }

    private Optional<SiteSearch> solve(Question asked, long seed) {
        try {
            RunState state = new RunState(settings.cancelWhen());
            SiteSearch search = new CompiledQuestion(
                            sitingCase.withQuestion(asked), links, withShareOfTime(), localSearch, state)
                    .search();
            state.enter();
            search.run(seed, Budget.UNLIMITED, () -> {});
            return search.archive().size() > 0 ? Optional.of(search) : Optional.empty();
        } catch (Infeasibility noPlan) {
            return Optional.empty();
        }
    }
}
