package org.cqmohho.cli.planning;

import static org.cqmohho.cases.internal.text.Figures.brief;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cqmohho.cli.error.ExitCode;
import org.cqmohho.cli.io.OutputFolder;
import org.cqmohho.cli.io.TextTable;
import org.cqmohho.cli.options.AlgorithmOption;
import org.cqmohho.cli.options.SearchOptions;
import org.cqmohho.cli.result.Costs;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.PlanCsv;
import org.cqmohho.cli.result.ScoredPlan;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.InfeasibleCaseException;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingFront;
import org.cqmohho.siting.SitingSolver;
import org.cqmohho.siting.Violation.Kind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cqmohho evaluate}. */
@Command(name = "evaluate", description = "Score and check your own plan, and look for one that beats it.")
public final class EvaluateCommand implements Callable<Integer> {
    private static final String FILE = "better-plan.csv";
    /** The archive is large, so that thinning rarely drops the one plan that beats the user's. */
    private static final int MOST_PLANS = 1000;

    private static final int MOST_ASSIGNMENTS = 4_000_000;

    @Spec
    CommandSpec spec;

    @Option(names = "--out", paramLabel = "DIR", description = "Write a better plan, if any, to DIR/" + FILE + ".")
    @Nullable
    Path outPath;

    @Option(names = "--score-only", description = "Do not look for a better plan.")
    boolean scoreOnly;

    @Mixin
    PlanOptions planOptions;

    @Mixin
    AlgorithmOption algorithm;

    @Mixin
    SearchOptions searchOptions;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PlanOptions.GivenPlan given = planOptions.load(spec);
        SitingCase sitingCase = given.loaded().sitingCase();
        warnOfIdleFlags(sitingCase);
        OutputFolder folder = outPath == null
                ? null
                : OutputFolder.prepare(
                        outPath,
                        List.of(FILE),
                        given.files(),
                        spec.commandLine().getErr());
        Assessment assessment = sitingCase.assess(given.plan());
        SummaryPrinter.printCase(given.loaded(), out);
        out.println();
        printScores(sitingCase, given.plan(), assessment, out);
        out.println();
        PlanPrinter.print(sitingCase, given.plan(), out);
        if (countsEverySite(assessment)) {
            ServicePrinter.print(sitingCase, given.plan(), assessment, out);
        }
        ServicePrinter.printCaveats(sitingCase, given.plan(), out);
        int exitCode = ExitCode.DONE;
        if (!scoreOnly && countsEverySite(assessment)) {
            out.println();
            exitCode = challenge(
                    sitingCase,
                    new ScoredPlan(given.plan(), Costs.of(sitingCase.question().measures(), assessment::value)),
                    folder);
        }
        if (!assessment.isFeasible()) {
            throw Violations.ofPlan(assessment);
        }
        return exitCode;
    }

    private void warnOfIdleFlags(SitingCase sitingCase) {
        IdleFlags idle = new IdleFlags(spec);
        if (scoreOnly) {
            List<String> ofSearch = new ArrayList<>(List.of("--out", "--algorithm"));
            ofSearch.addAll(CaseFlags.namesOf(spec, "searchOptions"));
            idle.unused("--score-only looks for no better plan", ofSearch);
        } else {
            idle.ofSearch(sitingCase.question(), algorithm.value());
        }
        idle.warnings().forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
    }

    private static void printScores(SitingCase sitingCase, Plan plan, Assessment assessment, PrintWriter out) {
        out.println(assessment.isFeasible() ? "Your plan meets every constraint:" : "Your plan is not feasible:");
        TextTable table = new TextTable("<>>", "objective", "value", "(low, likely, high)");
        Demand demand = new Demand(sitingCase);
        for (Goal measure : sitingCase.question().measures()) {
            double value = assessment.value(measure);
            if (!Question.paper().goals().contains(measure)) {
                table.add(Names.printable(measure.id()), demand.explain(measure, value, plan), "");
            } else {
                table.add(measure.id(), brief(value), brief(assessment.fuzzyValue(measure)));
            }
        }
        table.print(out);
        if (!countsEverySite(assessment)) {
            out.println("  These figures leave out the sites that have no center, or no link to theirs.");
        }
    }

    private static boolean countsEverySite(Assessment assessment) {
        return assessment.violations().stream()
                .noneMatch(violation -> violation.kind() == Kind.UNSERVED || violation.kind() == Kind.NO_LINK);
    }

    /** Searches from the user's plan, says what came of that, and returns the exit code. */
    private int challenge(SitingCase sitingCase, ScoredPlan theirs, @Nullable OutputFolder folder) {
        PrintWriter out = spec.commandLine().getOut();
        searchOptions.hintAtKernels(spec.commandLine().getErr());
        try (CaseSearch search = new CaseSearch(
                builder(sitingCase),
                sitingCase.question().goals(),
                spec.commandLine().getErr())) {
            search.solver().warmStart(List.of(theirs.plan()));
            SitingFront front = search.run(searchOptions.seed());
            BetterPlan better = BetterPlan.among(front, theirs).orElse(null);
            if (better != null) {
                better.print(sitingCase, out);
                save(sitingCase, better, folder);
            } else if (front.isExact() || isAtEveryBound(theirs, front)) {
                out.println("No feasible plan beats yours (proved).");
            } else {
                out.println("The search found no feasible plan that beats yours.");
            }
            return search.exitCode();
        } catch (InfeasibleCaseException hopeless) {
            out.println(Names.printable(String.valueOf(hopeless.getMessage())));
            return ExitCode.NO_PLAN;
        }
    }

    private static boolean isAtEveryBound(ScoredPlan theirs, SitingFront front) {
        return front.goals().stream()
                .allMatch(goal -> SitingFront.meetsBound(theirs.costs().get(goal), front.boundOn(goal)));
    }

    private SitingSolver.Builder builder(SitingCase sitingCase) {
        SitingSolver.Builder builder = CaseSearch.builder(sitingCase, algorithm, searchOptions);
        if (spec.commandLine().getParseResult().hasMatchedOption("--archive")) {
            return builder;
        }
        int roomy = Math.min(MOST_PLANS, MOST_ASSIGNMENTS / sitingCase.sites().size());
        return builder.archive(Math.max(searchOptions.archive(), roomy));
    }

    private void save(SitingCase sitingCase, BetterPlan better, @Nullable OutputFolder folder) {
        PrintWriter out = spec.commandLine().getOut();
        out.println();
        if (folder == null) {
            out.println("To save it, add --out DIR.");
            return;
        }
        try (OutputFolder.Batch batch = folder.begin()) {
            batch.write(
                    FILE,
                    writer -> PlanCsv.write(
                            sitingCase, better.better().plan(), new CaseFlags(spec).ofTheQuestion(), writer));
            batch.commit();
        }
        out.println("Wrote " + folder.path().resolve(FILE) + ".");
    }
}
