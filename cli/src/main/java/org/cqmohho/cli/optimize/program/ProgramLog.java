package org.cqmohho.cli.optimize.program;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** What the programs print beside their answers, up to a limit for each run. Made on first use. Thread-safe. */
public final class ProgramLog implements AutoCloseable {
    public static final String FILE = "program.log";

    private static final long MOST_BYTES = 10 << 20;
    private static final int LONGEST_LINE = 4000;

    private final Path path;
    private @Nullable OutputStream out;
    private long room = MOST_BYTES;

    public ProgramLog(Path folder) {
        path = folder.resolve(FILE);
    }

    /** The file, if this run has written to it. */
    public synchronized @Nullable Path written() {
        return out == null ? null : path;
    }

    synchronized void add(long evaluation, String line) {
        if (room <= 0) {
            return;
        }
        byte[] bytes =
                ("[" + evaluation + "] " + Answers.cut(line, LONGEST_LINE) + "\n").getBytes(StandardCharsets.UTF_8);
        room -= bytes.length;
        try {
            if (out == null) {
                Files.createDirectories(path.toAbsolutePath().resolveSibling(""));
                out = Files.newOutputStream(path, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            }
            out.write(room > 0 ? bytes : "The rest is left out: the log is full.\n".getBytes(StandardCharsets.UTF_8));
        } catch (IOException failure) {
            // The search matters more than its chatter. A full disk shows in evaluations.csv.
            room = 0;
        }
    }

    @Override
    public synchronized void close() throws IOException {
        room = 0;
        if (out != null) {
            out.close();
        }
    }
}
