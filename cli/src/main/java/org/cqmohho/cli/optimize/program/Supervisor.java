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

    /** A timeout is slow to wait for, and so counts for several failures. An answer that was held back is nearly proof. */
    static final int WEIGHT_OF_TIMEOUT = 4;

    static final int WEIGHT_OF_HELD_ANSWER = 16;

    private static final long FIRST_PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(10);
    private static final int PATIENCE_PER_SLOWEST = 20;
    public static final String FLUSH = "A program that reads but does not answer has often forgotten to flush: in"
            + " Python, write print(json.dumps(answer), flush=True). An answer is one JSON object on one line.";

    private final ProgramProblem problem;
    private final ProgramLog log;
    private final PrintWriter err;
    private boolean answered;
    private boolean warned;
    private long slowestNanos;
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

    /** Counts a failure, and stops the run if it is one too many before the first answer. */
    synchronized void failed(Evaluated point, int gravity, List<String> lastWords) {
        if (answered) {
            return;
        }
        failures++;
        weight += gravity;
        String hint = gravity == WEIGHT_OF_TIMEOUT ? " If it is only slow, or slow to start, raise \"timeout\"." : "";
        lastFailure = "The last was " + Answers.cut(problem.request(point.x()).json(), 300) + ": " + point.failure()
                + "." + (gravity > 1 ? "\n" + FLUSH + hint : "") + quoted(lastWords);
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
