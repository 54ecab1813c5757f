package org.cqmohho.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The list of what cqmohho wrote in a folder, in the form of {@code sha256sum}. While files are being replaced it lists
 * both their old and their new sums, so that {@code sha256sum -c} fails on whatever a kill leaves.
 *
 * <p>Holding it open keeps other processes from writing to the folder. It is rewritten in place, since the lock would
 * not outlast a rename.
 */
final class Checksums implements Closeable {
    static final String FILE = "results.sha256";

    private static final Pattern LINE = Pattern.compile("([0-9a-f]{64}) [ *](.+)");
    private static final int MOST_BYTES = 1 << 20;

    private record Entry(String sum, String name) {}

    private final FileChannel channel;
    private final List<Entry> entries = new ArrayList<>();

    /** Waits for any other process that is writing to the folder. */
    Checksums(Path folder) throws IOException {
        channel = FileChannel.open(folder.resolve(FILE), CREATE, READ, WRITE, LinkOption.NOFOLLOW_LINKS);
        try {
            channel.lock();
        } catch (IOException | OverlappingFileLockException noLock) {
            // Some network file systems have no locks, which is no reason to lose a result.
        }
        String text = new String(Channels.newInputStream(channel).readNBytes(MOST_BYTES), UTF_8);
        for (String line : text.lines().toList()) {
            Matcher parts = LINE.matcher(line);
            if (parts.matches()) {
                entries.add(new Entry(parts.group(1), parts.group(2)));
            }
        }
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    boolean lists(String name, String sum) {
        // Not by equals, since linking a record's takes a twentieth of a small solve's whole command.
        return entries.stream()
                .anyMatch(entry -> entry.name().equals(name) && entry.sum().equals(sum));
    }

    /** Adds the sums of files that are about to replace others. */
    void announce(Map<String, String> sums) throws IOException {
        sums.forEach((name, sum) -> entries.add(new Entry(sum, name)));
        save();
    }

    /** Keeps only these sums for their names. */
    void settle(Map<String, String> sums) throws IOException {
        entries.removeIf(entry -> sums.containsKey(entry.name()));
        announce(sums);
    }

    /** Drops the files that are gone. */
    void forgetMissing(Path folder) {
        entries.removeIf(entry -> !new File(folder.toFile(), entry.name()).exists());
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private void save() throws IOException {
        StringBuilder text = new StringBuilder();
        entries.forEach(entry -> text.append(entry.sum() + "  " + entry.name() + "\n"));
        ByteBuffer bytes = ByteBuffer.wrap(text.toString().getBytes(UTF_8));
        while (bytes.hasRemaining()) {
            channel.write(bytes, bytes.position());
        }
        channel.truncate(bytes.limit());
    }
}
