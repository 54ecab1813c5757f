package org.cqmohho.cli.planning;

import static org.cqmohho.cases.internal.text.Figures.brief;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cqmohho.cli.error.ExitCode;
import org.cqmohho.cli.io.TerminalMonitor;
import org.cqmohho.cli.io.TextTable;
import org.cqmohho.cli.options.AlgorithmOption;
import org.cqmohho.cli.options.SearchOptions;
import org.cqmohho.cli.result.Changes;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.Names;
import org.cqmohho.cli.result.Today;
import org.cqmohho.cli.tasks.BetterPlan;
import org.cqmohho.cli.tasks.EvaluateTask;
import org.cqmohho.cli.tasks.GivenPlan;
import org.cqmohho.cli.tasks.Restocking;
import org.cqmohho.cli.tasks.Violations;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.InfeasibleCaseException;
import org.cqmohho.siting.Mend;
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
@Command(name = "evaluate", description = "Score and check your own plan, mend it, and look for one that beats it.")
public final class EvaluateCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write the plans that are found: " + EvaluateTask.BETTER + ", " + EvaluateTask.MENDED
                    + " and others.")
    @Nullable
    Path outPath;

    @Option(names = "--score-only", description = "Do not look for a mended or a better plan.")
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
            int exitCode = scoreOnly ? ExitCode.DONE : search(task, score, monitor, out);
            if (!score.assessment().isFeasible()) {
                throw Violations.ofPlan(score.given().plan(), score.assessment());
            }
            return exitCode;
        }
    }

    private int search(EvaluateTask task, EvaluateTask.Score score, TerminalMonitor monitor, PrintWriter out) {
        try {
            if (!score.assessment().isFeasible()) {
                Optional<Mend> mend = task.mend(score);
                monitor.hideProgress();
                printMend(mend, score.given(), out);
            } else if (score.given().plan().hasStock() && score.given().plan().open().length > 1) {
                Restocking restocking = task.restock(score);
                monitor.hideProgress();
                printRestocking(restocking, score.given().sitingCase(), out);
            }
            if (score.countsEverySite()) {
                EvaluateTask.Challenge challenge = task.challenge(score);
                monitor.hideProgress();
                printChallenge(challenge, score, out);
            }
            return monitor.exitCode();
        } catch (InfeasibleCaseException hopeless) {
            monitor.hideProgress();
            out.println();
            out.println(Names.printable(String.valueOf(hopeless.getMessage())));
            return ExitCode.NO_PLAN;
        }
    }

    private void print(EvaluateTask.Score score, PrintWriter out) {
        SitingCase sitingCase = score.given().sitingCase();
        Plan plan = score.given().plan();
        SummaryPrinter.printCase(score.given(), out);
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
        if (!score.files().isEmpty()) {
            out.println();
            out.println("Wrote " + String.join(", ", score.files()) + " in " + outPath + ".");
        }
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

    private void printMend(Optional<Mend> found, GivenPlan given, PrintWriter out) {
        out.println();
        if (found.isEmpty()) {
            out.println("No feasible plan was found that could mend yours. Run solve to see what stands in the way.");
            return;
        }
        Mend mend = found.get();
        SitingCase sitingCase = given.sitingCase();
        out.println(
                mend.isProved()
                        ? "This feasible plan mends yours, and no other moves less (proved):"
                        : "This feasible plan mends yours, with the least change that was found:");
        Changes changes = Changes.of(sitingCase, Today.of(sitingCase, given.plan()), mend.plan(), mend.assessment());
        ChangesPrinter printer = new ChangesPrinter(sitingCase, changes, out);
        printer.printMeasures("yours", "mended");
        printer.printCenters();
        printer.printMoves();
        printSaved(EvaluateTask.MENDED, out);
    }

    private void printRestocking(Restocking restocking, SitingCase sitingCase, PrintWriter out) {
        out.println();
        BetterPlan gain = restocking.gain().orElse(null);
        if (gain == null) {
            out.println(
                    restocking.isProved()
                            ? "Moving your stock among your centers would gain next to nothing (proved)."
                            : "No way was found to gain by moving your stock among your centers.");
            return;
        }
        out.println("Moving your stock among your centers, with no more of it, would gain"
                + (restocking.isProved() ? " this:" : " at least this:"));
        BetterPlanPrinter.printComparison(gain, sitingCase, out);
        printSaved(EvaluateTask.RESTOCKED, out);
    }

    private void printChallenge(EvaluateTask.Challenge challenge, EvaluateTask.Score score, PrintWriter out) {
        BetterPlan better = challenge.better().orElse(null);
        if (better != null) {
            out.println();
            BetterPlanPrinter.print(better, score.given().sitingCase(), out);
            challenge.end().caveat().ifPresent(out::println);
            out.println();
            printSaved(EvaluateTask.BETTER, out);
        } else if (score.assessment().isFeasible()) {
            // A plan that breaks the rules earns no praise for being unbeaten.
            out.println();
            out.println(
                    challenge.isUnbeatable()
                            ? "No feasible plan beats yours (proved)."
                            : challenge.end().caveat().orElse("The search found no feasible plan that beats yours."));
        }
    }

    private void printSaved(String name, PrintWriter out) {
        out.println(outPath == null ? "To save it, add --out DIR." : "Wrote " + outPath.resolve(name) + ".");
    }
}
