package org.cqmohho.cli.options;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.input.CaseReader;
import org.cqmohho.cases.internal.input.CaseRequest;
import org.cqmohho.cases.internal.input.LoadedCase;
import org.cqmohho.cases.internal.input.ReadingHints;
import org.cqmohho.cases.internal.input.columns.ColumnChoice;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cli.io.TerminalMonitor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of every command that reads a case: its files, how to read them, and the model's settings. */
public final class CaseOptions {
    @Option(names = "--centers", paramLabel = "FILE", description = "The centers, as CSV, .xlsx or a GIS file.")
    @Nullable
    Path centers;

    @Option(names = "--sites", paramLabel = "FILE", description = "The sites, as CSV, .xlsx or a GIS file.")
    @Nullable
    Path sites;

    @Option(
            names = "--links",
            paramLabel = "FILE",
            description = "Distances or times: a long table, a matrix or a router's JSON.")
    @Nullable
    Path links;

    @Option(
            names = "--scenarios",
            paramLabel = "FILE",
            description = "What each disaster needs: the columns scenario, site, demand and perhaps probability.")
    @Nullable
    Path scenarios;

    @Option(
            names = "--damage",
            paramLabel = "FILE",
            description = "What each disaster leaves of the centers: the columns scenario, center and surviving.")
    @Nullable
    Path damage;

    @Option(names = "--settings", paramLabel = "FILE", description = "The model's settings, as lines of key = value.")
    @Nullable
    Path settings;

    @Option(
            names = "--column",
            paramLabel = "T.F=HEADER",
            description = "Use a file's own column name, as in sites.demand=POP2000. Repeatable.")
    List<String> columns = new ArrayList<>();

    @Mixin
    RoadOptions roads = new RoadOptions();

    @Mixin
    TextOptions text = new TextOptions();

    @Mixin
    GisOptions gis = new GisOptions();

    @Mixin
    ModelOptions model = new ModelOptions();

    private final List<List<String>> idleHintsOfCases = new ArrayList<>();

    /** Reads the case in a folder or workbook, or in the files that the flags name, and prints its warnings. */
    public LoadedCase load(@Nullable Path root, PrintWriter err) {
        try (TerminalMonitor monitor = new TerminalMonitor(err)) {
            LoadedCase loaded = CaseReader.read(request(root), monitor);
            idleHintsOfCases.add(ReadingHints.idle(loaded.reading()));
            return loaded;
        }
    }

    /** Returns a warning for each flag such as {@code --decimal} that none of the loaded cases has needed. */
    public List<String> idleHints() {
        return idleHintsOfCases.stream()
                .flatMap(List::stream)
                .distinct()
                .filter(warning -> idleHintsOfCases.stream().allMatch(idle -> idle.contains(warning)))
                .toList();
    }

    /** Returns what the flags say of the case in this folder or workbook. */
    public CaseRequest request(@Nullable Path root) {
        return request(root, false);
    }

    /** As {@link #request(Path)}, but the case must have roads, and a links table in it is passed over. */
    public CaseRequest requestFromRoads(@Nullable Path root) {
        if (links != null) {
            throw new BadInputException("--links names a table to read. Name the one to write with --out.");
        }
        return request(root, true);
    }

    private @Nullable Path fileOf(TableKind kind) {
        return switch (kind) {
            case CENTERS -> centers;
            case SITES -> sites;
            case LINKS -> links;
            case SCENARIOS -> scenarios;
            case DAMAGE -> damage;
            case CLOSED -> null;
        };
    }

    private CaseRequest request(@Nullable Path root, boolean fromRoads) {
        Map<TableKind, Path> tables = new EnumMap<>(TableKind.class);
        for (TableKind kind : TableKind.values()) {
            Path file = fileOf(kind);
            if (file != null) {
                tables.put(kind, file);
            }
        }
        List<ColumnChoice> choices = new ArrayList<>();
        for (String column : columns) {
            choices.add(ColumnChoice.parse(column));
        }
        return new CaseRequest(
                root,
                tables,
                settings,
                choices,
                model.overrides(),
                model.required,
                model.excluded,
                roads.request(fromRoads),
                new ReadingHints(text.encoding, text.decimal, gis.crs, gis.layers));
    }
}
