package org.cqmohho.cli.io;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.cqmohho.cli.error.ExitCode;
import org.jspecify.annotations.Nullable;

/** Shows a task's progress and warnings on standard error, and turns Ctrl-C into a request to stop. */
public final class TerminalMonitor implements Monitor, AutoCloseable {
    private final PrintWriter err;
    private final ProgressDisplay display;
    private volatile @Nullable Interruption interruption;

    public TerminalMonitor(PrintWriter err) {
        this.err = err;
        display = ProgressDisplay.start(err);
    }

    @Override
    public void progress(String step, double done) {
        display.show(step, done, interruption != null && !Double.isNaN(done));
    }

    @Override
    public void warning(String message) {
        display.println("warning: " + message);
    }

    @Override
    public void note(String message) {
        display.println("note: " + message);
    }

    @Override
    public void allowStop() {
        if (interruption == null) {
            interruption = Interruption.watch(() -> {});
        }
    }

    @Override
    public boolean isStopRequested() {
        Interruption watching = interruption;
        return watching != null && watching.isRequested();
    }

    @Override
    public OutputFolder prepareFolder(Path path, List<String> names, Collection<Path> inputs) {
        return OutputFolder.prepare(path, names, inputs, new PrintWriter(err, true) {
            @Override
            public void println(String line) {
                display.println(line);
            }
        });
    }

    /** Clears the line, so that a result can be printed. The next step brings the progress back. */
    public void hideProgress() {
        display.hide();
    }

    /** Returns 130 if the user has asked to stop, and otherwise 0. */
    public int exitCode() {
        return isStopRequested() ? ExitCode.INTERRUPTED : ExitCode.DONE;
    }

    /** Call it once all is written and printed: after that, Ctrl-C ends the process at once. */
    @Override
    public void close() {
        display.close();
        Interruption watching = interruption;
        if (watching != null) {
            watching.close();
        }
    }
}
