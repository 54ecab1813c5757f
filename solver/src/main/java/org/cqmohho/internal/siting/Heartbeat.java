package org.cqmohho.internal.siting;

import org.cqmohho.internal.search.SearchLoop;
import org.jspecify.annotations.Nullable;

/** Tells a listener of a search's progress after each round, and also within one that lasts. Allocates nothing. */
final class Heartbeat {
    private static final long PERIOD_NANOS = 500_000_000;

    /** With less work than this in a pass, no round lasts, and a listener is called at the same points of every run. */
    private static final long LEAST_PASS_WORK = 100_000;

    private static final Runnable NOBODY = SearchLoop.SILENT;

    private final boolean roundsLast;
    private Runnable listener = NOBODY;
    private @Nullable Thread solving;
    private long lastNanos;

    Heartbeat(long passWork) {
        roundsLast = passWork >= LEAST_PASS_WORK;
    }

    /** Call it on the solving thread, which alone calls the listener. */
    void start(Runnable next) {
        listener = next;
        solving = Thread.currentThread();
        lastNanos = System.nanoTime();
    }

    void beat() {
        listener.run();
        lastNanos = roundsLast ? System.nanoTime() : 0;
    }

    /** Any thread may call it, wherever the archive is not being written. */
    void beatIfDue() {
        if (roundsLast && Thread.currentThread().equals(solving) && System.nanoTime() - lastNanos >= PERIOD_NANOS) {
            beat();
        }
    }
}
