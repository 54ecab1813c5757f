package org.cqmohho;

import org.cqmohho.internal.search.RunState;
import org.cqmohho.internal.search.SearchLoop;

/**
 * Gives each search an {@link AskAndTell} of its own, so that a call on an old one cannot touch it. To allocate
 * nothing, it hands them out in a ring. One that was never closed may still be closed at any time, so it is replaced
 * and not reused.
 */
final class Handles {
    private static final int RING = 64;

    private final Problem problem;
    private final SearchLoop loop;
    private final RunState state;
    private final AskAndTell[] ring = new AskAndTell[RING];
    private int next;

    Handles(Problem problem, SearchLoop loop, RunState state) {
        this.problem = problem;
        this.loop = loop;
        this.state = state;
        for (int place = 0; place < RING; place++) {
            ring[place] = new AskAndTell(problem, loop, state);
        }
    }

    /** Claims the solver, and begins a search. */
    AskAndTell open(long seed, Runnable afterIteration) {
        state.enter();
        if (!ring[next].isClosed()) {
            ring[next] = new AskAndTell(problem, loop, state);
        }
        AskAndTell handle = ring[next];
        next = (next + 1) % RING;
        handle.begin(seed, afterIteration);
        return handle;
    }
}
