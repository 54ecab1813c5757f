package org.cqmohho.cli.optimize;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that only the search of a program has. */
final class ProgramOptions {
    static final String FROM = "--from";
    static final String ASYNC = "--async";

    @Option(
            names = FROM,
            paramLabel = "FILE",
            description = "Points to start from: a table with the variables as columns, such as an earlier"
                    + " evaluations.csv. Rows that hold the answers too are not evaluated again.")
    @Nullable
    Path from;

    @Option(
            names = ASYNC,
            description = "Give a copy of the program a new point as soon as it is free. The run then does not repeat"
                    + " to the bit.")
    boolean async;
}
