package org.cqmohho.cli.tasks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cqmohho.cli.io.Monitor;
import org.cqmohho.cli.io.OutputFolder;
import org.cqmohho.cli.result.Costs;
import org.cqmohho.cli.result.PlanCsv;
import org.cqmohho.cli.result.ScoredPlan;
import org.cqmohho.cli.result.SearchEnd;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingFront;
import org.cqmohho.siting.Violation;
import org.jspecify.annotations.Nullable;

/** Scores a user's plan, and then searches from it for a better one. The score comes first, since a search is slow. */
public final class EvaluateTask {
    public static final String FILE = "better-plan.csv";
    /** The archive is large, so that thinning rarely drops the one plan that beats the user's. */
    private static final int MOST_PLANS = 1000;

    private static final int MOST_ASSIGNMENTS = 4_000_000;

    /** The plan to judge, and the folder for a better one, if it is to be saved. */
    public record Request(
            GivenPlan.Request plan,
            SearchRequest search,
            boolean scoreOnly,
            @Nullable Path out) {}

    /** The user's plan, and its figures. */
    public record Score(GivenPlan given, Assessment assessment) {
        /** Returns whether every site has a center with a link to it. Only then can the figures be compared. */
        public boolean countsEverySite() {
            return assessment.violations().stream()
                    .noneMatch(violation ->
                            violation.kind() == Violation.Kind.UNSERVED || violation.kind() == Violation.Kind.NO_LINK);
        }
    }

    /**
     * What came of the search.
     *
     * @param isUnbeatable whether it is proved that no plan beats the user's
     */
    public record Challenge(Optional<BetterPlan> better, boolean isUnbeatable, SearchEnd end) {}

    private final Request request;
    private final Invocation invocation;
    private final Monitor monitor;
    private @Nullable OutputFolder folder;

    public EvaluateTask(Request request, Monitor monitor) {
        this.request = request;
        this.monitor = monitor;
        invocation = request.plan().invocation();
    }

    /** Reads the case and the plan, and checks that a better one could be saved. */
    public Score score() {
        GivenPlan given = GivenPlan.read(request.plan(), monitor);
        warnOfIdleFlags(given.sitingCase().question());
        if (request.out() != null) {
            folder = monitor.prepareFolder(request.out(), List.of(FILE), given.files());
        }
        return new Score(given, given.sitingCase().assess(given.plan()));
    }

    /**
     * Searches from the plan, and saves a better one.
     *
     * @throws InfeasibleCaseException if the case plainly has no feasible plan
     */
    public Challenge challenge(Score score) {
        SitingCase sitingCase = score.given().sitingCase();
        ScoredPlan theirs = new ScoredPlan(
                score.given().plan(), Costs.of(sitingCase.question().measures(), score.assessment()::value));
        CaseSearch search = new CaseSearch(sitingCase, withRoomyArchive(sitingCase), monitor);
        SitingFront front = search.improve(theirs.plan());
        Optional<BetterPlan> better = BetterPlan.among(front, theirs);
        better.ifPresent(rival -> save(sitingCase, rival.better().plan()));
        return new Challenge(
                better, better.isEmpty() && (front.isExact() || isAtEveryBound(theirs, front)), search.end(front));
    }

    private void warnOfIdleFlags(Question question) {
        IdleFlags idle = new IdleFlags(invocation);
        if (request.scoreOnly()) {
            List<String> ofSearch = new ArrayList<>(List.of("--out"));
            ofSearch.addAll(invocation.namesOn(Invocation.Topic.SEARCH));
            idle.unused("--score-only looks for no better plan", ofSearch);
        } else {
            idle.ofSearch(question, request.search().settings().algorithm());
        }
        idle.warnings().forEach(monitor::warning);
    }

    private SearchRequest withRoomyArchive(SitingCase sitingCase) {
        SearchRequest search = request.search();
        int roomy = Math.min(MOST_PLANS, MOST_ASSIGNMENTS / sitingCase.sites().size());
        return invocation.has("--archive")
                ? search
                : search.withArchive(Math.max(search.settings().archive(), roomy));
    }

    private static boolean isAtEveryBound(ScoredPlan theirs, SitingFront front) {
        return front.goals().stream()
                .allMatch(goal -> SitingFront.meetsBound(theirs.costs().get(goal), front.boundOn(goal)));
    }

    private void save(SitingCase sitingCase, Plan plan) {
        if (folder != null) {
            try (OutputFolder.Batch batch = folder.begin()) {
                batch.write(FILE, writer -> PlanCsv.write(sitingCase, plan, invocation.ofTheQuestion(), writer));
                batch.commit();
            }
        }
    }
}
