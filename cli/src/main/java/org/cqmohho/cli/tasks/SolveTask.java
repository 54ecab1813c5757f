package org.cqmohho.cli.tasks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.cqmohho.cases.internal.input.CaseReader;
import org.cqmohho.cases.internal.input.CaseRequest;
import org.cqmohho.cases.internal.input.LoadedCase;
import org.cqmohho.cases.internal.input.ReadingHints;
import org.cqmohho.cli.io.Monitor;
import org.cqmohho.cli.io.OutputFolder;
import org.cqmohho.cli.report.map.PlanMap;
import org.cqmohho.cli.report.planner.PlannerReport;
import org.cqmohho.cli.result.Appraisal;
import org.cqmohho.cli.result.Costs;
import org.cqmohho.cli.result.Outcome;
import org.cqmohho.cli.result.ResultFormat;
import org.cqmohho.cli.result.RunRecord;
import org.cqmohho.cli.result.ScoredPlan;
import org.cqmohho.cli.result.SearchEnd;
import org.cqmohho.cli.result.SizeLimits;
import org.cqmohho.cli.result.Today;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.InfeasibleCaseException;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingFront;

/** Reads a case, searches for its plans, and writes the result files. */
public final class SolveTask {
    private static final long GRACE_NANOS = 1_000_000_000;

    /** What to solve, and where the results go. */
    public record Request(
            CaseRequest source,
            SearchRequest search,
            PickRequest pick,
            Path out,
            SizeLimits limits,
            Invocation invocation) {}

    /**
     * What was found and written.
     *
     * @param chosenBy the name of the pick, or "weights"
     * @param checkCommand the command that checks the written plan
     * @param omissions what the files leave out, to stay within their sizes
     */
    public record Result(
            LoadedCase loaded,
            Outcome outcome,
            Appraisal appraisal,
            RunRecord run,
            String chosenBy,
            String checkCommand,
            List<String> files,
            List<String> omissions) {}

    private final Request request;
    private final Invocation invocation;
    private final Monitor monitor;

    public SolveTask(Request request, Monitor monitor) {
        this.request = request;
        this.monitor = monitor;
        invocation = request.invocation();
    }

    /** Returns the result, or throws a {@link NoPlanException} that says why there is none. */
    public Result run() {
        LoadedCase read = CaseReader.read(request.source(), monitor);
        List<Goal> goals = read.sitingCase().question().goals();
        String pick = request.pick().pick(goals);
        Costs weights = request.pick().weights(goals);
        List<String> files = ResultFiles.namesFor(read.sitingCase(), TodaysPlan.exists(read));
        OutputFolder folder = monitor.prepareFolder(request.out(), files, read.files());
        // Taken now, since the files may be edited during a long search.
        String inputHash = read.sha256();
        SharedTime time = new SharedTime(request.search());
        LoadedCase loaded = warnOfIdleSettings(read);
        Optional<Today> today = TodaysPlan.of(loaded, time);
        SitingCase sitingCase = TodaysPlan.inForceIn(loaded, today);
        CaseSearch search = new CaseSearch(sitingCase, time.take(1), monitor);
        // The case's plan in force has no stock and no shares, so it would be a poor start for a plan that has.
        List<Plan> starts = today.filter(known -> ResultFormat.of(sitingCase).hasScenarios()).map(Today::plan).stream()
                .toList();
        SitingFront front = solve(search, starts, sitingCase, time);

        monitor.step("Appraising the plan");
        Outcome outcome = Outcome.of(front, pick, weights);
        Appraisal appraisal = appraise(outcome, today, time.take(1));
        RunRecord run = record(inputHash, search.end(front));
        monitor.step("Writing the results");
        PlanMap map = new PlanMap(
                loaded, outcome.plans().stream().map(ScoredPlan::plan).toList(), outcome.chosen());
        PlannerReport.Saving saving =
                new PlannerReport.Saving(invocation.ofTheQuestion(), checkCommand(Path.of("plan.csv")));
        PlannerReport report = new PlannerReport(
                loaded.title().orElse(loaded.name()),
                loaded.unit(),
                loaded.warnings(),
                outcome,
                appraisal,
                run,
                search.history(),
                map,
                saving);
        List<String> omissions = new ResultFiles(report, request.limits()).write(folder, loaded.files());
        return new Result(
                loaded,
                outcome,
                appraisal,
                run,
                weights == null ? pick : "weights",
                checkCommand(folder.path().resolve("plan.csv")),
                files,
                omissions);
    }

    private Appraisal appraise(Outcome outcome, Optional<Today> today, SearchRequest refits) {
        SitingCase sitingCase = outcome.sitingCase();
        long start = System.nanoTime();
        // The refits end by their own limit, and must then still be scored.
        double mostNanos = refits.settings()
                .timeLimit()
                .map(limit -> (double) limit.toNanos() + GRACE_NANOS)
                .orElse(Double.POSITIVE_INFINITY);
        boolean searchesLong = ResultFormat.of(sitingCase).hasScenarios();
        BooleanSupplier isOverdue =
                () -> searchesLong && (monitor.isStopRequested() || System.nanoTime() - start > mostNanos);
        return new Appraisal(
                outcome,
                today,
                () -> refits.builder(sitingCase)
                        .cancelWhen(isOverdue)
                        .robustness(outcome.chosenPlan().plan(), refits.seed()),
                isOverdue);
    }

    private SitingFront solve(CaseSearch search, List<Plan> starts, SitingCase sitingCase, SharedTime time) {
        SitingFront front;
        try {
            front = search.solve(starts);
        } catch (InfeasibleCaseException obstacle) {
            throw noPlan(search, sitingCase, time).of(obstacle);
        }
        if (front.size() == 0) {
            throw noPlan(search, sitingCase, time).of(front, search.end(front));
        }
        return front;
    }

    private NoPlan noPlan(CaseSearch search, SitingCase sitingCase, SharedTime time) {
        return new NoPlan(
                sitingCase.question(),
                invocation,
                search.nearestLimits(),
                () -> new ScenarioAtFault(sitingCase, time.take(1), monitor).find());
    }

    private LoadedCase warnOfIdleSettings(LoadedCase loaded) {
        Question question = loaded.sitingCase().question();
        List<String> idle = new ArrayList<>(IdleSettings.of(loaded));
        idle.addAll(ReadingHints.idle(loaded.reading()));
        idle.addAll(new IdleFlags(invocation)
                .ofSearch(question, request.search().settings().algorithm())
                .ofRates(question)
                .warnings());
        idle.forEach(monitor::warning);
        return loaded.withWarnings(idle);
    }

    private String checkCommand(Path plan) {
        return invocation.evaluateCommand(request.source().root(), plan);
    }

    private RunRecord record(String inputHash, SearchEnd end) {
        SearchRequest search = request.search();
        Map<String, Object> settings = new LinkedHashMap<>(search.recorded());
        settings.put("population", end.population());
        return new RunRecord(
                invocation.arguments(),
                inputHash,
                search.settings().algorithm().id(),
                search.seed(),
                search.settings().kernels().current().name().toLowerCase(Locale.ROOT),
                settings,
                end);
    }
}
