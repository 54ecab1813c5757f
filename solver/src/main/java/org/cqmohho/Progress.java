package org.cqmohho;

import org.cqmohho.internal.search.Search;

/**
 * A view of a running solve, given to the callback of {@link Solver.Builder#onProgress}.
 *
 * <p>Valid only during the callback, on the solving thread. Allocates nothing.
 */
public final class Progress {
    private final Search search;
    private final Front front;

    Progress(Search search, Front front) {
        this.search = search;
        this.front = front;
    }

    /** Returns how many points have been evaluated. */
    public long evaluations() {
        return search.budget().evaluations();
    }

    /** Returns the iteration that has just ended; 0 is the start. */
    public long iteration() {
        return search.budget().iterations();
    }

    /** Returns the time since the solve began, in nanoseconds. */
    public long elapsedNanos() {
        return search.budget().elapsedNanos();
    }

    /** Returns how much of the nearest limit is spent, from 0 to 1. */
    public double fraction() {
        return search.budget().fractionSpent();
    }

    /** Returns the best front so far, in a buffer that the next call overwrites. Each call copies the archive. */
    public Front front() {
        front.fill(search.archive(), search.points(), search.points().lexicographicOrder());
        front.describe(evaluations(), iteration(), elapsedNanos(), null);
        return front;
    }
}
