package org.cqmohho.cli.tasks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import org.cqmohho.cli.result.FrontCsv;
import org.cqmohho.cli.result.Outcome;
import org.cqmohho.cli.result.PlanCsv;
import org.cqmohho.cli.result.PlanGeoJson;
import org.cqmohho.cli.result.ResultJson;
import org.cqmohho.cli.result.RunRecord;
import org.cqmohho.cli.result.ScoredPlan;
import org.cqmohho.cli.result.SearchEnd;
import org.cqmohho.cli.result.SizeLimits;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.InfeasibleCaseException;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingFront;

/** Reads a case, searches for its plans, and writes the result files. */
public final class SolveTask {
    public static final List<String> FILES =
            List.of("result.json", "front.csv", "plan.csv", "plan.geojson", "report.html");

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
        OutputFolder folder = monitor.prepareFolder(request.out(), FILES, read.files());
        // Taken now, since the files may be edited during a long search.
        String inputHash = read.sha256();
        CaseSearch search = new CaseSearch(read.sitingCase(), request.search(), monitor);
        LoadedCase loaded = warnOfIdleSettings(read);
        SitingFront front = solve(search, loaded.sitingCase().question());

        monitor.step("Appraising the plan");
        Outcome outcome = Outcome.of(front, pick, weights);
        Appraisal appraisal = new Appraisal(outcome);
        RunRecord run = record(inputHash, search.end(front));
        monitor.step("Writing the results");
        PlanMap map = new PlanMap(
                loaded, outcome.plans().stream().map(ScoredPlan::plan).toList(), outcome.chosen());
        PlannerReport.Saving saving =
                new PlannerReport.Saving(invocation.ofTheQuestion(), checkCommand(Path.of("plan.csv")));
        List<String> omissions = write(
                folder,
                new PlannerReport(
                        loaded.name(), loaded.warnings(), outcome, appraisal, run, search.history(), map, saving));
        return new Result(
                loaded,
                outcome,
                appraisal,
                run,
                weights == null ? pick : "weights",
                checkCommand(folder.path().resolve("plan.csv")),
                omissions);
    }

    private SitingFront solve(CaseSearch search, Question question) {
        SitingFront front;
        try {
            front = search.solve();
        } catch (InfeasibleCaseException obstacle) {
            throw new NoPlan(question, invocation, search.nearestLimits()).of(obstacle);
        }
        if (front.size() == 0) {
            throw new NoPlan(question, invocation, search.nearestLimits()).of(front, search.end(front));
        }
        return front;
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

    /** Returns what the files leave out. */
    private List<String> write(OutputFolder folder, PlannerReport report) {
        Outcome outcome = report.outcome();
        SitingCase sitingCase = outcome.sitingCase();
        Plan plan = outcome.chosenPlan().plan();
        PlanGeoJson.Routes routes = report.map()::route;
        List<String> omissions = new ArrayList<>();
        try (OutputFolder.Batch batch = folder.begin()) {
            batch.write("result.json", out -> ResultJson.write(outcome, report.run(), out));
            batch.write("front.csv", out -> FrontCsv.write(outcome, out));
            batch.write(
                    "plan.csv",
                    out -> PlanCsv.write(sitingCase, plan, report.saving().flags(), out));
            batch.write("plan.geojson", out -> {
                PlanGeoJson.Detail detail = PlanGeoJson.detailWithin(request.limits(), sitingCase, plan, routes);
                detail.omission().ifPresent(omissions::add);
                PlanGeoJson.write(sitingCase, plan, routes, detail, out);
            });
            batch.writeBytes("report.html", out -> {
                PlannerReport.Page page = report.within(request.limits());
                page.omission().ifPresent(omissions::add);
                page.content().writeTo(out);
            });
            batch.commit();
        }
        return omissions;
    }
}
