package org.cqmohho.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what a GIS file leaves open. */
public final class GisOptions {
    @Option(
            names = "--crs",
            paramLabel = "EPSG:N",
            description = "The coordinate system of X and Y, where a file states none, as in EPSG:32637.")
    @Nullable
    String crs;

    @Option(
            names = "--layer",
            paramLabel = "TABLE=NAME",
            description = "Which layer or sheet of its file holds a table, as in sites=villages. Repeatable.")
    List<String> layers = new ArrayList<>();
}
