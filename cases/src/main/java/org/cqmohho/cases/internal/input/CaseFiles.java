package org.cqmohho.cases.internal.input;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.formats.Formats;
import org.cqmohho.cases.internal.formats.gis.FeatureLayer;
import org.cqmohho.cases.internal.formats.xlsx.Workbook;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.input.settings.Setting;
import org.cqmohho.cases.internal.input.settings.SettingsFile;
import org.cqmohho.cases.internal.table.Book;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Grid;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** Opens a case's tables: those named by flags, or else those of its folder, workbook or GIS file. */
final class CaseFiles {
    private static final List<String> SETTINGS_NAMES = List.of("settings", "setting");

    private final CaseRequest request;
    private final Reading reading;
    private final Set<Path> opened = new LinkedHashSet<>();
    private final Map<TableKind, List<Path>> filesOf = new HashMap<>();
    private @Nullable CaseFolder folder;
    private @Nullable Book book;
    private @Nullable Path settingsFile;
    /** The links, where the case is nothing but their file. */
    private @Nullable Path linksAlone;

    CaseFiles(CaseRequest request, Reading reading) {
        this.request = request;
        this.reading = reading;
        Path root = request.root();
        if (root == null) {
            return;
        }
        if (Files.isDirectory(root)) {
            folder = new CaseFolder(root, reading.findings());
            return;
        }
        book = Formats.book(root, reading);
        if (holdsLinksAlone(root)) {
            linksAlone = root;
            book = null;
        } else if (book == null) {
            throw new BadInputException(
                    root + ": neither a folder, an .xlsx workbook, a GIS file with layers nor a table of links."
                            + " Name the case's folder, or its files with --centers and --sites.");
        } else {
            opened.add(root);
        }
    }

    /** A single table is taken for the links, unless its name or its header shows it to list places. */
    private boolean holdsLinksAlone(Path root) {
        if (request.tables().containsKey(TableKind.LINKS)
                || (book != null && !(book instanceof Workbook && book.names().size() == 1))) {
            return false;
        }
        Grid grid = Formats.grid(root, TableKind.LINKS.names(), TableKind.LINKS::isColumnName, reading.trial());
        String name = Formats.key(grid.caption());
        boolean namedAsPlaces = TableKind.CENTERS.names().contains(name)
                || TableKind.SITES.names().contains(name);
        return !namedAsPlaces && !(grid instanceof FeatureLayer) && !grid.top(1).isEmpty() && !listsPlaces(grid);
    }

    private static boolean listsPlaces(Grid grid) {
        return Table.hasNames(grid, cell -> CellText.key(cell).matches("lat|latitude|geometry|wkt"));
    }

    /** Returns the name of the folder or workbook, or else of the sites' or the links' file. */
    String caseName() {
        Path named = request.root() != null
                ? request.root()
                : request.tables()
                        .getOrDefault(TableKind.SITES, request.tables().getOrDefault(TableKind.LINKS, Path.of("")));
        Path last = named.toAbsolutePath().normalize().getFileName();
        String name = last == null ? "case" : last.toString();
        return folder != null || name.lastIndexOf('.') < 1 ? name : name.substring(0, name.lastIndexOf('.'));
    }

    List<Path> opened() {
        return List.copyOf(opened);
    }

    /** Returns whether the links are a file that was named as the case, and so may be any table. */
    boolean areLinksPresumed() {
        return linksAlone != null;
    }

    /** Returns whether a file or sheet that is not read looks meant as this table. */
    boolean hintsAt(TableKind kind) {
        return folder != null
                ? folder.hintsAt(kind.names())
                : book != null && book.names().stream().anyMatch(name -> isNear(name, kind.label()));
    }

    /** Returns a file or sheet that is not read and looks meant to give the sites' demands, or null. */
    @Nullable
    String tableOfDemands() {
        return names().stream()
                .filter(name -> stemKey(name).matches("(demand|population|need)s?"))
                .filter(name -> opened.stream().noneMatch(file -> file.endsWith(name))
                        && !reading.layers().containsValue(name))
                .findFirst()
                .orElse(null);
    }

    /** Returns the refusal of a case that lacks this table. */
    BadInputException lacks(TableKind kind) {
        if (folder != null) {
            return folder.lacks(kind.label());
        }
        return new BadInputException(
                book == null
                        ? "no " + kind.label()
                                + " are given. Name a case's folder or workbook, or its files with --centers and --sites."
                        : request.root() + ": no " + book.noun() + " " + Wording.quote(kind.label()) + " among "
                                + Wording.some(book.names(), 10) + ". Rename the right one, say --layer "
                                + kind.label() + "=NAME, or name a file with --" + kind.label() + ".");
    }

    /** As {@link #find}, for a table whose usual name a file of roads, places or links may have too. */
    @Nullable
    Grid findUnlessTaken(TableKind kind) {
        if (isNamed(kind)) {
            return find(kind);
        }
        if (folder != null) {
            Stream.concat(
                            request.tables().values().stream(),
                            Stream.ofNullable(request.roads().closed()))
                    .forEach(folder::pass);
        }
        boolean taken =
                reading.layers().values().stream().anyMatch(name -> kind.names().contains(Formats.key(name)));
        Grid grid = taken ? null : find(kind);
        if (grid != null && grid.top(1).isEmpty()) {
            forget(kind);
            return null;
        }
        return grid;
    }

    /** Takes a table that has turned out to be something else off the files that were read. */
    void forget(TableKind kind) {
        filesOf.getOrDefault(kind, List.of()).forEach(opened::remove);
    }

    /** Returns the files or sheets that have one of a table's names. It opens none. */
    List<String> namesOf(TableKind kind) {
        return names().stream()
                .filter(name -> kind.names().contains(stemKey(name)))
                .toList();
    }

    private List<String> names() {
        return folder != null ? folder.fileNames() : book != null ? book.names() : List.of();
    }

    private static String stemKey(String name) {
        return Formats.key(name.replaceFirst("\\.\\w+$", ""));
    }

    /** Returns whether a flag names the table's file or sheet. */
    boolean isNamed(TableKind kind) {
        return request.tables().containsKey(kind) || reading.layers().containsKey(kind.label());
    }

    /**
     * Returns the file that the setting {@code from} names. A flag's is in the working folder or else in the case's, and
     * that of a settings file lies beside it.
     */
    Path planInForce(String setting, String place) {
        String flag = request.overrides().get(Setting.FROM);
        try {
            Path named = Path.of(flag != null ? flag : setting);
            Path root = request.root();
            Path anchor = flag != null || settingsFile == null ? root : settingsFile;
            Path beside = anchor == null
                    ? named
                    : Files.isDirectory(anchor) ? anchor.resolve(named) : anchor.resolveSibling(named);
            Path file = flag != null && (Files.exists(named) || !Files.exists(beside)) ? named : beside;
            if (!Files.exists(file)) {
                throw new BadInputException(
                        place + ": there is no file " + file
                                + ". Name the plan.csv or layout.csv of an earlier run, or a table of sites and their centers.");
            }
            opened.add(file);
            return file;
        } catch (InvalidPathException noPath) {
            throw new BadInputException(place + ": " + Wording.quote(setting) + " is no file's name.", noPath);
        }
    }

    @Nullable
    Grid find(TableKind kind) {
        Path file = kind == TableKind.LINKS && linksAlone != null
                ? linksAlone
                : request.tables().get(kind);
        if (file == null && folder != null) {
            file = folder.find(kind.names(), kind.label() + ".csv");
        }
        if (file == null) {
            Grid sheet = sheet(kind.names());
            // A template's links sheet may be left blank.
            return sheet != null && kind == TableKind.LINKS && sheet.top(1).isEmpty() ? null : sheet;
        }
        List<Path> first = new ArrayList<>(Formats.withCompanions(file));
        first.removeAll(opened);
        filesOf.put(kind, first);
        opened.addAll(first);
        return Formats.grid(file, kind.names(), Columns.expectedNames(kind, request.columns()), reading);
    }

    /** Reads the settings, and returns where they were, or null if the case has none. */
    @Nullable
    String readSettings(SettingsFile settings) {
        Path file = request.settingsFile();
        if (file == null && folder != null) {
            file = folder.find(SETTINGS_NAMES, "settings.properties");
        }
        Grid sheet = file == null ? sheet(SETTINGS_NAMES) : null;
        if (file != null) {
            opened.add(file);
            settingsFile = file;
            String name = file.toString().toLowerCase(Locale.ROOT);
            if (Formats.book(file, reading) == null && !name.endsWith(".csv") && !name.endsWith(".tsv")) {
                settings.readLines(file);
                return file.toString();
            }
            sheet = Formats.grid(file, "settings", SettingsFile::isKey, reading);
        }
        if (sheet == null) {
            return null;
        }
        settings.readSheet(sheet);
        return sheet.name();
    }

    private @Nullable Grid sheet(List<String> names) {
        Path root = request.root();
        if (book == null || root == null) {
            return null;
        }
        String usual = names.get(0);
        Grid sheet = Formats.named(book, root, names, reading);
        for (String name : book.names()) {
            if (sheet == null && isNear(name, usual)) {
                reading.findings()
                        .warn(root + ": " + book.noun() + " " + Wording.quote(name)
                                + " is not read. To use it, rename it to '" + usual + "'.");
            }
        }
        return sheet;
    }

    private static boolean isNear(String name, String usual) {
        return Formats.key(name).contains(usual) || CellText.isNearly(Formats.key(name), usual);
    }
}
