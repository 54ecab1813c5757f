package org.cqmohho.cases.internal.roads.extract;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderWay;
import org.jspecify.annotations.Nullable;

/** The kinds of line that a map draws, the most telling first. */
public enum Layer {
    /** Has the land on its left. */
    COAST,
    HIGHWAYS,
    PRIMARY,
    /** Closed rings: anticlockwise around water, and clockwise around an island in it. */
    WATER,
    RIVERS,
    BORDERS,
    SECONDARY,
    TERTIARY,
    STREETS,
    STREAMS;

    /** Returns the layer that shows a way, or null. */
    static @Nullable Layer of(ReaderWay way) {
        String highway = way.getTag("highway");
        if (highway != null) {
            return switch (highway) {
                case "motorway", "trunk" -> HIGHWAYS;
                case "primary" -> PRIMARY;
                case "secondary" -> SECONDARY;
                case "tertiary", "motorway_link", "trunk_link", "primary_link" -> TERTIARY;
                case "unclassified", "residential", "living_street", "road", "secondary_link", "tertiary_link" ->
                    STREETS;
                default -> null;
            };
        }
        if (way.hasTag("natural", "coastline")) {
            return COAST;
        }
        if (isWater(way)) {
            return WATER;
        }
        if (way.hasTag("waterway", "river", "canal")) {
            return RIVERS;
        }
        if (way.hasTag("waterway", "stream")) {
            return STREAMS;
        }
        return isBorder(way) && !way.hasTag("maritime", "yes") ? BORDERS : null;
    }

    static boolean isWater(ReaderElement element) {
        return element.hasTag("natural", "water")
                || element.hasTag("waterway", "riverbank")
                || element.hasTag("landuse", "reservoir");
    }

    private static boolean isBorder(ReaderElement element) {
        return element.hasTag("boundary", "administrative") && element.hasTag("admin_level", "2");
    }
}
