package org.cqmohho.internal.search;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/** Whether a solver is in use, and whether that use is cancelled. One word holds both, so no cancel outlives its solve. */
public final class RunState {
    private static final int IDLE = 0;
    private static final int RUNNING = 1;
    private static final int CANCELLED = 2;

    private final AtomicInteger state = new AtomicInteger(IDLE);
    private final BooleanSupplier cancelledOutside;

    public RunState(BooleanSupplier cancelledOutside) {
        this.cancelledOutside = cancelledOutside;
    }

    /** Claims the solver, or refuses because it is in use. */
    public void enter() {
        if (!state.compareAndSet(IDLE, RUNNING)) {
            throw new IllegalStateException(
                    "This solver is already in use. It runs one solve at a time: build one for each thread");
        }
    }

    public void leave() {
        state.set(IDLE);
    }

    /** Cancels the present use, and returns whether there is one. */
    public boolean cancel() {
        return state.compareAndExchange(RUNNING, CANCELLED) != IDLE;
    }

    /** Once true, stays true until {@link #leave}. */
    public boolean isCancelled() {
        if (state.get() == RUNNING && cancelledOutside.getAsBoolean()) {
            cancel();
        }
        return state.get() == CANCELLED;
    }
}
