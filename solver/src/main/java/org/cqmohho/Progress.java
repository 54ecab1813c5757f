package org.cqmohho;

import org.cqmohho.internal.search.Budget;
import org.cqmohho.internal.search.SearchLoop;

/**
 * A view of a running solve, given to the callback of {@link Solver.Builder#onProgress}.
 *
 * <p>Valid only during the callback, on the solving thread. Allocates nothing.
 */
public final class Progress {
    private final Problem problem;
    private final SearchLoop loop;
    private final Budget budget;
    private final Front front;

    Progress(Problem problem, SearchLoop loop, Front front) {
        this.problem = problem;
        this.loop = loop;
        budget = loop.search().budget();
        this.front = front;
    }

    /** Returns how many points have been evaluated. */
    public long evaluations() {
        return budget.evaluations();
    }

    /** Returns the iteration that has just ended; 0 is the start. */
    public long iteration() {
        return budget.iterations();
    }

    /** Returns the time since the solve began, in nanoseconds. */
    public long elapsedNanos() {
        return budget.elapsedNanos();
    }

    /** Returns how much of the nearest limit is spent, from 0 to 1. */
    public double fraction() {
        return budget.fractionSpent();
    }

    /** Returns the best front so far, in a buffer that the next call overwrites. Each call copies the archive. */
    public Front front() {
        return front.fill(problem, loop);
    }
}
