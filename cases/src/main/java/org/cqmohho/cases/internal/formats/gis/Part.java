package org.cqmohho.cases.internal.formats.gis;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;
import org.cqmohho.cases.internal.system.Heap;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.InputFile;
import org.cqmohho.cases.internal.table.Limits;
import org.cqmohho.cases.internal.table.ZippedFile;
import org.cqmohho.cases.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** A file on disk, or inside a zip file, that is read whole. */
public final class Part {
    private final Path file;
    private final @Nullable ZippedFile zip;
    private final String entry;

    private Part(Path file, @Nullable ZippedFile zip, String entry) {
        this.file = file;
        this.zip = zip;
        this.entry = entry;
    }

    public static Part of(Path file) {
        return new Part(file, null, String.valueOf(file.getFileName()));
    }

    public static Part of(ZippedFile zip, String entry) {
        return new Part(zip.path(), zip, entry);
    }

    /** Returns its name without its folder and extension. */
    String stem() {
        String name = entry.substring(Math.max(entry.lastIndexOf('/'), entry.lastIndexOf('\\')) + 1);
        return name.lastIndexOf('.') < 1 ? name : name.substring(0, name.lastIndexOf('.'));
    }

    /** Returns the file beside it with this other extension, in either letter case, or null. */
    public @Nullable Part sibling(String extension) {
        String stem = entry.lastIndexOf('.') < 1 ? entry : entry.substring(0, entry.lastIndexOf('.'));
        if (zip != null) {
            String found = zip.find(stem + extension);
            return found == null ? null : of(zip, found);
        }
        for (String spelling : List.of(extension, extension.toUpperCase(Locale.ROOT))) {
            if (Files.isRegularFile(file.resolveSibling(stem + spelling))) {
                return of(file.resolveSibling(stem + spelling));
            }
        }
        return null;
    }

    /** Returns the file on disk that holds it. */
    Path file() {
        return file;
    }

    /** Returns its bytes, having checked that the heap has room for {@code factor} times as many. */
    byte[] bytes(int factor) {
        long size = zip == null ? InputFile.size(file) : zip.size(entry);
        if (size > Limits.UNPACKED_BYTES) {
            throw Limits.exceeded(
                    toString(), Limits.UNPACKED_BYTES, "bytes", "Export only the features that are needed.");
        }
        Heap.require(factor * size, toString(), "export only the features that are needed");
        try {
            return zip == null ? Files.readAllBytes(file) : zip.read(entry, InputStream::readAllBytes);
        } catch (IOException | XMLStreamException failure) {
            throw InputFile.unreadable(file, failure instanceof IOException cause ? cause : new IOException(failure));
        }
    }

    /** Returns the text of a small file such as a .prj. */
    public String text() {
        return CellText.clean(new String(bytes(4), StandardCharsets.UTF_8));
    }

    @Override
    public String toString() {
        return zip == null ? file.toString() : file + ", " + Wording.quote(entry);
    }
}
