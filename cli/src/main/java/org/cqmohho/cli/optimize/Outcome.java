package org.cqmohho.cli.optimize;

import java.io.PrintWriter;
import org.cqmohho.cli.error.NoPlanException;
import org.cqmohho.cli.io.OutputFolder;

/** What an {@link Optimization} has found, as files and as a summary. */
interface Outcome {
    String FRONT = "front.csv";

    void write(OutputFolder.Batch batch);

    void print(PrintWriter out);

    /** Throws {@link NoPlanException} if it shows only how near the search came. */
    default void requireFeasible() {}
}
