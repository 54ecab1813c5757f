package org.cqmohho.cases.internal.roads.network;

import com.graphhopper.reader.ReaderWay;
import com.graphhopper.routing.util.parsers.OSMMaxSpeedParser;
import java.util.regex.Pattern;
import org.cqmohho.cases.internal.roads.extract.Obstacle;

/** The most km/h that the state of a road allows, whatever limit is posted. */
final class SpeedCaps {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final double CRAWL = 10;
    private static final double WADING = 2.5;
    private static final Pattern SEPARATOR = Pattern.compile(" ?[;,/] ?");

    private SpeedCaps() {}

    static double onWheels(ReaderWay way) {
        double cap = Math.min(ofSmoothness(TagValues.of(way, "smoothness")), ofGrade(TagValues.of(way, "tracktype")));
        for (String surface : surfaces(way)) {
            cap = Math.min(cap, ofSurface(surface));
        }
        if (way.hasTag("4wd_only", "yes")) {
            cap = Math.min(cap, 20);
        }
        Obstacle damage = DamageTags.of(way, true);
        if (Barriers.isFord(way) || damage != null) {
            cap = Math.min(cap, CRAWL);
        }
        return Math.min(cap, stated(way, "maxspeed:practical"));
    }

    static double onFoot(ReaderWay way) {
        for (String surface : surfaces(way)) {
            if (surface.equals("mud") || surface.equals("sand") || surface.equals("snow")) {
                return WADING;
            }
        }
        return NONE;
    }

    /** Returns the km/h of a tag such as maxspeed:hgv, which is infinite if it gives none. */
    static double stated(ReaderWay way, String key) {
        double speed = OSMMaxSpeedParser.parseMaxspeedString(TagValues.of(way, key));
        return speed > 0 ? speed : NONE;
    }

    private static String[] surfaces(ReaderWay way) {
        return SEPARATOR.split(TagValues.of(way, "surface"), -1);
    }

    /** GraphHopper's 30 km/h for all that is rough, and about OSRM's figures for what is worse. */
    private static double ofSurface(String surface) {
        int detail = surface.indexOf(':');
        return switch (detail < 0 ? surface : surface.substring(0, detail)) {
            case "metal", "metal_grid", "bricks", "brick" -> 60;
            case "unpaved", "compacted", "gravel", "fine_gravel", "pebblestone", "shells", "salt", "murram" -> 30;
            case "dirt", "ground", "soil", "grass", "grass_paver", "wood" -> 30;
            case "paving_stones", "sett", "cobblestone", "unhewn_cobblestone" -> 30;
            case "earth", "clay", "sand", "rock", "rocks", "rocky", "stone", "woodchips", "snow", "ice" -> 20;
            case "laterite" -> 15;
            case "mud" -> CRAWL;
            default -> NONE;
        };
    }

    /** OSRM's figures. */
    private static double ofSmoothness(String smoothness) {
        return switch (smoothness.replace(' ', '_')) {
            case "intermediate" -> 80;
            case "bad" -> 40;
            case "very_bad" -> 20;
            case "horrible" -> 10;
            case "very_horrible" -> 5;
            default -> NONE;
        };
    }

    /** OSRM's figures. */
    private static double ofGrade(String tracktype) {
        return switch (tracktype) {
            case "grade1" -> 60;
            case "grade2" -> 40;
            case "grade3" -> 30;
            case "grade4" -> 25;
            case "grade5" -> 20;
            default -> NONE;
        };
    }
}
