package org.cqmohho.cli.io;

import java.io.PrintWriter;

/**
 * A progress bar, shown only on a terminal and only once the work has taken a while. Thread-safe.
 *
 * <p>Drawn here because the usual library cannot draw without JLine, which brings native code.
 */
public final class ProgressDisplay implements AutoCloseable {
    private static final long SECOND_NANOS = 1_000_000_000;
    private static final long DELAY_NANOS = SECOND_NANOS * 7 / 10;
    private static final long PAUSE_NANOS = SECOND_NANOS / 5;
    private static final int BAR_WIDTH = 30;

    private String task;
    private final PrintWriter err;
    private final boolean shown = Terminal.isAttached();
    private final long start = System.nanoTime();
    private long dueNanos = DELAY_NANOS;
    private int drawnWidth;

    private ProgressDisplay(String task, PrintWriter err) {
        this.task = task;
        this.err = err;
    }

    /** Starts the clock for a task with a short name, such as "Solving". */
    public static ProgressDisplay start(String task, PrintWriter err) {
        return new ProgressDisplay(task, err);
    }

    /** Goes on to another step of the work. */
    public synchronized void update(String step, double done) {
        task = step;
        update(done);
    }

    /** Shows the share of the work that is done, from 0 to 1. Cheap enough to call on every iteration. */
    public synchronized void update(double done) {
        long elapsed = System.nanoTime() - start;
        if (!shown || elapsed < dueNanos) {
            return;
        }
        dueNanos = elapsed + PAUSE_NANOS;
        int percent = (int) (100 * Math.max(0, Math.min(1, done)));
        int filled = percent * BAR_WIDTH / 100;
        String line = task + " [" + "=".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " + percent + "%, "
                + elapsed / SECOND_NANOS + " s. Ctrl-C stops early.";
        drawnWidth = Math.max(drawnWidth, line.length());
        draw(line + " ".repeat(drawnWidth - line.length()));
    }

    /** Erases the bar. */
    @Override
    public synchronized void close() {
        if (drawnWidth > 0) {
            // The terminal may have echoed ^C after the bar.
            draw(" ".repeat(drawnWidth + 2) + "\r");
            drawnWidth = 0;
        }
    }

    private void draw(String line) {
        err.print("\r" + line);
        err.flush();
    }
}
