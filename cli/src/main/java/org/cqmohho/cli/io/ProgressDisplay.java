package org.cqmohho.cli.io;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A progress bar, shown only on a terminal and only once the work has taken a while. A thread of its own draws it, so
 * that its clock runs even while the work reports nothing. Thread-safe.
 *
 * <p>Drawn here because the usual library cannot draw without JLine, which brings native code.
 */
public final class ProgressDisplay implements AutoCloseable {
    /** With the JVM's start, this stays within the first second. */
    private static final long DELAY_MILLIS = 500;

    private static final long PAUSE_MILLIS = 200;
    private static final int BAR_WIDTH = 30;

    private final PrintWriter err;
    private final long start = System.nanoTime();
    private @Nullable String step;
    private double done = Double.NaN;
    private boolean stoppable;
    private boolean closed;
    private int drawnWidth;

    private ProgressDisplay(PrintWriter err) {
        this.err = err;
    }

    /** Starts the clock for a task with a short name, such as "Solving", that Ctrl-C ends early. */
    public static ProgressDisplay start(String task, PrintWriter err) {
        ProgressDisplay display = start(err);
        display.show(task, 0, true);
        return display;
    }

    /** Starts the clock for work of several steps. Nothing is drawn before the first. */
    static ProgressDisplay start(PrintWriter err) {
        ProgressDisplay display = new ProgressDisplay(err);
        if (Terminal.isAttached()) {
            Thread painter = new Thread(display::drawUntilClosed, "cqmohho-progress");
            painter.setDaemon(true);
            painter.start();
        }
        return display;
    }

    /** Sets the share of the work that is done, from 0 to 1. Cheap enough to call on every iteration. */
    public synchronized void update(double done) {
        this.done = done;
    }

    /** Goes on to a step, of which this share is done. NaN leaves out the bar. */
    synchronized void show(String step, double done, boolean stoppable) {
        this.step = step;
        this.done = done;
        this.stoppable = stoppable;
    }

    /** Prints a line above the bar. */
    synchronized void println(String line) {
        erase();
        err.println(line);
    }

    /** Erases the bar until the next step. */
    synchronized void hide() {
        step = null;
        erase();
    }

    /** Erases the bar for good. */
    @Override
    public synchronized void close() {
        closed = true;
        hide();
    }

    private void drawUntilClosed() {
        try {
            Thread.sleep(DELAY_MILLIS);
            while (draw()) {
                Thread.sleep(PAUSE_MILLIS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean draw() {
        if (step != null && !closed) {
            String line = step + bar() + ", " + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s."
                    + (stoppable ? " Ctrl-C stops early." : "");
            drawnWidth = Math.max(drawnWidth, line.length());
            overwrite(line + " ".repeat(drawnWidth - line.length()));
        }
        return !closed;
    }

    private String bar() {
        if (Double.isNaN(done)) {
            return "";
        }
        int percent = (int) (100 * Math.max(0, Math.min(1, done)));
        int filled = percent * BAR_WIDTH / 100;
        return " [" + "=".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " + percent + "%";
    }

    private void erase() {
        if (drawnWidth > 0) {
            // The terminal may have echoed ^C after the bar.
            overwrite(" ".repeat(drawnWidth + 2) + "\r");
            drawnWidth = 0;
        }
    }

    private void overwrite(String line) {
        err.print("\r" + line);
        err.flush();
    }
}
