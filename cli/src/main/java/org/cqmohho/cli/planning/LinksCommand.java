package org.cqmohho.cli.planning;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.input.LoadedCase;
import org.cqmohho.cases.internal.roads.LinksCsv;
import org.cqmohho.cli.io.OutputFolder;
import org.cqmohho.cli.options.CaseOptions;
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
        if (outPath.toAbsolutePath().toFile().isDirectory()) {
            throw new BadInputException(
                    "--out " + outPath + " is a folder. Name the file, such as " + outPath.resolve("links.csv") + ".");
        }
        PrintWriter err = spec.commandLine().getErr();
        Path parent = Objects.requireNonNullElse(outPath.getParent(), Path.of("."));
        String name = String.valueOf(outPath.getFileName());
        // Once before the routing too, which may take minutes.
        OutputFolder.prepare(parent, List.of(name), List.of(), err);
        LoadedCase loaded = caseOptions.loadFromRoads(casePath, err);
        try (OutputFolder.Batch batch =
                OutputFolder.prepare(parent, List.of(name), loaded.files(), err).begin()) {
            batch.write(name, writer -> LinksCsv.write(loaded.sitingCase(), writer));
            batch.commit();
        }
        PrintWriter out = spec.commandLine().getOut();
        SummaryPrinter.printCase(loaded, out);
        out.println("Wrote " + outPath + ".");
    }
}
