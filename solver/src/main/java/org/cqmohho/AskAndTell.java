package org.cqmohho;

import static java.util.Objects.checkIndex;

import org.cqmohho.internal.search.Budget;
import org.cqmohho.internal.search.RunState;
import org.cqmohho.internal.search.SearchLoop;
import org.cqmohho.internal.search.Signature;
import org.cqmohho.internal.search.Trials;

/**
 * A search whose caller owns the loop: it asks for a batch of points, evaluates them as it likes, and tells the values.
 * That gives the front of {@link Solver#solve} with the same seed.
 *
 * <pre>{@code
 * try (AskAndTell search = solver.askAndTell(seed)) {
 *     for (int count = search.ask(x); count > 0; count = search.ask(x)) {
 *         evaluate(count, x, f, g);
 *         search.tell(f, g);
 *     }
 * }
 * Front front = solver.lastFront();
 * }</pre>
 *
 * <p>The arrays are laid out as for a {@link Problem.BatchFunction}, with room for {@link Solver#maxBatch()} points.
 * The solver is in use until the search ends or is closed. A call that is refused changes nothing.
 *
 * <p>It belongs to one search: once that has ended, no call on it touches a later one. Do not keep it after closing
 * it, since the solver uses it again, 64 searches later. None of its methods allocates. Any thread may call them, one
 * at a time.
 */
public final class AskAndTell implements AutoCloseable {
    private final Problem problem;
    private final Signature signature;
    private final SearchLoop loop;
    private final Trials trials;
    private final Budget budget;
    private final RunState state;

    /** The size of the batch that awaits its values; 0 while no search is open. */
    private int count;

    private boolean asked;
    private boolean closed = true;

    /** Which of the loop's searches is this one's. */
    private long search;

    AskAndTell(Problem problem, SearchLoop loop, RunState state) {
        this.problem = problem;
        this.loop = loop;
        this.state = state;
        signature = problem.signature();
        trials = loop.trials();
        budget = loop.search().budget();
    }

    /**
     * Writes the next points into {@code x}, and returns their number, or 0 once the search has ended. Until their
     * values are told, it gives the same points again.
     *
     * @throws IllegalArgumentException if {@code x} is too short
     */
    public int ask(double[] x) {
        requireLength("x", x, signature.variables());
        trials.read(0, count, x);
        asked = count > 0;
        return count;
    }

    /**
     * Tells the objectives and constraints of the points last asked for. NaN as an objective marks a point as failed.
     *
     * @throws IllegalStateException if no points have been asked for
     * @throws IllegalArgumentException if an array is too short
     */
    public void tell(double[] f, double[] g) {
        requireResults(f, g);
        trials.write(0, count, f, g);
        advance();
    }

    /** Tells the values of points that were repaired in {@code x}, as a {@link Problem.BatchFunction} may. */
    public void tell(double[] x, double[] f, double[] g) {
        requireResults(f, g);
        requireLength("x", x, signature.variables());
        trials.write(0, count, f, g);
        trials.repair(0, count, x);
        advance();
    }

    /**
     * Puts a point of the caller's in place of one that was asked for, which the search may then ask for again. This
     * is how it is given points whose values are known, such as those of an earlier run.
     *
     * @param point the place in the batch, from 0
     * @param variables the variables of that one point
     * @throws IllegalStateException if no points have been asked for
     * @throws IllegalArgumentException if it is no point of the problem
     */
    public void substitute(int point, double[] variables) {
        requireAsked();
        checkIndex(point, count);
        if (variables.length != signature.variables()) {
            throw new IllegalArgumentException(
                    "A point has " + signature.variables() + " variables, not " + variables.length);
        }
        int stray = trials.firstStray(variables, 0);
        if (stray >= 0) {
            throw new IllegalArgumentException(variables[stray] + " is no value of " + problem.variable(stray));
        }
        loop.substitute(point, variables);
    }

    /**
     * Overwrites {@code front} with the best so far, and returns it.
     *
     * @throws IllegalArgumentException unless it fits as one from {@link Solver#newFront()} does
     * @throws IllegalStateException if the solver has begun another search
     */
    public Front frontInto(Front front) {
        if (search != loop.searchesBegun()) {
            throw new IllegalStateException(
                    "The solver has begun another search since this one: read each front before the next");
        }
        front.requireFit(problem, loop);
        return front.fill(problem, loop);
    }

    /** Ends the search as cancelled, if it has not ended, and frees the solver. */
    @Override
    public void close() {
        closed = true;
        if (count > 0) {
            loop.cancel();
            end();
        }
    }

    boolean isClosed() {
        return closed;
    }

    /** The solver must have been claimed. */
    void begin(long seed, Runnable afterIteration) {
        closed = false;
        count = loop.begin(seed, Budget.UNLIMITED, afterIteration);
        search = loop.searchesBegun();
    }

    private void advance() {
        budget.spend(count);
        asked = false;
        count = 0;
        try {
            count = loop.resume();
        } finally {
            if (count == 0) {
                end();
            }
        }
    }

    private void end() {
        count = 0;
        asked = false;
        budget.stopClock();
        state.leave();
    }

    private void requireAsked() {
        if (!asked) {
            throw new IllegalStateException(
                    count == 0 ? "This search has ended" : "Ask for points first: each batch is told once");
        }
    }

    private void requireResults(double[] f, double[] g) {
        requireAsked();
        requireLength("f", f, signature.objectives());
        requireLength("g", g, signature.constraints());
    }

    private void requireLength(String name, double[] array, int perPoint) {
        if (array.length < count * perPoint) {
            throw new IllegalArgumentException(name + " must hold " + perPoint + " numbers for each of " + count
                    + " points, not " + array.length + " in all. Size it by Solver.maxBatch()");
        }
    }
}
