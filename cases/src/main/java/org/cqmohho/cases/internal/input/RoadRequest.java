package org.cqmohho.cases.internal.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.Vehicle;
import org.cqmohho.cases.internal.roads.Roads;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of a case's roads. What is left out may lie in the case's folder.
 *
 * @param replacesLinks whether the roads are needed whatever table of links the case has. That table is then not
 *     opened, since it may be the one that is about to be written
 */
public record RoadRequest(
        @Nullable Path extract,
        @Nullable Path closed,
        @Nullable Vehicle vehicle,
        boolean replacesLinks) {
    private static final String USUAL_CLOSED = "closed.geojson";
    private static final List<String> EXTRACT_NAMES =
            List.of("roads.osm.pbf", "roads.pbf", "roads.osm", "roads.osm.gz", "roads.osm.bz2");

    /** Whether the user has asked for roads. If they only lie in the case's folder, a table of links comes first. */
    boolean isExplicit() {
        return extract != null || closed != null || vehicle != null;
    }

    /** Returns the roads that are named or lie in the case's folder, or null. It opens none of their files. */
    @Nullable
    Roads find(@Nullable Path root, Findings findings) {
        Path found = extract != null || root == null ? extract : extractIn(root);
        if (found == null) {
            if (isExplicit() || replacesLinks) {
                throw new BadInputException(
                        (replacesLinks ? "links" : closed != null ? "--closed" : "--by")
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
        return new Roads(found, damage, Objects.requireNonNullElse(vehicle, Vehicle.CAR));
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
