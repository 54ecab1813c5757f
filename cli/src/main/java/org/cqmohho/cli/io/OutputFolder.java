package org.cqmohho.cli.io;

import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.system.Sha256;
import org.cqmohho.cases.internal.text.Wording;

/**
 * Where a command's results go. Earlier results stay whole until every new file is complete, and a file that
 * cqmohho did not write, or that was edited since, is set aside rather than lost.
 *
 * <pre>{@code
 * OutputFolder folder = OutputFolder.prepare(path, List.of("front.csv"), inputs, err);   // before the search
 * try (OutputFolder.Batch batch = folder.begin()) {
 *     batch.write("front.csv", writer -> ...);
 *     batch.commit();
 * }
 * }</pre>
 */
public final class OutputFolder {
    private static final String PROBE = "probe";
    private static final String PROGRAM_LOG = "evaluations.csv";
    private static final String PROGRAM_FLAGS = "run.json";
    private static final Pattern TEMPORARY = Pattern.compile("\\.(.+)\\.[0-9a-f]{1,16}\\.tmp");

    private final Path path;
    private final List<String> names;
    private final PrintWriter err;

    private OutputFolder(Path path, List<String> names, PrintWriter err) {
        this.path = path;
        this.names = List.copyOf(names);
        this.err = err;
    }

    /** Checks that files with these names can be written, and that none is an input. Leaves nothing behind. */
    public static OutputFolder prepare(Path path, List<String> names, Collection<Path> inputs, PrintWriter err) {
        OutputFolder folder = new OutputFolder(path, names, err);
        try {
            folder.checkWritable();
            folder.spareProgramRun();
            checkReplaceable(path.resolve(Checksums.FILE), inputs);
            for (String name : names) {
                checkReplaceable(path.resolve(name), inputs);
            }
        } catch (IOException failure) {
            throw folder.cannotWrite(failure);
        }
        return folder;
    }

    public Path path() {
        return path;
    }

    /** Makes the folder, if it is not there yet. */
    public void create() {
        try {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
            }
        } catch (IOException failure) {
            throw cannotWrite(failure);
        }
    }

    /** Starts a set of files that appear together. Other processes wait to write here until it is closed. */
    public Batch begin() {
        create();
        try {
            return new Batch(new Checksums(path));
        } catch (IOException failure) {
            throw cannotWrite(failure);
        }
    }

    private void checkWritable() throws IOException {
        Path existing = path.toAbsolutePath();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw new IOException(existing + " is not a folder");
        }
        // Permission bits do not tell of a read-only or virtual file system, so try it.
        Files.deleteIfExists(Files.createFile(temporary(existing, PROBE)));
    }

    /** A program's run may have taken days, and its front would no longer match its log. */
    private void spareProgramRun() {
        if (!names.contains(PROGRAM_LOG)
                && Files.exists(path.resolve(PROGRAM_LOG))
                && Files.exists(path.resolve(PROGRAM_FLAGS))) {
            for (String name : names) {
                if (Files.exists(path.resolve(name))) {
                    throw new BadInputException(path + " holds the run of a problem.json, whose " + name
                            + " this would overwrite. Name another folder with --out.");
                }
            }
        }
    }

    private static void checkReplaceable(Path target, Collection<Path> inputs) throws IOException {
        if (!Files.exists(target)) {
            return;
        }
        if (Files.isDirectory(target)) {
            throw new IOException(target + " is a folder");
        }
        if (isAmong(target, inputs)) {
            throw new BadInputException(
                    "the result " + target + " would overwrite an input. Name another folder with --out.");
        }
    }

    private static boolean isAmong(Path file, Collection<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(file, input)) {
                return true;
            }
        }
        return false;
    }

    private static Path temporary(Path folder, String name) {
        return folder.resolve(
                "." + name + "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    /** Deletes the temporary files of a run that was killed. One that will not go is left for another time. */
    private void removeLeftovers() {
        for (String file : Objects.requireNonNullElse(path.toFile().list(), new String[0])) {
            Matcher parts = TEMPORARY.matcher(file);
            if (parts.matches()
                    && (names.contains(parts.group(1)) || parts.group(1).equals(PROBE))) {
                new File(path.toFile(), file).delete();
            }
        }
    }

    private void setAside(List<String> files) throws IOException {
        Path kept = path.resolve("kept-1");
        for (int number = 2; Files.exists(kept, LinkOption.NOFOLLOW_LINKS); number++) {
            kept = path.resolve("kept-" + number);
        }
        Files.createDirectory(kept);
        for (String name : files) {
            Files.copy(path.resolve(name), kept.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
        }
        err.println("warning: " + String.join(", ", files) + " in " + path + " may hold your own work, so "
                + (files.size() == 1 ? "it is" : "they are") + " now kept in " + kept + ".");
    }

    private BadInputException cannotWrite(IOException failure) {
        return new BadInputException(
                "cannot write to " + path + ": " + Wording.reason(failure) + ". Mend that, or name another folder.",
                failure);
    }

    /** The text of one file. It may close the writer, but need not. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer writer) throws IOException;
    }

    /** The bytes of one file, written to an unbuffered stream. It may close that, but need not. */
    @FunctionalInterface
    public interface Bytes {
        void writeTo(OutputStream stream) throws IOException;
    }

    /** Files under temporary names. Closing it without {@link #commit} deletes them. Not thread-safe. */
    public final class Batch implements AutoCloseable {
        private final Map<String, Path> staged = new LinkedHashMap<>();
        private final List<String> retired = new ArrayList<>();
        private final Checksums checksums;

        private Batch(Checksums checksums) {
            this.checksums = checksums;
            removeLeftovers();
        }

        /** Stages a UTF-8 file, whose name was given to {@link OutputFolder#prepare}. */
        public void write(String name, Content content) {
            writeBytes(name, stream -> {
                try (Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8))) {
                    content.writeTo(writer);
                }
            });
        }

        /** Stages any file, whose name was given to {@link OutputFolder#prepare}. */
        public void writeBytes(String name, Bytes content) {
            if (!names.contains(name) || staged.containsKey(name)) {
                throw new IllegalStateException(name + " was not prepared, or is written twice");
            }
            Path file = temporary(path, name);
            staged.put(name, file);
            try {
                writeDurably(file, content);
            } catch (IOException failure) {
                throw cannotWrite(failure);
            } catch (UncheckedIOException failure) {
                throw cannotWrite(Objects.requireNonNull(failure.getCause()));
            }
        }

        /** Lets the commit delete an earlier result that has no successor. An input stays, as does a user's work. */
        public void retire(String name, Collection<Path> inputs) {
            Path file = path.resolve(name);
            try {
                if (Files.isRegularFile(file) && !isAmong(file, inputs) && checksums.lists(name, Sha256.of(file))) {
                    retired.add(name);
                }
            } catch (IOException failure) {
                throw cannotWrite(failure);
            }
        }

        /** Gives every staged file its real name. */
        public void commit() {
            try {
                Map<String, String> sums = new LinkedHashMap<>();
                for (Map.Entry<String, Path> file : staged.entrySet()) {
                    sums.put(file.getKey(), Sha256.of(file.getValue()));
                }
                keepUsersWork(sums);
                checksums.forgetMissing(path);
                checksums.announce(sums);
                for (Map.Entry<String, Path> file : staged.entrySet()) {
                    Files.move(file.getValue(), path.resolve(file.getKey()), StandardCopyOption.ATOMIC_MOVE);
                }
                for (String name : retired) {
                    Files.deleteIfExists(path.resolve(name));
                }
                checksums.forgetMissing(path);
                checksums.settle(sums);
                staged.clear();
            } catch (IOException failure) {
                throw cannotWrite(failure);
            }
        }

        @Override
        public void close() {
            try {
                try (checksums) {
                    for (Path file : staged.values()) {
                        Files.deleteIfExists(file);
                    }
                }
                if (checksums.isEmpty()) {
                    Files.deleteIfExists(path.resolve(Checksums.FILE));
                }
            } catch (IOException failure) {
                throw cannotWrite(failure);
            }
        }

        private void keepUsersWork(Map<String, String> newSums) throws IOException {
            List<String> theirs = new ArrayList<>();
            for (String name : newSums.keySet()) {
                if (Files.isRegularFile(path.resolve(name))) {
                    String sum = Sha256.of(path.resolve(name));
                    if (!checksums.lists(name, sum) && !sum.equals(newSums.get(name))) {
                        theirs.add(name);
                    }
                }
            }
            if (!theirs.isEmpty()) {
                setAside(theirs);
            }
        }

        private static void writeDurably(Path file, Bytes content) throws IOException {
            try (OutputStream stream = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
                content.writeTo(stream);
            }
            // Some file systems report a full disk only here.
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                channel.force(false);
            }
        }
    }
}
