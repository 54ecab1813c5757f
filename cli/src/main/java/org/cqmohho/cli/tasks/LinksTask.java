package org.cqmohho.cli.tasks;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.input.CaseReader;
import org.cqmohho.cases.internal.input.CaseRequest;
import org.cqmohho.cases.internal.input.LoadedCase;
import org.cqmohho.cases.internal.input.ReadingHints;
import org.cqmohho.cases.internal.roads.LinksCsv;
import org.cqmohho.cli.io.Monitor;
import org.cqmohho.cli.io.OutputFolder;

/** Works out a case's links from its roads, and writes them as a table. */
public final class LinksTask {
    private LinksTask() {}

    /** Returns the case whose links were written to the file {@code out}. */
    public static LoadedCase run(CaseRequest source, Path out, Monitor monitor) {
        if (out.toAbsolutePath().toFile().isDirectory()) {
            throw new BadInputException(
                    "--out " + out + " is a folder. Name the file, such as " + out.resolve("links.csv") + ".");
        }
        Path parent = Objects.requireNonNullElse(out.getParent(), Path.of("."));
        String name = String.valueOf(out.getFileName());
        // Once before the routing too, which may take minutes.
        monitor.prepareFolder(parent, List.of(name), List.of());
        LoadedCase loaded = CaseReader.read(source, monitor);
        ReadingHints.idle(loaded.reading()).forEach(monitor::warning);
        monitor.step("Writing the links");
        try (OutputFolder.Batch batch =
                monitor.prepareFolder(parent, List.of(name), loaded.files()).begin()) {
            batch.write(
                    name,
                    writer -> LinksCsv.write(loaded.sitingCase(), loaded.roads().orElseThrow(), writer));
            batch.commit();
        }
        return loaded;
    }
}
