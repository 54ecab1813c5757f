package org.cqmohho.cli.optimize.log;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.jspecify.annotations.Nullable;

/**
 * evaluations.csv: every evaluation as it ends. It is locked while a run has it, and only ever appended to.
 *
 * <p>Failures wait in memory until a run's first answer. That answer names the extra columns, and a program that is
 * plainly broken leaves nothing behind that a later run would replay. Thread-safe.
 */
public final class EvaluationLog implements AutoCloseable {
    public static final String FILE = "evaluations.csv";

    /** A kill loses nothing that was written. This bounds what a power cut does, and what that safety costs. */
    private static final long SYNC_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Path path;
    private final ProgramProblem problem;
    private final NavigableMap<Long, Evaluated> points = new TreeMap<>();
    private final Map<List<Double>, Evaluated> earlierByPoint = new HashMap<>();
    private final List<Evaluated> unwritten = new ArrayList<>();
    private Runnable beforeFirstWrite = () -> {};
    private @Nullable FileChannel channel;
    private @Nullable LogRows rows;
    private boolean writing;
    private long syncedAt = System.nanoTime();

    public EvaluationLog(Path folder, ProgramProblem problem) {
        path = folder.resolve(FILE);
        this.problem = problem;
    }

    public Path path() {
        return path;
    }

    public boolean exists() {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }

    /** Takes over the file's evaluations. {@code difference} says how its problem differs, should it do so. */
    public synchronized void resume(Supplier<String> difference, PrintWriter err) throws IOException {
        channel = FileChannel.open(path, READ, WRITE);
        lock(channel);
        LogReader reader = new LogReader(path, problem, difference);
        reader.read(Channels.newInputStream(channel));
        rows = reader.rows();
        points.putAll(reader.points());
        points.values().forEach(point -> earlierByPoint.putIfAbsent(Evaluated.key(point.x()), point));
        if (reader.wholeBytes() < channel.size()) {
            err.println("note: the last line of " + path + " was cut short. That point is evaluated again.");
            channel.truncate(reader.wholeBytes());
        }
        channel.position(reader.wholeBytes());
        if (reader.lacksNewline()) {
            write(channel, "\n");
        }
    }

    /** Sets what to do once the file is this run's, and before a row goes into it. */
    public synchronized void beforeFirstWrite(Runnable action) {
        beforeFirstWrite = action;
    }

    public synchronized void add(Evaluated point) {
        points.put(point.number(), point);
        unwritten.add(point);
        if (writing || !point.hasFailed()) {
            flush();
        }
    }

    /** Writes the failures that are waiting, if there is a log to add them to. */
    public synchronized void keepFailures() {
        if (rows != null && !unwritten.isEmpty()) {
            flush();
        }
    }

    /** What an earlier run made of these values, under whatever number. */
    public synchronized Optional<Evaluated> earlierAt(double[] x) {
        return earlierByPoint.isEmpty() ? Optional.empty() : Optional.ofNullable(earlierByPoint.get(Evaluated.key(x)));
    }

    /** All evaluations, in the order of the search. */
    public synchronized List<Evaluated> all() {
        return List.copyOf(points.values());
    }

    @Override
    public synchronized void close() throws IOException {
        try (FileChannel open = channel) {
            if (open != null && open.isOpen() && writing) {
                open.force(false);
            }
        }
    }

    private void flush() {
        try {
            FileChannel open = channel != null ? channel : create();
            if (!writing) {
                beforeFirstWrite.run();
                writing = true;
            }
            StringBuilder text = new StringBuilder();
            if (rows == null) {
                Evaluated firstAnswer = unwritten.get(unwritten.size() - 1);
                rows = new LogRows(problem, List.copyOf(firstAnswer.extras().keySet()));
                text.append(rows.header());
            }
            unwritten.stream().map(rows::line).forEach(text::append);
            unwritten.clear();
            write(open, text.toString());
        } catch (IOException failure) {
            throw new BadInputException(
                    "cannot write to " + path + ": " + Wording.reason(failure) + ". Mend that, and add --resume.",
                    failure);
        }
    }

    private FileChannel create() throws IOException {
        Files.createDirectories(path.toAbsolutePath().resolveSibling(""));
        FileChannel created = FileChannel.open(path, CREATE_NEW, WRITE);
        channel = created;
        lock(created);
        return created;
    }

    private void write(FileChannel open, String text) throws IOException {
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
        try {
            while (bytes.hasRemaining()) {
                open.write(bytes);
            }
        } catch (IOException failure) {
            // No other row may follow one that is cut.
            open.close();
            throw failure;
        }
        if (System.nanoTime() - syncedAt > SYNC_NANOS) {
            open.force(false);
            syncedAt = System.nanoTime();
        }
    }

    private void lock(FileChannel open) {
        boolean held;
        try {
            held = open.tryLock() == null;
        } catch (OverlappingFileLockException inThisProcess) {
            held = true;
        } catch (IOException noLocksHere) {
            // Some network file systems have none.
            held = false;
        }
        if (held) {
            throw new BadInputException(path + " is in use by another run. Let that end, or name another --out.");
        }
    }
}
