package org.cqmohho.cases;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.cqmohho.cases.internal.input.CaseReader;
import org.cqmohho.cases.internal.input.CaseRequest;
import org.cqmohho.cases.internal.input.LoadedCase;
import org.cqmohho.cases.internal.input.ReadingHints;
import org.cqmohho.cases.internal.input.ReadingListener;
import org.cqmohho.cases.internal.input.RoadRequest;
import org.cqmohho.cases.internal.input.columns.ColumnChoice;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.input.settings.Setting;
import org.cqmohho.cases.internal.table.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * Reads a case as the {@code cqmohho} command does, from a folder or a workbook.
 *
 * <pre>{@code
 * CaseData plain = CaseLoader.read(Path.of("my-case"));
 * CaseData onRoads = CaseLoader.from(Path.of("my-case"))
 *         .roads(Path.of("region.osm.pbf"))
 *         .set("goals", "slowest,centers")
 *         .read();
 * }</pre>
 *
 * <p>Each method has the name of the command's flag, which is what messages call it. Nothing is printed. Roads are
 * imported on several threads, and kept in {@code ~/.cache/cqmohho}: the system property {@code cqmohho.cache} names
 * another folder, or is {@code off}.
 *
 * <p>Not thread-safe; it may read any number of times, and several loaders may read side by side.
 */
public final class CaseLoader {
    private final @Nullable Path root;
    private final Map<TableKind, Path> tables = new EnumMap<>(TableKind.class);
    private final Map<Setting, String> overrides = new EnumMap<>(Setting.class);
    private final List<String> columns = new ArrayList<>();
    private final List<String> layers = new ArrayList<>();
    private final List<String> required = new ArrayList<>();
    private final List<String> excluded = new ArrayList<>();
    private @Nullable Path settings;
    private @Nullable Path extract;
    private @Nullable Path closed;
    private @Nullable Vehicle vehicle;
    private @Nullable String encoding;
    private @Nullable DecimalMark decimal;
    private @Nullable String crs;
    private Consumer<String> onWarning = warning -> {};
    private ObjDoubleConsumer<String> onProgress = (step, done) -> {};

    private CaseLoader(@Nullable Path root) {
        this.root = root;
    }

    /**
     * Reads the case in a folder or an .xlsx workbook, with the settings and roads that lie in it.
     *
     * @throws BadInputException if a file is missing, unreadable or in doubt
     * @throws NoRouteException if the roads join no center to any site
     */
    public static CaseData read(Path folderOrWorkbook) {
        return from(folderOrWorkbook).read();
    }

    /** Starts with a folder or a workbook, whose tables and settings the other methods replace or add to. */
    public static CaseLoader from(Path folderOrWorkbook) {
        return new CaseLoader(requireNonNull(folderOrWorkbook, "folderOrWorkbook"));
    }

    /** Starts with no folder, for a case whose files are named one by one. */
    public static CaseLoader fromFiles() {
        return new CaseLoader(null);
    }

    /** Takes the centers from a CSV, .xlsx or GIS file. */
    public CaseLoader centers(Path file) {
        tables.put(TableKind.CENTERS, requireNonNull(file, "file"));
        return this;
    }

    /** Takes the sites from a CSV, .xlsx or GIS file. */
    public CaseLoader sites(Path file) {
        tables.put(TableKind.SITES, requireNonNull(file, "file"));
        return this;
    }

    /** Takes distances or times from a long table, a matrix or a router's JSON. */
    public CaseLoader links(Path file) {
        tables.put(TableKind.LINKS, requireNonNull(file, "file"));
        return this;
    }

    /** Takes what each scenario needs from a table with a row for each site struck, or a column for each scenario. */
    public CaseLoader scenarios(Path file) {
        tables.put(TableKind.SCENARIOS, requireNonNull(file, "file"));
        return this;
    }

    /** Takes from a table what the scenarios leave of the centers. */
    public CaseLoader damage(Path file) {
        tables.put(TableKind.DAMAGE, requireNonNull(file, "file"));
        return this;
    }

    /** Takes the plan in force from a table or a result.json, as {@code --from} does. */
    public CaseLoader planInForce(Path file) {
        overrides.put(Setting.FROM, requireNonNull(file, "file").toString());
        return this;
    }

    /** Takes the settings from a file of {@code key = value} lines. */
    public CaseLoader settings(Path file) {
        settings = requireNonNull(file, "file");
        return this;
    }

    /** Takes distances and times from an OpenStreetMap extract. */
    public CaseLoader roads(Path extract) {
        this.extract = requireNonNull(extract, "extract");
        return this;
    }

    /** Closes or slows the roads at the points, lines and areas of a GIS file. */
    public CaseLoader closed(Path file) {
        closed = requireNonNull(file, "file");
        return this;
    }

    /** Sets what travels on the roads; a car by default. */
    public CaseLoader by(Vehicle vehicle) {
        this.vehicle = requireNonNull(vehicle, "vehicle");
        return this;
    }

    /**
     * Replaces a setting, in the words of a settings file: {@code set("within", "45min")}. Limits add up, and together
     * replace those of the file.
     *
     * @throws BadInputException if there is no such key. The value is checked when the case is read
     */
    public CaseLoader set(String key, String value) {
        Setting setting = Setting.withKey(key);
        overrides.merge(
                setting,
                requireNonNull(value, "value"),
                (earlier, later) -> setting == Setting.LIMIT ? earlier + ";" + later : later);
        return this;
    }

    /** Reads a field from a column of another name: {@code column("sites.demand", "POP2000")}. */
    public CaseLoader column(String field, String header) {
        columns.add(requireNonNull(field, "field") + "=" + requireNonNull(header, "header"));
        return this;
    }

    /** Says which layer or sheet of its file holds a table: {@code layer("sites", "villages")}. */
    public CaseLoader layer(String table, String name) {
        layers.add(requireNonNull(table, "table") + "=" + requireNonNull(name, "name"));
        return this;
    }

    /** Makes these centers open in every plan. */
    public CaseLoader require(String... ids) {
        required.addAll(List.of(ids));
        return this;
    }

    /** Keeps these centers closed in every plan. */
    public CaseLoader exclude(String... ids) {
        excluded.addAll(List.of(ids));
        return this;
    }

    /** Names the code page of files that are not Unicode, such as {@code windows-1254}. */
    public CaseLoader encoding(String name) {
        encoding = requireNonNull(name, "name");
        return this;
    }

    /**
     * Settles numbers that read two ways, such as 1,234, by naming the decimal mark.
     *
     * @throws IllegalArgumentException if it is neither a point nor a comma
     */
    public CaseLoader decimal(char mark) {
        if (mark != '.' && mark != ',') {
            throw new IllegalArgumentException("The decimal mark is '.' or ',', not '" + mark + "'");
        }
        decimal = mark == '.' ? DecimalMark.POINT : DecimalMark.COMMA;
        return this;
    }

    /** Names the coordinate system of files that state none, such as {@code EPSG:32637}. */
    public CaseLoader crs(String system) {
        crs = requireNonNull(system, "system");
        return this;
    }

    /** Passes each warning on when the reading ends, even if it fails: a warning may explain the failure. */
    public CaseLoader onWarning(Consumer<String> listener) {
        onWarning = requireNonNull(listener, "listener");
        return this;
    }

    /** Reports each step, with the share of it that is done: from 0 to 1, or NaN where that is not known. */
    public CaseLoader onProgress(ObjDoubleConsumer<String> listener) {
        onProgress = requireNonNull(listener, "listener");
        return this;
    }

    /**
     * Reads the case.
     *
     * @throws BadInputException if a file is missing, unreadable or in doubt, or a setting is wrong
     * @throws NoRouteException if the roads join no center to any site
     */
    public CaseData read() {
        CaseRequest request = new CaseRequest(
                root,
                tables,
                settings,
                columns.stream().map(ColumnChoice::parse).toList(),
                overrides,
                required,
                excluded,
                new RoadRequest(extract, closed, vehicle, false),
                new ReadingHints(encoding, decimal, crs, layers));
        LoadedCase loaded = CaseReader.read(request, new Listener(onWarning, onProgress));
        List<String> idle = ReadingHints.idle(loaded.reading());
        idle.forEach(onWarning);
        return loaded.withWarnings(idle);
    }

    private record Listener(Consumer<String> onWarning, ObjDoubleConsumer<String> onProgress)
            implements ReadingListener {
        @Override
        public void progress(String step, double done) {
            onProgress.accept(step, done);
        }

        @Override
        public void warning(String message) {
            onWarning.accept(message);
        }

        @Override
        public void note(String message) {
            onWarning.accept(message);
        }
    }
}
