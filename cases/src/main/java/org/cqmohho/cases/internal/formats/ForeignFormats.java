package org.cqmohho.cases.internal.formats;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.table.ZippedFile;
import org.jspecify.annotations.Nullable;

/** Refuses, under its own name, a format that is not read. Taken for CSV, it would be blamed for a missing column. */
final class ForeignFormats {
    private static final String SAVE = "Open it in a spreadsheet program, and save it as .xlsx or CSV.";
    private static final String EXPORT = "Export its table as CSV.";
    private static final String UNPACK = "Unpack it first.";
    private static final String CONVERT = "Export it as GeoJSON, a GeoPackage or CSV.";

    private ForeignFormats() {}

    /** {@code start} is the file's first bytes as ISO 8859-1, without the zeros of UTF-16. */
    static void refuse(Path file, String start) {
        String what = bySignature(start);
        int tag = start.indexOf('<');
        // A byte-order mark may stand before the first tag.
        if (what == null && tag >= 0 && start.substring(0, tag).chars().allMatch(c -> c <= ' ' || c > 0xA0)) {
            what = byMarkup(start.substring(tag).toLowerCase(Locale.ROOT), file);
        }
        if (what != null) {
            throw new BadInputException(file + ": " + what);
        }
    }

    static void refuse(ZippedFile zip) {
        String what = null;
        if (zip.find("mimetype") != null && zip.find("content.xml") != null) {
            what = "an OpenDocument file, such as an .ods spreadsheet, which is not read. " + SAVE;
        } else if (zip.find("xl/workbook.bin") != null) {
            what = "a binary .xlsb workbook, which is not read. " + SAVE;
        } else if (zip.find("word/document.xml") != null) {
            what = "a Word document. Copy its table into a spreadsheet, and save that as .xlsx or CSV.";
        } else if (!zip.endingIn(".iwa").isEmpty()) {
            what = "a file of Apple's Numbers, which is not read. Export it to Excel or CSV.";
        } else if (!zip.endingIn(".gdbtable").isEmpty() && zip.endingIn(".shp").isEmpty()) {
            what = "an Esri file geodatabase, which is not read. " + CONVERT;
        }
        if (what != null) {
            throw new BadInputException(zip.path() + ": " + what);
        }
    }

    private static @Nullable String bySignature(String start) {
        if (start.startsWith("%PDF-")) {
            return "a PDF document. Copy its table into a spreadsheet, and save that as .xlsx or CSV.";
        }
        if (start.startsWith("\037\213") || start.startsWith("7z\274\257") || start.startsWith("Rar!\032")) {
            return "a gzip, 7-Zip or RAR archive. " + UNPACK;
        }
        if (start.startsWith("PAR1\025") || start.startsWith("ARROW1\377")) {
            return "a Parquet or Arrow file, which is not read. " + EXPORT;
        }
        if (start.startsWith("version ") && start.contains("git-lfs") && start.contains("oid sha256:")) {
            return "a Git LFS pointer, and not the data that it stands for. Fetch that with git lfs pull.";
        }
        return start.startsWith("MIME-Version:") ? "a web archive, whatever its name says. " + SAVE : null;
    }

    private static @Nullable String byMarkup(String markup, Path file) {
        if (Stream.of("<!doctype html", "<html", "<table>", "<table ", "<body", "<meta ")
                        .anyMatch(markup::contains)
                && !markup.contains("<workbook")
                && !markup.contains("<placemark")) {
            return "a web page (HTML), whatever its name says. If it shows the table, open it in a spreadsheet program"
                    + " and save it as .xlsx or CSV. If not, the download failed.";
        }
        if (markup.contains("urn:schemas-microsoft-com:office:spreadsheet")) {
            return "an Excel 2003 XML spreadsheet, which is not read. " + SAVE;
        }
        if (markup.contains("<office:document")) {
            return "a flat OpenDocument file (.fods), which is not read. " + SAVE;
        }
        boolean meantAsKml = file.toString().toLowerCase(Locale.ROOT).endsWith(".kml");
        return markup.startsWith("<?xml") && !meantAsKml ? "XML other than KML, such as GPX or GML. " + CONVERT : null;
    }
}
