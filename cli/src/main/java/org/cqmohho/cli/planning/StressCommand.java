package org.cqmohho.cli.planning;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.io.TerminalMonitor;
import org.cqmohho.cli.result.Safety;
import org.cqmohho.cli.tasks.StressTask;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cqmohho stress}. */
@Command(name = "stress", description = "Find what breaks a plan: a lost center, more demand, or bad luck.")
public final class StressCommand implements Runnable {
    private static final int MOST_SAMPLES = 10_000_000;

    @Spec
    CommandSpec spec;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write a row for each open center to DIR/" + StressTask.FILE + ", and the plan for its loss.")
    @Nullable
    Path outPath;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description =
                    "Draws of all demands and capacities. Default: 10000, or fewer for a large plan, as in solve.")
    @Nullable
    Integer samples;

    @Option(names = "--seed", paramLabel = "N", description = "Decides the draws. Default: 1.")
    long seed = Safety.USUAL_SEED;

    @Mixin
    PlanOptions planOptions;

    @Override
    public void run() {
        if (samples != null && (samples < 1 || samples > MOST_SAMPLES)) {
            throw new BadInputException(
                    "--samples must be from 1 to " + Figures.count(MOST_SAMPLES) + ", not " + samples + ".");
        }
        StressTask.Request request = new StressTask.Request(planOptions.request(spec), samples, seed, outPath);
        try (TerminalMonitor monitor = new TerminalMonitor(spec.commandLine().getErr())) {
            StressTask.Result result = new StressTask(request, monitor).run();
            monitor.hideProgress();
            print(result, spec.commandLine().getOut());
        }
    }

    private void print(StressTask.Result result, PrintWriter out) {
        SitingCase sitingCase = result.given().sitingCase();
        SummaryPrinter.printCase(result.given(), out);
        StressPrinter printer = new StressPrinter(sitingCase, result.given().plan(), result.stress(), out);
        if (sitingCase.scenarioCount() > 1) {
            out.println();
            out.println("As the plan stands:");
            ScenarioPrinter.print(
                    sitingCase, result.given().plan(), result.stress().assessment(), out);
        }
        printer.printLosses(result.losses(), result.fallbacks());
        printer.printHeadroom();
        printer.printSafety(result.safety());
        ServicePrinter.printCaveats(sitingCase, result.given().plan(), out);
        result.criticalRoads().ifPresent(critical -> CriticalRoadsPrinter.print(critical, sitingCase, out));
        out.println();
        if (outPath == null) {
            out.println("To save the plan for each lost center, add --out DIR.");
            return;
        }
        int written = result.fallbacks().size();
        out.println("Wrote " + outPath.resolve(StressTask.FILE) + ", and beside it the plan for "
                + (written == result.losses().size()
                        ? "each lost center"
                        : "the " + Figures.count(written) + " gravest losses")
                + ", such as " + result.fallbacks().values().iterator().next().file() + ".");
        if (written < result.losses().size()) {
            out.println("For any other, run solve with --from, --exclude and --goals moved.");
        }
    }
}
