package org.cqmohho.cases.internal.roads.network;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.Vehicle;
import org.cqmohho.cases.internal.roads.extract.ExtractFilter;
import org.cqmohho.cases.internal.system.Heap;
import org.cqmohho.cases.internal.system.Sha256;
import org.cqmohho.cases.internal.system.Version;
import org.cqmohho.cases.internal.table.InputFile;
import org.cqmohho.cases.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the networks of the last few extracts, each under the hash of its content.
 *
 * <p>An entry is built under another name and renamed when it is whole, so runs may overlap. It is used only if every
 * file still has its recorded checksum.
 */
public final class NetworkCache {
    /** Raise it with any change to what an entry holds, or to the rules that fill it. */
    static final int FORMAT = 3;

    private static final String CHECKSUMS = "checksums";
    private static final String UNFINISHED = "cqmohho-unfinished-";
    private static final String ENTRY_NAME = "[0-9a-f]{64}-.+";
    private static final int MOST_ENTRIES = 8;

    private final @Nullable Path root;
    private boolean hit;

    /** Finds the folder as the launcher does. The system property {@code cqmohho.cache} comes before all else. */
    public NetworkCache() {
        String named = System.getProperty("cqmohho.cache", environment("CQMOHHO_CACHE", ""));
        String usual = environment("XDG_CACHE_HOME", environment("HOME", System.getProperty("user.home")) + "/.cache");
        root = named.equals("off") ? null : Path.of(named.isEmpty() ? usual + "/cqmohho" : named, "roads");
    }

    /** Returns whether the last network came from the cache. */
    public boolean wasHit() {
        return hit;
    }

    /** Returns an extract's network, or throws a {@link BadInputException} that says what is wrong with it. */
    public RoadNetwork open(Path extract, Vehicle vehicle, DoubleConsumer progress) {
        try {
            FileTime modified = Files.getLastModifiedTime(extract);
            if (!Files.isRegularFile(extract)) {
                throw new BadInputException(extract + ": not a file. Name the extract itself.");
            }
            ExtractFilter.check(extract);
            String name = Sha256.of(extract) + "-" + vehicle.id() + "-" + Version.current() + "-" + FORMAT;
            Path entry = root == null ? null : root.resolve(name);
            RoadNetwork network = entry == null ? null : load(entry);
            hit = network != null;
            return network != null ? network : build(extract, modified, vehicle, entry, progress);
        } catch (IOException failure) {
            throw InputFile.unreadable(extract, failure);
        } catch (OutOfMemoryError full) {
            throw ExtractFilter.tooLarge(extract, 2 * Heap.size());
        }
    }

    private static @Nullable RoadNetwork load(Path entry) {
        try {
            if (Files.readString(entry.resolve(CHECKSUMS)).equals(checksums(entry))) {
                entry.toFile().setLastModified(System.currentTimeMillis());
                return new NetworkFolder(entry).load();
            }
            return null;
        } catch (IOException | RuntimeException absentOrBroken) {
            return null;
        }
    }

    private RoadNetwork build(
            Path extract, FileTime modified, Vehicle vehicle, @Nullable Path entry, DoubleConsumer progress) {
        Path work = newFolder();
        try {
            RoadNetwork network = new NetworkFolder(work).build(extract, vehicle, progress);
            if (!Files.getLastModifiedTime(extract).equals(modified)) {
                throw new BadInputException(extract + " changed while it was read. Wait until it is complete.");
            }
            if (entry != null && work.resolveSibling(entry.getFileName()).equals(entry)) {
                publish(work, entry);
            }
            return network;
        } catch (IOException failure) {
            throw cannotWorkIn(work, failure);
        } catch (RuntimeException failure) {
            if (failure.getCause() instanceof IOException cause && !(failure instanceof BadInputException)) {
                throw cannotWorkIn(work, cause);
            }
            throw failure;
        } finally {
            delete(work.toFile());
        }
    }

    /** Where the cache cannot be written, the work is done in the system's temporary folder and not kept. */
    private Path newFolder() {
        try {
            if (root != null) {
                try {
                    return Files.createTempDirectory(Files.createDirectories(root), UNFINISHED);
                } catch (IOException unwritable) {
                    return Files.createTempDirectory(UNFINISHED);
                }
            }
            return Files.createTempDirectory(UNFINISHED);
        } catch (IOException failure) {
            throw cannotWorkIn(Path.of(System.getProperty("java.io.tmpdir")), failure);
        }
    }

    private static void publish(Path work, Path entry) throws IOException {
        Files.writeString(work.resolve(CHECKSUMS), checksums(work));
        delete(entry.toFile());
        try {
            Files.move(work, entry, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException anotherRunWasFirst) {
            return;
        }
        List<File> newestFirst = filesIn(entry.toFile().getParentFile()).stream()
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .toList();
        newestFirst.stream()
                .filter(other -> other.getName().matches(ENTRY_NAME))
                .skip(MOST_ENTRIES)
                .forEach(NetworkCache::delete);
        long yesterday = System.currentTimeMillis() - TimeUnit.DAYS.toMillis(1);
        newestFirst.stream()
                .filter(other -> other.getName().startsWith(UNFINISHED) && other.lastModified() < yesterday)
                .forEach(NetworkCache::delete);
    }

    private static String checksums(Path folder) throws IOException {
        StringBuilder lines = new StringBuilder();
        for (File file : filesIn(folder.toFile())) {
            if (!file.getName().equals(CHECKSUMS)) {
                CRC32C sum = new CRC32C();
                try (InputStream in = new CheckedInputStream(Files.newInputStream(file.toPath()), sum)) {
                    long bytes = in.transferTo(OutputStream.nullOutputStream());
                    lines.append(file.getName() + " " + bytes + " " + sum.getValue() + "\n");
                }
            }
        }
        return lines.toString();
    }

    /** What will not go is left for another time. */
    private static void delete(File folder) {
        if (!Files.isSymbolicLink(folder.toPath())) {
            filesIn(folder).forEach(File::delete);
        }
        folder.delete();
    }

    private static List<File> filesIn(File folder) {
        return Arrays.stream(Objects.requireNonNullElse(folder.listFiles(), new File[0]))
                .sorted()
                .toList();
    }

    private static BadInputException cannotWorkIn(Path folder, IOException failure) {
        return new BadInputException(
                "cannot prepare the roads in " + folder + ": " + Wording.reason(failure)
                        + ". Make room there, or name another folder in CQMOHHO_CACHE.",
                failure);
    }

    private static String environment(String name, String fallback) {
        String value = System.getenv(name);
        return value == null || value.isEmpty() ? fallback : value;
    }
}
