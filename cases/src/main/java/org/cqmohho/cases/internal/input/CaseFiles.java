package org.cqmohho.cases.internal.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.formats.Formats;
import org.cqmohho.cases.internal.formats.gis.FeatureLayer;
import org.cqmohho.cases.internal.formats.xlsx.Workbook;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.TableKind;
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
    private @Nullable CaseFolder folder;
    private @Nullable Book book;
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
        List<String> names = folder != null ? folder.fileNames() : book != null ? book.names() : List.of();
        return names.stream()
                .filter(name ->
                        Formats.key(name.replaceFirst("\\.\\w+$", "")).matches("(demand|population|need|scenario)s?"))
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
        opened.addAll(Formats.withCompanions(file));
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
