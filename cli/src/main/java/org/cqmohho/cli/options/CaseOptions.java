package org.cqmohho.cli.options;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.input.CaseReader;
import org.cqmohho.cases.internal.input.CaseRequest;
import org.cqmohho.cases.internal.input.LinkSource;
import org.cqmohho.cases.internal.input.LoadedCase;
import org.cqmohho.cases.internal.input.columns.ColumnChoice;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cli.io.ProgressDisplay;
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

    private final List<Reading> readings = new ArrayList<>();

    /** Reads the case in a folder or workbook, or in the files that the flags name, and prints its warnings. */
    public LoadedCase load(@Nullable Path root, PrintWriter err) {
        return load(root, false, err);
    }

    /** As {@link #load}, but the case must have roads, and a links table in it is passed over. */
    public LoadedCase loadFromRoads(@Nullable Path root, PrintWriter err) {
        if (links != null) {
            throw new BadInputException("--links names a table to read. Name the one to write with --out.");
        }
        return load(root, true, err);
    }

    private LoadedCase load(@Nullable Path root, boolean fromRoads, PrintWriter err) {
        Reading reading = reading();
        try (ProgressDisplay display = ProgressDisplay.start("Reading the case", err)) {
            return CaseReader.read(
                    request(root, roads.source(root, fromRoads, reading.findings(), display::update)), reading);
        } catch (BadInputException refusal) {
            // There will be no summary to say how the files were read, and that may explain the refusal.
            reading.findings().notes().forEach(note -> err.println("note: " + note));
            throw refusal;
        } finally {
            reading.findings().warnings().forEach(warning -> err.println("warning: " + warning));
        }
    }

    /** Starts a reading of other files, such as a plan, with the same answers to doubts. */
    public Reading reading() {
        Reading reading = gis.addTo(text.reading());
        readings.add(reading);
        return reading;
    }

    /** Returns a warning for each answer to a doubt that no file has raised. Call it once all files are read. */
    public List<String> idleAnswers() {
        Reading answers = readings.get(0);
        Map<String, String> reasons = new TreeMap<>();
        if (answers.encoding() != null) {
            reasons.put("--encoding", "every file is in Unicode");
        }
        if (answers.crs() != null) {
            reasons.put(
                    "--crs", "no table has coordinates that need it. They are in degrees, or state their own system");
        }
        answers.layers()
                .keySet()
                .forEach(table ->
                        reasons.put("--layer " + table, "that table is in no file of several sheets or layers"));
        return reasons.entrySet().stream()
                .filter(idle -> readings.stream()
                        .noneMatch(reading -> reading.findings().hasUsed(idle.getKey())))
                .map(idle -> idle.getKey() + " has no effect: " + idle.getValue() + ".")
                .toList();
    }

    private CaseRequest request(@Nullable Path root, @Nullable LinkSource source) {
        Map<TableKind, Path> tables = new EnumMap<>(TableKind.class);
        for (TableKind kind : List.of(TableKind.CENTERS, TableKind.SITES, TableKind.LINKS)) {
            Path file = kind == TableKind.CENTERS ? centers : kind == TableKind.SITES ? sites : links;
            if (file != null) {
                tables.put(kind, file);
            }
        }
        List<ColumnChoice> choices = new ArrayList<>();
        for (String column : columns) {
            choices.add(ColumnChoice.parse(column));
        }
        return new CaseRequest(
                root, tables, settings, choices, model.overrides(), model.required, model.excluded, source);
    }
}
