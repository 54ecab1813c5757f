package org.cqmohho.cases.internal.roads.extract;

import com.graphhopper.reader.ReaderNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named settlement, or a part of one.
 *
 * @param rank 0 for a city, and more for each lesser kind
 * @param population 0 where the map does not say
 */
public record Town(String name, int rank, int population, double lon, double lat) {
    private static final List<String> KINDS =
            List.of("city", "town", "suburb", "village", "quarter", "neighbourhood", "hamlet");
    private static final int LONGEST_NAME = 255;

    static @Nullable Town of(ReaderNode node) {
        int rank = KINDS.indexOf(node.getTag("place", ""));
        String name = node.getTag("name", "");
        if (rank < 0 || name.isBlank() || name.length() > LONGEST_NAME) {
            return null;
        }
        String people = node.getTag("population", "");
        return new Town(
                name, rank, people.matches("[0-9]{1,9}") ? Integer.parseInt(people) : 0, node.getLon(), node.getLat());
    }
}
