package org.cqmohho.cli.optimize.program;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.problem.JsonValue;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.cqmohho.cli.optimize.program.Supervisor.Gravity;
import org.jspecify.annotations.Nullable;

/** One copy of the user's program: started when first needed, and again after each failure. Not thread-safe. */
final class ProgramCopy implements Worker {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final long EXIT_MILLIS = 2000;
    private static final long HELD_ANSWER_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

    /** The exit codes of HUP, INT and TERM, which may reach the program a moment before they reach us. */
    private static final Set<Integer> STOP_SIGNALS = Set.of(129, 130, 143);

    private static final long SIGNAL_MILLIS = 200;

    private final Supervisor supervisor;
    private final ProgramProblem problem;
    private final int worker;
    private final BooleanSupplier stopped;
    private @Nullable RunningProgram program;

    /** Whether the program's input was closed to learn if it has finished the present point. */
    private boolean questioned;

    private boolean dismissed;
    private long dismissedAt;

    /** The program finds {@code worker} in its environment. An evaluation under way is given up once {@code stopped} is true. */
    ProgramCopy(Supervisor supervisor, int worker, BooleanSupplier stopped) {
        this.worker = worker;
        this.supervisor = supervisor;
        this.stopped = stopped;
        problem = supervisor.problem();
    }

    @Override
    public Optional<Evaluated> evaluate(long number, double[] x) {
        try {
            return stopped.getAsBoolean() ? Optional.empty() : attempt(number, x);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            kill();
            return Optional.empty();
        }
    }

    @Override
    public void dismiss() {
        if (program != null && !dismissed) {
            program.closeInput();
            dismissed = true;
            dismissedAt = System.nanoTime();
        }
    }

    /** Lets the program end by itself for a moment, and then kills it. */
    @Override
    public void close() {
        RunningProgram ending = program;
        try {
            if (ending != null) {
                dismiss();
                ending.awaitExit(EXIT_MILLIS - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - dismissedAt));
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            kill();
        }
    }

    private Optional<Evaluated> attempt(long number, double[] x) throws InterruptedException {
        boolean fresh = program == null || !isReady(program);
        RunningProgram running = program == null ? start(number) : program;
        long start = System.nanoTime();
        running.send(number, problem.request(x));
        Optional<JsonValue> answer = await(running, start);
        long nanos = System.nanoTime() - start;
        if (answer.isPresent()) {
            if (running.nearAnswers().hasReadable() && !supervisor.takesNearAnswers()) {
                supervisor.sawRemarkLikeAnswer();
            }
            return accept(running, Answers.read(problem, number, x, answer.get(), nanos / 1e9));
        }
        return withoutAnswer(running, fresh, number, x, nanos);
    }

    private Optional<Evaluated> withoutAnswer(
            RunningProgram running, boolean fresh, long number, double[] x, long nanos) throws InterruptedException {
        NearAnswers near = running.nearAnswers();
        Optional<Integer> exit = running.isSilent() ? running.awaitExit(EXIT_MILLIS) : Optional.empty();
        if (exit.filter(STOP_SIGNALS::contains).isPresent()) {
            Thread.sleep(SIGNAL_MILLIS);
        }
        if (stopped.getAsBoolean()) {
            kill();
            return Optional.empty();
        }
        boolean endedWell = exit.equals(Optional.of(0));
        if (!fresh && running.isSilent() && (endedWell || questioned)) {
            // It may answer one point and end, and what it last printed may be about the point before this one.
            kill();
            return attempt(number, x);
        }
        if (endedWell && near.answer().isPresent()) {
            supervisor.sawNearAnswer(near.lastLine().orElseThrow());
            return accept(
                    running, Answers.read(problem, number, x, near.answer().get(), nanos / 1e9));
        }
        if (!running.isSilent()) {
            return timeOut(running, number, x, nanos);
        }
        kill();
        if ((endedWell || questioned) && near.lastLine().isPresent()) {
            String failure = "it gave no JSON object on a line of its own: "
                    + near.lastLine().get();
            // A program that gives up on a point may well say something on its way out.
            Gravity gravity = questioned ? Gravity.UNREADABLE_ANSWER : Gravity.NEAR_ANSWER;
            return fail(running, Evaluated.failed(problem, number, x, nanos / 1e9, failure), gravity);
        }
        String failure = exit.map(code -> "it ended with exit code " + code).orElse("it closed its output")
                + " and no answer" + (running.lastError().isEmpty() ? "" : ": " + running.lastError());
        return fail(running, Evaluated.failed(problem, number, x, nanos / 1e9, failure), Gravity.PLAIN);
    }

    private Optional<Evaluated> accept(RunningProgram running, Evaluated point) {
        if (point.hasFailed()) {
            return fail(running, point, Gravity.PLAIN);
        }
        supervisor.succeeded((long) (point.seconds() * 1e9));
        if (questioned) {
            close();
        }
        return Optional.of(point);
    }

    /**
     * Waits for an answer. Where the program falls silent after something like one, its input is closed: if it was
     * waiting for the next point it then ends, and if it is still at work it answers first.
     */
    private Optional<JsonValue> await(RunningProgram running, long start) throws InterruptedException {
        long allowed = problem.timeout().map(Duration::toNanos).orElse(Long.MAX_VALUE);
        questioned = false;
        while (true) {
            long waited = System.nanoTime() - start;
            Optional<JsonValue> answer = running.await(Math.min(POLL_NANOS, allowed - waited));
            if (answer.isPresent() || running.isSilent() || waited >= allowed || stopped.getAsBoolean()) {
                return answer;
            }
            if (!questioned && running.nearAnswers().isOverdue(supervisor.slowestNanos())) {
                questioned = true;
                running.closeInput();
            }
            supervisor.waiting(waited, running);
        }
    }

    /** A program that has forgotten to flush gives itself away: it answers as soon as its input ends. */
    private Optional<Evaluated> timeOut(RunningProgram running, long number, double[] x, long nanos)
            throws InterruptedException {
        boolean held = false;
        if (!supervisor.hasAnswered()) {
            running.closeInput();
            held = running.await(HELD_ANSWER_NANOS).isPresent();
        }
        String failure = "no answer within the timeout of "
                + Figures.brief(problem.timeout().orElseThrow().toNanos() / 1e9) + " s"
                + (held ? ", but one as soon as its input was closed" : "");
        return fail(
                running,
                Evaluated.failed(problem, number, x, nanos / 1e9, failure),
                held ? Gravity.HELD_ANSWER : Gravity.TIMEOUT);
    }

    private Optional<Evaluated> fail(RunningProgram running, Evaluated point, Gravity gravity) {
        kill();
        List<String> lastWords = running.lastWords();
        supervisor.log().add(point.number(), "failed: " + point.failure());
        supervisor.failed(point, gravity, lastWords);
        return Optional.of(point);
    }

    /** Checks an idle program. An answer too many would pair every later one with the wrong point. */
    private boolean isReady(RunningProgram running) throws InterruptedException {
        Optional<JsonValue> unasked = running.await(0);
        if (unasked.isPresent()) {
            kill();
            throw new BadInputException(problem.file() + ": the program printed more JSON objects than it got points,"
                    + " such as " + Answers.cut(unasked.get().json(), 200) + ". Answers may have been paired with the"
                    + " wrong points. Print one for each point, send all else to standard error, and start a new run.");
        }
        if (running.isSilent()) {
            kill();
        }
        return !running.isSilent();
    }

    private RunningProgram start(long number) {
        try {
            program = new RunningProgram(supervisor, worker, number);
            dismissed = false;
            return program;
        } catch (IOException failure) {
            throw new BadInputException(
                    problem.file() + ": cannot start the \"command\": " + Wording.reason(failure) + ".", failure);
        }
    }

    private void kill() {
        if (program != null) {
            program.kill();
            program = null;
        }
    }
}
