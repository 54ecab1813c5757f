package org.cqmohho.cli.planning;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cqmohho.cli.io.TerminalMonitor;
import org.cqmohho.cli.options.AlgorithmOption;
import org.cqmohho.cli.options.CaseOptions;
import org.cqmohho.cli.options.SearchOptions;
import org.cqmohho.cli.result.Names;
import org.cqmohho.cli.result.SizeLimits;
import org.cqmohho.cli.tasks.SolveTask;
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
    @Spec
    CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "CASE", description = "A folder of tables, or an .xlsx workbook.")
    @Nullable
    Path casePath;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results. Default: results.")
    Path outPath = Path.of("results");

    @Option(
            names = "--unabridged",
            description = "Put every site of a large case in the report and the GeoJSON, whatever their size.")
    boolean unabridged;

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
        SolveTask.Request request = new SolveTask.Request(
                caseOptions.request(casePath),
                searchOptions.request(algorithm),
                pickOptions.request(),
                outPath,
                unabridged ? SizeLimits.NONE : SizeLimits.FOR_MAIL,
                Invocations.of(spec));
        try (TerminalMonitor monitor = new TerminalMonitor(err)) {
            SolveTask.Result result = new SolveTask(request, monitor).run();
            monitor.hideProgress();
            print(result, spec.commandLine().getOut());
            if (monitor.isStopRequested()) {
                err.println("Interrupted: these are the best plans found so far.");
            }
            return monitor.exitCode();
        }
    }

    private void print(SolveTask.Result result, PrintWriter out) {
        SummaryPrinter.printCase(result.loaded(), out);
        out.println(result.run().describe());
        out.println();
        new SummaryPrinter(result.outcome(), result.run().end(), out).print(result.chosenBy(), result.appraisal());
        out.println();
        out.println("Wrote " + String.join(", ", result.files()) + " in " + outPath + ".");
        result.omissions().forEach(omission -> out.println("  " + omission));
        out.println("Open " + outPath.resolve("report.html") + " for the map"
                + (result.outcome().plans().size() > 1 ? " and the other plans." : ".")
                + " brief.html is one page to print.");
        out.println("To check the plan after editing it:");
        out.println("  " + Names.printable(result.checkCommand()));
    }
}
