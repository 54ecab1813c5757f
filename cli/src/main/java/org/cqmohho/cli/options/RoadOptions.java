package org.cqmohho.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ObjDoubleConsumer;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.input.CaseFolder;
import org.cqmohho.cases.internal.input.LinkSource;
import org.cqmohho.cases.internal.input.LinkSource.Precedence;
import org.cqmohho.cases.internal.roads.Roads;
import org.cqmohho.cases.internal.roads.network.Vehicle;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.text.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that take a case's links from an OpenStreetMap extract. */
final class RoadOptions {
    private static final String USUAL_CLOSED = "closed.geojson";
    private static final List<String> EXTRACT_NAMES =
            List.of("roads.osm.pbf", "roads.pbf", "roads.osm", "roads.osm.gz", "roads.osm.bz2");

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

    /**
     * Returns the roads that the flags name or the case's folder holds, or null.
     *
     * @param required whether the command is there to make links from them, whatever table the case has
     */
    @Nullable
    LinkSource source(@Nullable Path root, boolean required, Findings findings, ObjDoubleConsumer<String> progress) {
        Path extract = roads != null || root == null ? roads : extractIn(root);
        boolean asked = roads != null || closed != null || vehicle != null;
        if (extract == null) {
            if (asked || required) {
                throw new BadInputException(
                        (required ? "links" : closed != null ? "--closed" : "--by")
                                + " needs roads. Name an OpenStreetMap extract with --roads, or put roads.osm.pbf in the case's folder.");
            }
            if (root != null && Files.exists(root.resolve(USUAL_CLOSED))) {
                findings.warn(root.resolve(USUAL_CLOSED) + " is not read, since the case has no roads. Add --roads.");
            }
            return null;
        }
        Path damage = closed == null && root != null && Files.isDirectory(root)
                ? new CaseFolder(root, findings).findClosed()
                : closed;
        Precedence precedence = required ? Precedence.REPLACES : asked ? Precedence.CLASHES : Precedence.YIELDS;
        return new Roads(extract, damage, Objects.requireNonNullElse(vehicle, Vehicle.CAR), precedence, progress);
    }

    private static @Nullable Path extractIn(Path folder) {
        String[] names =
                Objects.requireNonNullElse(folder.toAbsolutePath().toFile().list(), new String[0]);
        Arrays.sort(names);
        String found = null;
        for (String name : names) {
            if (EXTRACT_NAMES.contains(name.toLowerCase(Locale.ROOT))) {
                if (found != null) {
                    throw new BadInputException(folder + ": " + Wording.some(List.of(found, name), 2)
                            + " could each hold the roads. Keep one, or name it with --roads.");
                }
                found = name;
            }
        }
        return found == null ? null : folder.resolve(found);
    }
}
