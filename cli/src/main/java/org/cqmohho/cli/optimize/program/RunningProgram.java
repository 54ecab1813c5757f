package org.cqmohho.cli.optimize.program;

import java.io.IOException;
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
import org.cqmohho.cli.optimize.problem.JsonValue;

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
    private final Supervisor supervisor;
    private final List<String> outputs;
    private final NearAnswers nearAnswers;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(RunningProgram::daemon);
    private final List<Thread> readers;

    /** Answers, and an empty one where the output ends. More than fit would only show that it answers unasked. */
    private final BlockingQueue<Optional<JsonValue>> answers = new ArrayBlockingQueue<>(4);

    private final Deque<String> lastWords = new ArrayDeque<>();
    private volatile long evaluation;
    private volatile String lastError = "";
    private boolean silent;

    RunningProgram(Supervisor supervisor, int worker, long evaluation) throws IOException {
        this.supervisor = supervisor;
        this.evaluation = evaluation;
        outputs = supervisor.problem().outputs();
        nearAnswers = new NearAnswers(outputs);
        tree = ProcessTree.start(supervisor.problem(), worker);
        process = tree.process();
        readers = List.of(
                daemon(() -> {
                    BoundedLines.read(process.getInputStream(), this::sort, this::takesUnended);
                    answers.offer(Optional.empty());
                }),
                daemon(() -> BoundedLines.read(process.getErrorStream(), this::noteError, unended -> false)));
        readers.forEach(Thread::start);
    }

    void send(long evaluation, JsonValue request) {
        if (this.evaluation != evaluation) {
            nearAnswers.clear();
            lastError = "";
        }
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

    /** What it has printed for the present point that may be meant as an answer. */
    NearAnswers nearAnswers() {
        return nearAnswers;
    }

    /** The last line on standard error for the present point that is no part of a stack trace, or nothing. */
    String lastError() {
        return lastError;
    }

    private void sort(String line) {
        Optional<JsonValue> answer = Answers.parse(line)
                .or(() -> Answers.parseMisspelt(line, outputs))
                .or(() -> nearAnswers.addOutput(line).filter(near -> supervisor.takesNearAnswers()));
        if (answer.isPresent()) {
            answers.offer(answer);
        } else {
            note(line.length() >= BoundedLines.LONGEST ? "(a line of over 1 MiB, too long to be read) " + line : line);
        }
    }

    /** A whole answer need not wait for its newline, which may never come. */
    private boolean takesUnended(String text) {
        Optional<JsonValue> answer = Answers.parse(text)
                .filter(object -> object.members().keySet().containsAll(outputs))
                .or(() -> Answers.parseMisspelt(text, outputs));
        if (answer.isPresent()) {
            answers.offer(answer);
        } else {
            nearAnswers.addUnended(text);
        }
        return answer.isPresent();
    }

    private void noteError(String line) {
        if (!Character.isWhitespace(line.charAt(0))) {
            lastError = Answers.cut(line, LONGEST_LAST_LINE);
        }
        nearAnswers.addError(line);
        note(line);
    }

    private void note(String line) {
        supervisor.log().add(evaluation, line);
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

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "cqmohho-program");
        thread.setDaemon(true);
        return thread;
    }

    private interface Writing {
        void to(OutputStream input) throws IOException;
    }
}
