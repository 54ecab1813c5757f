package org.cqmohho.cli.tasks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cqmohho.cli.io.Monitor;
import org.cqmohho.cli.io.OutputFolder;
import org.cqmohho.cli.result.Costs;
import org.cqmohho.cli.result.OutcomesCsv;
import org.cqmohho.cli.result.PlanCsv;
import org.cqmohho.cli.result.ScenarioOutcome;
import org.cqmohho.cli.result.ScoredPlan;
import org.cqmohho.cli.result.SearchEnd;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Mend;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingFront;
import org.cqmohho.siting.Violation;
import org.jspecify.annotations.Nullable;

/** Scores a user's plan, mends it, and searches from it for a better one. The score comes first, since a search is slow. */
public final class EvaluateTask {
    public static final String BETTER = "better-plan.csv";
    public static final String MENDED = "mended-plan.csv";
    public static final String RESTOCKED = "restocked-plan.csv";
    private static final String DELIVERIES = "your-plan.csv";
    private static final String OUTCOMES = "your-outcomes.csv";

    /** The share of the time left that a search may take if another follows it. */
    private static final double SHARE_OF_TIME = 0.4;

    /** The archive is large, so that thinning rarely drops the one plan that beats the user's. */
    private static final int MOST_PLANS = 1000;

    private static final int MOST_ASSIGNMENTS = 4_000_000;
    private static final int FEW_PLANS = 10;

    /** The plan to judge, and the folder for a better one, if it is to be saved. */
    public record Request(
            GivenPlan.Request plan,
            SearchRequest search,
            boolean scoreOnly,
            @Nullable Path out) {}

    /** The user's plan, its figures, and the names of the files that were written of it. */
    public record Score(GivenPlan given, Assessment assessment, List<String> files) {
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
    private final SharedTime time;
    private @Nullable OutputFolder folder;

    public EvaluateTask(Request request, Monitor monitor) {
        this.request = request;
        this.monitor = monitor;
        invocation = request.plan().invocation();
        time = new SharedTime(request.search());
    }

    /** Reads the case and the plan, checks that others could be saved, and saves what was worked out for this one. */
    public Score score() {
        GivenPlan given = GivenPlan.read(
                request.plan(),
                (sitingCase, layout) ->
                        time.take(request.scoreOnly() ? 1 : SHARE_OF_TIME).bestDeliveries(sitingCase, layout),
                monitor);
        Assessment assessment = given.sitingCase().assess(given.plan());
        List<String> files = new ArrayList<>();
        if (given.isLayout()) {
            files.add(DELIVERIES);
        }
        if (!given.sitingCase().scenarios().isEmpty()) {
            files.add(OUTCOMES);
        }
        warnOfIdleFlags(given, files);
        if (request.out() == null) {
            return new Score(given, assessment, List.of());
        }
        Score score = new Score(given, assessment, files);
        folder = monitor.prepareFolder(request.out(), namesFor(score), given.files());
        if (!files.isEmpty()) {
            saveOwn(score, folder);
        }
        return score;
    }

    private List<String> namesFor(Score score) {
        List<String> names = new ArrayList<>(score.files());
        names.add(BETTER);
        if (!request.scoreOnly() && !score.assessment().isFeasible()) {
            names.add(MENDED);
        } else if (!request.scoreOnly() && score.given().plan().hasStock()) {
            names.add(RESTOCKED);
        }
        return names;
    }

    /** Searches for the feasible plan with the least change, and saves it. */
    public Optional<Mend> mend(Score score) {
        SitingCase sitingCase = score.given().sitingCase();
        monitor.step("Mending the plan");
        SearchRequest search = time.take(score.countsEverySite() ? SHARE_OF_TIME : 1);
        Optional<Mend> mend = search.builder(sitingCase).mend(score.given().plan(), search.seed());
        mend.ifPresent(found -> save(MENDED, sitingCase, found.plan()));
        return mend;
    }

    /** Moves the stock of a feasible plan among its own centers, and saves the plan if that gains anything. */
    public Restocking restock(Score score) {
        SitingCase sitingCase = score.given().sitingCase();
        monitor.step("Moving the stock");
        Restocking restocking =
                Restocking.of(sitingCase, score.given().plan(), score.assessment(), time.take(SHARE_OF_TIME));
        restocking
                .gain()
                .ifPresent(gain -> save(RESTOCKED, sitingCase, gain.better().plan()));
        return restocking;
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
        // Each plan over scenarios is dear, so the search keeps to the part of the front that could beat the user's.
        CaseSearch search = sitingCase.scenarioCount() > 1 && score.assessment().isFeasible()
                ? new CaseSearch(noWorseThan(theirs, sitingCase), withArchive(FEW_PLANS), monitor)
                : new CaseSearch(sitingCase, withArchive(roomyArchive(sitingCase)), monitor);
        SitingFront front = search.improve(theirs.plan());
        Optional<BetterPlan> better = BetterPlan.among(front, theirs);
        better.ifPresent(rival -> save(BETTER, sitingCase, rival.better().plan()));
        return new Challenge(
                better, better.isEmpty() && (front.isExact() || isAtEveryBound(theirs, front)), search.end(front));
    }

    private void warnOfIdleFlags(GivenPlan given, List<String> files) {
        IdleFlags idle = new IdleFlags(invocation);
        if (request.scoreOnly() && !given.isLayout()) {
            List<String> ofSearch = new ArrayList<>(files.isEmpty() ? List.of("--out") : List.of());
            ofSearch.addAll(invocation.namesOn(Invocation.Topic.SEARCH));
            idle.unused("--score-only looks for no better plan", ofSearch);
        } else {
            idle.ofSearch(
                    given.sitingCase().question(), request.search().settings().algorithm());
        }
        idle.warnings().forEach(monitor::warning);
    }

    private static SitingCase noWorseThan(ScoredPlan theirs, SitingCase sitingCase) {
        Question question = sitingCase.question();
        for (Goal goal : question.goals().size() > 1 ? question.goals() : List.<Goal>of()) {
            question = question.limit(goal, theirs.costs().get(goal));
        }
        return sitingCase.withQuestion(question);
    }

    private int roomyArchive(SitingCase sitingCase) {
        int usual = request.search().settings().archive();
        return sitingCase.scenarioCount() > 1
                ? usual
                : Math.max(
                        usual,
                        Math.min(
                                MOST_PLANS,
                                MOST_ASSIGNMENTS / sitingCase.sites().size()));
    }

    private SearchRequest withArchive(int unlessGiven) {
        return invocation.has("--archive") ? time.take(1) : time.take(1).withArchive(unlessGiven);
    }

    private static boolean isAtEveryBound(ScoredPlan theirs, SitingFront front) {
        return front.goals().stream()
                .allMatch(goal -> SitingFront.meetsBound(theirs.costs().get(goal), front.boundOn(goal)));
    }

    private void saveOwn(Score score, OutputFolder into) {
        SitingCase sitingCase = score.given().sitingCase();
        Plan plan = score.given().plan();
        try (OutputFolder.Batch batch = into.begin()) {
            if (score.files().contains(DELIVERIES)) {
                batch.write(DELIVERIES, out -> PlanCsv.write(sitingCase, plan, invocation.ofTheQuestion(), out));
            }
            if (score.files().contains(OUTCOMES)) {
                batch.write(
                        OUTCOMES,
                        out -> OutcomesCsv.write(ScenarioOutcome.allOf(sitingCase, plan, score.assessment()), out));
            }
            batch.commit();
        }
    }

    private void save(String name, SitingCase sitingCase, Plan plan) {
        if (folder != null) {
            try (OutputFolder.Batch batch = folder.begin()) {
                batch.write(name, writer -> PlanCsv.write(sitingCase, plan, invocation.ofTheQuestion(), writer));
                batch.commit();
            }
        }
    }
}
