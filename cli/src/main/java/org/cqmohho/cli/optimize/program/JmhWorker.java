package org.cqmohho.cli.optimize.program;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.optimize.jmh.JmhBenchmark;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.problem.JsonValue;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.cqmohho.cli.optimize.program.Supervisor.Gravity;

/** Measures each point by one run of JMH. */
final class JmhWorker implements Worker {
    private static final long POLL_MILLIS = 50;
    private static final long DRAIN_MILLIS = 500;
    private static final int LONGEST_CAUSE = 300;

    /** The first such line of a failed run says why. */
    private static final Pattern CAUSE = Pattern.compile(
            "(?i)^[\\w.$]+(Exception|Error)\\b|^(Exception|Error|Profilers failed|Unrecognized|Invalid|Improperly|Too small|Could not)\\b");

    private static final String LOCKED = "Another JMH instance might be running";
    private static final String BAD_OPTIONS = "Error parsing command line";

    /** Benchmarks side by side would spoil each other's timings, so the workers of a comparison take turns. */
    private static final Object ONE_AT_A_TIME = new Object();

    private final Supervisor supervisor;
    private final ProgramProblem problem;
    private final JmhBenchmark benchmark;
    private final int worker;
    private final BooleanSupplier stopped;

    /** The line that says why the present run failed, and the one after it. */
    private final List<String> cause = new ArrayList<>();

    JmhWorker(Supervisor supervisor, JmhBenchmark benchmark, int worker, BooleanSupplier stopped) {
        this.supervisor = supervisor;
        this.benchmark = benchmark;
        this.worker = worker;
        this.stopped = stopped;
        problem = supervisor.problem();
    }

    @Override
    public Optional<Evaluated> evaluate(long number, double[] x) {
        synchronized (ONE_AT_A_TIME) {
            try {
                Path result = Files.createTempFile("cqmohho-jmh", ".json");
                try {
                    return stopped.getAsBoolean() ? Optional.empty() : measure(number, x, result);
                } finally {
                    Files.deleteIfExists(result);
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                return Optional.empty();
            }
        }
    }

    private Optional<Evaluated> measure(long number, double[] x, Path result) throws IOException, InterruptedException {
        long start = System.nanoTime();
        boolean ended = run(number, benchmark.command(problem.texts(x), result));
        long nanos = System.nanoTime() - start;
        String json = ended ? Files.readString(result) : "";
        List<JsonValue> runs =
                json.isBlank() ? List.of() : JsonValue.parse(json).items();
        if (runs.isEmpty()) {
            return stopped.getAsBoolean()
                    ? Optional.empty()
                    : Optional.of(fail(Evaluated.failed(problem, number, x, nanos / 1e9, failure(ended))));
        }
        JsonValue answer = JmhResult.answer(problem, runs, supervisor.hasAnswered());
        Evaluated point = Answers.read(problem, number, x, answer, nanos / 1e9);
        if (point.hasFailed()) {
            return Optional.of(fail(point));
        }
        supervisor.succeeded(nanos);
        return Optional.of(point);
    }

    /** Returns whether JMH ended by itself. */
    private boolean run(long number, List<String> command) throws IOException, InterruptedException {
        long allowed = problem.timeout().map(Duration::toNanos).orElse(Long.MAX_VALUE);
        long start = System.nanoTime();
        synchronized (cause) {
            cause.clear();
        }
        ProcessTree tree = ProcessTree.start(command, problem.folder(), worker);
        Process process = tree.process();
        List<Thread> readers = Stream.of(process.getInputStream(), process.getErrorStream())
                .map(stream -> reader(number, stream))
                .toList();
        try {
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                if (stopped.getAsBoolean() || System.nanoTime() - start >= allowed) {
                    return false;
                }
            }
            return true;
        } finally {
            tree.kill();
            for (Thread reader : readers) {
                reader.join(DRAIN_MILLIS);
            }
        }
    }

    private Thread reader(long number, InputStream stream) {
        Thread reader = new Thread(
                () -> BoundedLines.read(stream, line -> note(number, line), unended -> false), "cqmohho-jmh");
        reader.setDaemon(true);
        reader.start();
        return reader;
    }

    private void note(long number, String line) {
        supervisor.log().add(number, line);
        synchronized (cause) {
            if (cause.size() == 1 || (cause.isEmpty() && CAUSE.matcher(line).find())) {
                cause.add(line);
            }
        }
    }

    /** Throws where the fault is not the point's, and would strike every other one too. */
    private String failure(boolean ended) {
        if (!ended) {
            return "no result within the timeout of "
                    + Figures.brief(problem.timeout().orElseThrow().toNanos() / 1e9) + " s";
        }
        String words;
        synchronized (cause) {
            words = String.join(" ", cause).replaceFirst("\\s+at \\S+\\(.*", "");
        }
        if (words.contains(LOCKED)) {
            throw new BadInputException(
                    "another JMH is running, and each would spoil the other's timings. Let it end, and"
                            + " add --resume. To measure anyway, set JAVA_OPTS=-Djmh.ignoreLock=true.");
        }
        if (words.contains(BAD_OPTIONS) || words.contains("Profilers failed")) {
            throw new BadInputException(
                    problem.file() + ": JMH refuses its \"options\": " + Answers.cut(words, LONGEST_CAUSE));
        }
        return "JMH gave no result" + (words.isEmpty() ? "" : ": " + Answers.cut(words, LONGEST_CAUSE));
    }

    private Evaluated fail(Evaluated point) {
        supervisor.log().add(point.number(), "failed: " + point.failure());
        supervisor.failed(point, Gravity.BENCHMARK, List.of());
        return point;
    }
}
