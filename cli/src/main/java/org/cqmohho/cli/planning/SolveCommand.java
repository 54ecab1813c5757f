package org.cqmohho.cli.planning;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.input.LoadedCase;
import org.cqmohho.cli.io.Interruption;
import org.cqmohho.cli.io.OutputFolder;
import org.cqmohho.cli.options.AlgorithmOption;
import org.cqmohho.cli.options.CaseOptions;
import org.cqmohho.cli.options.SearchOptions;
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
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.InfeasibleCaseException;
import org.cqmohho.siting.NearestLimit;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingFront;
import org.cqmohho.siting.SitingSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cqmohho solve}. */
@Command(name = "solve", description = "Choose which centers to open, and which sites each one serves.")
public final class SolveCommand implements Callable<Integer> {
    private static final List<String> FILES =
            List.of("result.json", "front.csv", "plan.csv", "plan.geojson", "report.html");

    @Spec
    CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "CASE", description = "A folder of tables, or an .xlsx workbook.")
    @Nullable
    Path casePath;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results. Default: results.")
    Path outPath = Path.of("results");

    @Mixin
    PickOptions pickOptions;

    @Mixin
    CaseOptions caseOptions;

    @Mixin
    AlgorithmOption algorithm;

    @Mixin
    SearchOptions searchOptions;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        LoadedCase loaded = caseOptions.load(casePath, err);
        SitingCase sitingCase = loaded.sitingCase();
        List<Goal> goals = sitingCase.question().goals();
        String pick = pickOptions.pick(goals);
        Costs weights = pickOptions.weights(goals);
        OutputFolder folder = OutputFolder.prepare(outPath, FILES, loaded.files(), err);
        // Taken now, since the files may be edited during a long search.
        String inputHash = loaded.sha256();
        searchOptions.hintAtKernels(err);
        SitingSolver.Builder builder = CaseSearch.builder(sitingCase, algorithm, searchOptions);
        List<String> warnings = warnOfIdleSettings(loaded, err);
        try (CaseSearch search = new CaseSearch(builder, goals, err)) {
            SitingFront front = search.run(searchOptions.seed());
            if (front.size() == 0) {
                throw noPlan(sitingCase, search.wasInterrupted() ? List::of : () -> nearestLimits(builder))
                        .of(front);
            }
            Outcome outcome = Outcome.of(front, pick, weights);
            RunRecord run = record(inputHash, search.solver(), front);
            PlanMap map = new PlanMap(
                    loaded, outcome.plans().stream().map(ScoredPlan::plan).toList(), outcome.chosen());
            Appraisal appraisal = new Appraisal(outcome);
            CaseFlags flags = new CaseFlags(spec);
            PlannerReport.Saving saving = new PlannerReport.Saving(
                    flags.ofTheQuestion(), flags.evaluateCommand(casePath, Path.of("plan.csv")));
            write(
                    folder,
                    new PlannerReport(loaded.name(), warnings, outcome, appraisal, run, search.history(), map, saving));
            PrintWriter out = spec.commandLine().getOut();
            SummaryPrinter.printCase(loaded, out);
            out.println(run.describe());
            out.println();
            new SummaryPrinter(outcome, out).print(weights == null ? pick : "weights", appraisal);
            out.println();
            out.println("Wrote " + String.join(", ", FILES) + " in " + folder.path() + ".");
            out.println("Open " + folder.path().resolve("report.html") + " for the map"
                    + (front.size() > 1 ? " and the other plans." : "."));
            out.println("To check the plan after editing it:");
            out.println("  "
                    + Names.printable(
                            flags.evaluateCommand(casePath, folder.path().resolve("plan.csv"))));
            if (search.wasInterrupted()) {
                err.println("Interrupted: these are the best plans found so far.");
            }
            return search.exitCode();
        } catch (InfeasibleCaseException obstacle) {
            throw noPlan(sitingCase, () -> nearestLimits(builder)).of(obstacle);
        }
    }

    /** Returns all warnings, those of the reading first. */
    private List<String> warnOfIdleSettings(LoadedCase loaded, PrintWriter err) {
        Question question = loaded.sitingCase().question();
        List<String> idle = new ArrayList<>(IdleSettings.of(loaded));
        idle.addAll(caseOptions.idleAnswers());
        idle.addAll(new IdleFlags(spec)
                .ofSearch(question, algorithm.value())
                .ofRates(question)
                .warnings());
        idle.forEach(warning -> err.println("warning: " + warning));
        return Stream.concat(loaded.warnings().stream(), idle.stream()).toList();
    }

    private NoPlan noPlan(SitingCase sitingCase, Supplier<List<NearestLimit>> nearestLimits) {
        return new NoPlan(sitingCase.question(), arguments(), nearestLimits);
    }

    /** Ctrl-C ends this search too. */
    private List<NearestLimit> nearestLimits(SitingSolver.Builder builder) {
        AtomicBoolean stopped = new AtomicBoolean();
        try (Interruption interruption = Interruption.watch(() -> stopped.set(true))) {
            List<NearestLimit> nearest = builder.cancelWhen(stopped::get).nearestLimits(searchOptions.seed());
            return interruption.isRequested() ? List.of() : nearest;
        }
    }

    private List<String> arguments() {
        return spec.root().commandLine().getParseResult().originalArgs();
    }

    private RunRecord record(String inputHash, SitingSolver solver, SitingFront front) {
        Map<String, Object> settings = new LinkedHashMap<>(searchOptions.settings());
        settings.put("population", solver.population());
        return new RunRecord(
                arguments(),
                inputHash,
                algorithm.value().id(),
                searchOptions.seed(),
                searchOptions.kernels().current().name().toLowerCase(Locale.ROOT),
                settings,
                front.evaluations(),
                front.elapsedNanos() / 1e9,
                front.stopReason().id());
    }

    private static void write(OutputFolder folder, PlannerReport report) {
        Outcome outcome = report.outcome();
        Plan plan = outcome.chosenPlan().plan();
        try (OutputFolder.Batch batch = folder.begin()) {
            batch.write("result.json", out -> ResultJson.write(outcome, report.run(), out));
            batch.write("front.csv", out -> FrontCsv.write(outcome, out));
            batch.write(
                    "plan.csv",
                    out -> PlanCsv.write(
                            outcome.sitingCase(), plan, report.saving().flags(), out));
            batch.write("plan.geojson", out -> PlanGeoJson.write(outcome.sitingCase(), plan, report.map()::route, out));
            batch.writeBytes("report.html", report::writeTo);
            batch.commit();
        }
    }
}
