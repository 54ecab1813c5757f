package org.cqmohho.cases.internal.input;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.InputFile;
import org.cqmohho.cases.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** Finds a case's files in its folder, whatever their letter case and format. */
public final class CaseFolder {
    private static final List<String> EXTENSIONS = List.of(
            ".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".geojson", ".json", ".properties");
    /** Often kept beside the table that was made from them, so that table wins. */
    private static final List<String> GIS_EXTENSIONS = List.of(".gpkg", ".shp", ".kml", ".kmz", ".zip", ".dbf");

    private final Path folder;
    private final Findings findings;
    private final List<String> fileNames = new ArrayList<>();
    /** Those of formats that are not read, such as links.parquet. */
    private final List<String> foreignNames = new ArrayList<>();

    public CaseFolder(Path folder, Findings findings) {
        this.folder = folder;
        this.findings = findings;
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = entry.getFileName().toString();
                // Editors and macOS leave lock and shadow files beside the real ones.
                if (!name.startsWith(".") && !name.startsWith("~") && name.contains(".")) {
                    (stem(name).equals(name) ? foreignNames : fileNames).add(name);
                }
            }
        } catch (IOException failure) {
            throw InputFile.unreadable(folder, failure);
        } catch (DirectoryIteratorException failure) {
            throw InputFile.unreadable(folder, Objects.requireNonNull(failure.getCause()));
        }
        for (String name : List.copyOf(fileNames)) {
            if (name.toLowerCase(Locale.ROOT).endsWith(".shp")) {
                fileNames.removeIf((stem(name) + ".dbf")::equalsIgnoreCase);
            }
        }
        Collections.sort(fileNames);
        Collections.sort(foreignNames);
    }

    /** Returns the file of closed roads, or null. */
    public @Nullable Path findClosed() {
        return find(TableKind.CLOSED.names(), "closed.geojson");
    }

    /** Returns the file that goes by one of these names, or null. Of several, {@code usual} wins. */
    @Nullable
    Path find(List<String> names, String usual) {
        List<String> matches = new ArrayList<>();
        for (String name : fileNames) {
            if (names.contains(CellText.key(stem(name)))) {
                matches.add(name);
            }
        }
        if (matches.isEmpty()) {
            List<String> near = namedNearly(names);
            List<String> foreign = foreign(names);
            if (!foreign.isEmpty()) {
                findings.warn(folder + ": " + Wording.some(foreign, 3)
                        + " is in a format that is not read. Export it as " + usual + ".");
            }
            if (!near.isEmpty()) {
                findings.warn(folder + ": " + Wording.some(near, 3) + " is not read. To use it, rename it to " + usual
                        + " or name it with --" + names.get(0) + ".");
            }
            return null;
        }
        if (matches.size() == 1) {
            return folder.resolve(matches.get(0));
        }
        List<String> tables = matches.stream().filter(name -> !isGis(name)).toList();
        String read = tables.size() == 1 ? tables.get(0) : usual;
        if (!matches.remove(read)) {
            throw new BadInputException(folder + ": " + Wording.some(matches, 5) + " could each hold the "
                    + names.get(0) + ". Keep one, or name it with --" + names.get(0) + ".");
        }
        findings.warn(folder + ": " + read + " is read, and " + Wording.some(matches, 3) + " is not.");
        return folder.resolve(read);
    }

    /** Leaves a file out of what is found by its name, since a flag has named it as something else. */
    void pass(Path file) {
        Path named = file.toAbsolutePath().normalize();
        fileNames.removeIf(
                name -> folder.resolve(name).toAbsolutePath().normalize().equals(named));
    }

    List<String> fileNames() {
        return fileNames;
    }

    /** Returns whether a file that is not read looks meant as the table of these names. */
    boolean hintsAt(List<String> names) {
        return !namedNearly(names).isEmpty() || !foreign(names).isEmpty();
    }

    private List<String> namedNearly(List<String> names) {
        return fileNames.stream()
                .filter(name -> CellText.key(stem(name)).contains(names.get(0))
                        || CellText.isNearly(CellText.key(stem(name)), names.get(0)))
                .toList();
    }

    private List<String> foreign(List<String> names) {
        return foreignNames.stream()
                .filter(name -> names.contains(CellText.key(name.substring(0, name.indexOf('.')))))
                .toList();
    }

    /** Returns the refusal of a folder that lacks a table. */
    BadInputException lacks(String table) {
        String holds = fileNames.isEmpty() ? "" : " It holds " + Wording.some(fileNames, 6) + ".";
        return new BadInputException(folder + ": no " + table + ".csv in this folder." + holds
                + " Add it, or name the file with --" + table + ".");
    }

    /** Returns whether a file's name ends as one of shapes does. */
    static boolean isMap(String name) {
        return isGis(name) || name.toLowerCase(Locale.ROOT).endsWith("json");
    }

    private static boolean isGis(String name) {
        return GIS_EXTENSIONS.contains(
                name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT));
    }

    /** Windows hides extensions, so people end up with two: settings.properties.txt. */
    private static String stem(String name) {
        for (String extension : isGis(name) ? GIS_EXTENSIONS : EXTENSIONS) {
            if (name.toLowerCase(Locale.ROOT).endsWith(extension)) {
                return stem(name.substring(0, name.length() - extension.length()));
            }
        }
        return name;
    }
}
