package org.cqmohho.cli.optimize.program;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.problem.ProgramProblem;

/** Watches over all copies of a program in one run, and says when it is broken rather than unlucky. Thread-safe. */
public final class Supervisor {
    /** So many points must fail before the first answer. A model that works on a fifth of its space passes 999 in 1,000. */
    private static final int FAILURES = 32;

    private static final long FIRST_PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(10);
    private static final int PATIENCE_PER_SLOWEST = 20;
    private static final String FORMAT = "An answer is one JSON object on a line of its own: in Python, write"
            + " print(json.dumps(answer), flush=True).";
    public static final String FLUSH =
            "A program that reads but does not answer has often forgotten to flush. " + FORMAT;

    /** How many plain failures one counts for. A benchmark or a timeout is slow to wait for, and the last two are nearly proof. */
    enum Gravity {
        PLAIN(1, ""),
        NEAR_ANSWER(1, "\n" + FORMAT),
        BENCHMARK(4, " All that JMH printed is in " + ProgramLog.FILE + "."),
        TIMEOUT(4, "\n" + FLUSH + " If it is only slow, or slow to start, raise \"timeout\"."),
        HELD_ANSWER(16, "\n" + FLUSH),
        UNREADABLE_ANSWER(16, "\n" + FORMAT);

        private final int weight;
        private final String advice;

        Gravity(int weight, String advice) {
            this.weight = weight;
            this.advice = advice;
        }
    }

    private final ProgramProblem problem;
    private final ProgramLog log;
    private final PrintWriter err;
    private boolean answered;
    private boolean warned;
    private boolean printsRemarksLikeAnswers;
    private volatile boolean takesNearAnswers;
    private long slowestNanos;
    private int workers;
    private int failures;
    private int weight;
    private String lastFailure = "";

    public Supervisor(ProgramProblem problem, ProgramLog log, PrintWriter err) {
        this.problem = problem;
        this.log = log;
        this.err = err;
    }

    ProgramProblem problem() {
        return problem;
    }

    ProgramLog log() {
        return log;
    }

    /** Numbers the copies from 0, for a caller that has no numbers of its own. */
    public synchronized int nextWorker() {
        return workers++;
    }

    /** Whether any point has been evaluated without failing. */
    public synchronized boolean hasAnswered() {
        return answered;
    }

    /** Refuses a run in which points were evaluated, and all failed. */
    public synchronized void requireAnAnswer() {
        if (!answered && failures > 0) {
            String points = failures == 1 ? "the first point" : "all of the first " + failures + " points";
            throw new BadInputException(problem.file() + ": the program failed on " + points + ". " + lastFailure);
        }
    }

    synchronized void succeeded(long nanos) {
        answered = true;
        slowestNanos = Math.max(slowestNanos, nanos);
    }

    synchronized long slowestNanos() {
        return slowestNanos;
    }

    /** Whether whatever can be read as an answer is one, since the program has proved to answer in that way. */
    boolean takesNearAnswers() {
        return takesNearAnswers;
    }

    /** Learns that a proper answer followed a line that could have been read as one. */
    synchronized void sawRemarkLikeAnswer() {
        printsRemarksLikeAnswers = true;
    }

    /** Learns that such a line was all that the program had to say about a point. */
    synchronized void sawNearAnswer(String line) {
        if (!takesNearAnswers && !printsRemarksLikeAnswers) {
            takesNearAnswers = true;
            err.println("note: taking lines such as " + line + " for answers. " + FORMAT);
        }
    }

    /** Counts a failure, and stops the run if it is one too many before the first answer. */
    synchronized void failed(Evaluated point, Gravity gravity, List<String> lastWords) {
        if (answered) {
            return;
        }
        failures++;
        weight += gravity.weight;
        lastFailure = "The last was " + Answers.cut(problem.request(point.x()).json(), 300) + ": " + point.failure()
                + "." + gravity.advice + quoted(lastWords);
        if (weight >= FAILURES) {
            requireAnAnswer();
        }
    }

    /** Says once that an answer is long overdue, since without a timeout the wait may never end. */
    synchronized void waiting(long nanos, RunningProgram program) {
        if (!warned && nanos > Math.max(FIRST_PATIENCE_NANOS, PATIENCE_PER_SLOWEST * slowestNanos)) {
            warned = true;
            err.println("note: still waiting for an answer after " + Figures.brief(Math.rint(nanos / 1e9)) + " s. "
                    + (answered ? "" : FLUSH)
                    + (problem.timeout().isEmpty() ? " A \"timeout\" in " + problem.file() + " limits the wait." : "")
                    + quoted(program.lastWords()));
            err.flush();
        }
    }

    private static String quoted(List<String> lastWords) {
        return lastWords.isEmpty()
                ? ""
                : lastWords.stream().collect(Collectors.joining("\n  ", "\nIts last words:\n  ", ""));
    }
}
