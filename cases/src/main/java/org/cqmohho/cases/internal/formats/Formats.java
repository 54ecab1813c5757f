package org.cqmohho.cases.internal.formats;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.formats.gis.GeoJson;
import org.cqmohho.cases.internal.formats.gis.GeoPackage;
import org.cqmohho.cases.internal.formats.gis.Kml;
import org.cqmohho.cases.internal.formats.gis.Part;
import org.cqmohho.cases.internal.formats.gis.Shapefiles;
import org.cqmohho.cases.internal.formats.xlsx.Workbook;
import org.cqmohho.cases.internal.system.Heap;
import org.cqmohho.cases.internal.table.Book;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.CsvGrid;
import org.cqmohho.cases.internal.table.Grid;
import org.cqmohho.cases.internal.table.InputFile;
import org.cqmohho.cases.internal.table.JsonFile;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.table.TextFile;
import org.cqmohho.cases.internal.table.ZippedFile;
import org.cqmohho.cases.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** Opens a file of any format that is read. Its content tells which, since people rename files freely. */
public final class Formats {
    private static final int NAMES_SHOWN = 10;
    private static final Set<String> TABLES = Set.of(
            "centers", "centres", "center", "centre", "depots", "sites", "site", "closed", "closures", "closure");

    private Formats() {}

    /**
     * Opens a table and finds its header.
     *
     * @param name which sheet or layer to take from a file that has several
     * @param keys the {@linkplain CellText#key keys} of some expected column names
     */
    public static Table table(Path file, String name, Set<String> keys, Reading reading) {
        Predicate<String> isColumnName = text -> keys.contains(CellText.key(text));
        return Table.named(grid(file, name, isColumnName, reading), isColumnName, reading);
    }

    /**
     * Opens a table's rows.
     *
     * @param name which sheet or layer to take from a file that has several
     * @param isColumnName whether a cell is an expected header, which helps to find the separator or sheet
     */
    public static Grid grid(Path file, String name, Predicate<String> isColumnName, Reading reading) {
        return grid(file, List.of(name), isColumnName, reading);
    }

    /** As the other {@code grid}, for a table that goes by several names. The first is the usual one. */
    public static Grid grid(Path file, List<String> names, Predicate<String> isColumnName, Reading reading) {
        Book book = book(file, reading);
        if (book != null) {
            Grid named = named(book, file, names, reading);
            return named != null ? named : onlyTable(book, file, names.get(0), isColumnName);
        }
        TextFile text = TextFile.open(file, reading);
        return endsIn(file, "json") || text.startsWith('{') ? json(text, reading) : CsvGrid.open(text, isColumnName);
    }

    /** Returns the sheets or layers of a file, or null if it is plain text. */
    public static @Nullable Book book(Path file, Reading reading) {
        byte[] head = InputFile.head(file);
        if (InputFile.startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new BadInputException(
                    file + ": an old .xls or a password-protected workbook. Save it as .xlsx, without a password.");
        }
        if (InputFile.startsWith(head, 'P', 'K', 3, 4)) {
            return unzipped(ZippedFile.open(file), reading);
        }
        String start = new String(head, StandardCharsets.ISO_8859_1);
        if (start.startsWith("SQLite format 3\0")) {
            return GeoPackage.open(Part.of(file), reading.findings());
        }
        if (isShapefile(file, head)) {
            return Shapefiles.beside(file, reading);
        }
        // Without the zeros of UTF-16. A byte-order mark may stand before the first tag.
        String text = start.replace("\0", "");
        boolean isKml = text.contains("<kml")
                && CellText.key(text.substring(0, text.indexOf('<'))).length() <= 2;
        if (!isKml) {
            ForeignFormats.refuse(file, text);
        }
        return isKml || endsIn(file, ".kml") ? kml(file, List.of(Part.of(file)), reading) : null;
    }

    private static Book kml(Path file, List<Part> documents, Reading reading) {
        Predicate<String> namesTable = name ->
                TABLES.contains(key(name)) || reading.layers().values().stream().anyMatch(name::equalsIgnoreCase);
        return Kml.read(file, documents, namesTable, reading.findings());
    }

    /** Returns the sheet or layer that {@code --layer} chooses, or else the one with a usual name, or else null. */
    public static @Nullable Grid named(Book book, Path file, List<String> names, Reading reading) {
        String chosen = reading.layers().get(names.get(0));
        if (chosen == null) {
            Grid usual = matching(book, file, name -> key(name).equals(names.get(0)));
            Grid found = usual != null ? usual : matching(book, file, name -> names.contains(key(name)));
            if (found != null) {
                warnOfRest(book, file, found, names, reading);
            }
            return found;
        }
        reading.findings().use("--layer " + names.get(0));
        Grid grid = chosen.equals("*") ? book.whole() : matching(book, file, chosen::equals);
        if (grid == null && !key(chosen).isEmpty()) {
            grid = matching(book, file, name -> key(name).equals(key(chosen)));
        }
        if (grid == null) {
            throw new BadInputException(file + ": --layer " + names.get(0) + "=" + chosen + " names none of the "
                    + book.noun() + "s " + Wording.some(book.names(), NAMES_SHOWN) + ".");
        }
        return grid;
    }

    /** A table may go on in "Sites (2)", or in the next folder of a KML file. */
    private static void warnOfRest(Book book, Path file, Grid read, List<String> names, Reading reading) {
        Set<String> rest = new LinkedHashSet<>(book.namesOutside(read));
        for (String name : book.whole() == null ? book.names() : List.<String>of()) {
            boolean alike = key(name).startsWith(names.get(0)) || names.contains(key(name));
            if (alike
                    && !book.open(name).name().equals(read.name())
                    && !reading.layers().containsValue(name)) {
                rest.add(name);
            }
        }
        if (!rest.isEmpty()) {
            reading.findings()
                    .warn(file + ": " + book.noun() + " " + Wording.some(List.copyOf(rest), 5)
                            + " is not read. If it holds more of the same table, move those into "
                            + Wording.quote(read.caption()) + ".");
        }
    }

    /** Returns the key of a sheet's or layer's name. A sheet that was imported from a file keeps that file's name. */
    public static String key(String name) {
        return CellText.key(name.toLowerCase(Locale.ROOT).replace(".csv", "").replace(".properties", ""));
    }

    /** Returns a file with those beside it that are read too, such as a shapefile's table. */
    public static List<Path> withCompanions(Path file) {
        return isShapefile(file, InputFile.head(file)) ? Shapefiles.files(file) : List.of(file);
    }

    private static boolean isShapefile(Path file, byte[] head) {
        return InputFile.startsWith(head, 0, 0, 0x27, 0x0A) || endsIn(file, ".shp") || endsIn(file, ".dbf");
    }

    private static Grid json(TextFile file, Reading reading) {
        String name = file.path().toString();
        Heap.require(5 * InputFile.size(file.path()), name, "leave out what is not needed");
        GeoJson features = new GeoJson(name);
        Map<?, ?> root = JsonFile.read(
                file,
                (member, item) -> member.equals("features") ? features.add(item) : RouteMatrix.compact(member, item));
        if (RouteMatrix.isOne(root)) {
            return new RouteMatrix(name, root);
        }
        if (!root.containsKey("type") && (root.containsKey("error") || root.containsKey("message"))) {
            Map<?, ?> fault = root.get("error") instanceof Map<?, ?> nested ? nested : root;
            List<String> said = Stream.of("code", "message", "error")
                    .map(fault::get)
                    .filter(Objects::nonNull)
                    .map(String::valueOf)
                    .toList();
            throw new BadInputException(name + ": holds a server's refusal, " + Wording.some(said, 3)
                    + ", and no table. Mend the request.");
        }
        return features.finish(root, reading.findings());
    }

    private static Book unzipped(ZippedFile zip, Reading reading) {
        ForeignFormats.refuse(zip);
        if (zip.find("[Content_Types].xml") != null) {
            return Workbook.open(zip, reading.findings());
        }
        if (!zip.endingIn(".shp").isEmpty()) {
            return Shapefiles.within(zip, reading);
        }
        List<String> packages = zip.endingIn(".gpkg");
        if (packages.size() == 1) {
            return GeoPackage.open(Part.of(zip, packages.get(0)), reading.findings());
        }
        List<String> documents = zip.endingIn(".kml");
        if (!documents.isEmpty()) {
            // GDAL puts each layer in a document of its own, to which the first only links.
            return kml(
                    zip.path(),
                    documents.stream().map(name -> Part.of(zip, name)).toList(),
                    reading);
        }
        throw new BadInputException(zip.path() + ": holds no .xlsx workbook, shapefile, KML or single GeoPackage."
                + " Unpack it, or save it as .xlsx or CSV.");
    }

    private static @Nullable Grid matching(Book book, Path file, Predicate<String> isWanted) {
        List<String> matches = book.names().stream().filter(isWanted).toList();
        if (matches.size() > 1) {
            throw new BadInputException(file + ": the " + book.noun() + "s " + Wording.some(matches, 5)
                    + " name the same table. Rename all but one.");
        }
        return matches.isEmpty() ? null : book.open(matches.get(0));
    }

    /** A workbook's other sheets may be empty, or hold notes. Any layer of a GIS file could be the one. */
    private static Grid onlyTable(Book book, Path file, String table, Predicate<String> isColumnName) {
        if (book.names().size() == 1) {
            return book.open(book.names().get(0));
        }
        Grid whole = book.whole();
        // A folder that holds all else is the table, however its subfolders sort the places.
        if (whole != null && book.names().stream().map(book::open).anyMatch(whole::equals)) {
            return whole;
        }
        if (book instanceof Workbook) {
            List<Grid> filled = book.names().stream()
                    .map(book::open)
                    .filter(sheet -> !sheet.top(1).isEmpty())
                    .toList();
            List<Grid> headed = filled.stream()
                    .filter(sheet -> filled.size() == 1 || Table.hasNames(sheet, isColumnName))
                    .toList();
            if (headed.size() == 1) {
                return headed.get(0);
            }
        }
        throw new BadInputException(file + ": cannot tell which of the " + book.noun() + "s "
                + Wording.some(book.names(), NAMES_SHOWN) + " to read. Rename the right one to '" + table + "'"
                + (Set.of("centers", "sites", "links", "scenarios", "damage", "closed")
                                .contains(table)
                        ? ", or say --layer " + table + "=NAME"
                        : "")
                + (book.whole() == null ? "." : ". For all of them, say --layer '" + table + "=*'."));
    }

    private static boolean endsIn(Path file, String end) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(end);
    }
}
