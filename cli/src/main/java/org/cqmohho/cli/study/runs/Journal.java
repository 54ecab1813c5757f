package org.cqmohho.cli.study.runs;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cli.study.runs.Run.Snapshot;

/**
 * The finished runs of an output folder, appended as they end so that a study can resume.
 *
 * <p>A run is filed under a key that spells out all that decides it, so one made with other settings is never taken
 * for it. An entry is its length, its checksum and its bytes; one that a kill cut short is dropped and run again.
 * Appending is thread-safe.
 */
final class Journal implements Closeable {
    /** Starts the key of an entry whose fronts have their evaluations and seconds, which version 1.0.0 did not keep. */
    static final String TIMED = "timed\n";

    private static final int HEADER_BYTES = 2 * Integer.BYTES;

    private final FileChannel file;
    private final Map<String, Run> saved = new HashMap<>();

    private Journal(FileChannel file) {
        this.file = file;
    }

    /** Opens or creates the journal, and loads the runs that have one of the wanted keys. */
    static Journal open(Path path, Set<String> wanted, boolean emptied) throws IOException {
        Journal journal = new Journal(FileChannel.open(path, CREATE, READ, WRITE));
        try {
            journal.lock(path);
            if (emptied) {
                journal.file.truncate(0);
            }
            journal.load(wanted);
            return journal;
        } catch (IOException | RuntimeException e) {
            journal.close();
            throw e;
        }
    }

    /** The wanted runs that were there at opening, by key. */
    Map<String, Run> saved() {
        return saved;
    }

    synchronized void append(String key, Run run) throws IOException {
        byte[] entry = encode(key, run);
        ByteBuffer buffer = ByteBuffer.allocate(HEADER_BYTES + entry.length);
        buffer.putInt(entry.length).putInt(checksum(entry)).put(entry).flip();
        while (buffer.hasRemaining()) {
            file.write(buffer);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private void lock(Path path) throws IOException {
        String busy = "Another comparison is writing to " + path + ". Wait for it, or give another --out.";
        try {
            if (file.tryLock() == null) {
                throw new BadInputException(busy);
            }
        } catch (OverlappingFileLockException e) {
            throw new BadInputException(busy);
        }
    }

    private void load(Set<String> wanted) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(file)));
        long size = file.size();
        long whole = 0;
        while (size - whole > HEADER_BYTES) {
            int length = in.readInt();
            int checksum = in.readInt();
            if (length <= 0 || length > size - whole - HEADER_BYTES) {
                break;
            }
            byte[] entry = in.readNBytes(length);
            if (checksum(entry) != checksum) {
                break;
            }
            take(new DataInputStream(new ByteArrayInputStream(entry)), wanted);
            whole += HEADER_BYTES + length;
        }
        file.truncate(whole).position(whole);
    }

    private void take(DataInputStream entry, Set<String> wanted) throws IOException {
        String key = entry.readUTF();
        if (!wanted.contains(key)) {
            return;
        }
        long seed = entry.readLong();
        long evaluations = entry.readLong();
        long iterations = entry.readLong();
        double seconds = entry.readDouble();
        Snapshot front = readSnapshot(entry, key.startsWith(TIMED));
        List<Snapshot> history = new ArrayList<>();
        while (entry.available() > 0) {
            history.add(readSnapshot(entry, key.startsWith(TIMED)));
        }
        saved.put(key, new Run(seed, evaluations, iterations, seconds, front, history));
    }

    private static Snapshot readSnapshot(DataInputStream in, boolean timed) throws IOException {
        double spent = in.readDouble();
        double evaluations = timed ? in.readDouble() : Double.NaN;
        double seconds = timed ? in.readDouble() : Double.NaN;
        double[][] points = new double[in.readInt()][in.readInt()];
        for (double[] point : points) {
            for (int k = 0; k < point.length; k++) {
                point[k] = in.readDouble();
            }
        }
        return new Snapshot(spent, evaluations, seconds, points);
    }

    private static byte[] encode(String key, Run run) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeUTF(key);
        out.writeLong(run.seed());
        out.writeLong(run.evaluations());
        out.writeLong(run.iterations());
        out.writeDouble(run.seconds());
        write(out, run.front());
        for (Snapshot snapshot : run.history()) {
            write(out, snapshot);
        }
        return bytes.toByteArray();
    }

    private static void write(DataOutputStream out, Snapshot snapshot) throws IOException {
        double[][] points = snapshot.points();
        out.writeDouble(snapshot.spent());
        out.writeDouble(snapshot.evaluations());
        out.writeDouble(snapshot.seconds());
        out.writeInt(points.length);
        out.writeInt(points.length == 0 ? 0 : points[0].length);
        for (double[] point : points) {
            for (double value : point) {
                out.writeDouble(value);
            }
        }
    }

    private static int checksum(byte[] entry) {
        CRC32 crc = new CRC32();
        crc.update(entry);
        return (int) crc.getValue();
    }
}
