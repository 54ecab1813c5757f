package org.cqmohho.cli.io;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.cqmohho.cases.internal.input.ReadingListener;

/** Whoever waits for a task: it hears of progress and warnings, and may ask the task to stop. */
public interface Monitor extends ReadingListener {
    /** Names a step that cannot tell how far it has come. */
    default void step(String step) {
        progress(step, UNKNOWN);
    }

    /** Says that the task has something to save from now on, so that it must be asked to stop, rather than killed. */
    void allowStop();

    /** Any thread may call this. */
    boolean isStopRequested();

    /** Returns a folder as {@link OutputFolder#prepare} does, whose warnings come here. */
    OutputFolder prepareFolder(Path path, List<String> names, Collection<Path> inputs);
}
