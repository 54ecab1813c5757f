package org.cqmohho.cli.planning;

import static org.cqmohho.cases.internal.text.Figures.brief;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cqmohho.cli.error.ExitCode;
import org.cqmohho.cli.io.TerminalMonitor;
import org.cqmohho.cli.io.TextTable;
import org.cqmohho.cli.options.AlgorithmOption;
import org.cqmohho.cli.options.SearchOptions;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.Names;
import org.cqmohho.cli.tasks.BetterPlan;
import org.cqmohho.cli.tasks.EvaluateTask;
import org.cqmohho.cli.tasks.Violations;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.InfeasibleCaseException;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cqmohho evaluate}. */
@Command(name = "evaluate", description = "Score and check your own plan, and look for one that beats it.")
public final class EvaluateCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write a better plan, if any, to DIR/" + EvaluateTask.FILE + ".")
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
        try (TerminalMonitor monitor = new TerminalMonitor(spec.commandLine().getErr())) {
            EvaluateTask task = new EvaluateTask(
                    new EvaluateTask.Request(
                            planOptions.request(spec), searchOptions.request(algorithm), scoreOnly, outPath),
                    monitor);
            EvaluateTask.Score score = task.score();
            monitor.hideProgress();
            print(score, out);
            int exitCode = !scoreOnly && score.countsEverySite() ? challenge(task, score, monitor, out) : ExitCode.DONE;
            if (!score.assessment().isFeasible()) {
                throw Violations.ofPlan(score.assessment());
            }
            return exitCode;
        }
    }

    private int challenge(EvaluateTask task, EvaluateTask.Score score, TerminalMonitor monitor, PrintWriter out) {
        out.println();
        try {
            EvaluateTask.Challenge challenge = task.challenge(score);
            monitor.hideProgress();
            printChallenge(challenge, score.given().sitingCase(), out);
            return monitor.exitCode();
        } catch (InfeasibleCaseException hopeless) {
            monitor.hideProgress();
            out.println(Names.printable(String.valueOf(hopeless.getMessage())));
            return ExitCode.NO_PLAN;
        }
    }

    private static void print(EvaluateTask.Score score, PrintWriter out) {
        SitingCase sitingCase = score.given().sitingCase();
        Plan plan = score.given().plan();
        SummaryPrinter.printCase(score.given().loaded(), out);
        out.println();
        printScores(sitingCase, plan, score.assessment(), out);
        if (!score.countsEverySite()) {
            out.println("  These figures leave out the sites that have no center, or no link to theirs.");
        }
        out.println();
        PlanPrinter.print(sitingCase, plan, out);
        if (score.countsEverySite()) {
            ServicePrinter.print(sitingCase, plan, score.assessment(), out);
        }
        ServicePrinter.printCaveats(sitingCase, plan, out);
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
    }

    private void printChallenge(EvaluateTask.Challenge challenge, SitingCase sitingCase, PrintWriter out) {
        BetterPlan better = challenge.better().orElse(null);
        if (better != null) {
            BetterPlanPrinter.print(better, sitingCase, out);
            challenge.end().caveat().ifPresent(out::println);
            out.println();
            out.println(
                    outPath == null
                            ? "To save it, add --out DIR."
                            : "Wrote " + outPath.resolve(EvaluateTask.FILE) + ".");
        } else if (challenge.isUnbeatable()) {
            out.println("No feasible plan beats yours (proved).");
        } else {
            out.println(challenge.end().caveat().orElse("The search found no feasible plan that beats yours."));
        }
    }
}
