package org.cqmohho.cli.planning;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.cqmohho.cases.internal.input.LoadedCase;
import org.cqmohho.cli.io.TerminalMonitor;
import org.cqmohho.cli.options.CaseOptions;
import org.cqmohho.cli.tasks.LinksTask;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cqmohho links}. */
@Command(name = "links", description = "Write the road distance and time from each center to each site.")
public final class LinksCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "CASE", description = "A folder of tables, or an .xlsx workbook.")
    @Nullable
    Path casePath;

    @Option(names = "--out", paramLabel = "FILE", description = "The table to write. Default: links.csv.")
    Path outPath = Path.of("links.csv");

    @Mixin
    CaseOptions caseOptions;

    @Override
    public void run() {
        LoadedCase loaded;
        try (TerminalMonitor monitor = new TerminalMonitor(spec.commandLine().getErr())) {
            loaded = LinksTask.run(caseOptions.requestFromRoads(casePath), outPath, monitor);
        }
        PrintWriter out = spec.commandLine().getOut();
        SummaryPrinter.printCase(loaded, out);
        out.println("Wrote " + outPath + ".");
    }
}
