package org.cqmohho.cli.optimize;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cqmohho.cli.io.OutputFolder;

/** The steps of an {@link Optimization} that depend on what is optimised. Each is called once, in this order. */
interface Subject extends Closeable {
    /** The names of all that it may write. */
    List<String> files();

    /** The files that no result may replace. */
    List<Path> inputs();

    /**
     * Searches, with whatever an earlier run has left in the folder, until the budget is spent or the run is stopped.
     * Throws if there is nothing to show.
     */
    Outcome search(OutputFolder folder) throws IOException;

    @Override
    default void close() throws IOException {}
}
