package org.cqmohho.cli.optimize.program;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.cqmohho.cli.optimize.problem.JsonValue;
import org.cqmohho.cli.optimize.problem.ProgramProblem;

/**
 * One life of the user's program. Each of its three pipes has a thread, so that nothing it does can block the caller,
 * of whom there is one at a time.
 */
final class RunningProgram {
    private static final int LAST_LINES = 12;
    private static final int LONGEST_LAST_LINE = 300;

    /** How long a dead program's output may take to arrive. A child of its own may hold the pipes open for ever. */
    private static final long DRAIN_MILLIS = 500;

    private final ProcessTree tree;
    private final Process process;
    private final ProgramLog log;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(RunningProgram::daemon);
    private final List<Thread> readers;

    /** Answers, and an empty one where the output ends. More than fit would only show that it answers unasked. */
    private final BlockingQueue<Optional<JsonValue>> answers = new ArrayBlockingQueue<>(4);

    private final Deque<String> lastWords = new ArrayDeque<>();
    private volatile long evaluation;
    private boolean silent;

    RunningProgram(ProgramProblem problem, ProgramLog log, long evaluation) throws IOException {
        this.log = log;
        this.evaluation = evaluation;
        tree = ProcessTree.start(problem);
        process = tree.process();
        readers = List.of(
                reader(process.getInputStream(), this::sort, () -> answers.offer(Optional.empty())),
                reader(process.getErrorStream(), this::note, () -> {}));
        readers.forEach(Thread::start);
    }

    void send(long evaluation, JsonValue request) {
        this.evaluation = evaluation;
        byte[] line = (request.json() + "\n").getBytes(StandardCharsets.US_ASCII);
        write(input -> {
            input.write(line);
            input.flush();
        });
    }

    void closeInput() {
        write(OutputStream::close);
    }

    /** Waits so long for an answer. */
    Optional<JsonValue> await(long nanos) throws InterruptedException {
        Optional<JsonValue> answer = answers.poll(silent ? 0 : nanos, TimeUnit.NANOSECONDS);
        if (answer == null && !silent && !process.isAlive()) {
            answer = answers.poll(DRAIN_MILLIS, TimeUnit.MILLISECONDS);
            silent = answer == null;
        }
        silent |= answer != null && answer.isEmpty();
        return answer == null ? Optional.empty() : answer;
    }

    /** Whether no more answers can come. */
    boolean isSilent() {
        return silent;
    }

    /** Waits so long for the program to end by itself, and returns its exit code if it has. */
    Optional<Integer> awaitExit(long millis) throws InterruptedException {
        return process.waitFor(millis, TimeUnit.MILLISECONDS) ? Optional.of(process.exitValue()) : Optional.empty();
    }

    /** Ends the program and all that it started, and reads what it had written. */
    void kill() {
        tree.kill();
        closeInput();
        writer.shutdown();
        try {
            for (Thread reader : readers) {
                reader.join(DRAIN_MILLIS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** The last lines that were no answers. */
    List<String> lastWords() {
        synchronized (lastWords) {
            return List.copyOf(lastWords);
        }
    }

    private void sort(String line) {
        Optional<JsonValue> answer = Answers.parse(line);
        if (answer.isPresent()) {
            answers.offer(answer);
        } else {
            note(line.length() >= BoundedLines.LONGEST ? "(a line of over 1 MiB, too long to be read) " + line : line);
        }
    }

    private void note(String line) {
        log.add(evaluation, line);
        synchronized (lastWords) {
            lastWords.addLast(Answers.cut(line, LONGEST_LAST_LINE));
            if (lastWords.size() > LAST_LINES) {
                lastWords.removeFirst();
            }
        }
    }

    private void write(Writing writing) {
        writer.execute(() -> {
            try {
                writing.to(process.getOutputStream());
            } catch (IOException brokenPipe) {
                // The program has ended or does not read, which the wait for its answer finds out.
            }
        });
    }

    private static Thread reader(InputStream stream, Consumer<String> lines, Runnable atEnd) {
        return daemon(() -> {
            BoundedLines.read(stream, lines);
            atEnd.run();
        });
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "cqmohho-program");
        thread.setDaemon(true);
        return thread;
    }

    private interface Writing {
        void to(OutputStream input) throws IOException;
    }
}
