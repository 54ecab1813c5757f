package org.cqmohho.cli.options;

import java.nio.file.Path;
import org.cqmohho.cases.Vehicle;
import org.cqmohho.cases.internal.input.RoadRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that take a case's links from an OpenStreetMap extract. */
final class RoadOptions {
    @Option(
            names = "--roads",
            paramLabel = "FILE",
            description = "Take distances and times from an OpenStreetMap extract.")
    @Nullable
    Path roads;

    @Option(names = "--closed", paramLabel = "FILE", description = "Points, lines or areas that close or slow roads.")
    @Nullable
    Path closed;

    @Option(names = "--by", paramLabel = "VEHICLE", description = "On the roads: car (default), truck or foot.")
    @Nullable
    Vehicle vehicle;

    RoadRequest request(boolean replacesLinks) {
        return new RoadRequest(roads, closed, vehicle, replacesLinks);
    }
}
