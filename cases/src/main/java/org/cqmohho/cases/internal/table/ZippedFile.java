package org.cqmohho.cases.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.cqmohho.cases.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads the parts of a zip file, which are never written to disk. It holds no open file. */
public final class ZippedFile {
    private final Path path;
    private final Charset nameEncoding;
    private final Map<String, Long> sizes = new LinkedHashMap<>();

    /** What is done with a part's bytes. */
    public interface PartReader<T> {
        T read(InputStream part) throws IOException, XMLStreamException;
    }

    private ZippedFile(Path path, Charset nameEncoding) throws IOException {
        this.path = path;
        this.nameEncoding = nameEncoding;
        try (ZipFile zip = new ZipFile(path.toFile(), nameEncoding)) {
            long room = Limits.UNPACKED_BYTES;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                long size = entry.getSize() > room ? entry.getSize() : checkedSize(zip, entry, room);
                if (size > room) {
                    throw Limits.exceeded(
                            path.toString(),
                            Limits.UNPACKED_BYTES,
                            "bytes unpacked",
                            "Save its tables as files of their own.");
                }
                room -= size;
                // macOS adds a shadow of each file.
                if (!entry.isDirectory() && !entry.getName().startsWith("__MACOSX")) {
                    sizes.put(entry.getName(), size);
                }
            }
        }
    }

    /** Refuses a file that is damaged, or unpacks to more than the limit. */
    public static ZippedFile open(Path path) {
        try {
            try {
                return new ZippedFile(path, StandardCharsets.UTF_8);
            } catch (ZipException | IllegalArgumentException namesInACodePage) {
                return new ZippedFile(path, StandardCharsets.ISO_8859_1);
            }
        } catch (IOException | IllegalArgumentException failure) {
            throw new BadInputException(
                    path + ": a damaged, incomplete or password-protected zip file or workbook."
                            + " Save or download it again.",
                    failure);
        }
    }

    public Path path() {
        return path;
    }

    /** Returns the parts whose names end so, whatever their letter case. */
    public List<String> endingIn(String end) {
        return sizes.keySet().stream()
                .filter(name -> name.regionMatches(true, name.length() - end.length(), end, 0, end.length()))
                .toList();
    }

    /** Returns the zip's own spelling of a name, or null if it has no such part. */
    public @Nullable String find(String name) {
        for (String part : sizes.keySet()) {
            if (part.replace('\\', '/').equalsIgnoreCase(name.replace('\\', '/'))) {
                return part;
            }
        }
        return null;
    }

    /** Returns a part's unpacked bytes. */
    public long size(String part) {
        return sizes.getOrDefault(part, 0L);
    }

    public <T> T read(String name, PartReader<T> reader) throws IOException, XMLStreamException {
        try (ZipFile zip = new ZipFile(path.toFile(), nameEncoding)) {
            ZipEntry entry = zip.getEntry(Objects.requireNonNullElse(find(name), name));
            if (entry == null) {
                throw new ZipException("it lacks " + name);
            }
            try (InputStream part = zip.getInputStream(entry)) {
                return reader.read(part);
            }
        }
    }

    /** The sizes that a zip declares may be false, and Java checks no checksum, so each part is unpacked once. */
    private static long checkedSize(ZipFile zip, ZipEntry entry, long most) throws IOException {
        byte[] buffer = new byte[1 << 14];
        CRC32 checksum = new CRC32();
        long size = 0;
        try (InputStream stream = zip.getInputStream(entry)) {
            for (int read; size <= most && (read = stream.read(buffer)) >= 0; ) {
                checksum.update(buffer, 0, read);
                size += read;
            }
        }
        if (size <= most && checksum.getValue() != entry.getCrc()) {
            throw new IOException("wrong checksum");
        }
        return size;
    }
}
